import { isDate, type Terms } from "./problem.js";

/**
 * What a unit of time costs in the gap just before position `index` (from 0) of `size`, for each place
 * that the gap can have: before the window, inside it, or after it. The best window gives every gap
 * its cheapest place.
 */
export class GapRates {
  readonly inside: number;

  constructor(
    private readonly terms: Terms,
    private readonly size: number,
  ) {
    this.inside = isDate(terms.window) ? Number.POSITIVE_INFINITY : size * (terms.rates.windowSize ?? 0);
  }

  early(index: number): number {
    return this.size * this.terms.rates.windowStart + this.terms.rates.earliness * index;
  }

  late(index: number): number {
    return this.terms.rates.tardiness * (this.size - index);
  }
}

/** With individual windows, what a unit of a job's completion time costs at best. */
export function individualRate({ rates }: Terms): number {
  return Math.min(rates.windowStart, rates.windowSize ?? 0, rates.tardiness);
}
