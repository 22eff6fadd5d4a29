import { callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { packProblem } from "../model/packed.js";
import type { ProblemInput } from "../model/problem.js";
import type { Comparison } from "../model/results.js";
import { COST_PARTS, type Plan } from "../model/solution.js";
import { replayPlan } from "../plan/evaluate.js";
import { toEvaluation } from "../plan/replay.js";
import { solvePacked } from "../solve.js";

/**
 * Prices a plan as `evaluate` does, and sets it beside the optimum. Under a time limit the optimum may be
 * only `feasible`, and the saving may then be negative.
 *
 * @example
 * const { cost, optimum, saving } = compare(problem, plan);
 */
export function compare(problem: ProblemInput, plan: Plan, options: SolveOptions = {}): Comparison {
  checkOptions(callOptionsSchema, options);
  const packed = packProblem(problem);
  const evaluation = toEvaluation(packed, replayPlan(packed, plan));
  const optimum = solvePacked(packed, options);
  const saving = { ...evaluation.cost };
  for (const part of ["total", ...COST_PARTS] as const) saving[part] -= optimum.cost[part];
  return { ...evaluation, optimum, saving };
}
