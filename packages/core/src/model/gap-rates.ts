import { isDate, type Terms } from "./problem.js";

/**
 * What a unit of time costs in the paper's problem, where `size` jobs share a window. A gap is the time between two
 * successive ends, and gap `position` (from 0) closes with the job in that position. Before the window it delays every
 * job's quote and makes the jobs ahead of it earlier. Inside, it widens every quote. After, it makes the remaining jobs
 * later. The best window puts each gap on its cheapest side.
 */
export class GapRates {
  readonly inside: number;

  constructor(
    private readonly terms: Terms,
    private readonly size: number,
  ) {
    this.inside = isDate(terms.window) ? Number.POSITIVE_INFINITY : size * (terms.rates.windowSize ?? 0);
  }

  early(position: number): number {
    return this.size * this.terms.rates.windowStart + this.terms.rates.earliness * position;
  }

  late(position: number): number {
    return this.terms.rates.tardiness * (this.size - position);
  }
}

/** With individual windows, what a unit of a job's completion time costs at best. */
export function individualRate({ rates }: Terms): number {
  return Math.min(rates.windowStart, rates.windowSize ?? 0, rates.tardiness);
}
