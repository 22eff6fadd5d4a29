import { LowerEnvelope } from "../../numeric/envelope.js";
import { Sum } from "../../numeric/sum.js";
import type { Instance, Side } from "./instance.js";

/** Every term is lowered by this share of its size, which is more than all rounding can add back. */
const ROUNDING = 16 * Number.EPSILON;

/**
 * The terms of the bound that one list of prices gives. A place is worth the least that any job, less its
 * price, would cost there; a plan costs at least all the prices and the worth of all its places.
 */
export class PriceSums {
  /** The sum of the prices of all jobs. */
  prices = 0;
  /** `tail[h]` is the worth of the places from h on, after a stop. */
  readonly tail: Float64Array;
  /** `head[h]` is the worth of the first h places, at the shift last given to `sumHead`. */
  readonly head: Float64Array;
  /** How fast `head` grows with the shift. */
  readonly headRate: Float64Array;
  private readonly envelope: LowerEnvelope;
  private readonly intercepts: Float64Array;

  constructor(private readonly instance: Instance) {
    const lines = Math.max(...instance.sides.map((side) => side.time.length));
    this.envelope = new LowerEnvelope(lines);
    this.intercepts = new Float64Array(lines);
    this.tail = new Float64Array(instance.size + 1);
    this.head = new Float64Array(instance.size + 1);
    this.headRate = new Float64Array(instance.size + 1);
  }

  /** Takes a price for each kind, for use at stop positions from `first` on. */
  load(prices: Float64Array, first: number): void {
    const { kinds, sides, size } = this.instance;
    const sum = new Sum();
    for (let kind = 0; kind < kinds.rows; kind++) {
      sum.add(kinds.counts[kind] * (prices[kind] - ROUNDING * Math.abs(prices[kind])));
    }
    this.prices = sum.value;
    if (first < size) {
      this.buildEnvelope(sides[1], prices);
      this.sumTail(first);
    }
    this.buildEnvelope(sides[0], prices);
  }

  /** Fills `head` and `headRate` up to `last`. */
  sumHead(shift: number, last: number): void {
    const { head, headRate } = this;
    const { weights } = this.instance;
    const { starts, slopes, intercepts } = this.envelope;
    const sum = new Sum();
    for (let place = 0, piece = 0, rate = 0; place < last; place++) {
      const weight = weights[place] + shift;
      // Weights rise and then fall, so the piece moves little from place to place.
      while (weight > starts[piece + 1]) piece++;
      while (weight < starts[piece]) piece--;
      sum.add(weight * slopes[piece] * (1 - ROUNDING) + intercepts[piece]);
      rate += slopes[piece];
      head[place + 1] = sum.value;
      headRate[place + 1] = rate;
    }
  }

  private sumTail(first: number): void {
    const { weights, size } = this.instance;
    const { starts, slopes, intercepts } = this.envelope;
    const sum = new Sum();
    for (let place = size - 1, piece = 0; place >= first; place--) {
      const weight = weights[place];
      while (weight > starts[piece + 1]) piece++;
      while (weight < starts[piece]) piece--;
      sum.add(weight * slopes[piece] * (1 - ROUNDING) + intercepts[piece]);
      this.tail[place] = sum.value;
    }
  }

  private buildEnvelope({ kind, time, cost, range }: Side, prices: Float64Array): void {
    const { intercepts } = this;
    for (let slot = 0; slot < time.length; slot++) {
      const intercept = cost[slot] - prices[kind[slot]];
      intercepts[slot] = intercept - ROUNDING * Math.abs(intercept);
    }
    this.envelope.build(time, intercepts, time.length, range);
  }
}
