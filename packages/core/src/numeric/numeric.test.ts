import fc from "fast-check";
import { expect, test } from "vitest";
import { LowerEnvelope } from "./envelope.js";
import { MinHeap } from "./heap.js";
import { firstPassing, Selector } from "./select.js";
import { sortedIndices } from "./sort.js";
import { Sum } from "./sum.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const listOf = (item, maxLength) => fc.array(item, { minLength: 1, maxLength, size: "max" });

test("sortedIndices equals a stable sort", () => {
  const close = fc.nat(50).map((step) => 1 + step * 2 ** -50);
  const key = fc.oneof(fc.nat(5), close, fc.double({ min: 0, max: 1e30, noNaN: true }).map(Math.abs));
  check(
    fc.property(listOf(key, 600), (keys) => {
      expect([...sortedIndices(Float64Array.from(keys))]).toEqual(
        [...keys.keys()].sort((a, b) => keys[a] - keys[b]),
      );
    }),
  );
});

test("Selector finds what sorting finds", () => {
  const value = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(-Infinity, Infinity));
  check(
    fc.property(listOf(fc.tuple(value, fc.integer({ min: 1, max: 4 })), 40), fc.nat(), (items, draw) => {
      const sorted = items
        .flatMap(([one, count]) => new Array(count).fill(one))
        .sort((a, b) => (a < b ? -1 : +(a > b)));
      const rank = 1 + (draw % sorted.length);
      const [values, counts] = [
        Float64Array.from(items, (item) => item[0]),
        Int32Array.from(items, (item) => item[1]),
      ];
      const expected = { value: sorted[rank - 1], ties: rank - sorted.indexOf(sorted[rank - 1]) };
      expect(new Selector(items.length).select(values, counts, rank)).toEqual(expected);
    }),
  );
});

test.each([1, 400])(
  "Selector is right on long lists too, where one value in 100 counts %i times",
  (heavy) => {
    const values = Float64Array.from({ length: 9000 }, (_, at) => (at * 7919) % 3001);
    const counts = Int32Array.from(values, (value) => (value < 30 ? heavy : 1));
    const sorted = Float64Array.from(
      [...values].flatMap((value, at) => new Array(counts[at]).fill(value)),
    ).sort();
    for (const rank of [1, 2, 500, 4500, 8999, sorted.length]) {
      const expected = { value: sorted[rank - 1], ties: rank - sorted.indexOf(sorted[rank - 1]) };
      expect(new Selector(values.length).select(values, counts, rank)).toEqual(expected);
    }
  },
);

test("firstPassing finds the threshold, or the end", () => {
  check(
    fc.property(fc.nat(99), fc.nat(99), (to, threshold) => {
      expect(firstPassing(0, to, (candidate) => candidate >= threshold)).toBe(Math.min(to, threshold));
    }),
  );
});

test("MinHeap pops in order of key", () => {
  check(
    fc.property(listOf(fc.nat(50), 200), (keys) => {
      const heap = new MinHeap();
      for (const [item, key] of keys.entries()) heap.push(item, key);
      expect(keys.map(() => keys[heap.pop()])).toEqual(keys.toSorted((a, b) => a - b));
    }),
  );
});

test("LowerEnvelope equals the least line throughout its range", () => {
  check(
    fc.property(
      listOf(fc.tuple(fc.nat(12), fc.nat(60)), 20),
      fc.nat(5),
      fc.nat(10),
      (unsorted, least, span) => {
        const lines = unsorted.toSorted((a, b) => a[0] - b[0]);
        const envelope = new LowerEnvelope(lines.length);
        const [slopes, intercepts] = [0, 1].map((part) => Float64Array.from(lines, (line) => line[part]));
        envelope.build(slopes, intercepts, lines.length, { least, most: least + span });
        for (let at = least; at <= least + span; at += 0.5) {
          const piece = envelope.starts.findIndex((start) => start > at) - 1;
          const value = envelope.slopes[piece] * at + envelope.intercepts[piece];
          expect(value).toBe(Math.min(...lines.map(([slope, intercept]) => slope * at + intercept)));
        }
      },
    ),
  );
});

test("Sum keeps what plain addition rounds away", () => {
  expect(Sum.of(Float64Array.from([2 ** 53, ...new Array(1000).fill(1)]))).toBe(2 ** 53 + 1000);
});
