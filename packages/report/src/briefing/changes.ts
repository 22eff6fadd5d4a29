import type { Evaluation, PlanChanges } from "@duewindow/core";
import { displayName } from "../markup/names.js";
import { countOf, difference, formatNumber } from "../text/numbers.js";
import { listOf } from "../text/words.js";
import type { Context } from "../view/context.js";
import { PlanView } from "../view/plan-view.js";
import type { Times } from "../view/times.js";
import type { Briefing } from "./briefing.js";

const LONGEST_MODE = 24;
/** `describeChanges` is for a message, which should not fill the screen. */
const MOST_IN_MESSAGE = 10;

const STOP_CHANGES = {
  added: "The stop is new.",
  removed: "The stop is dropped.",
  moved: "The stop has moved.",
};

function describeCounts(changes: PlanChanges): string {
  const count = (items: readonly unknown[], noun: string, one: string, many: string): string[] =>
    items.length > 0 ? [`${countOf(items.length, noun)} ${items.length === 1 ? one : many}`] : [];
  const clauses = [
    ...count(changes.newlyLate, "promise", "is now missed", "are now missed"),
    ...count(changes.noLongerLate, "promise", "is now kept", "are now kept"),
    ...count(changes.added, "job", "is new", "are new"),
    ...count(changes.removed, "job", "is gone", "are gone"),
    ...count(changes.moved, "job", "has moved", "have moved"),
    ...count(changes.modes, "job", "has another mode", "have another mode"),
    ...count(changes.ends, "job", "ends at another time", "end at another time"),
  ];
  const stop = changes.stop ? ` ${STOP_CHANGES[changes.stop]}` : "";
  if (clauses.length > 0) return `Since the earlier plan, ${listOf(clauses)}.${stop}`;
  return `The jobs keep the order and the modes of the earlier plan.${stop}`;
}

function describeEnd({ was, now, by }: PlanChanges["ends"][number], times: Times): string {
  const direction = Date.parse(now) > Date.parse(was) ? "later" : "sooner";
  // Two dates can differ by closed time alone.
  const length = difference(1 + Math.abs(by), 1) > 0 ? `${times.length(Math.abs(by))} ` : "";
  return `ends ${length}${direction}`;
}

/** Each job that changed with all its changes, the most pressing first. */
function changesByJob(changes: PlanChanges, times: Times): Map<string, string[]> {
  const each = (jobs: readonly string[], text: string): string[][] => jobs.map((job) => [job, text]);
  const entries = [
    ...each(changes.newlyLate, "now late"),
    ...each(changes.noLongerLate, "no longer late"),
    ...each(changes.added, "new"),
    ...each(changes.moved, "moved"),
    ...changes.modes.map(({ job, was, now }) => [
      job,
      `mode ${displayName(now, LONGEST_MODE)} instead of ${displayName(was, LONGEST_MODE)}`,
    ]),
    ...changes.ends
      .toSorted((a, b) => Math.abs(b.by) - Math.abs(a.by))
      .map((end) => [end.job, describeEnd(end, times)]),
    ...each(changes.removed, "finished or cancelled"),
  ];
  const byJob = new Map<string, string[]>();
  for (const [job, text] of entries) byJob.set(job, [...(byJob.get(job) ?? []), text]);
  return byJob;
}

/** What changed since an earlier plan, such as yesterday's. */
export function changeBriefing(changes: PlanChanges, { times, plan, dates }: PlanView): Briefing {
  const byJob = changesByJob(changes, times);
  const earlierEnds = new Map(changes.ends.map(({ job, was }) => [job, was]));
  const showsEnds = dates !== undefined && earlierEnds.size > 0;
  const rowOfJob = new Map(plan.schedule.filter(({ job }) => byJob.has(job)).map((row) => [row.job, row]));
  const endsOf = (job: string): string[] => {
    const [row, was] = [rowOfJob.get(job), earlierEnds.get(job)];
    return row ? [was ? times.end({ ...row, endsAt: was }) : "", times.end(row)] : ["", ""];
  };
  return {
    topic: "What changed",
    headline: describeCounts(changes),
    isAlert: changes.newlyLate.length > 0,
    columns: [
      ["Job", "name"],
      ["Change", "words"],
      ...(showsEnds
        ? ([
            ["Was to end", "time", "minor"],
            ["Ends", "time"],
          ] as const)
        : []),
    ],
    rows: [...byJob].map(([job, texts]) => [job, texts.join(", "), ...(showsEnds ? endsOf(job) : [])]),
    remarks: [],
  };
}

/**
 * What changed since an earlier plan, as a summary and a line for each of the jobs that matter most. The
 * lines hold users' names, so escape them for wherever they go.
 *
 * @param changes What `planChanges` returned for `plan`.
 */
export function describeChanges(changes: PlanChanges, plan: Evaluation, context: Context): string[] {
  const { headline, rows } = changeBriefing(changes, new PlanView(plan, context));
  const rest = rows.length - MOST_IN_MESSAGE;
  return [
    headline,
    ...rows.slice(0, MOST_IN_MESSAGE).map(([job, change]) => `${job}: ${change}.`),
    ...(rest > 0 ? [`And ${formatNumber(rest)} more.`] : []),
  ];
}
