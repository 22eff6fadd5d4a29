import { sortedIndices } from "../../numeric/sort.js";
import type { Instance } from "./instance.js";
import { PriceSums } from "./price-sums.js";

/** How hard `Bounds.tighten` works. */
export interface Goal {
  /** A position whose bound has reached this is left alone. */
  readonly target: number;
  /** A bound is refined while that could close this share of its distance to the target. */
  readonly share: number;
  /** A position that gets its exact bound whatever the share. */
  readonly focus?: number;
}

/** The head sum of each position at one end of a range of shifts, and its rate of growth there. */
interface BracketEnd {
  readonly sum: Float64Array;
  readonly rate: Float64Array;
}

/**
 * A lower bound on the cost at each stop position, from lists of prices alone. The search and the verifier
 * share it. Each position has its own shift and so its own head sum, but a head sum is concave in the shift:
 * between two shifts it lies above their chord and below their tangents. So two passes bound a whole range of
 * positions, and a range is halved only where the tangents leave something to gain.
 */
export class Bounds {
  /** By stop position. No cost is negative, so they start at zero. */
  readonly values: Float64Array;
  /** By stop position, the label of the list that gave the bound, or -1. */
  readonly sources: Int32Array;
  private readonly byShift: Int32Array;
  private readonly list: Int32Array;
  private readonly sums: PriceSums;
  private readonly low: BracketEnd;
  private readonly high: BracketEnd;

  constructor(
    private readonly instance: Instance,
    private readonly positions: Int32Array,
    private readonly checkpoint: () => void,
  ) {
    const perPosition = (): Float64Array => new Float64Array(instance.size + 1);
    this.values = perPosition();
    this.sources = new Int32Array(instance.size + 1).fill(-1);
    this.low = { sum: perPosition(), rate: perPosition() };
    this.high = { sum: perPosition(), rate: perPosition() };
    this.list = new Int32Array(positions.length);
    this.sums = new PriceSums(instance);

    const shifts = new Float64Array(positions.length);
    for (let at = 0; at < positions.length; at++) shifts[at] = instance.shifts[positions[at]];
    this.byShift = sortedIndices(shifts, checkpoint);
    for (let at = 0; at < positions.length; at++) this.byShift[at] = positions[this.byShift[at]];
  }

  /** The bound on the whole problem. */
  get least(): number {
    const { positions, values } = this;
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0; at < positions.length; at++) least = Math.min(least, values[positions[at]]);
    return least;
  }

  /** Raises the bounds with a price for each kind of job. Any finite prices give valid bounds. */
  tighten(prices: Float64Array, label: number, goal: Goal): void {
    const { byShift, values, list } = this;
    let count = 0;
    let first = this.instance.size;
    for (let at = 0; at < byShift.length; at++) {
      const position = byShift[at];
      if (values[position] >= goal.target && position !== goal.focus) continue;
      list[count++] = position;
      first = Math.min(first, position);
    }
    if (count === 0) return;

    this.checkpoint();
    this.sums.load(prices, first);
    const open = list.subarray(0, count);
    const [lowShift, highShift] = [this.instance.shifts[open[0]], this.instance.shifts[open[count - 1]]];
    this.sumAt(lowShift, open);
    this.record(this.low, open);
    if (highShift > lowShift) this.sumAt(highShift, open);
    this.record(this.high, open);
    this.refine(open, lowShift, highShift, label, goal);
  }

  private refine(
    positions: Int32Array,
    lowShift: number,
    highShift: number,
    label: number,
    goal: Goal,
  ): void {
    const open = positions.subarray(0, this.raise(positions, lowShift, highShift, label, goal));
    if (open.length === 0) return;
    const focus = goal.focus === undefined ? -1 : open.indexOf(goal.focus);
    const middle = focus >= 0 ? focus : open.length >> 1;
    const shift = this.instance.shifts[open[middle]];
    const [below, above] = [open.subarray(0, middle + 1), open.subarray(middle + 1)];
    this.sumAt(shift, open);
    this.record(this.high, below);
    this.record(this.low, above);
    this.refine(below, lowShift, shift, label, goal);
    this.refine(above, shift, highShift, label, goal);
  }

  /** Applies the chords, moves the positions worth refining to the front of the list, and counts them. */
  private raise(list: Int32Array, lowShift: number, highShift: number, label: number, goal: Goal): number {
    const { values, sources, low, high } = this;
    const { shifts, constants } = this.instance;
    const { prices, tail } = this.sums;
    const { target, share, focus } = goal;
    const width = highShift - lowShift;
    let open = 0;
    for (let at = 0; at < list.length; at++) {
      const position = list[at];
      const fromLow = shifts[position] - lowShift;
      const toHigh = highShift - shifts[position];
      const rest = prices + tail[position] + constants[position];
      const chord =
        width > 0
          ? (toHigh / width) * low.sum[position] + (fromLow / width) * high.sum[position]
          : low.sum[position];
      if (rest + chord > values[position]) {
        values[position] = rest + chord;
        sources[position] = label;
      }
      if (fromLow === 0 || toHigh === 0) continue;

      const tangent = Math.min(
        low.sum[position] + fromLow * low.rate[position],
        high.sum[position] - toHigh * high.rate[position],
      );
      const missing = target - values[position];
      const gain = rest + tangent - values[position];
      if (position === focus || (missing > 0 && gain >= share * missing)) list[open++] = position;
    }
    return open;
  }

  private sumAt(shift: number, positions: Int32Array): void {
    this.checkpoint();
    let last = 0;
    for (let at = 0; at < positions.length; at++) last = Math.max(last, positions[at]);
    this.sums.sumHead(shift, last);
  }

  private record({ sum, rate }: BracketEnd, positions: Int32Array): void {
    const { head, headRate } = this.sums;
    for (let at = 0; at < positions.length; at++) {
      const position = positions[at];
      sum[position] = head[position];
      rate[position] = headRate[position];
    }
  }
}
