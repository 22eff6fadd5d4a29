/**
 * Finds the k-th least of many values without sorting them, by quickselect: count the values around a pivot, keep the
 * part that holds the answer, and repeat. A long list is first narrowed by a sample (Floyd and Rivest). The loops count
 * and copy by arithmetic, because a branch on a comparison with the pivot would be mispredicted half of the time.
 */

/** The value at which a running count of weighted values is reached, and how much of it that value supplies. */
export interface Selection {
  readonly value: number;
  readonly ties: number;
}

/** Enough to narrow the search to a seventh of the values, and quick to sort. */
const SAMPLE_SIZE = 512;
/** Below this, sorting the sample costs more than the passes that it saves. */
const FEWEST_TO_SAMPLE = 8 * SAMPLE_SIZE;
/** About three standard deviations of a rank in the sample. */
const SAMPLE_MARGIN = 36;

const GOLDEN_RATIO = 0.618_033_988_75;

/** Steps of the golden ratio pick indices that no orderly input defeats. */
const scattered = (step: number, length: number): number => Math.floor(((step * GOLDEN_RATIO) % 1) * length);

/** Quickselect on values that each count several times. It keeps its working space between calls. */
export class Selector {
  private readonly values: Float64Array;
  private readonly counts: Int32Array;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity + 1);
    this.counts = new Int32Array(capacity + 1);
  }

  /** Finds the `rank`-th least value, from 1. The counts must add up to `rank` or more, and no value is NaN. */
  select(allValues: Float64Array, allCounts: Int32Array, rank: number): Selection {
    const bracket = allValues.length > FEWEST_TO_SAMPLE ? this.bracket(allValues, allCounts, rank) : null;
    let [values, counts] = bracket ? [this.values, this.counts] : [allValues, allCounts];
    let { length, wanted } = bracket ?? { length: allValues.length, wanted: rank };
    for (let round = 1; ; round++) {
      const pivot = values[scattered(round, length)];
      let below = 0;
      let upTo = 0;
      for (let at = 0; at < length; at++) {
        below += counts[at] * +(values[at] < pivot);
        upTo += counts[at] * +(values[at] <= pivot);
      }
      if (below < wanted && wanted <= upTo) return { value: pivot, ties: wanted - below };
      length = this.keep(values, counts, length, pivot, wanted <= below ? 1 : -1);
      if (wanted > upTo) wanted -= upTo;
      ({ values, counts } = this);
    }
  }

  /** Keeps the values that a sample puts near the rank, as Floyd and Rivest do; null if the sample misled. */
  private bracket(
    values: Float64Array,
    counts: Int32Array,
    rank: number,
  ): { length: number; wanted: number } | null {
    const sample = new Float64Array(SAMPLE_SIZE);
    let sampled = 0;
    for (let at = 0; at < SAMPLE_SIZE; at++) {
      sample[at] = values[scattered(at, values.length)];
      sampled += counts[scattered(at, values.length)];
    }
    sample.sort();
    const middle = Math.min(SAMPLE_SIZE, Math.floor((rank * SAMPLE_SIZE ** 2) / (sampled * values.length)));
    const low = sample[middle - SAMPLE_MARGIN] ?? Number.NEGATIVE_INFINITY;
    const high = sample[middle + SAMPLE_MARGIN] ?? Number.POSITIVE_INFINITY;
    return this.keepBetween(values, counts, low, high, rank);
  }

  private keepBetween(
    values: Float64Array,
    counts: Int32Array,
    low: number,
    high: number,
    rank: number,
  ): { length: number; wanted: number } | null {
    const { values: keptValues, counts: keptCounts } = this;
    let length = 0;
    let below = 0;
    let upTo = 0;
    for (let at = 0; at < values.length; at++) {
      const isBelow = +(values[at] < low);
      const isUpTo = +(values[at] <= high);
      keptValues[length] = values[at];
      keptCounts[length] = counts[at];
      length += isUpTo - isBelow;
      below += counts[at] * isBelow;
      upTo += counts[at] * isUpTo;
    }
    return below < rank && rank <= upTo ? { length, wanted: rank - below } : null;
  }

  /** Copies the values below the pivot, or with a sign of -1 those above it, without a branch to mispredict. */
  private keep(
    values: Float64Array,
    counts: Int32Array,
    length: number,
    pivot: number,
    sign: number,
  ): number {
    const { values: keptValues, counts: keptCounts } = this;
    let kept = 0;
    for (let at = 0; at < length; at++) {
      const value = values[at];
      keptValues[kept] = value;
      keptCounts[kept] = counts[at];
      kept += +(sign * value < sign * pivot);
    }
    return kept;
  }
}

/** The least whole number from `from` to `to` that passes a test which, once passed, stays passed; else `to`. */
export function firstPassing(from: number, to: number, passes: (candidate: number) => boolean): number {
  let [low, high] = [from, to];
  // Gallop first: the answer is usually near the start.
  for (let stride = 1; low + stride - 1 < high; stride *= 2) {
    const probe = low + stride - 1;
    if (passes(probe)) high = probe;
    else low = probe + 1;
  }
  while (low < high) {
    const probe = Math.floor((low + high) / 2);
    if (passes(probe)) high = probe;
    else low = probe + 1;
  }
  return low;
}
