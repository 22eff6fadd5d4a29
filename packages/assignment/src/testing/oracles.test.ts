import { describe, expect, it } from "vitest";
import { seededRandom, tabulate, transpose } from "./matrices.js";
import { bruteForce, exactly, exactTotal, isOptimal } from "./oracles.js";
import { faultOf } from "./proof.js";

describe("exactly", () => {
  it("counts in units of the smallest double", () => {
    expect([0, 5e-324, -1.5e-323, 1].map(exactly)).toEqual([0n, 1n, -3n, 2n ** 1074n]);
    expect(exactly(0.75) + exactly(-2)).toBe(exactly(-1.25));
    expect(exactly(0.1) + exactly(0.2)).not.toBe(exactly(0.1 + 0.2));
  });
});

describe("bruteForce", () => {
  it("pairs small with large in a table of products", () => {
    expect(bruteForce(tabulate(4, 4, (i, j) => (i + 1) * (j + 1)))).toBe(exactly(4 + 6 + 6 + 4));
  });

  it("leaves out the right rows or columns", () => {
    const rows = [
      [1, 2, 9],
      [1, 5, 9],
    ];
    expect([bruteForce(rows), bruteForce(transpose(rows))]).toEqual([exactly(3), exactly(3)]);
  });

  it("avoids forbidden pairs, and says when it cannot", () => {
    expect(
      bruteForce([
        [0, 7],
        [8, Infinity],
      ]),
    ).toBe(exactly(15));
    expect(
      bruteForce([
        [0, Infinity],
        [8, Infinity],
      ]),
    ).toBeNull();
  });

  it("sees a small entry beside a huge one", () => {
    expect(
      bruteForce([
        [1e300, 1e300],
        [2, 1],
      ]),
    ).toBe(exactly(1e300) + exactly(1));
  });
});

describe("isOptimal", () => {
  it.each([3, 4])("accepts just the assignments that match the brute force, with %i columns", (width) => {
    const random = seededRandom(width);
    const triples = tabulate(width ** 3, 3, (code, place) => Math.floor(code / width ** place) % width);
    for (let trial = 0; trial < 30; trial++) {
      const rows = tabulate(3, width, () => Math.ceil(5 * random()));
      for (const columns of triples.filter((triple) => new Set(triple).size === 3)) {
        expect(isOptimal(rows, columns)).toBe(exactTotal(rows, columns) === bruteForce(rows));
      }
    }
  });
});

describe("faultOf", () => {
  const rows = [
    [1, 2, 9],
    [1, 5, 9],
  ];
  const proved = {
    cost: 3,
    columnOfRow: Int32Array.of(1, 0),
    rowOfColumn: Int32Array.of(1, 0, -1),
    rowPrices: Float64Array.of(2, 2),
    columnPrices: Float64Array.of(-1, 0, 0),
  };

  it("accepts a proof", () => {
    expect(faultOf(rows, proved)).toBeUndefined();
  });

  it.each([
    ["number of pairs", { columnOfRow: Int32Array.of(1, -1) }],
    ["maps disagree", { rowOfColumn: Int32Array.of(0, 1, -1) }],
    ["entries do not add up", { cost: 2 }],
    ["prices do not add up", { rowPrices: Float64Array.of(2, 1) }],
    ["pass the entry", { rowPrices: Float64Array.of(3, 1) }],
    ["longer side", { rowPrices: Float64Array.of(1, 1), columnPrices: Float64Array.of(0, 1, 0) }],
  ])("finds: %s", (fault, change) => {
    expect(faultOf(rows, { ...proved, ...change })).toContain(fault);
  });
});
