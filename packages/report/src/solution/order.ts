import type { Evaluation } from "@duewindow/core";
import { isGrouped } from "../gantt/lanes.js";
import { type Content, type Markup, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { countOf, formatNumber } from "../text/numbers.js";
import type { PlanView } from "../view/plan-view.js";

const LONGEST_IN_SENTENCE = 64;
const MOST_NAMED_MODES = 5;
const MOST_NAMED_EXCEPTIONS = 3;

/** A user's name inside a sentence: set off, and unable to turn the words around it right to left. */
export const named = (name: string): Markup =>
  tag("strong", {}, tag("bdi", {}, displayName(name, LONGEST_IN_SENTENCE)));

export function joined(items: readonly Content[]): Content {
  return items.map((item, at) => [at > 0 && (at === items.length - 1 ? " and " : ", "), item]);
}

export function describeOrder(view: PlanView): Content {
  const { size, frozenCount } = view;
  const first = named(view.job(0).name);
  if (size === 1) return ["Run the one job, ", first, frozenCount > 0 ? ", which is frozen." : "."];
  const order = isGrouped(view) ? "the order of the schedule" : "the order below";
  return [
    `Run the ${countOf(size, "job")} in ${order}, starting with `,
    first,
    frozenCount === 1 ? ", which is frozen." : ".",
    frozenCount > 1 && ` The first ${formatNumber(frozenCount)} are frozen.`,
  ];
}

/** Which modes to use: the few jobs that differ from the rest by name, or else a count for each mode. */
export function describeModes({ schedule }: Evaluation): Content {
  const counts = new Map<string, number>();
  for (const { mode } of schedule) counts.set(mode, (counts.get(mode) ?? 0) + 1);
  const modes = [...counts].sort((a, b) => b[1] - a[1]);
  const [usual, usualCount] = modes[0];
  if (modes.length === 1) return ["Use mode ", named(usual), schedule.length > 1 ? " for every job." : "."];

  if (schedule.length - usualCount <= MOST_NAMED_EXCEPTIONS && usualCount > 1) {
    const exceptions = modes
      .slice(1)
      .map(([mode]) => [
        named(mode),
        " for ",
        joined(schedule.filter((job) => job.mode === mode).map(({ job }) => named(job))),
        ", ",
      ]);
    return ["Use mode ", exceptions, "and ", named(usual), ` for the other ${countOf(usualCount, "job")}.`];
  }

  const listed = modes.slice(0, MOST_NAMED_MODES);
  const others = schedule.length - listed.reduce((sum, [, count]) => sum + count, 0);
  const items: Content[] = listed.map(([mode, count]) => [
    "mode ",
    named(mode),
    ` for ${countOf(count, "job")}`,
  ]);
  return ["Use ", joined(others > 0 ? [...items, `other modes for ${formatNumber(others)}`] : items), "."];
}
