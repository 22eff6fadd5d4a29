/**
 * The Lagrangian bound for one list of multipliers. Relax the rule that each job runs exactly once, and pay its
 * multiplier for running it. Each position is then free to take the job and mode with the least
 * weight·time + cost − multiplier; that least value is the position's dual. Any plan costs at least the sum of all
 * multipliers and all duals. As a function of the weight, the dual is a lower envelope of lines, one envelope for each
 * side of the stop, so prefix sums along it serve every stop at once.
 */
import { LowerEnvelope } from "../../numeric/envelope.js";
import { Sum } from "../../numeric/sum.js";
import type { Instance, Side } from "./instance.js";

/** Every term is lowered by this share of its size, which is more than all rounding can add back. */
const ROUNDING = 16 * Number.EPSILON;

/** The terms of the bound that one list of multipliers gives. `Bounds` owns it, and each `load` overwrites it. */
export class BoundTerms {
  /** The sum of the multipliers of all jobs. */
  multiplierSum = 0;
  /** `tail[h]` is the sum of the duals of the positions from h on, after a stop. */
  readonly tail: Float64Array;
  /** `head[h]` is the sum of the duals of the first h positions, at the surcharge last given to `sumHead`. */
  readonly head: Float64Array;
  /** How fast `head` grows with the surcharge. */
  readonly headSlope: Float64Array;
  private readonly envelope: LowerEnvelope;
  private readonly intercepts: Float64Array;

  constructor(private readonly instance: Instance) {
    const lines = Math.max(...instance.sides.map((side) => side.time.length));
    this.envelope = new LowerEnvelope(lines);
    this.intercepts = new Float64Array(lines);
    this.tail = new Float64Array(instance.size + 1);
    this.head = new Float64Array(instance.size + 1);
    this.headSlope = new Float64Array(instance.size + 1);
  }

  /** Takes a multiplier for each job class, for use at the stops from `first` on. */
  load(multipliers: Float64Array, first: number): void {
    const { classes, sides, size } = this.instance;
    const sum = new Sum();
    for (let jobClass = 0; jobClass < classes.count; jobClass++) {
      sum.add(classes.sizes[jobClass] * (multipliers[jobClass] - ROUNDING * Math.abs(multipliers[jobClass])));
    }
    this.multiplierSum = sum.value;
    if (first < size) {
      this.buildEnvelope(sides[1], multipliers);
      this.sumTail(first);
    }
    this.buildEnvelope(sides[0], multipliers);
  }

  /** Fills `head` and `headSlope` up to `last`. */
  sumHead(surcharge: number, last: number): void {
    const { head, headSlope } = this;
    const { weights } = this.instance;
    const { starts, slopes, intercepts } = this.envelope;
    const sum = new Sum();
    for (let position = 0, piece = 0, slope = 0; position < last; position++) {
      const weight = weights[position] + surcharge;
      // Weights rise and then fall, so the piece moves little from position to position.
      while (weight > starts[piece + 1]) piece++;
      while (weight < starts[piece]) piece--;
      sum.add(weight * slopes[piece] * (1 - ROUNDING) + intercepts[piece]);
      slope += slopes[piece];
      head[position + 1] = sum.value;
      headSlope[position + 1] = slope;
    }
  }

  private sumTail(first: number): void {
    const { weights, size } = this.instance;
    const { starts, slopes, intercepts } = this.envelope;
    const sum = new Sum();
    for (let position = size - 1, piece = 0; position >= first; position--) {
      const weight = weights[position];
      while (weight > starts[piece + 1]) piece++;
      while (weight < starts[piece]) piece--;
      sum.add(weight * slopes[piece] * (1 - ROUNDING) + intercepts[piece]);
      this.tail[position] = sum.value;
    }
  }

  private buildEnvelope({ jobClass, time, cost, range }: Side, multipliers: Float64Array): void {
    const { intercepts } = this;
    for (let at = 0; at < time.length; at++) {
      const intercept = cost[at] - multipliers[jobClass[at]];
      intercepts[at] = intercept - ROUNDING * Math.abs(intercept);
    }
    this.envelope.build(time, intercepts, time.length, range);
  }
}
