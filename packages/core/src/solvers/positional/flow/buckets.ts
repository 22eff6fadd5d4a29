import { Sum } from "../../../numeric/sum.js";
import type { Instance, Side } from "../instance.js";

/** The times of both sides, cut into buckets. */
export interface Buckets {
  /** Side s has the buckets from `bounds[s]` up to `bounds[s + 1]`, shortest times first. */
  readonly bounds: readonly [number, number, number];
  /** A bucket holds the times above its start, up to its start plus its width. The first starts at zero. */
  readonly starts: Float64Array;
  readonly widths: Float64Array;
  readonly bucketOf: Uint16Array;
}

const KINDS_PER_BUCKET = 12;
/** Both sides' bucket numbers must fit in 16 bits. */
const MOST_BUCKETS = 30_000;
const SLOTS_PER_STRETCH = 256;

/**
 * The share of the buckets that each stretch of slots should get. What a bucket loses grows with its width and
 * the square of its count, so sparse times get more: in proportion to the cube root of their width.
 */
function sharesOf(time: Float64Array): Float64Array {
  const shares = new Float64Array(Math.ceil(time.length / SLOTS_PER_STRETCH)).map((_, stretch) => {
    const from = stretch * SLOTS_PER_STRETCH;
    const to = Math.min(time.length, from + SLOTS_PER_STRETCH);
    return Math.cbrt((time[to - 1] - time[Math.max(0, from - 1)]) * (to - from) ** 2);
  });
  const total = Sum.of(shares);
  return shares.map((share) => share / total);
}

/** Appends the end of each bucket of a side. Where there are few distinct times, each ends a bucket. */
function cut({ time, option }: Side, wanted: number, ends: number[], bucketOf: Uint16Array): void {
  let distinct = 0;
  for (let slot = 1; slot < time.length; slot++) distinct += +(time[slot] !== time[slot - 1]);
  const shares = distinct < wanted ? null : sharesOf(time);
  const stretchSize = Math.min(time.length, SLOTS_PER_STRETCH);
  for (let slot = 0, filled = 0; slot < time.length; slot++) {
    bucketOf[option[slot]] = ends.length;
    filled += shares ? (wanted * shares[Math.floor(slot / SLOTS_PER_STRETCH)]) / stretchSize : 1;
    if (slot + 1 < time.length && (filled < 1 || time[slot + 1] === time[slot])) continue;
    ends.push(time[slot]);
    filled = 0;
  }
}

export function bucketsOf({ kinds, sides }: Instance): Buckets {
  const wanted = Math.min(MOST_BUCKETS, Math.max(6 * Math.sqrt(kinds.rows), kinds.rows / KINDS_PER_BUCKET));
  const bucketOf = new Uint16Array(kinds.time.length);
  const ends: number[] = [];
  cut(sides[0], wanted, ends, bucketOf);
  const split = ends.length;
  cut(sides[1], wanted, ends, bucketOf);
  const starts = Float64Array.from(ends, (_, bucket) =>
    bucket === 0 || bucket === split ? 0 : ends[bucket - 1],
  );
  const widths = starts.map((start, bucket) => ends[bucket] - start);
  return { bounds: [0, split, ends.length], starts, widths, bucketOf };
}
