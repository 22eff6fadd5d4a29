import { type Issue, isFull, throwIfAny } from "../model/errors.js";
import { LIMITS } from "../model/limits.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import type { ProblemInput } from "../model/problem.js";
import type { Verification } from "../model/results.js";
import { OPTIMALITY_TOLERANCE, type Solution } from "../model/solution.js";
import type { OwnWindows } from "../plan/quotes.js";
import { readPlan, windowFault } from "../plan/read-plan.js";
import { type Replay, replay } from "../plan/replay.js";
import { Bounds } from "../solver/bounds.js";
import { pricesOfKinds } from "../solver/certificate.js";
import { instanceOf } from "../solver/instance.js";
import { type Positions, positionsOf } from "../solver/positions.js";
import { checkStatedFigures, solutionShapeIssues } from "./stated-figures.js";

function readOwnWindows(problem: PackedProblem, { schedule }: Solution, issues: Issue[]): OwnWindows {
  const dueStart = new Float64Array(schedule.length);
  const dueEnd = new Float64Array(schedule.length);
  for (let at = 0; at < schedule.length && !isFull(issues); at++) {
    [dueStart[at], dueEnd[at]] = [schedule[at].dueStart, schedule[at].dueEnd];
    const fault = windowFault(problem, dueStart[at], dueEnd[at]);
    if (fault) issues.push({ path: `schedule[${at}].dueStart`, message: fault });
  }
  return { dueStart, dueEnd };
}

function replaySolution(problem: PackedProblem, solution: Solution, issues: Issue[]): Replay | null {
  const sequence = readPlan(problem, solution, issues);
  const individual = problem.window === "individual";
  const ownWindows = individual ? readOwnWindows(problem, solution, issues) : undefined;
  if (!individual && !solution.window)
    issues.push({ path: "window", message: "the solution quotes no window" });
  if (issues.length > 0) return null;
  const replayed = replay(problem, sequence, solution.window, ownWindows);
  if (Number.isFinite(replayed.cost.total)) return replayed;
  issues.push({ path: "window", message: "is so late that the cost overflows" });
  return null;
}

function checkPriceLists(lists: readonly unknown[], jobs: number, issues: Issue[]): void {
  for (let at = 0; at < lists.length && !isFull(issues); at++) {
    const [list, path] = [lists[at], `certificate.prices[${at}]`];
    if (!Array.isArray(list) || list.length !== jobs) {
      issues.push({ path, message: `must be a list with one price for each of the ${jobs} jobs` });
      continue;
    }
    let job = 0;
    while (job < jobs && Number.isFinite(list[job])) job++;
    if (job < jobs) issues.push({ path: `${path}[${job}]`, message: "must be a finite number" });
  }
}

/** The bound that the lists give, worked out as far as it takes to reach the target if they can. */
function recomputeBound(
  problem: PackedProblem,
  positions: Positions,
  lists: number[][],
  target: number,
): number {
  const instance = instanceOf(problem, positions, () => {});
  const bounds = new Bounds(instance, positions.candidates, () => {});
  // Later lists tend to be the sharper. Chords alone settle most positions, which spares refining them.
  for (const share of [Number.POSITIVE_INFINITY, 1]) {
    for (let at = lists.length - 1; at >= 0 && bounds.least < target; at--) {
      bounds.tighten(pricesOfKinds(instance, lists[at]), at, { target, share });
    }
  }
  return bounds.least;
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
export function verify(problem: ProblemInput, solution: Solution): Verification {
  const packed = packProblem(problem);
  const positions = positionsOf(packed);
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
  const lists = solution.certificate?.prices;
  if (lists) checkPriceLists(lists, packed.jobs.length, issues);
  if (issues.length > 0) return wrong(issues, cost, null);
  if (!lists)
    return sound("unproved", "Valid, but no proof was given: the solution has no certificate.", cost, null);

  const toProve = cost * (1 - OPTIMALITY_TOLERANCE);
  const claimed = solution.status === "optimal" ? toProve : solution.lowerBound * (1 - OPTIMALITY_TOLERANCE);
  const bound = Math.min(cost, recomputeBound(packed, positions, lists, claimed));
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
