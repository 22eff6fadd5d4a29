import type { Instance } from "../instance.js";

/** Every visit makes its own ranks, and much fresh memory sets off the garbage collector, so only some sums are kept. */
const TOTALS_EVERY = 4;

/**
 * The positions on one side of the stop, ranked from the lightest. By the rearrangement inequality, the job with
 * the k-th longest time takes the position of rank k. Ranks start at 1, and the first and the last weight are
 * repeated just beyond them.
 */
export class Ranks {
  readonly size: number;
  /** By rank, the weight with the surcharge. */
  readonly weights: Float64Array;
  /** `totals[k]` is the sum of the weights up to rank `k * TOTALS_EVERY`. */
  private readonly totals: Float64Array;

  /** Takes the positions from `from` up to `to`. */
  constructor(
    private readonly instance: Instance,
    private readonly from: number,
    private readonly to: number,
    readonly surcharge: number,
  ) {
    const size = to - from;
    const weights = new Float64Array(size + 2);
    const totals = new Float64Array(Math.floor(size / TOTALS_EVERY) + 1);
    const { byWeight, weights: weightOfPosition } = instance;
    for (let at = 0, rank = 1, total = 0; rank <= size; at++) {
      const position = byWeight[at];
      if (position < from || position >= to) continue;
      weights[rank] = weightOfPosition[position] + surcharge;
      total += weights[rank];
      if (rank % TOTALS_EVERY === 0) totals[rank / TOTALS_EVERY] = total;
      rank++;
    }
    weights[size + 1] = weights[size];
    weights[0] = weights[1];
    this.size = size;
    this.weights = weights;
    this.totals = totals;
  }

  /** The positions, from rank 1 at index 0. */
  positions(): Int32Array {
    return this.instance.byWeight.filter((position) => position >= this.from && position < this.to);
  }

  /** The weight at a rank from 0 to `size` that need not be whole. */
  weightBetween(rank: number): number {
    const whole = Math.floor(rank);
    return this.weights[whole] + (rank - whole) * (this.weights[whole + 1] - this.weights[whole]);
  }

  /** The sum of the weights up to such a rank. */
  totalBetween(rank: number): number {
    const whole = Math.floor(rank);
    const kept = Math.floor(whole / TOTALS_EVERY);
    let total = this.totals[kept];
    for (let at = kept * TOTALS_EVERY + 1; at <= whole; at++) total += this.weights[at];
    return total + (rank - whole) * this.weights[whole + 1];
  }
}
