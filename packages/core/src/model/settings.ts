import * as z from "zod";
import { withFixedStart, withListsAsText } from "../calendar/as-settings.js";
import { hoursPerDaySchema, TIME_UNITS } from "../calendar/schema.js";
import { isRecord, quote } from "./issues.js";
import { type Terms, WINDOW_KINDS } from "./problem.js";
import { amountSchema, countSchema, idSchema } from "./scalars.js";
import { lettersOf, nearestName } from "./spelling.js";

export const settingsSchema = z
  .strictObject({
    window: z.enum(WINDOW_KINDS),
    earliness: amountSchema,
    tardiness: amountSchema,
    windowStart: amountSchema,
    windowSize: amountSchema,
    flowTime: amountSchema,
    makespan: amountSchema,
    baseDuration: amountSchema,
    deterioration: amountSchema,
    maintenanceCost: amountSchema,
    required: z.boolean(),
    minJobsBefore: countSchema,
    maxJobsBefore: countSchema,
    changeoverTime: amountSchema,
    changeoverCost: amountSchema,
    initialFamily: idSchema,
    start: z.string(),
    timeZone: z.string(),
    unit: z.enum(TIME_UNITS),
    hoursPerDay: hoursPerDaySchema,
    shifts: z.string(),
    closed: z.string(),
  })
  .partial();

/** Figures of a problem other than its jobs, under flat names: what flags, settings sheets and sweeps set. */
export type Settings = z.infer<typeof settingsSchema>;

/** The name of a setting. */
export type SettingName = keyof Settings;

/** What a setting is. */
export interface SettingInfo {
  /** Its place in a problem, such as `rates.tardiness`. */
  readonly path: string;
  /** `count` is a whole number; `window` is one of `WINDOW_KINDS`. */
  readonly type: "number" | "count" | "boolean" | "window" | "text";
  readonly description: string;
}

const setting = (path: string, type: SettingInfo["type"], description: string): SettingInfo => ({
  path,
  type,
  description,
});

/** Every setting, in the order in which they are shown. */
export const SETTINGS: Readonly<Record<SettingName, SettingInfo>> = {
  window: setting("window", "window", "the kind of delivery window"),
  earliness: setting("rates.earliness", "number", "cost per job and time unit of finishing early"),
  tardiness: setting("rates.tardiness", "number", "cost per job and time unit of finishing late"),
  windowStart: setting("rates.windowStart", "number", "cost per job and time unit of a later window"),
  windowSize: setting("rates.windowSize", "number", "cost per job and time unit of a wider window"),
  flowTime: setting("rates.flowTime", "number", "cost per unit of the sum of completion times"),
  makespan: setting("rates.makespan", "number", "cost per unit of the last completion time"),
  baseDuration: setting("maintenance.baseDuration", "number", "length of a stop at time zero"),
  deterioration: setting("maintenance.deterioration", "number", "extra stop length per time unit of delay"),
  maintenanceCost: setting("maintenance.cost", "number", "fixed cost of the stop"),
  required: setting("maintenance.required", "boolean", "whether the stop must happen"),
  minJobsBefore: setting("maintenance.minJobsBefore", "count", "the fewest jobs before the stop"),
  maxJobsBefore: setting("maintenance.maxJobsBefore", "count", "the most jobs before the stop"),
  changeoverTime: setting("changeovers.time", "number", "length of a change of family"),
  changeoverCost: setting("changeovers.cost", "number", "cost of a change of family"),
  initialFamily: setting("changeovers.initial", "text", "the family that the machine is set up for"),
  start: setting("calendar.start", "text", "the date of time zero: 2027-03-04T08:00, now or today"),
  timeZone: setting("calendar.timeZone", "text", "the zone of all dates, such as Europe/Berlin"),
  unit: setting("calendar.unit", "text", "what times and rates count: second, minute, hour or day"),
  hoursPerDay: setting("calendar.hoursPerDay", "number", "the working hours in the unit day"),
  shifts: setting("calendar.shifts", "text", "working hours, such as Mon-Thu 08:00-16:00, Fri 08:00-12:00"),
  closed: setting("calendar.closed", "text", "time without work, such as 2027-03-08, 2027-12-24..2027-12-31"),
};

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/**
 * The setting that a text names, whatever its case and separators.
 *
 * @param text Its name, its path in a problem, or the last key of that path.
 * @returns undefined where no setting has that name.
 * @example
 * findSetting("window-start"); // "windowStart"
 * findSetting("maintenance.cost"); // "maintenanceCost"
 */
export function findSetting(text: string): SettingName | undefined {
  const letters = lettersOf(text);
  return SETTING_NAMES.find((name) => {
    const { path } = SETTINGS[name];
    // "time" and "initial" would say too little without their section.
    const short = path.startsWith("changeovers.") ? path : path.slice(path.indexOf(".") + 1);
    return [name, path, short].some((form) => lettersOf(form) === letters);
  });
}

/** The setting that a path lies in, as `calendar.shifts[1].from` lies in `shifts`. */
export const settingAt = (path: string): SettingName | undefined =>
  SETTING_NAMES.find((name) => SETTINGS[name].path === path.replace(/\[.*/, ""));

// Node and browsers both have it, and the core takes the types of neither.
declare const console: { warn(message: string): void };

/** A warning for each key that is no setting, but nearly the name of one that is not given. Other keys are ignored. */
function nearMisses(settings: Settings): string[] {
  return Object.entries(settings).flatMap(([key, value]) => {
    if (value === undefined || Object.hasOwn(SETTINGS, key)) return [];
    const meant = findSetting(key) ?? findSetting(nearestName(key, SETTING_NAMES) ?? "");
    if (!meant || settings[meant] !== undefined) return [];
    return [`${quote(key)} is not a setting, and was ignored; did you mean "${meant}"?`];
  });
}

/** Whether a section that only the settings gave says nothing: that no stop is required, or a unit without a start. */
function saysNothing(section: string, content: Record<string, unknown>): boolean {
  return Object.entries(content).every(([key, value]) =>
    section === "calendar" ? key === "unit" || key === "hoursPerDay" : key === "required" && value === false,
  );
}

/**
 * A copy of a problem, checked or not, with the given settings in place of its own. The jobs are shared,
 * and nothing is checked until the result is parsed or solved. A `start` of `now` or `today` becomes a fixed date,
 * in this computer's zone unless one is named. `unit` and `hoursPerDay` alone make no calendar.
 *
 * @param problem Anything but an object is returned as it is, for the parser to report.
 * @param settings Keys that are no settings are ignored, so this may be a larger object.
 * @param options `onWarning` hears of each key that looks like a misspelt setting. By default the console does.
 * @example
 * solve(applySettings(problem, { tardiness: 20 }));
 */
export function applySettings<Input>(
  problem: Input,
  settings: Settings,
  {
    onWarning = (message) => console.warn(`duewindow: ${message}`),
  }: { onWarning?: (message: string) => void } = {},
): Input {
  if (!isRecord(problem)) return problem;
  for (const message of nearMisses(settings)) onWarning(message);
  const copy: Record<string, unknown> = { ...problem };
  for (const name of SETTING_NAMES) {
    const value = settings[name];
    if (value === undefined) continue;
    const [section, key] = SETTINGS[name].path.split(".");
    const old = copy[section] ?? {};
    // A malformed section stays as it is, for the parser to report.
    if (key === undefined) copy[section] = value;
    else if (isRecord(old)) copy[section] = { ...old, [key]: value };
  }
  for (const section of ["maintenance", "calendar"]) {
    const content = copy[section];
    if (problem[section] === undefined && isRecord(content) && saysNothing(section, content))
      delete copy[section];
  }
  if (settings.start !== undefined && isRecord(copy.calendar)) copy.calendar = withFixedStart(copy.calendar);
  return copy as Input;
}

/**
 * The settings that a problem states; the inverse of `applySettings`. Shifts and closures come as text.
 *
 * @param problem It is not checked, and its defaults are not filled in: pass it through `parseProblem` for those.
 */
export function settingsOf(problem: Partial<Record<keyof Terms, unknown>>): Settings {
  const settings: Record<string, unknown> = {};
  const calendar = isRecord(problem.calendar) ? withListsAsText(problem.calendar) : undefined;
  for (const name of SETTING_NAMES) {
    const [section, key] = SETTINGS[name].path.split(".");
    const outer = section === "calendar" ? calendar : problem[section as keyof Terms];
    const value = key === undefined ? outer : isRecord(outer) ? outer[key] : undefined;
    if (value !== undefined) settings[name] = value;
  }
  return settings;
}
