import type { Instance, Side } from "../instance.js";

/** The times of both sides, cut into buckets that hold about equally many options. */
export interface Buckets {
  /** Side s has the buckets from `bounds[s]` up to `bounds[s + 1]`, shortest times first. */
  readonly bounds: readonly [number, number, number];
  /** A bucket holds the times above its start, up to its start plus its width. The first starts at zero. */
  readonly starts: Float64Array;
  readonly widths: Float64Array;
  readonly bucketOf: Uint16Array;
}

/** Appends the end of each bucket of a side. Where there are few distinct times, each ends a bucket. */
function cut({ time, option }: Side, wanted: number, ends: number[], bucketOf: Uint16Array): void {
  let distinct = 0;
  for (let slot = 1; slot < time.length; slot++) distinct += +(time[slot] !== time[slot - 1]);
  const share = distinct < wanted ? 1 : time.length / wanted;
  for (let slot = 0, held = 1; slot < time.length; slot++, held++) {
    bucketOf[option[slot]] = ends.length;
    if (slot + 1 < time.length && (held < share || time[slot + 1] === time[slot])) continue;
    ends.push(time[slot]);
    held = 0;
  }
}

export function bucketsOf({ kinds, sides }: Instance): Buckets {
  const wanted = Math.ceil(6 * Math.sqrt(kinds.rows));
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
