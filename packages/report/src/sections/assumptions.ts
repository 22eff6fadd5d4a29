import { SETTINGS, type SettingName, type WindowKind } from "@duewindow/core";
import { isDate } from "@duewindow/core/internal";
import type { Markup } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { section } from "../page/blocks.js";
import { type Row, table } from "../page/table.js";
import { formatSetting, SETTING_LABELS } from "../text/labels.js";
import { countOf } from "../text/numbers.js";
import { type Context, hasQuotes, windowKindOf } from "../view/context.js";

const WINDOW_MEANINGS: Readonly<Record<WindowKind, string>> = {
  common: "all jobs share one delivery window",
  slack: "a job's window is its own processing time plus two shared allowances",
  "common-date": "all jobs share one due date",
  "slack-date": "a job is due at its own processing time plus a shared allowance",
  individual: "each job is quoted a window of its own",
};

/** The core describes these to someone who must type them, with examples that a reader would take for facts. */
const CALENDAR_MEANINGS: Partial<Record<SettingName, string>> = {
  start: "no work is planned before this",
  timeZone: "the zone of all dates",
  unit: "what the rates, and the lengths in this table, count",
  shifts: "the hours in which the machine works",
  closed: "days and spans without work",
};

/** Settings that a problem need not mention, and that do nothing at zero. */
const EXTRAS: readonly SettingName[] = [
  "flowTime",
  "makespan",
  "maintenanceCost",
  "required",
  "minJobsBefore",
  "changeoverTime",
  "changeoverCost",
];

/** Settings that do nothing where every job has a promise. */
const FOR_QUOTES: readonly SettingName[] = ["window", "windowStart", "windowSize"];

/** A list of holidays may be long, and a reader needs all of it. */
const LONGEST_VALUE = 2000;

/** What the jobs themselves add to the settings. */
function jobRows({ problem }: Context): Row[] {
  if (!problem) return [];
  const { jobs, changeovers, frozen } = problem;
  const having = (field: "due" | "release" | "rates"): number =>
    jobs.reduce((count, job) => count + Number(job[field] !== undefined), 0);
  const facts = [
    ["Promises", having("due"), "job", "these pay for earliness and tardiness only, and are not quoted"],
    ["Own rates", having("rates"), "job", "their earliness or tardiness rate replaces the general one"],
    ["Releases", having("release"), "job", "these cannot start before a given time"],
    [
      "Own changeovers",
      changeovers?.pairs?.length ?? 0,
      "pair",
      "their time or cost replaces the general one",
    ],
    ["Frozen", frozen?.length ?? 0, "job", "these run first, in the order and the modes given"],
  ] as const;
  return facts
    .filter(([, count]) => count > 0)
    .map(([name, count, noun, meaning]) => ({ cells: [name, countOf(count, noun), meaning] }));
}

/** The settings behind a report. `varied` says, for a sweep, which values each setting took. */
export function assumptionsSection(
  context: Context,
  varied: Partial<Record<SettingName, string>> = {},
): Markup {
  const { settings, problem } = context;
  const window = windowKindOf(settings);
  const isQuoting = hasQuotes(context);
  const exception = problem?.jobs.some(({ due }) => due !== undefined) ? ", promised jobs apart" : "";
  const rows = (Object.keys(SETTINGS) as SettingName[]).flatMap((name): Row[] => {
    const description = CALENDAR_MEANINGS[name] ?? SETTINGS[name].description;
    if (varied[name])
      return [{ cells: [SETTING_LABELS[name], displayName(varied[name], LONGEST_VALUE), description] }];
    const value = name === "window" ? window : settings[name];
    if (value === undefined || (!value && EXTRAS.includes(name))) return [];
    if (!isQuoting && FOR_QUOTES.includes(name)) return [];
    if (name === "windowSize" && isDate(window) && !varied.window) return [];
    const meaning = name === "window" ? WINDOW_MEANINGS[window] + exception : description;
    return [
      { cells: [SETTING_LABELS[name], displayName(formatSetting(name, value), LONGEST_VALUE), meaning] },
    ];
  });
  return section(
    "Assumptions",
    table([["Setting"], ["Value", "name"], ["Meaning", "aside"]], [...rows, ...jobRows(context)]),
  );
}
