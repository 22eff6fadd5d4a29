// The bound that a price curve gives, in real numbers. `verify` uses this file, and nothing that searches.
//
// Let the curve be any price of the machine up to each time that never falls. Charge each job the rise of the curve
// over the time that it runs, and let it choose its option and its start as if it were alone. The jobs of a real plan
// do not overlap, so together they are charged at most the curve's whole rise. Hence no plan costs less than the sum of
// the jobs' least charged costs, less that rise. With a stop there is a curve for each side, and the rise is taken at
// the most favourable start of the stop. A price for each job ahead of the stop stands in for the limits on their
// number.
import { Sum } from "../../../numeric/sum.js";
import type { Options } from "../options.js";

/** Prices at the times `origin + k * step`. They are linear in between, level beyond, and must never fall. */
export interface PriceCurve {
  readonly origin: number;
  readonly step: number;
  readonly before: Float64Array;
  /** Where the region has a stop. */
  readonly after?: Float64Array;
  readonly jobBeforeStop: number;
}

/** What a curve proves. */
export interface CurveBound {
  readonly bound: number;
  /** What has been taken off for rounding. */
  readonly allowance: number;
  /** Each job's least charged cost, by its index in the instance. */
  readonly multipliers: Float64Array;
}

/** What `curveBound` costs for each option and time of the grid. */
export const TICKS_PER_POINT = 12;

/** The most curves in a certificate, and points in a curve. They bound its size, and the time that `verify` takes. */
export const MOST_CURVES = 400;
export const mostPoints = (options: number): number =>
  Math.max(256, Math.min(16_000, Math.floor(2e8 / options)));

/** The value at a place between two entries, and the nearest entry outside them. */
export function interpolate(values: Float64Array, place: number): number {
  if (!(place > 0)) return values[0];
  if (place >= values.length - 1) return values[values.length - 1];
  const below = Math.floor(place);
  return values[below] + (place - below) * (values[below + 1] - values[below]);
}

export function priceAt({ origin, step }: PriceCurve, prices: Float64Array, time: number): number {
  return interpolate(prices, (time - origin) / step);
}

/** The grid's last index at or before a time, kept inside the grid. */
export function cellOf({ origin, step, before }: PriceCurve, time: number): number {
  return Math.max(0, Math.min(before.length - 1, Math.floor((time - origin) / step)));
}

/**
 * The least charged cost of an option among the starts in each cell of the grid. The charged cost is piecewise linear,
 * so it is least where the start or the end is on the grid, where the end is on an edge of the promise, or at a limit.
 * The start may be priced by another curve on the same grid.
 */
export function chargedCosts(
  options: Options,
  curve: PriceCurve,
  option: number,
  least: Float64Array,
  atStart = curve,
): void {
  const { origin, step } = curve;
  const isAfter = option >= options.firstAfter;
  const [starts, ends] = [atStart, curve].map(({ before, after = before }) => (isAfter ? after : before));
  const time = options.time[option];
  const [earliestEnd, latestEnd] = [options.earliestEnd[option], options.latestEnd(option)];
  least.fill(Number.POSITIVE_INFINITY);
  if (earliestEnd > latestEnd) return;

  const extra = isAfter || !options.region.stop ? 0 : curve.jobBeforeStop;
  const base = options.base[option] + extra;
  const linearRate = options.linearRate[option];
  const earlyRate = options.earlyRate[option];
  const dueStart = options.dueStart[option];
  const lateRate = options.lateRate[option];
  const dueEnd = options.dueEnd[option];
  // This is `options.cost`, with the option's figures read once.
  const costAt = (end: number): number =>
    base +
    linearRate * end +
    (end > dueEnd ? lateRate * (end - dueEnd) : end < dueStart ? earlyRate * (dueStart - end) : 0);

  const last = ends.length - 1;
  const whole = Math.min(last, Math.floor(time / step)) | 0;
  const part = time / step - Math.floor(time / step);
  const firstCellFrom = (moment: number): number =>
    Math.max(0, Math.min(last + 1, Math.ceil((moment - origin) / step))) | 0;
  const lastCellTo = (moment: number): number =>
    Math.max(-1, Math.min(last, Math.floor((moment - origin) / step))) | 0;
  for (let cell = firstCellFrom(earliestEnd - time), to = lastCellTo(latestEnd - time); cell <= to; cell++) {
    const below = cell + whole;
    const atEnd = below < last ? ends[below] + part * (ends[below + 1] - ends[below]) : ends[last];
    least[cell] = costAt(origin + cell * step + time) + (atEnd - starts[cell]);
  }
  for (let cell = firstCellFrom(earliestEnd), to = lastCellTo(latestEnd); cell <= to; cell++) {
    const above = cell - whole;
    const atBegin = above > 0 ? starts[above] - part * (starts[above] - starts[above - 1]) : starts[0];
    const charged = costAt(origin + cell * step) + (ends[cell] - atBegin);
    const startCell = above <= 0 ? 0 : part > 0 ? above - 1 : above;
    if (charged < least[startCell]) least[startCell] = charged;
  }
  for (const end of [earliestEnd, latestEnd, dueStart, dueEnd]) {
    if (end < earliestEnd || end > latestEnd) continue;
    const charged = costAt(end) + (priceAt(curve, ends, end) - priceAt(curve, starts, end - time));
    const startCell = cellOf(curve, end - time);
    if (charged < least[startCell]) least[startCell] = charged;
  }
}

/** The least of a piecewise-linear function over a range, given its kinks. */
function leastOver(
  from: number,
  to: number,
  kinks: Iterable<number>,
  value: (time: number) => number,
): number {
  let least = Math.min(value(from), value(to));
  for (const time of kinks) if (time > from && time < to) least = Math.min(least, value(time));
  return least;
}

/** The part of the bound that is not the jobs': the makespan and the stop, less all that the machine can charge. */
export function machineTerms(options: Options, curve: PriceCurve): { finish: number; stop: number } {
  const { instance, horizon, stopFrom, stopTo } = options;
  const { book, problem, stops, frozenCount, entry } = instance;
  const { before, after = before, origin, step, jobBeforeStop } = curve;
  const grid = before.map((_, cell) => origin + cell * step);
  const finishing = (prices: Float64Array, from: number): number =>
    leastOver(from, horizon, grid, (time) => problem.rates.makespan * time - priceAt(curve, prices, time));
  if (!options.region.stop) return { finish: finishing(before, entry.time), stop: 0 };

  const kinks = [...grid, ...grid.map((time) => (time - book.stopBase) / book.stopGrowth)];
  const crossing = leastOver(
    stopFrom,
    stopTo,
    kinks,
    (start) => priceAt(curve, after, instance.stopEnd(start)) - priceAt(curve, before, start),
  );
  const jobsBefore = (jobBeforeStop > 0 ? stops.last : stops.first) - frozenCount;
  return {
    finish: finishing(after, instance.stopEnd(stopFrom)),
    stop: crossing + book.stopCost - jobBeforeStop * jobsBefore,
  };
}

/**
 * More than rounding can have added to the bound. It grows with the prices and their slope, so enormous prices cannot
 * cancel into a false proof.
 */
export function roundingAllowance(options: Options, curve: PriceCurve, multipliers: Float64Array): number {
  const { instance, horizon, base, linearRate, earlyRate, lateRate } = options;
  let [largest, steepest] = [0, 0];
  for (const prices of [curve.before, curve.after ?? curve.before]) {
    largest = Math.max(largest, Math.abs(prices[0]), Math.abs(prices[prices.length - 1]));
    for (let cell = 1; cell < prices.length; cell++)
      steepest = Math.max(steepest, prices[cell] - prices[cell - 1]);
  }
  const clock = horizon + Math.abs(curve.origin);
  const perJob = largest + (steepest / curve.step) * clock + Math.abs(curve.jobBeforeStop);
  let size = multipliers.reduce((sum, multiplier) => sum + Math.abs(multiplier) + perJob, 4 * perJob);
  // Only a shared window brings negative terms, which can cancel.
  for (let option = 0; instance.book.sharesWindow && option < options.count; option++) {
    if (instance.book.promised[instance.jobs[options.job[option]]]) continue;
    size +=
      Math.abs(base[option]) +
      (Math.abs(linearRate[option]) + (options.region.window ? earlyRate[option] + lateRate[option] : 0)) *
        horizon;
  }
  return ROUNDING * (size + Math.abs(instance.frozenCost));
}

/** Each term passes through a handful of operations, and this is generous for them. */
const ROUNDING = 64 * Number.EPSILON;

/** The bound on the plans of the options' region. It is infinite where the region has none. */
export function curveBound(options: Options, curve: PriceCurve, onOption = (): void => {}): CurveBound {
  const { instance } = options;
  const size = instance.jobs.length;
  const multipliers = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
  const least = new Float64Array(curve.before.length);
  for (let option = 0; option < options.count; option++) {
    chargedCosts(options, curve, option, least);
    let cheapest = multipliers[options.job[option]];
    for (let cell = 0; cell < least.length; cell++) if (least[cell] < cheapest) cheapest = least[cell];
    multipliers[options.job[option]] = cheapest;
    onOption();
  }
  const isEmpty = multipliers.includes(Number.POSITIVE_INFINITY) || options.missesStop;
  if (isEmpty) return { multipliers, bound: Number.POSITIVE_INFINITY, allowance: 0 };

  const { finish, stop } = machineTerms(options, curve);
  const allowance = roundingAllowance(options, curve, multipliers);
  const machine = priceAt(curve, curve.before, instance.entry.time) + finish + stop;
  const bound = Sum.of(multipliers) + machine + options.frozenCost() - allowance;
  return { multipliers, bound: Number.isFinite(bound) ? bound : 0, allowance };
}
