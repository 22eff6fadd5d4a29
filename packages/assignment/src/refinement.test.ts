import { describe, expect, it } from "vitest";
import { solveAssignment } from "./index.js";
import { FAMILIES, MIXED_FAMILIES, product, seededRandom, tabulate } from "./testing/matrices.js";
import { isOptimal } from "./testing/oracles.js";
import { faultOf } from "./testing/proof.js";

describe("mixed magnitudes", { timeout: 120_000 }, () => {
  describe.each(Object.entries(MIXED_FAMILIES))("%s", (_, make) => {
    it.each([
      [12, 12],
      [12, 30],
      [120, 120],
      [120, 140],
    ])("is optimal without rounding at %i × %i", (height, width) => {
      const rows = make(height, width, seededRandom(width));
      for (const start of [undefined, solveAssignment(FAMILIES.products(height, width))]) {
        const result = solveAssignment(rows, { start });
        expect(isOptimal(rows, result.columnOfRow)).toBe(true);
        expect(faultOf(rows, result)).toBeUndefined();
      }
    });
  });

  it.each([1e12, 1e300, Number.MAX_VALUE])(
    "orders 400 tiny rows rightly beside one that must pay %d",
    (penalty) => {
      const rows = tabulate(401, 401, (i, j) => (i === 400 || j === 400 ? penalty : 1e-12 * product(i, j)));
      const { cost, columnOfRow } = solveAssignment(rows);
      expect([...columnOfRow]).toEqual([...[...Array(400).keys()].reverse(), 400]);
      expect(cost / penalty).toBeCloseTo(1, 14);
    },
  );
});
