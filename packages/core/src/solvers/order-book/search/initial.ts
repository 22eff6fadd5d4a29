// Day two: fits new jobs into yesterday's plan, and keeps yesterday's order wherever that costs nothing.
import type { InitialPlan } from "../../../plan/initial.js";
import { STOP, stepsOf } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import { Moves } from "./moves.js";
import { Route } from "./route.js";
import { sketchOf } from "./starts.js";

/** The estimates only rank the positions, so a few of the best are priced exactly. */
const POSITIONS_TRIED = 8;

/** A job is not moved back any further once that would disorder this many more pairs than it mends. */
const MOST_DISORDERED = 3;

/** A move that changes the cost by less than this share costs nothing. */
const ROUNDING = 1e-15;

const TICKS = { estimate: 100, pair: 60 };

/** An earlier plan with each new job moved to where it costs least. The other jobs keep their order. */
export function placeNewJobs(
  { instance, budget }: Context,
  { sequence, isNew }: InitialPlan,
  until: number,
): Int32Array {
  const route = new Route(instance);
  route.load(stepsOf(sequence));
  const moves = new Moves(route, budget);
  const positionOf = (job: number): number =>
    route.plan.findIndex((step) => step !== STOP && instance.book.jobOfMode[step] === job);
  for (const job of instance.jobs.filter((job) => isNew[job])) {
    if (budget.spent >= until) break;
    const at = positionOf(job);
    const targets = Array.from({ length: at - route.from }, (_, offset) => route.from + offset);
    const estimates = targets.map((target) => {
      moves.estimator.estimate(target, at, at, at + 1);
      return moves.estimator.change;
    });
    budget.spend(TICKS.estimate * targets.length);
    targets.sort((one, other) => estimates[one - route.from] - estimates[other - route.from] || 0);
    targets.slice(0, POSITIONS_TRIED).some((target) => moves.tryMove(target, at, at, at + 1));
  }
  return route.plan.slice();
}

/**
 * Of the plans that cost no more than the given one, one whose order is nearer to an earlier plan's. Each job moves
 * back past those that used to follow it, as far as that is free.
 */
export function restoreOrder(
  { instance, incumbent, budget }: Context,
  { sequence, isNew }: InitialPlan,
  until: number,
): Int32Array {
  const { jobOfMode } = instance.book;
  const { keys: oldPosition } = sketchOf(instance, sequence.modes);
  const route = new Route(instance);
  route.load(incumbent.steps);
  const moves = new Moves(route, budget);
  // The margin is just above zero, so that a move that costs nothing is made.
  const tie = ROUNDING * Math.abs(route.cost) + Number.MIN_VALUE;
  const isOld = (at: number): boolean => route.steps[at] !== STOP && !isNew[jobOfMode[route.steps[at]]];
  const oldAt = (at: number): number => oldPosition[jobOfMode[route.steps[at]]];
  for (let moved = true; moved && budget.spent < until; ) {
    moved = false;
    for (let at = route.from + 1; at < route.to && budget.spent < until; at++) {
      // The pairs out of their old order that moving back to `target` would mend, less those that it would make.
      for (
        let target = at - 1, mended = 0;
        isOld(at) && target >= route.from && mended > -MOST_DISORDERED;
        target--
      ) {
        if (!isOld(target)) continue;
        mended += oldAt(target) > oldAt(at) ? 1 : -1;
        budget.spend(TICKS.pair);
        if (oldAt(target) < oldAt(at)) continue;
        const swap = (): boolean => target + 1 < at && moves.tryMove(target, target + 1, at, at + 1, tie);
        if ((mended > 0 && moves.tryMove(target, at, at, at + 1, tie)) || swap()) {
          moved = true;
          break;
        }
      }
    }
  }
  return route.plan.slice();
}
