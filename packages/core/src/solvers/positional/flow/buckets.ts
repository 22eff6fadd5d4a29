/**
 * Cuts the times of each side into buckets, within which an estimate keeps the potential linear. That shrinks the
 * unknowns from one for each mode to one for about a dozen jobs.
 */
import { Sum } from "../../../numeric/sum.js";
import type { Instance, Side } from "../instance.js";

/** The times of both sides, cut into buckets. */
export interface Buckets {
  /** Side s has the buckets from `firstOfSide[s]` up to `firstOfSide[s + 1]`, shortest times first. */
  readonly firstOfSide: readonly [number, number, number];
  /** A bucket holds the times above its start, up to its start plus its width. The first starts at zero. */
  readonly starts: Float64Array;
  readonly widths: Float64Array;
  /** By mode. */
  readonly bucketOf: Uint16Array;
}

/** Finer buckets give sharper estimates, but their slopes must stay in the cache while jobs look them up. */
const CLASSES_PER_BUCKET = 12;
/** A small problem can afford finer ones: it gets this many times the square root of its job classes. */
const BUCKETS_PER_ROOT = 6;
/** Both sides' bucket numbers must fit in 16 bits. */
const MOST_BUCKETS = 30_000;
/** The density of times is measured over stretches of this many modes, enough to even out chance. */
const MODES_PER_STRETCH = 256;

/**
 * The share of the buckets that each stretch of modes should get. What a bucket loses grows with its width and
 * the square of its count, so sparse times get more: in proportion to the cube root of their width.
 */
function sharesOf(time: Float64Array): Float64Array {
  const shares = new Float64Array(Math.ceil(time.length / MODES_PER_STRETCH)).map((_, stretch) => {
    const from = stretch * MODES_PER_STRETCH;
    const to = Math.min(time.length, from + MODES_PER_STRETCH);
    return Math.cbrt((time[to - 1] - time[Math.max(0, from - 1)]) * (to - from) ** 2);
  });
  const total = Sum.of(shares);
  return shares.map((share) => share / total);
}

/** Appends the end of each bucket of a side. Where there are few distinct times, each ends a bucket. */
function cut({ time, mode }: Side, wanted: number, ends: number[], bucketOf: Uint16Array): void {
  let distinct = 0;
  for (let at = 1; at < time.length; at++) distinct += +(time[at] !== time[at - 1]);
  const shares = distinct < wanted ? null : sharesOf(time);
  const stretchSize = Math.min(time.length, MODES_PER_STRETCH);
  for (let at = 0, filled = 0; at < time.length; at++) {
    bucketOf[mode[at]] = ends.length;
    filled += shares ? (wanted * shares[Math.floor(at / MODES_PER_STRETCH)]) / stretchSize : 1;
    if (at + 1 < time.length && (filled < 1 || time[at + 1] === time[at])) continue;
    ends.push(time[at]);
    filled = 0;
  }
}

export function bucketsOf({ classes, sides }: Instance): Buckets {
  const wanted = Math.min(
    MOST_BUCKETS,
    Math.max(BUCKETS_PER_ROOT * Math.sqrt(classes.count), classes.count / CLASSES_PER_BUCKET),
  );
  const bucketOf = new Uint16Array(classes.time.length);
  const ends: number[] = [];
  cut(sides[0], wanted, ends, bucketOf);
  const split = ends.length;
  cut(sides[1], wanted, ends, bucketOf);
  const starts = Float64Array.from(ends, (_, bucket) =>
    bucket === 0 || bucket === split ? 0 : ends[bucket - 1],
  );
  const widths = starts.map((start, bucket) => ends[bucket] - start);
  return { firstOfSide: [0, split, ends.length], starts, widths, bucketOf };
}
