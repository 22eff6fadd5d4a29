import { fail } from "./model/errors.js";
import { callOptionsSchema, checkOptions, type SolveOptions } from "./model/options.js";
import { type PackedProblem, packProblem } from "./model/packed.js";
import type { ProblemInput } from "./model/problem.js";
import { OPTIMALITY_TOLERANCE, type Solution } from "./model/solution.js";
import { type Replay, replay, toEvaluation } from "./plan/replay.js";
import { solverFor } from "./solvers/choose.js";
import { Clock } from "./solvers/clock.js";
import type { Decision } from "./solvers/solver.js";

/** Below this, doubles lose digits and costs cannot be compared as shares. */
const SMALLEST_COST = 1e-290;

/** A solver's decision, replayed, with the status that its bound earns. */
export interface Outcome {
  readonly status: Solution["status"];
  readonly replay: Replay;
  readonly lowerBound: number;
}

/** Prices a decision from the problem's definition, and holds the solver's own figures against that. */
export function judge(problem: PackedProblem, decision: Decision): Outcome {
  const replayed = replay(problem, decision.sequence);
  const { total } = replayed.cost;
  const { expectedCost = total } = decision;
  if (!(Math.abs(total - expectedCost) <= OPTIMALITY_TOLERANCE * total + SMALLEST_COST)) {
    fail("INTERNAL", "", `the solver expected a cost of ${expectedCost}, but its plan costs ${total}`);
  }
  const lowerBound = Math.min(decision.lowerBound, total);
  const status = lowerBound >= total * (1 - OPTIMALITY_TOLERANCE) ? "optimal" : "feasible";
  return { status, replay: replayed, lowerBound };
}

/** `solve`, for a problem and options that have been checked. */
export function solvePacked(problem: PackedProblem, options: SolveOptions): Solution {
  const clock = new Clock(options.timeLimit);
  const solver = solverFor(problem).prepare(problem, options, clock);
  const decision = solver.search({ onProgress: options.onProgress });
  const outcome = judge(problem, decision);
  const { cost, ...plan } = toEvaluation(problem, outcome.replay);
  return {
    status: outcome.status,
    cost,
    lowerBound: outcome.lowerBound,
    ...plan,
    ...(options.certificate && { certificate: decision.certificate() }),
    stats: { method: solver.method, seconds: clock.seconds },
  };
}

/**
 * Finds the order, the modes, the stop and the window with the lowest total cost, and a bound that proves it.
 * The same input gives the same solution, `stats` apart, unless a time limit ends the search.
 *
 * @throws DuewindowError `INVALID_INPUT`, `INFEASIBLE` or `TOO_LARGE`.
 * @example
 * const { status, cost, schedule } = solve(problem, { timeLimit: 10 });
 */
export function solve(problem: ProblemInput, options: SolveOptions = {}): Solution {
  checkOptions(callOptionsSchema, options);
  return solvePacked(packProblem(problem), options);
}
