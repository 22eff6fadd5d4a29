import { bookOf } from "../model/book.js";
import { type Issue, isFull, throwIfAny } from "../model/errors.js";
import { LIMITS } from "../model/limits.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import type { Verification } from "../model/results.js";
import { OPTIMALITY_TOLERANCE, type Solution } from "../model/solution.js";
import { stopRange } from "../model/stop-range.js";
import type { OwnWindows } from "../plan/quotes.js";
import { readPlan, windowFault } from "../plan/read-plan.js";
import { type Replay, replay } from "../plan/replay.js";
import { checkerFor } from "../solvers/choose.js";
import { checkStatedFigures, solutionShapeIssues } from "./stated-figures.js";

function readOwnWindows(problem: PackedProblem, { schedule }: Solution, issues: Issue[]): OwnWindows {
  const dueStart = new Float64Array(schedule.length);
  const dueEnd = new Float64Array(schedule.length);
  for (let at = 0; at < schedule.length && !isFull(issues); at++) {
    [dueStart[at], dueEnd[at]] = [schedule[at].dueStart, schedule[at].dueEnd];
    if (problem.jobs[problem.jobOfId.get(schedule[at].job) ?? -1]?.due !== undefined) continue;
    const fault = windowFault(problem, dueStart[at], dueEnd[at]);
    if (fault) issues.push({ path: `schedule[${at}].dueStart`, message: fault });
  }
  return { dueStart, dueEnd };
}

function replaySolution(problem: PackedProblem, solution: Solution, issues: Issue[]): Replay | null {
  const sequence = readPlan(problem, solution, issues);
  const individual = problem.window === "individual";
  const ownWindows = individual ? readOwnWindows(problem, solution, issues) : undefined;
  const sharesWindow = problem.isOrderBook ? bookOf(problem).sharesWindow : !individual;
  if (sharesWindow && !solution.window)
    issues.push({ path: "window", message: "the solution quotes no window" });
  if (!sharesWindow && !individual && solution.window)
    issues.push({ path: "window", message: "must be null, since no job is quoted" });
  if (issues.length > 0) return null;
  const starts = problem.isOrderBook ? Float64Array.from(solution.schedule, (row) => row.start) : undefined;
  const replayed = replay(problem, sequence, { window: solution.window, ownWindows, starts });
  if (Number.isFinite(replayed.cost.total)) return replayed;
  issues.push({ path: "window", message: "is so late that the cost overflows" });
  return null;
}

function wrong(issues: Issue[], cost: number | null, lowerBound: number | null): Verification {
  const more = issues.length > 1 ? ", and more" : "";
  const message = `Wrong: ${issues[0].path}: ${issues[0].message}${more}.`;
  return {
    verdict: "wrong",
    valid: false,
    optimal: false,
    message,
    cost,
    lowerBound,
    issues: issues.slice(0, LIMITS.issues),
  };
}

function sound(
  verdict: "optimal" | "unproved",
  message: string,
  cost: number,
  lowerBound: number | null,
): Verification {
  return { verdict, valid: true, optimal: verdict === "optimal", message, cost, lowerBound, issues: [] };
}

/**
 * Checks a solution without solving. It replays the schedule, compares every stated figure, and recomputes the
 * bound for every stop position from the certificate's prices alone.
 *
 * @throws DuewindowError where the problem is invalid, or the solution does not have a solution's shape.
 * @example
 * verify(problem, solve(problem, { certificate: true })).verdict; // "optimal"
 */
export function verify(problem: OrderBookInput, solution: Solution): Verification {
  const packed = packProblem(problem);
  // Where no plan could be valid, the fault lies with the problem.
  stopRange(packed);
  throwIfAny(solutionShapeIssues(solution), "solution");

  const issues: Issue[] = [];
  const replayed = replaySolution(packed, solution, issues);
  if (!replayed) return wrong(issues, null, null);
  const cost = replayed.cost.total;
  checkStatedFigures(packed, solution, replayed, issues);
  if (solution.lowerBound > cost * (1 + OPTIMALITY_TOLERANCE)) {
    issues.push({
      path: "lowerBound",
      message: `is stated as ${solution.lowerBound}, above the cost of ${cost}`,
    });
  }
  const { certificate } = solution;
  if (certificate) issues.push(...checkerFor(packed, certificate).certificateIssues(packed, certificate));
  if (issues.length > 0) return wrong(issues, cost, null);
  if (!certificate)
    return sound("unproved", "Valid, but no proof was given: the solution has no certificate.", cost, null);

  const toProve = cost * (1 - OPTIMALITY_TOLERANCE);
  const claimed = solution.status === "optimal" ? toProve : solution.lowerBound * (1 - OPTIMALITY_TOLERANCE);
  const bound = Math.min(cost, checkerFor(packed, certificate).certifiedBound(packed, certificate, claimed));
  if (bound >= toProve) return sound("optimal", "Proved optimal: no plan costs less.", cost, bound);
  if (bound >= claimed) {
    return sound(
      "unproved",
      `Valid, but not proved optimal: the certificate gives a bound of ${bound}.`,
      cost,
      bound,
    );
  }
  const claim =
    solution.status === "optimal"
      ? `that the cost of ${cost} is optimal`
      : `the bound of ${solution.lowerBound}`;
  return wrong(
    [{ path: "certificate", message: `does not prove ${claim}; it gives a bound of ${bound}` }],
    cost,
    bound,
  );
}
