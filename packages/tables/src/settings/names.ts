import { findSetting, nearestName, SETTINGS, type SettingName } from "@duewindow/core";
import { keysOf } from "../read/heading.js";
import { combine, vocabulary } from "../read/vocabulary.js";

const rate = (name: string): string => combine(name, "rate cost penalty weight");

const WORDS = vocabulary<SettingName>({
  window: ["windowkind windowtype"],
  earliness: [`alpha α ${rate("earliness")}`],
  tardiness: [`beta β ${rate("tardiness")}`],
  windowStart: [`gamma γ ${rate("windowstart")}`],
  windowSize: [`delta δ windowwidth ${rate("windowsize")}`],
  flowTime: [rate("flowtime")],
  makespan: [rate("makespan")],
  baseDuration: ["t0 maintenanceduration maintenancetime stopduration"],
  deterioration: ["theta θ deteriorationrate"],
  maintenanceCost: ["stopcost"],
  required: ["stoprequired"],
  minJobsBefore: [],
  maxJobsBefore: [],
  changeoverTime: [],
  changeoverCost: [],
  initialFamily: [],
  start: [],
  timeZone: [],
  unit: [],
  hoursPerDay: [],
  shifts: [],
  closed: [],
});

/** A name as the tables spell it: `windowStart` is `window_start`. */
export const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function settingCalled(text: string): SettingName | undefined {
  return keysOf(text)
    .map((key) => findSetting(key) ?? WORDS.get(key)?.role)
    .find(Boolean);
}

export const SETTING_LABELS = Object.keys(SETTINGS).map(snakeCase);

export const nearestSetting = (text: string): string | undefined =>
  nearestName(keysOf(text)[2], SETTING_LABELS);
