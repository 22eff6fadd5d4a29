import { SETTINGS, type SettingName, type Settings, type WindowKind } from "@duewindow/core";
import type { Markup } from "../markup/markup.js";
import { section } from "../page/blocks.js";
import { type Row, table } from "../page/table.js";
import { formatSetting, SETTING_LABELS } from "../text/labels.js";
import { quotesDates, windowKindOf } from "../view/context.js";

const WINDOW_MEANINGS: Readonly<Record<WindowKind, string>> = {
  common: "all jobs share one delivery window",
  slack: "a job's window is its own processing time plus two shared allowances",
  "common-date": "all jobs share one due date",
  "slack-date": "a job is due at its own processing time plus a shared allowance",
  individual: "each job is quoted a window of its own",
};

/** Settings that a problem need not mention, and that do nothing at zero. */
const EXTRAS: readonly SettingName[] = [
  "flowTime",
  "makespan",
  "maintenanceCost",
  "required",
  "minJobsBefore",
];

/** The settings behind a report. `varied` says, for a sweep, which values each setting took. */
export function assumptionsSection(
  settings: Settings,
  varied: Partial<Record<SettingName, string>> = {},
): Markup {
  const window = windowKindOf(settings);
  const rows = (Object.keys(SETTINGS) as SettingName[]).flatMap((name): Row[] => {
    const { description } = SETTINGS[name];
    if (varied[name]) return [{ cells: [SETTING_LABELS[name], varied[name], description] }];
    const value = name === "window" ? window : settings[name];
    if (value === undefined || (!value && EXTRAS.includes(name))) return [];
    if (name === "windowSize" && quotesDates(window) && !varied.window) return [];
    const meaning = name === "window" ? WINDOW_MEANINGS[window] : description;
    return [{ cells: [SETTING_LABELS[name], formatSetting(value), meaning] }];
  });
  return section("Assumptions", table([["Setting"], ["Value"], ["Meaning", "aside"]], rows));
}
