// The way of every solve: check and pack the problem, let a solver decide, replay its decision, and give the status.
// A solver returns only a sequence and a bound. The times and costs come from the replay, which follows the problem's
// definition, so a fault in a solver's arithmetic cannot reach a user as a wrong figure.
import { fail } from "./model/errors.js";
import { withNotes } from "./model/notes.js";
import { callOptionsSchema, checkOptions, type SolveOptions } from "./model/options.js";
import { type PackedProblem, packProblem } from "./model/packed.js";
import type { OrderBookInput } from "./model/problem.js";
import { OPTIMALITY_TOLERANCE, type Plan, type Solution } from "./model/solution.js";
import { stopRange } from "./model/stop-range.js";
import { type InitialPlan, readInitial } from "./plan/initial.js";
import { planNotes } from "./plan/read-plan.js";
import { type Replay, replay, toEvaluation } from "./plan/replay.js";
import { solverFor } from "./solvers/choose.js";
import { Clock } from "./solvers/clock.js";
import type { Decision } from "./solvers/solver.js";

/** Below this, doubles lose digits and costs cannot be compared as shares. */
const SMALLEST_COST = 1e-290;

/** Plans whose costs differ by less than this share are equally cheap: the difference is rounding. */
const EQUAL_COST_SHARE = 1e-12;

/** A solver's decision, replayed, with the status that its bound earns. */
export interface Outcome {
  readonly status: Solution["status"];
  readonly replay: Replay;
  readonly lowerBound: number;
}

/**
 * Replays a decision, and checks the cost that the solver expected against the replay's.
 *
 * @param keep The caller's own plan. It is returned unless the decision is cheaper.
 * @throws DuewindowError `INTERNAL` where the two costs disagree.
 */
export function judge(problem: PackedProblem, decision: Decision, keep?: Replay): Outcome {
  const decided = replay(problem, decision.sequence);
  const { total: found } = decided.cost;
  const { expectedCost = found } = decision;
  if (!(Math.abs(found - expectedCost) <= OPTIMALITY_TOLERANCE * found + SMALLEST_COST)) {
    fail("INTERNAL", "", `the solver expected a cost of ${expectedCost}, but its plan costs ${found}`);
  }
  const best = keep && keep.cost.total <= found * (1 + EQUAL_COST_SHARE) ? keep : decided;
  return outcomeOf(best, decision.lowerBound);
}

/** A replayed plan with the status that a bound earns it. */
export function outcomeOf(replayed: Replay, bound: number): Outcome {
  const { total } = replayed.cost;
  const lowerBound = Math.min(bound, total);
  const status = lowerBound >= total * (1 - OPTIMALITY_TOLERANCE) ? "optimal" : "feasible";
  return { status, replay: replayed, lowerBound };
}

/** The plan of the option `initial`, fitted to the problem, and its replay, which no result may cost more than. */
export function startFrom(
  problem: PackedProblem,
  plan: Plan | undefined,
): { initial?: InitialPlan; keep?: Replay } {
  if (plan === undefined) return {};
  const initial = readInitial(problem, plan, stopRange(problem));
  return { initial, keep: replay(problem, initial.sequence) };
}

/** `solve`, for a problem and options that have been checked. `revise` may swap each outcome for a better one. */
export function solvePacked(
  problem: PackedProblem,
  options: SolveOptions,
  revise = (outcome: Outcome): Outcome => outcome,
): Solution {
  const clock = new Clock(options);
  const solver = solverFor(problem, options.method).prepare(problem, options, clock);
  const { initial, keep } = startFrom(problem, options.initial);
  const notes = options.initial ? planNotes(options.initial) : [];
  const toSolution = (decision: Decision): Solution => {
    const outcome = revise(judge(problem, decision, keep));
    const { cost, ...plan } = withNotes(toEvaluation(problem, outcome.replay), notes);
    return {
      status: outcome.status,
      cost,
      lowerBound: outcome.lowerBound,
      ...plan,
      ...(options.certificate && { certificate: decision.certificate() }),
      stats: { method: solver.method, seconds: clock.seconds },
    };
  };
  const { onProgress, onPlan } = options;
  const onDecision = onPlan && ((best: () => Decision): void => onPlan(() => toSolution(best())));
  return toSolution(solver.search({ initial, onProgress, onDecision }));
}

/**
 * Finds the order, the modes, the stop and the windows with the lowest total cost, and a bound that proves it. An order
 * book may end unproved, as `feasible`: the bound then says how much a better plan could save at most. The same input
 * and options give the same solution, `stats` apart, unless a time limit ends the search.
 *
 * @param problem A problem or an order book, as a plain object. It is checked here, and not changed.
 * @param options The method, limits on time and effort, a plan to start from, and callbacks.
 * @throws DuewindowError `INVALID_INPUT` for a fault in either argument, `INFEASIBLE` where the constraints conflict, or
 *   `TOO_LARGE` past one of `LIMITS`.
 * @example
 * const { status, cost, schedule } = solve(problem, { timeLimit: 10 });
 */
export function solve(problem: OrderBookInput, options: SolveOptions = {}): Solution {
  checkOptions(callOptionsSchema, options);
  return solvePacked(packProblem(problem), options);
}
