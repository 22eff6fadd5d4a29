import { Sum } from "../../../numeric/sum.js";
import {
  cellOf,
  chargedCosts,
  machineTerms,
  type PriceCurve,
  priceAt,
  roundingAllowance,
  TICKS_PER_POINT,
} from "../curves/bound.js";
import type { FamilyCurves } from "../curves/by-family.js";
import type { Options } from "../options.js";

/** What price curves say of the rest of a plan, on one side of the stop. */
export interface SideOutlook {
  /** By the family of the job that has just ended. */
  readonly prices: readonly Float64Array[];
  /** For each cell of the grid and then each job, the job's least charged cost if it starts no sooner. */
  readonly charged: Float64Array;
  /** The part of the bound that is neither the jobs' nor the curve's at the present time. */
  readonly constant: number;
}

/**
 * A bound on what is left of a plan: the curves' bound, for the jobs that have not run and the time that is left. A job
 * whose cheap starts have passed is charged for that at once.
 */
export class Outlook {
  readonly before: SideOutlook;
  readonly after: SideOutlook;
  /** One of the curves, for the grid and the price of a job before the stop, which they all share. */
  readonly curve: PriceCurve;
  /** The bound on whole plans. */
  readonly bound: number;

  constructor(
    readonly options: Options,
    private readonly curves: FamilyCurves,
  ) {
    const { instance, firstAfter, count, region, stopFrom } = options;
    const size = instance.jobs.length;
    const curve = curves.free[curves.free.length - 1];
    this.curve = curve;
    const [before, after] = [this.leastCharged(0, firstAfter), this.leastCharged(firstAfter, count)];
    // Ahead of the stop, a job may also wait for the other side.
    for (let cell = 0; region.stop && cell < curve.before.length; cell++) {
      const reopens = cellOf(curve, instance.stopEnd(Math.max(stopFrom, curve.origin + cell * curve.step)));
      // One cell back, in case the stop's end was rounded up across a point of the grid.
      const from = Math.max(0, reopens - 1) * size;
      for (let job = 0; job < size; job++)
        before[cell * size + job] = Math.min(before[cell * size + job], after[from + job]);
    }

    const multipliers = before.subarray(0, size);
    const terms = curves.free.map((own) => machineTerms(options, own));
    const [finish, stop] = (["finish", "stop"] as const).map((term) =>
      Math.min(...terms.map((own) => own[term])),
    );
    // A job's charge rests on a free curve and on a ready one.
    const [ofFree, ofReady] = [curves.free, curves.ready].map((group) =>
      Math.max(...group.map((own) => roundingAllowance(options, own, multipliers))),
    );
    const constant = finish - ofFree - ofReady;
    const byFamily = Array.from(
      { length: instance.book.changeovers.families },
      (_, family) => curves.free[family] ?? curve,
    );
    this.before = { prices: byFamily.map((own) => own.before), charged: before, constant: constant + stop };
    this.after = { prices: byFamily.map((own) => own.after ?? own.before), charged: after, constant };
    const bound =
      Sum.of(multipliers) +
      priceAt(curve, curve.before, instance.entry.time) +
      constant +
      stop +
      options.frozenCost();
    this.bound = multipliers.includes(Number.POSITIVE_INFINITY) ? Number.POSITIVE_INFINITY : bound;
  }

  /** What building it has cost. */
  get ticks(): number {
    const { options, curves, curve } = this;
    return TICKS_PER_POINT * curve.before.length * (1.5 * options.count + 8 * curves.free.length);
  }

  private leastCharged(firstOption: number, endOption: number): Float64Array {
    const { options, curve, curves } = this;
    const { jobs, book } = options.instance;
    const cells = firstOption < endOption || options.region.stop ? curve.before.length : 0;
    const table = new Float64Array(cells * jobs.length).fill(Number.POSITIVE_INFINITY);
    const own = new Float64Array(cells);
    for (let option = firstOption; option < endOption; option++) {
      const family = curves.ready.length > 1 ? book.changeovers.familyOfJob[jobs[options.job[option]]] : 0;
      chargedCosts(options, curves.free[family], option, own, curves.ready[family]);
      // A start on the edge between two cells may have been counted in either, so each cell takes in the one before.
      let least = own[cells - 1];
      for (let cell = cells - 1; cell >= 0; cell--) {
        least = Math.min(least, own[Math.max(0, cell - 1)]);
        const entry = cell * jobs.length + options.job[option];
        if (least < table[entry]) table[entry] = least;
      }
    }
    return table;
  }
}
