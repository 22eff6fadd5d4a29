import { cellOf, chargedCosts, curveBound, machineTerms, type PriceCurve, priceAt } from "../curves/bound.js";
import type { Options } from "../options.js";

/** What a price curve says of the rest of a plan, on one side of the stop. */
export interface SideOutlook {
  readonly prices: Float64Array;
  /** For each cell of the grid and then each job, the job's least charged cost if it starts no sooner. */
  readonly charged: Float64Array;
  /** The part of the bound that is neither the jobs' nor the curve's at the present time. */
  readonly constant: number;
}

/**
 * A bound on what is left of a plan: the curve's bound, for the jobs that have not run and the time that is left. A job
 * whose cheap starts have passed is charged for that at once.
 */
export class Outlook {
  readonly before: SideOutlook;
  readonly after: SideOutlook;
  /** What building it costs. */
  static ticks = (options: Options, curve: PriceCurve): number => 18 * options.count * curve.before.length;

  constructor(
    readonly options: Options,
    readonly curve: PriceCurve,
  ) {
    const { instance, firstAfter, count, region, stopFrom } = options;
    const size = instance.jobs.length;
    const cells = curve.before.length;
    const { finish, stop } = machineTerms(options, curve);
    const { allowance } = curveBound(options, curve);
    const [before, after] = [this.leastCharged(0, firstAfter), this.leastCharged(firstAfter, count)];
    // Ahead of the stop, a job may also wait for the other side.
    for (let cell = 0; region.stop && cell < cells; cell++) {
      const reopens = cellOf(curve, instance.stopEnd(Math.max(stopFrom, curve.origin + cell * curve.step)));
      // One cell back, in case the stop's end was rounded up across a point of the grid.
      const from = Math.max(0, reopens - 1) * size;
      for (let job = 0; job < size; job++)
        before[cell * size + job] = Math.min(before[cell * size + job], after[from + job]);
    }
    this.before = { prices: curve.before, charged: before, constant: finish + stop - allowance };
    this.after = { prices: curve.after ?? curve.before, charged: after, constant: finish - allowance };
  }

  price(side: SideOutlook, time: number): number {
    return priceAt(this.curve, side.prices, time);
  }

  private leastCharged(firstOption: number, endOption: number): Float64Array {
    const { options, curve } = this;
    const size = options.instance.jobs.length;
    const cells = firstOption < endOption || options.region.stop ? curve.before.length : 0;
    const table = new Float64Array(cells * size).fill(Number.POSITIVE_INFINITY);
    const own = new Float64Array(cells);
    for (let option = firstOption; option < endOption; option++) {
      chargedCosts(options, curve, option, own);
      // A start on the edge between two cells may have been counted in either, so each cell takes in the one before.
      let least = own[cells - 1];
      for (let cell = cells - 1; cell >= 0; cell--) {
        least = Math.min(least, own[Math.max(0, cell - 1)]);
        const entry = cell * size + options.job[option];
        if (least < table[entry]) table[entry] = least;
      }
    }
    return table;
  }
}
