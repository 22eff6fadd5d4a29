import type { CostPart, SettingName, Settings, WindowKind } from "@duewindow/core";
import { formatInFull } from "./numbers.js";

/** What people call each part of a cost. */
export const COST_LABELS: Readonly<Record<CostPart | "total", string>> = {
  earliness: "Earliness",
  tardiness: "Tardiness",
  windowStart: "Window start",
  windowSize: "Window size",
  processing: "Processing",
  maintenance: "Maintenance",
  flowTime: "Flow time",
  makespan: "Makespan",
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
};

export type SettingValue = NonNullable<Settings[SettingName]>;

export function formatSetting(value: SettingValue): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return formatInFull(value);
  return Object.hasOwn(WINDOW_LABELS, value) ? WINDOW_LABELS[value as WindowKind] : value;
}
