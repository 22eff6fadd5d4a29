import { type Issue, throwIfAny } from "../model/errors.js";
import { withNotes } from "../model/notes.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import type { Evaluation, Plan } from "../model/solution.js";
import { stopRange } from "../model/stop-range.js";
import { planNotes, planShapeIssues, readPlan } from "./read-plan.js";
import { type Replay, replay, toEvaluation } from "./replay.js";

/** Later than any schedule can end, and early enough that no cost overflows. */
const LATEST_WINDOW = 1e100;

/** Checks a plan against its problem, and replays it. */
export function replayPlan(problem: PackedProblem, plan: Plan): Replay {
  // Where no plan could be valid, the fault lies with the problem.
  stopRange(problem);
  throwIfAny(planShapeIssues(plan), "plan");
  const issues: Issue[] = [];
  const sequence = readPlan(problem, plan, issues);
  if (plan.window && plan.window.end > LATEST_WINDOW) {
    issues.push({ path: "window.end", message: `must be at most ${LATEST_WINDOW}` });
  }
  throwIfAny(issues, "plan");
  return replay(problem, sequence, { window: plan.window });
}

/**
 * Prices a plan, with its own window or else the best one for it. In an order book its jobs get their best times.
 *
 * @param problem As `solve` takes it.
 * @param plan Every job once, in running order, with its mode, and any stop. A solution will do; its times are ignored.
 * @throws DuewindowError `INVALID_INPUT` for a job missing or twice, an unknown mode or a broken constraint, and
 *   whatever `solve` throws for the problem.
 * @example
 * evaluate(problem, { schedule: [{ job: "B", mode: "rush" }, { job: "A", mode: "normal" }] }).cost.total;
 */
export function evaluate(problem: OrderBookInput, plan: Plan): Evaluation {
  const packed = packProblem(problem);
  return withNotes(toEvaluation(packed, replayPlan(packed, plan)), planNotes(plan));
}
