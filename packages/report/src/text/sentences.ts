import type { Evaluation, Problem, Solution } from "@duewindow/core";
import { quotesAllowances } from "../view/context.js";
import { PlanView } from "../view/plan-view.js";
import { countOf, formatNumber, formatShare } from "./numbers.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "./punctuality.js";

/** Where a stop falls, such as "after 3 jobs". */
export function stopPlace(jobsBefore: number): string {
  return jobsBefore === 0 ? "before the first job" : `after ${countOf(jobsBefore, "job")}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Items as in a sentence: "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function describeStop({ canStop, stop, times }: PlanView): string {
  if (!stop) return canStop ? "Do not stop for maintenance." : "No maintenance stop was considered.";
  return `Stop for maintenance ${stopPlace(stop.jobsBefore)}, ${times.phrase(stop)}.`;
}

export function describeWindow({ plan: { window }, windowKind, times }: PlanView): string {
  if (!window) return "Quote each job its own window, as the schedule gives it.";
  const isDate = times.start(window) === times.end(window);
  if (quotesAllowances(windowKind)) {
    return `Quote each job a ${isDate ? "due date" : "window"} of its own processing time plus ${times.span(window)}.`;
  }
  return isDate
    ? `Quote every job the same due date, time ${times.end(window)}.`
    : `Quote every job the same window, ${times.phrase(window)}.`;
}

export function describePunctuality({ counts, size }: PlanView): string {
  const [first, ...others] = PUNCTUALITIES.filter((kind) => counts[kind] > 0);
  const word = PUNCTUALITY_WORDS[first];
  if (size === 1) return `The job finishes ${word}.`;
  if (others.length === 0) return `All ${countOf(size, "job")} finish ${word}.`;
  const opening = `${countOf(counts[first], "job")} ${counts[first] === 1 ? "finishes" : "finish"} ${word}`;
  const rest = others.map((kind) => `${formatNumber(counts[kind])} ${PUNCTUALITY_WORDS[kind]}`);
  return `${listOf([opening, ...rest])}.`;
}

/**
 * A plan in three plain sentences: when to stop, what to quote, and how many jobs meet the quote. They hold
 * no job or mode names, so they are safe to print anywhere.
 *
 * @example
 * describeDecision(problem, solve(problem)).stop; // "Stop for maintenance after 2 jobs, from time 9 to 15."
 */
export function describeDecision(
  problem: Pick<Problem, "window" | "maintenance">,
  evaluation: Evaluation,
): { stop: string; window: string; punctuality: string } {
  const settings = { window: problem.window, baseDuration: problem.maintenance?.baseDuration };
  const view = new PlanView(evaluation, { settings });
  return { stop: describeStop(view), window: describeWindow(view), punctuality: describePunctuality(view) };
}

/** The sentences of `describeDecision`, in the order in which they are read. */
export function describePlan(view: PlanView): string[] {
  return [describeStop(view), describeWindow(view), describePunctuality(view)];
}

/**
 * Whether a solution was proved optimal and, if not, the most that a better plan could save.
 *
 * @example
 * describeProof(solve(problem)); // "Proved optimal: no plan costs less."
 */
export function describeProof(solution: Pick<Solution, "status" | "cost" | "lowerBound">): string {
  if (solution.status === "optimal") return "Proved optimal: no plan costs less.";
  const { total } = solution.cost;
  const bound = solution.lowerBound;
  if (bound <= 0)
    return "Not proved optimal: the search ended before it could tell what a better plan might save.";
  const gap = Math.max(0, total - bound);
  return (
    `Not proved optimal: no plan costs less than ${formatNumber(bound)}, ` +
    `so a better one could save at most ${formatNumber(gap)} (${formatShare(gap, total)}).`
  );
}
