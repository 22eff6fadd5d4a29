import { findSetting, nearestName, SETTINGS, type SettingName } from "@duewindow/core";
import { keysOf } from "../read/heading.js";
import { anyOf, type Phrases, pairings, vocabulary } from "../read/vocabulary.js";

/** What a table of settings may name: core's settings, and the one option that a workbook needs to carry. */
export type RowName = SettingName | "orderBook";

/** "Tardiness cost", and "Tardiness cost per" as a heading is left without its unit. */
function rate(name: string): Phrases {
  const phrases = anyOf(name, pairings(name, "rate, cost, penalty, weight"));
  return anyOf(phrases, pairings(phrases, "per"));
}

const WORDS = vocabulary<RowName>({
  window: ["window kind, window type"],
  earliness: [anyOf("alpha, α", rate("earliness"))],
  tardiness: [anyOf("beta, β", rate("tardiness"))],
  windowStart: [anyOf("gamma, γ", rate("window start"))],
  windowSize: [anyOf("delta, δ, window width", rate("window size"))],
  flowTime: [rate("flow time")],
  makespan: [rate("makespan")],
  baseDuration: ["t0, maintenance duration, maintenance time, stop duration"],
  deterioration: ["theta, θ, deterioration rate"],
  maintenanceCost: ["stop cost"],
  required: ["stop required"],
  orderBook: ["order book"],
});

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const isRate = (name: SettingName): boolean => SETTINGS[name].path.startsWith("rates.");

export const isDuration = (name: SettingName): boolean =>
  name === "baseDuration" || name === "changeoverTime";

/** Whether a setting depends on the unit of time. */
export const hasTime = (name: SettingName): boolean => isRate(name) || isDuration(name);

/** The settings that only an order book or a calendar has. */
export const isForOrderBook = (name: SettingName): boolean =>
  !/^(?:window$|rates\.|maintenance\.)/.test(SETTINGS[name].path);

/** A name as the tables spell it: `windowStart` is `window_start`. */
export const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function settingCalled(text: string): RowName | undefined {
  return keysOf(text)
    .map((key) => findSetting(key) ?? WORDS.get(key)?.role)
    .find(Boolean);
}

export const SETTING_LABELS = SETTING_NAMES.map(snakeCase);

/** Short names such as `unit` and `start` are too like ordinary words to be suggested. */
const SHORTEST_SUGGESTED = 7;
const SUGGESTED = SETTING_LABELS.filter((label) => label === "window" || label.length >= SHORTEST_SUGGESTED);

export const nearestSetting = (text: string): string | undefined => nearestName(keysOf(text)[2], SUGGESTED);
