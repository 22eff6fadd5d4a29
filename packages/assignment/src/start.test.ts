import { describe, expect, it } from "vitest";
import { solveAssignment } from "./index.js";
import { FAMILIES, negate, product, schedulerMatrix, seededRandom, tabulate } from "./testing/matrices.js";
import { faultOf } from "./testing/proof.js";

/** Checkpoints come at even steps of work, so their count measures it without a clock. */
function solveCounting(rows, options = {}) {
  let work = 0;
  const result = solveAssignment(rows, { ...options, checkpoint: () => work++ });
  return { result, work };
}

describe("a warm start", { timeout: 120_000 }, () => {
  it("follows a stop through its positions for a fraction of the work", () => {
    let { result: start, work: coldWork } = solveCounting(schedulerMatrix(400, 199, seededRandom(1)));
    for (let stop = 200; stop < 215; stop++) {
      const rows = schedulerMatrix(400, stop, seededRandom(1));
      const { result, work } = solveCounting(rows, { start });
      expect(faultOf(rows, result)).toBeUndefined();
      expect(work).toBeLessThan(coldWork / 2);
      start = result;
    }
  });

  describe.each([
    [300, 300],
    [300, 350],
    [350, 300],
  ])("at %i × %i", (height, width) => {
    it.each([false, true])("keeps its pairs among exact ties (maximize: %s)", (maximize) => {
      const tied = tabulate(height, width, (i, j) => product(i % 9, j % 11));
      const rows = maximize ? negate(tied) : tied;
      const cold = solveCounting(rows, { maximize });
      const warm = solveCounting(rows, { maximize, start: cold.result });
      expect(faultOf(rows, warm.result, maximize)).toBeUndefined();
      expect(warm.result.columnOfRow).toEqual(cold.result.columnOfRow);
      expect(warm.work).toBeLessThan(cold.work / 2);
    });
  });

  describe.each([
    [150, 150],
    [150, 170],
    [170, 150],
  ])("that makes no sense, at %i × %i", (height, width) => {
    const random = seededRandom(3);
    const fitting = solveAssignment(FAMILIES.uniform(height, width, random));
    const withPrices = (price) => ({
      ...fitting,
      rowPrices: Array.from(fitting.rowPrices, price),
      columnPrices: Array.from(fitting.columnPrices, price),
    });
    const withPartners = (partner) => ({
      ...fitting,
      columnOfRow: Array.from(fitting.columnOfRow, partner),
      rowOfColumn: Array.from(fitting.rowOfColumn, partner),
    });

    it.each([
      ["of another matrix", fitting],
      ["of another shape", solveAssignment([[1, 2]])],
      ["null", null],
      ["text", "warm"],
      ["without pairs", { ...fitting, columnOfRow: undefined, rowOfColumn: undefined }],
      ["NaN prices", withPrices(() => Number.NaN)],
      ["infinite prices", withPrices(() => -Infinity)],
      ["prices that are no numbers", withPrices(() => 1n)],
      ["the largest prices", withPrices(() => Math.sign(random() - 0.5) * Number.MAX_VALUE)],
      ["huge prices", withPrices(() => (random() - 0.5) * 1e300)],
      ["large prices", withPrices(() => random() * 1e9)],
      ["one huge price", withPrices((_, place) => (place === 5 ? 1e200 : random()))],
      ["one partner for all", withPartners(() => 0)],
      ["partners out of range", withPartners((_, place) => [-7, 1e9, 0.5, Number.NaN, "1"][place % 5])],
    ])("does no harm: %s", (_, start) => {
      for (const name of ["uniform", "products", "mostly forbidden"]) {
        const rows = FAMILIES[name](height, width, seededRandom(4));
        expect(faultOf(rows, solveAssignment(rows, { start }))).toBeUndefined();
      }
    });
  });
});
