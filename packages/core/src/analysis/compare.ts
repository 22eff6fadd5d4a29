import { withNotes } from "../model/notes.js";
import { callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import type { Comparison } from "../model/results.js";
import { costPartsOf, type Plan } from "../model/solution.js";
import { replayPlan } from "../plan/evaluate.js";
import { planNotes } from "../plan/read-plan.js";
import { toEvaluation } from "../plan/replay.js";
import { outcomeOf, solvePacked } from "../solve.js";

/**
 * Prices a plan as `evaluate` does, and sets it beside the optimum. Where that is only `feasible`, it is the best plan
 * found, and still no dearer than the given one: the total saving is never negative.
 *
 * @param plan The plan to price. The `search` method also starts from it, unless `options.initial` names another.
 * @throws DuewindowError as `evaluate` and `solve` do.
 * @example
 * const { cost, optimum, saving } = compare(problem, plan);
 */
export function compare(problem: OrderBookInput, plan: Plan, options: SolveOptions = {}): Comparison {
  checkOptions(callOptionsSchema, options);
  const packed = packProblem(problem);
  const planned = replayPlan(packed, plan);
  const searches = packed.isOrderBook || options.method === "search";
  const initial = options.initial ?? (searches ? plan : undefined);
  const optimum = solvePacked(packed, { ...options, initial }, (outcome) =>
    planned.cost.total < outcome.replay.cost.total ? outcomeOf(planned, outcome.lowerBound) : outcome,
  );
  const saving = { ...planned.cost };
  for (const part of ["total", ...costPartsOf(saving)] as const) {
    saving[part] = (planned.cost[part] ?? 0) - (optimum.cost[part] ?? 0);
  }
  return { ...withNotes(toEvaluation(packed, planned), planNotes(plan)), optimum, saving };
}
