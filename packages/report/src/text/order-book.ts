import type { PlanView, TimedJob } from "../view/plan-view.js";
import { countOf, difference, formatNumber } from "./numbers.js";

const lengthOf = (span: TimedJob["wait"]): number => (span ? span.end - span.start : 0);

/** How long the machine spends on changeovers, or waiting. */
export const totalOf = ({ book }: PlanView, gap: "changeover" | "wait"): number =>
  book.reduce((sum, job) => sum + lengthOf(job[gap]), 0);

export const missedPromises = ({ promised }: PlanView): TimedJob[] =>
  promised.filter(({ punctuality }) => punctuality === "late");

/** Why the machine waits before a job, such as "for the job's release". Empty where that is not known. */
export function reasonToWait({ release, run, commitment }: TimedJob): string {
  if (release && difference(run.start, release.start) === 0) return "for the release";
  return commitment === "unknown" ? "" : "to avoid earliness";
}

/** The time that the machine spends on no job, if any. */
export function describeGaps(view: PlanView): string | undefined {
  const { length } = view.times;
  const [changing, waiting] = [totalOf(view, "changeover"), totalOf(view, "wait")];
  const waits = view.book.filter(({ wait }) => wait).length;
  const often = waits === 2 ? "twice" : countOf(waits, "time");
  const sentences = [
    changing > 0 && `Changeovers take ${length(changing)} in all.`,
    waits === 1 && `The machine waits once, for ${length(waiting)}.`,
    waits > 1 && `The machine waits ${often}, for ${length(waiting)} in all.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

/** By how much the missed promises are late, such as "by 4 in all". */
export function latenessOf(missed: readonly TimedJob[], { times }: PlanView): string {
  const total = missed.reduce((sum, { miss }) => sum + miss, 0);
  return `by ${times.length(total)}${missed.length > 1 ? " in all" : ""}`;
}

/** How two plans of one book miss its promises. `names` are what the plans are called after "the". */
export function comparePromises(
  one: PlanView,
  other: PlanView,
  names: readonly [string, string],
): string | undefined {
  const [first, second] = [one, other].map((view) => {
    const missed = missedPromises(view);
    return missed.length > 0 ? `${formatNumber(missed.length)} (${latenessOf(missed, view)})` : "none";
  });
  if (first === "none" && second === "none") return undefined;
  const all = countOf(one.promised.length, "promise");
  return `Of ${all}, the ${names[0]} misses ${first}, and the ${names[1]} misses ${second}.`;
}
