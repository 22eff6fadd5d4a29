import { type Cost, costPartsOf, type SettingName, type Settings, type WindowKind } from "@duewindow/core";
import { formatInFull } from "./numbers.js";

/** One part of a cost, changeovers among them. */
export type Part = Exclude<keyof Cost, "total">;

/** The parts that are above zero in any of the costs, in the order in which they are shown. */
export function partsIn(costs: readonly Cost[]): Exclude<keyof Cost, "total">[] {
  const parts = new Set(costs.flatMap(costPartsOf));
  return [...parts].filter((part) => costs.some((cost) => (cost[part] ?? 0) > 0));
}

/** What people call each part of a cost. */
export const COST_LABELS: Readonly<Record<keyof Cost, string>> = {
  earliness: "Earliness",
  tardiness: "Tardiness",
  windowStart: "Window start",
  windowSize: "Window size",
  processing: "Processing",
  maintenance: "Maintenance",
  flowTime: "Flow time",
  makespan: "Makespan",
  changeover: "Changeovers",
  total: "Total",
};

export const WINDOW_LABELS: Readonly<Record<WindowKind, string>> = {
  common: "Common window",
  slack: "Slack windows",
  "common-date": "Common due date",
  "slack-date": "Slack due dates",
  individual: "Individual windows",
};

export const SETTING_LABELS: Readonly<Record<SettingName, string>> = {
  window: "Window kind",
  earliness: "Earliness rate",
  tardiness: "Tardiness rate",
  windowStart: "Window start rate",
  windowSize: "Window size rate",
  flowTime: "Flow time rate",
  makespan: "Makespan rate",
  baseDuration: "Base stop duration",
  deterioration: "Deterioration",
  maintenanceCost: "Stop price",
  required: "Stop required",
  minJobsBefore: "Fewest jobs before the stop",
  maxJobsBefore: "Most jobs before the stop",
  changeoverTime: "Changeover time",
  changeoverCost: "Changeover cost",
  initialFamily: "Initial family",
  start: "Start",
  timeZone: "Time zone",
  unit: "Unit of time",
  hoursPerDay: "Hours per day",
  shifts: "Shifts",
  closed: "Closed",
};

export type SettingValue = NonNullable<Settings[SettingName]>;

/** A setting's value for people to read. Text other than a window kind is the user's own. */
export function formatSetting(name: SettingName, value: SettingValue): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return formatInFull(value);
  return name === "window" ? WINDOW_LABELS[value as WindowKind] : value;
}
