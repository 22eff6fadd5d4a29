import type { Context } from "../context.js";
import type { Options } from "../options.js";
import { Route } from "../search/route.js";

/** A better plan may take this many times as long as the best one so far. */
const LEEWAY = 1.2;

/**
 * About when the machine falls idle for good. The horizon is often twice as late, and a curve loses little by staying
 * level from here on. That does not hold where the makespan has a rate.
 */
export function busyUntil({ instance, incumbent }: Context, { horizon }: Options): number {
  if (instance.problem.rates.makespan > 0) return horizon;
  const route = new Route(instance);
  route.load(incumbent.steps);
  const { time: origin } = instance.entry;
  const busy = Math.max(route.freeAt[route.to] - origin, instance.meanTime * instance.jobs.length);
  return Math.min(horizon, origin + LEEWAY * busy);
}
