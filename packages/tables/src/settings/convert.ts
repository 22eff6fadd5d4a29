import { hoursPerDayOf, openCalendar, type SettingName, type Settings } from "@duewindow/core";
import type { UnitConverter, WorkingWeek } from "../read/conversion.js";
import type { TimeUnit } from "../read/units.js";
import { isRate, SETTING_NAMES, snakeCase } from "./names.js";

/** The unit of time that a setting was given in, or for a rate, per. */
export type SettingUnits = Readonly<Partial<Record<SettingName, TimeUnit>>>;

/** Settings, and the units that any of them name. */
export interface StatedSettings {
  readonly settings: Settings;
  readonly units: SettingUnits;
}

/** One set of settings over another. A setting that is replaced loses its unit with its value. */
export function overlay(below: StatedSettings, above: Partial<StatedSettings>): StatedSettings {
  const settings: Record<string, unknown> = { ...below.settings };
  const units = { ...below.units };
  for (const name of SETTING_NAMES) {
    if (above.settings?.[name] === undefined) continue;
    settings[name] = above.settings[name];
    units[name] = above.units?.[name];
  }
  return { settings, units };
}

const ROUND_THE_CLOCK = { hours: 24, days: 7 } as const;
/** Any date will do to have core read the shifts. */
const ANY_START = "2000-01-01";

export function workingWeekOf({ shifts, hoursPerDay }: Settings): WorkingWeek {
  const isAssumed = shifts === undefined && hoursPerDay === undefined;
  if (shifts === undefined)
    return { ...ROUND_THE_CLOCK, ...(hoursPerDay && { hours: hoursPerDay }), isAssumed };
  try {
    const { calendar } = openCalendar({ start: ANY_START, unit: "hour", shifts });
    const days = new Set(calendar.shifts?.flatMap((shift) => shift.days)).size;
    return { hours: hoursPerDayOf({ shifts, hoursPerDay }), days, isAssumed };
  } catch {
    // Core reports faulty shifts with their place, when it is given the problem.
    return { ...ROUND_THE_CLOCK, isAssumed };
  }
}

/** The settings with each duration and rate in the problem's unit. */
export function convertSettings({ settings, units }: StatedSettings, converter: UnitConverter): Settings {
  const converted: Record<string, unknown> = { ...settings };
  for (const name of SETTING_NAMES) {
    const value = settings[name];
    if (typeof value !== "number") continue;
    const place = (): string => `the setting ${snakeCase(name)}`;
    converted[name] = converter[isRate(name) ? "rate" : "duration"](value, units[name], place);
  }
  return converted;
}
