import type { Evaluation, Problem, Solution, WindowKind } from "@duewindow/core";
import { countOf, formatNumber, formatShare } from "./numbers.js";
import { countPunctuality, PUNCTUALITIES, PUNCTUALITY_WORDS } from "./punctuality.js";

/** Whether a plan's `window` holds two allowances, not two times. */
export const quotesAllowances = (kind: WindowKind): boolean => kind === "slack" || kind === "slack-date";

/** Where a stop falls, such as "after 3 jobs". */
export function stopPlace(jobsBefore: number): string {
  return jobsBefore === 0 ? "before the first job" : `after ${countOf(jobsBefore, "job")}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A span such as "3 to 9", or one number where both ends read the same. */
export function spanOf(start: number, end: number): string {
  const [from, to] = [formatNumber(start), formatNumber(end)];
  return from === to ? from : `${from} to ${to}`;
}

/** Items as in a sentence: "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function describeStop(canStop: boolean, { maintenance }: Evaluation): string {
  if (!maintenance) return canStop ? "Do not stop for maintenance." : "No maintenance stop was considered.";
  const start = formatNumber(maintenance.start);
  const end = formatNumber(maintenance.end);
  const time = start === end ? `at time ${start}` : `from time ${start} to ${end}`;
  return `Stop for maintenance ${stopPlace(maintenance.jobsBefore)}, ${time}.`;
}

export function describeWindow(kind: WindowKind, { window }: Evaluation): string {
  if (!window) return "Quote each job its own window, as the schedule gives it.";
  const start = formatNumber(window.start);
  const end = formatNumber(window.end);
  if (quotesAllowances(kind)) {
    return start === end
      ? `Quote each job a due date of its own processing time plus ${start}.`
      : `Quote each job a window of its own processing time plus ${start} to ${end}.`;
  }
  return start === end
    ? `Quote every job the same due date, time ${start}.`
    : `Quote every job the same window, from time ${start} to ${end}.`;
}

export function describePunctuality({ schedule }: Evaluation): string {
  const counts = countPunctuality(schedule);
  const [first, ...others] = PUNCTUALITIES.filter((kind) => counts[kind] > 0);
  const word = PUNCTUALITY_WORDS[first];
  if (schedule.length === 1) return `The job finishes ${word}.`;
  if (others.length === 0) return `All ${countOf(schedule.length, "job")} finish ${word}.`;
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
  return {
    stop: describeStop(problem.maintenance !== undefined, evaluation),
    window: describeWindow(problem.window, evaluation),
    punctuality: describePunctuality(evaluation),
  };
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
