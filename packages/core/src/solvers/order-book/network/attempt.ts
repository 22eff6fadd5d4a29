// Decides whether a book gets a network, and on which grid, and runs the attempts at a proof.
import type { Context } from "../context.js";
import type { Instance } from "../instance.js";
import { DiscreteBook, type Grid, timesOf } from "./discrete.js";
import { type Helper, Sublimation } from "./sublimation.js";

/** The most entries in the network's table of costs, which take 8 bytes each. */
const MOST_CELLS = 12e6;

/** An attempt needs at least this much work for each entry. On a rounded grid it is given enough to converge. */
const TICKS_PER_CELL = { exact: 400, rounded: 5_000 };

/** A rounded grid has this many steps in a mean job. With fewer it cannot beat the curves, and more gain little. */
const STEPS_PER_JOB = { fewest: 8, most: 50 };

/** How many entries the network of a grid has before any pruning. */
function cellsOf(instance: Instance, step: number): number {
  const { families, matters } = instance.book.changeovers;
  const changeovers = matters ? (instance.mayStop ? 2 : 1) * families ** 2 : 0;
  return timesOf(instance, step) * (instance.before.modes.length + instance.after.modes.length + changeovers);
}

/** The finest rounded grid that is affordable, unless it is too coarse, or no finer than one that has been tried. */
export function roundedGrid({ instance, budget }: Context, tried: Grid | undefined): Grid | undefined {
  const finest = instance.meanTime / STEPS_PER_JOB.most;
  const step =
    (finest * cellsOf(instance, finest)) / Math.min(MOST_CELLS, budget.left / TICKS_PER_CELL.rounded);
  if (!(step < instance.meanTime / STEPS_PER_JOB.fewest) || (tried && tried.step >= step)) return undefined;
  return { step: Math.max(step, finest), isExact: false };
}

/** Works on the network of a grid, if that is affordable, starting from these multipliers. */
export function attemptNetwork(
  context: Context,
  grid: Grid,
  multipliers: Float64Array,
  helper: Helper,
  until: number,
): void {
  const { instance, incumbent, budget } = context;
  if (cellsOf(instance, grid.step) > Math.min(MOST_CELLS, (until - budget.spent) / TICKS_PER_CELL.exact))
    return;
  // An attempt that had to lower its ceiling may succeed once a better plan is known.
  let cost = Number.POSITIVE_INFINITY;
  while (incumbent.cost < cost && !incumbent.isProved && budget.spent < until) {
    cost = incumbent.cost;
    const book = new DiscreteBook(instance, grid, incumbent.costUnit, cost);
    new Sublimation(context, book, multipliers, helper, until).run();
  }
}
