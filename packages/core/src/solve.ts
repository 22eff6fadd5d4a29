import { callOptionsSchema, checkOptions, type SolveOptions } from "./model/options.js";
import { type PackedProblem, packProblem } from "./model/packed.js";
import type { ProblemInput } from "./model/problem.js";
import type { Solution } from "./model/solution.js";
import { Optimizer } from "./optimize.js";
import { toEvaluation } from "./plan/replay.js";
import { Clock } from "./solver/clock.js";

/** `solve`, for a problem and options that have been checked. */
export function solvePacked(problem: PackedProblem, options: SolveOptions): Solution {
  const clock = new Clock(options.timeLimit);
  const optimizer = new Optimizer(problem, options.method, clock);
  const outcome = optimizer.search(optimizer.positions.candidates, options.onProgress);
  const { cost, ...plan } = toEvaluation(problem, outcome.replay);
  return {
    status: outcome.status,
    cost,
    lowerBound: outcome.lowerBound,
    ...plan,
    ...(options.certificate && { certificate: { prices: outcome.certificate() } }),
    stats: { method: optimizer.method, seconds: clock.seconds },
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
