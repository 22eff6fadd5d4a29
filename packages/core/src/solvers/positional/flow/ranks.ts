import { firstPassing } from "../../../numeric/select.js";
import type { Instance } from "../instance.js";

/**
 * The places on one side of the stop, from the lightest. The job with the k-th longest time takes the place of
 * rank k. Ranks start at 1, and the first and the last weight extend beyond them.
 */
export class Ranks {
  size = 0;
  /** What the stop adds to each weight. */
  shift = 0;
  readonly weights: Float64Array;
  readonly places: Int32Array;
  /** `totals[k]` is the sum of the first k weights. */
  private readonly totals: Float64Array;

  constructor(private readonly instance: Instance) {
    this.weights = new Float64Array(instance.size + 2);
    this.totals = new Float64Array(instance.size + 2);
    this.places = new Int32Array(instance.size + 2);
  }

  /** Takes the places from `from` up to `to`. */
  load(from: number, to: number, shift: number): void {
    const { weights, totals, places } = this;
    const { byWeight, weights: weightOfPlace } = this.instance;
    let rank = 0;
    for (let at = 0; at < byWeight.length; at++) {
      const place = byWeight[at];
      if (place < from || place >= to) continue;
      places[++rank] = place;
      weights[rank] = weightOfPlace[place] + shift;
      totals[rank] = totals[rank - 1] + weights[rank];
    }
    weights[rank + 1] = weights[rank];
    weights[0] = weights[1];
    this.size = rank;
    this.shift = shift;
  }

  /** The weight at a rank from 0 to `size` that need not be whole. */
  weightBetween(rank: number): number {
    const whole = Math.floor(rank);
    return this.weights[whole] + (rank - whole) * (this.weights[whole + 1] - this.weights[whole]);
  }

  /** The sum of the weights up to such a rank. */
  totalBetween(rank: number): number {
    const whole = Math.floor(rank);
    return this.totals[whole] + (rank - whole) * this.weights[whole + 1];
  }

  /** How far the ranks from `first` to `last` can move, upward for a direction of 1, and all keep one weight. */
  levelRoom(first: number, last: number, direction: number): number {
    const { size, weights } = this;
    const at = (rank: number): number => weights[Math.max(0, Math.min(size, rank))];
    const weight = at(first);
    if (at(last) !== weight) return 0;
    const front = direction > 0 ? last : first;
    return firstPassing(1, 2 * this.instance.size, (moved) => at(front + direction * moved) !== weight) - 1;
  }
}
