/**
 * A lower bound on the cost at each stop, from lists of multipliers alone. The search and the certificate check
 * share it. Bounds only rise, and each is valid whatever the multipliers were.
 *
 * A stop's bound needs the sum of the duals of the positions before it, its head sum, at the stop's own surcharge.
 * One pass for each stop would take quadratic time. But a head sum is concave in the surcharge: between two
 * surcharges it lies above their chord and below their tangents. So two passes bound a whole range of stops by
 * chords, and the range is halved only where the tangents show that enough could be gained.
 */
import { sortedIndices } from "../../numeric/sort.js";
import { BoundTerms } from "./bound-terms.js";
import type { Instance } from "./instance.js";

/** How hard `Bounds.tighten` works. */
export interface Goal {
  /** A stop whose bound has reached this is left alone. */
  readonly target: number;
  /** When to halve a range: never, where that could take a bound to the target, or a good part of the way there. */
  readonly refine: "never" | "to close" | "to narrow";
  /** A stop that gets its exact bound, unless nothing is refined. */
  readonly focus?: number;
}

/**
 * The share of a bound's distance from the target that halving must be able to gain. The search takes less than the
 * whole, because better bounds also lead it to better stops.
 */
const LEAST_GAIN = { "to close": 1, "to narrow": 0.25 };

/** By stop, the head sum at one end of a range of surcharges, and its slope there. */
interface RangeEnd {
  readonly sum: Float64Array;
  readonly slope: Float64Array;
}

export class Bounds {
  /** By stop. No cost is negative, so they start at zero. */
  readonly values: Float64Array;
  /** By stop, the label of the list that gave the bound, or -1. */
  readonly sources: Int32Array;
  private readonly bySurcharge: Int32Array;
  private readonly workList: Int32Array;
  private readonly terms: BoundTerms;
  private readonly low: RangeEnd;
  private readonly high: RangeEnd;

  constructor(
    private readonly instance: Instance,
    private readonly stops: Int32Array,
    private readonly checkpoint: () => void,
  ) {
    const perStop = (): Float64Array => new Float64Array(instance.size + 1);
    this.values = perStop();
    this.sources = new Int32Array(instance.size + 1).fill(-1);
    this.low = { sum: perStop(), slope: perStop() };
    this.high = { sum: perStop(), slope: perStop() };
    this.workList = new Int32Array(stops.length);
    this.terms = new BoundTerms(instance);

    const surcharges = new Float64Array(stops.length);
    for (let at = 0; at < stops.length; at++) surcharges[at] = instance.surcharges[stops[at]];
    this.bySurcharge = sortedIndices(surcharges, checkpoint);
    for (let at = 0; at < stops.length; at++) this.bySurcharge[at] = stops[this.bySurcharge[at]];
  }

  /** The bound on the whole problem. */
  get least(): number {
    const { stops, values } = this;
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0; at < stops.length; at++) least = Math.min(least, values[stops[at]]);
    return least;
  }

  /** Raises the bounds with a finite multiplier for each job class. `label` names the list in `sources`. */
  tighten(multipliers: Float64Array, label: number, goal: Goal): void {
    const { bySurcharge, values, workList } = this;
    const { target, focus = -1 } = goal;
    let count = 0;
    let earliest = this.instance.size;
    for (let at = 0; at < bySurcharge.length; at++) {
      const stop = bySurcharge[at];
      if (values[stop] >= target && stop !== focus) continue;
      workList[count++] = stop;
      earliest = Math.min(earliest, stop);
    }
    if (count === 0) return;

    this.checkpoint();
    this.terms.load(multipliers, earliest);
    const open = workList.subarray(0, count);
    const [least, most] = [this.instance.surcharges[open[0]], this.instance.surcharges[open[count - 1]]];
    this.sumHeads(least, open);
    this.record(this.low, open);
    if (most > least) this.sumHeads(most, open);
    this.record(this.high, open);
    this.refine(open, least, most, label, goal);
  }

  /** Bounds stops whose surcharges lie from `least` to `most`, and whose head sums at both ends are recorded. */
  private refine(stops: Int32Array, least: number, most: number, label: number, goal: Goal): void {
    const open = stops.subarray(0, this.applyChords(stops, least, most, label, goal));
    if (open.length === 0) return;
    const focus = goal.focus === undefined ? -1 : open.indexOf(goal.focus);
    const middle = focus >= 0 ? focus : open.length >> 1;
    const surcharge = this.instance.surcharges[open[middle]];
    const [below, above] = [open.subarray(0, middle + 1), open.subarray(middle + 1)];
    this.sumHeads(surcharge, open);
    this.record(this.high, below);
    this.record(this.low, above);
    this.refine(below, least, surcharge, label, goal);
    this.refine(above, surcharge, most, label, goal);
  }

  /** Raises the bounds to the chords, moves the stops worth refining to the front of the list, and counts them. */
  private applyChords(stops: Int32Array, least: number, most: number, label: number, goal: Goal): number {
    const { values, sources, low, high } = this;
    const { surcharges, fixedCosts } = this.instance;
    const { multiplierSum, tail } = this.terms;
    const { target, refine, focus = -1 } = goal;
    const leastGain = refine === "never" ? undefined : LEAST_GAIN[refine];
    const width = most - least;
    let open = 0;
    for (let at = 0; at < stops.length; at++) {
      const stop = stops[at];
      const fromLow = surcharges[stop] - least;
      const toHigh = most - surcharges[stop];
      const rest = multiplierSum + tail[stop] + fixedCosts[stop];
      const chord =
        width > 0 ? (toHigh / width) * low.sum[stop] + (fromLow / width) * high.sum[stop] : low.sum[stop];
      if (rest + chord > values[stop]) {
        values[stop] = rest + chord;
        sources[stop] = label;
      }
      // At either end the chord is exact.
      if (leastGain === undefined || fromLow === 0 || toHigh === 0) continue;

      const tangent = Math.min(
        low.sum[stop] + fromLow * low.slope[stop],
        high.sum[stop] - toHigh * high.slope[stop],
      );
      const missing = target - values[stop];
      const gain = rest + tangent - values[stop];
      if (stop === focus || (missing > 0 && gain >= leastGain * missing)) stops[open++] = stop;
    }
    return open;
  }

  private sumHeads(surcharge: number, stops: Int32Array): void {
    this.checkpoint();
    let last = 0;
    for (let at = 0; at < stops.length; at++) last = Math.max(last, stops[at]);
    this.terms.sumHead(surcharge, last);
  }

  private record({ sum, slope }: RangeEnd, stops: Int32Array): void {
    const { head, headSlope } = this.terms;
    for (let at = 0; at < stops.length; at++) {
      const stop = stops[at];
      sum[stop] = head[stop];
      slope[stop] = headSlope[stop];
    }
  }
}
