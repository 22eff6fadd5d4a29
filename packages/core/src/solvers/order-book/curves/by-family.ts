// Price curves that see changeovers.
//
// The machine has one curve for being free after each family, and one for being ready for each. A job is charged from
// the ready curve at its start to the free curve at its end. The charges of a plan then add up as they do on a single
// curve, provided that no changeover gains: its cost plus the ready price at its end must reach the free price at its
// start. The relaxation sees to that on its grid, and `forbidGains` does so in between.
import type { Context } from "../context.js";
import { timeStep } from "../network/grid.js";
import { Options } from "../options.js";
import type { Region } from "../region.js";
import { cellOf, type PriceCurve } from "./bound.js";
import { busyUntil } from "./busy-until.js";
import { LATTICE_TICKS } from "./lattice.js";
import { multipliersOfPlan } from "./multipliers.js";
import { Relaxation } from "./relaxation.js";

/** Curves on one grid. With one of each, changeovers are ignored. */
export interface FamilyCurves {
  /** By family. */
  readonly ready: readonly PriceCurve[];
  /** By family, and last for the machine as it starts. */
  readonly free: readonly PriceCurve[];
}

/** The ascent's grid has this many steps in a mean job. Curves off the data's own grid have up to the second number. */
const [STEPS_PER_JOB, FINAL_STEPS_PER_JOB] = [2, 32];

/**
 * An ascent is worth starting if this many passes are affordable. The final curves may cost as much as the second
 * number.
 */
const [FEWEST_PASSES, FINAL_PASSES] = [60, 10];

/** About this share of the changeovers is looked at in a pass. */
const SEEN_SHARE = 0.25;

/** The most prices in all curves together, which take about 30 bytes each while they are drawn. */
const MOST_PRICES = 3e6;

/** What `forbidGains` costs for each changeover and time of the grid. */
const TICKS_PER_CHANGEOVER = 8;

/** Curves for a region, with the options that they price; or nothing, if the work up to `until` is too little. */
export function familyCurves(
  context: Context,
  region: Region,
  until: number,
): { options: Options; curves: FamilyCurves } | undefined {
  const { instance, budget } = context;
  const { families } = instance.book.changeovers;
  const options = new Options(instance, region, "apart");
  const horizon = region.stop ? options.horizon : busyUntil(context, options);
  const span = horizon - instance.entry.time;
  const sides = region.stop ? 2 : 1;
  const [states, changeovers] = [sides * (2 * families + 1), sides * families ** 2];
  const { node, scanned, changeover } = LATTICE_TICKS;
  const affordable =
    (until - budget.spent) /
    (node * states + scanned * options.count + changeover * SEEN_SHARE * changeovers);
  const jobsInSpan = Math.max(instance.jobs.length, span / instance.meanTime);
  const mostCells = Math.min(MOST_PRICES / states, affordable / FINAL_PASSES);
  const cells = Math.min(STEPS_PER_JOB * jobsInSpan, affordable / FEWEST_PASSES, mostCells);
  if (!(span > 0 && cells >= instance.jobs.length) || options.missesStop) return undefined;

  // With changeovers the cheapest filling jumps about, and a quick ascent stalls long before the top.
  const coarse = new Relaxation(options, span / cells, "by family", horizon);
  const multipliers = coarse.ascend(multipliersOfPlan(context), context, until, "thorough");
  // On the grid of the data no job ends between two points, and the curves lose nothing there.
  const dataStep = timeStep(instance);
  const step =
    span <= dataStep * mostCells ? dataStep : span / Math.min(FINAL_STEPS_PER_JOB * jobsInSpan, mostCells);
  const fine = new Relaxation(options, step, "by family", horizon);
  const all = fine.curves(multipliers);
  budget.spend(fine.ticks + (TICKS_PER_CHANGEOVER * changeovers * span) / step);
  if (
    !all.every(({ before, after = before }) => before.every(Number.isFinite) && after.every(Number.isFinite))
  )
    return undefined;
  const curves = { ready: all.slice(0, families), free: all.slice(families) };
  forbidGains(options, curves);
  return { options, curves };
}

/** Raises the ready curves, in place, until no changeover gains at any time. The free curves must never fall. */
export function forbidGains({ instance, stopFrom }: Options, { ready, free }: FamilyCurves): void {
  const { book, entry, members } = instance;
  const { changeovers } = book;
  const [{ step, after }] = free;
  for (const side of after ? (["before", "after"] as const) : (["before"] as const)) {
    const firstCell = cellOf(free[0], side === "before" ? entry.time : instance.stopEnd(stopFrom));
    for (const [to, curve] of ready.entries()) {
      const prices = curve[side] ?? curve.before;
      for (const [from, source] of free.entries()) {
        if (members[to] <= Number(to === from)) continue;
        const family = from < ready.length ? from : entry.family;
        const [steps, cost] = [changeovers.time(family, to) / step, changeovers.cost(family, to)];
        raiseAbove(prices, source[side] ?? source.before, firstCell, steps, cost);
      }
      for (let cell = 1; cell < prices.length; cell++)
        prices[cell] = Math.max(prices[cell], prices[cell - 1]);
    }
  }
}

/**
 * Makes `prices`, read `steps` later, at least `floor` less a cost, from `firstCell` on. Both are linear between their
 * points, so it is enough to look at the points of each.
 */
function raiseAbove(
  prices: Float64Array,
  floor: Float64Array,
  firstCell: number,
  steps: number,
  cost: number,
): void {
  const last = prices.length - 1;
  const [whole, part] = [Math.min(last + 1, Math.floor(steps)) | 0, steps - Math.floor(steps)];
  // Both stay level beyond the grid.
  prices[last] = Math.max(prices[last], floor[last] - cost);
  for (let cell = firstCell; cell + whole + part <= last; cell++) {
    const below = cell + whole;
    const above = part > 0 ? below + 1 : below;
    const shortfall = floor[cell] - cost - (prices[below] + part * (prices[above] - prices[below]));
    if (shortfall > 0) {
      prices[below] += shortfall;
      if (above > below) prices[above] += shortfall;
    }
    const needed = (part > 0 ? floor[cell + 1] - part * (floor[cell + 1] - floor[cell]) : floor[cell]) - cost;
    if (prices[above] < needed) prices[above] = needed;
  }
}
