import type { PlanView, TimedJob } from "../view/plan-view.js";
import { countOf, difference, formatNumber } from "./numbers.js";
import { listOf } from "./words.js";

const lengthOf = (span: TimedJob["wait"]): number => (span ? span.end - span.start : 0);

/** How long the machine spends on changeovers, or waiting. */
export const totalOf = ({ book }: PlanView, gap: "changeover" | "wait"): number =>
  book.reduce((sum, job) => sum + lengthOf(job[gap]), 0);

export const missedPromises = ({ promised }: PlanView): TimedJob[] =>
  promised.filter(({ punctuality }) => punctuality === "late");

/** Why the machine waits before a job, such as "for the job's release". Empty where that is not known. */
export function reasonToWait({ release, run, commitment }: TimedJob): string {
  if (release && difference(run.start, release.start) === 0) return "for the release";
  return commitment === "unknown" ? "" : "so as not to finish early";
}

/** The time that the machine spends on no job, if any. */
export function describeGaps(view: PlanView): string | undefined {
  const { times, plan } = view;
  const [changing, waiting] = [totalOf(view, "changeover"), totalOf(view, "wait")];
  const waits = view.book.filter(({ wait }) => wait).length;
  const changeovers = [
    ...(changing > 0 ? [`take ${times.length(changing)} in all`] : []),
    ...(plan.cost.changeover ? [`cost ${formatNumber(plan.cost.changeover)}`] : []),
  ];
  const sentences = [
    changeovers.length > 0 && `Changeovers ${listOf(changeovers)}.`,
    waits === 1 && `The machine waits once, for ${times.length(waiting)}.`,
    waits > 1 &&
      `The machine waits ${waits === 2 ? "twice" : countOf(waits, "time")}, for ${times.length(waiting)} in all.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

/** How many promises each of two plans misses. `names` are what the plans are called after "the". */
export function comparePromises(
  one: PlanView,
  other: PlanView,
  names: readonly [string, string],
): string | undefined {
  const [first, second] = [one, other].map((view) => missedPromises(view).length);
  if (first + second === 0) return undefined;
  const count = (missed: number): string => (missed > 0 ? formatNumber(missed) : "none");
  const all = countOf(one.promised.length, "promise");
  return `Of ${all}, the ${names[0]} misses ${count(first)} and the ${names[1]} ${count(second)}.`;
}
