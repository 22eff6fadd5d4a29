import { bookOf } from "../model/book.js";
import { type Issue, isFull, throwIfAny } from "../model/errors.js";
import { LIMITS } from "../model/limits.js";
import { problemNotes, withNotes } from "../model/notes.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import type { Verification } from "../model/results.js";
import { type Certificate, OPTIMALITY_TOLERANCE, type Solution } from "../model/solution.js";
import { stopRange } from "../model/stop-range.js";
import type { OwnWindows } from "../plan/quotes.js";
import { readPlan, windowFault } from "../plan/read-plan.js";
import { type Replay, replay } from "../plan/replay.js";
import { checkerFor } from "../solvers/choose.js";
import { checkStatedDates, statesDates } from "./stated-dates.js";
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

/** Amounts of money are shown to two decimals, so a smaller tolerance would show as nothing. */
const LEAST_VISIBLE = 0.005;

function claimOptimal(cost: number): string {
  const tolerance = cost * OPTIMALITY_TOLERANCE;
  if (tolerance < LEAST_VISIBLE) return "Proved optimal: no plan costs less.";
  const shown = (Math.ceil(Number((tolerance * 100).toPrecision(6))) / 100).toLocaleString("en-US");
  return `Proved optimal to within ${shown} (one part in a billion): no plan saves more than that.`;
}

/** The verdict on a solution whose figures are all true. */
function judgeProof(
  problem: PackedProblem,
  solution: Solution,
  certificate: Certificate,
  cost: number,
): Verification {
  const toProve = cost * (1 - OPTIMALITY_TOLERANCE);
  const claimsOptimal = solution.status === "optimal";
  const claimed = claimsOptimal ? toProve : solution.lowerBound * (1 - OPTIMALITY_TOLERANCE);
  // Lists of multipliers hold the whole proof. Curves hold only its start, and what a search added is in no certificate.
  const restsOnSearch = problem.isOrderBook || certificate.curves !== undefined;
  const boundFor = (target: number): number =>
    Math.min(cost, checkerFor(problem, certificate).certifiedBound(problem, certificate, target));
  let bound = boundFor(toProve);
  if (bound >= toProve) return sound("optimal", claimOptimal(cost), cost, bound);
  // Lists are worked out in full only where they might reach the target, so a lower one can get more of them.
  if (bound < claimed && claimed < toProve && !restsOnSearch) bound = Math.max(bound, boundFor(claimed));

  const unproved = `Valid, but not proved optimal: the certificate gives a bound of ${bound}.`;
  if (bound >= claimed) return sound("unproved", unproved, cost, bound);
  const claim = claimsOptimal ? `that the cost of ${cost} is optimal` : `the bound of ${solution.lowerBound}`;
  if (restsOnSearch) {
    const rest = claimsOptimal ? "that it is optimal" : `of a bound of ${solution.lowerBound}`;
    return sound(
      "unproved",
      `${unproved} The claim ${rest} rests on a search, which verify does not repeat.`,
      cost,
      bound,
    );
  }
  return wrong(
    [{ path: "certificate", message: `does not prove ${claim}; it gives a bound of ${bound}` }],
    cost,
    bound,
  );
}

function verifyPacked(problem: PackedProblem, solution: Solution): Verification {
  const issues: Issue[] = [];
  const replayed = replaySolution(problem, solution, issues);
  if (!replayed) return wrong(issues, null, null);
  const cost = replayed.cost.total;
  checkStatedFigures(problem, solution, replayed, issues);
  if (issues.length === 0) checkStatedDates(problem, solution, replayed, issues);
  if (solution.lowerBound > cost * (1 + OPTIMALITY_TOLERANCE)) {
    issues.push({
      path: "lowerBound",
      message: `is stated as ${solution.lowerBound}, above the cost of ${cost}`,
    });
  }
  const { certificate } = solution;
  if (certificate) issues.push(...checkerFor(problem, certificate).certificateIssues(problem, certificate));
  if (issues.length > 0) return wrong(issues, cost, null);
  if (certificate) return judgeProof(problem, solution, certificate, cost);
  return sound("unproved", "Valid, but no proof was given: the solution has no certificate.", cost, null);
}

/**
 * Checks a solution without solving. It replays the schedule, compares every stated figure and date, and recomputes
 * the bound from the certificate alone. An order book's stated times must be possible, but need not be the best. Where
 * a proof rests on search, the verdict is `unproved`, with the bound that the certificate does give.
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
  const notes = problemNotes(packed);
  if (!packed.translator && statesDates(solution)) {
    notes.push("The solution's dates were not checked, since the problem has no calendar.");
  }
  return withNotes(verifyPacked(packed, solution), notes);
}
