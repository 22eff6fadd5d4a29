import { describe, expect, it } from "vitest";
import { solveAssignment } from "./index.js";
import {
  FAMILIES,
  negate,
  product,
  schedulerMatrix,
  seededRandom,
  tabulate,
  transpose,
} from "./testing/matrices.js";
import { faultOf, faultOfRefusal } from "./testing/proof.js";

const SHAPES = [
  [40, 40],
  [300, 300],
  [250, 253],
  [200, 400],
  [20, 2000],
];

describe("large matrices", { timeout: 120_000 }, () => {
  describe.each(Object.entries(FAMILIES))("%s", (_, make) => {
    it.each(SHAPES)("is proved by its prices at %i × %i, also transposed and maximised", (height, width) => {
      const rows = make(height, width, seededRandom(height));
      expect(faultOf(rows, solveAssignment(rows))).toBeUndefined();
      const mirrored = negate(transpose(rows));
      expect(faultOf(mirrored, solveAssignment(mirrored, { maximize: true }), true)).toBeUndefined();
    });
  });

  it.each(["uniform", "points on a line", "rank one with ties"])("proves %s at 1,000 × 1,000", (name) => {
    const rows = FAMILIES[name](1000, 1000, seededRandom(1));
    expect(faultOf(rows, solveAssignment(rows))).toBeUndefined();
  });

  it("proves a scheduler's matrix", () => {
    const rows = schedulerMatrix(600, 350, seededRandom(1));
    expect(faultOf(rows, solveAssignment(rows))).toBeUndefined();
  });

  it("reverses the order in a table of products, as the rearrangement inequality says", () => {
    const { columnOfRow } = solveAssignment(tabulate(700, 700, product));
    expect([...columnOfRow]).toEqual([...Array(700).keys()].reverse());
  });

  it.each([300, 400])("keeps prices as small as a total near zero, with %i columns", (width) => {
    // The only cheap assignment is the diagonal, and the free entries beside it start a price war.
    const rows = tabulate(300, width, (i, j) => (i === j ? 1e-6 : j < i ? 0 : 1e3 + j));
    const result = solveAssignment(rows);
    expect([...result.columnOfRow]).toEqual([...Array(300).keys()]);
    expect(faultOf(rows, result)).toBeUndefined();
  });

  describe.each([300, 330])("infeasibility with %i columns", (width) => {
    it.each([
      ["a row with nothing allowed", (i) => i === 150],
      ["one column too few", (_, j) => j >= 299],
      ["half of the columns missing", (_, j) => j >= 150],
      ["200 rows that share 199 columns", (i, j) => i < 200 && j >= 199],
      ["nothing allowed", () => true],
    ])("is found: %s", (_, isForbidden) => {
      const rows = tabulate(300, width, (i, j) => (isForbidden(i, j) ? Infinity : product(i, j)));
      for (const start of [undefined, solveAssignment(tabulate(300, width, product))]) {
        expect(faultOfRefusal(rows, () => solveAssignment(rows, { start }))).toBeUndefined();
      }
    });
  });
});
