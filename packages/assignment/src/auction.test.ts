import { describe, expect, it } from "vitest";
import { Auction } from "./auction.js";
import { Meter } from "./meter.js";
import { product, tabulate } from "./testing/matrices.js";
import { createWorkspace } from "./workspace.js";

const SIZE = 200;

function auctionOn(entry) {
  const rows = tabulate(SIZE, SIZE, entry).map((cells) => Float64Array.from(cells));
  const duals = new Float64Array(SIZE);
  const matrix = { rowCount: SIZE, columnCount: SIZE, transposed: false, rows };
  return { rows, duals, auction: new Auction(createWorkspace(matrix, duals, new Meter())) };
}

describe("Auction", () => {
  it("brings the bound of its duals close to the optimum", () => {
    const { rows, duals, auction } = auctionOn(product);
    for (let round = 0; round < 8; round++) auction.round();
    const rowPrices = rows.map((cells) => Math.min(...cells.map((cell, column) => cell - duals[column])));
    const bound = [...rowPrices, ...duals].reduce((sum, dual) => sum + dual);
    const optimum = (SIZE * (SIZE + 1) * (SIZE + 2)) / 6;
    expect(bound / optimum).toBeCloseTo(1, 3);
  });

  it.each([
    ["products", product, false],
    ["nothing but ties", () => 7, false],
    ["too few columns", (i, j) => (j < SIZE / 2 ? 1e296 * product(i, j) : Infinity), true],
  ])("keeps duals finite and never raises one: %s", (_, entry, isStuck) => {
    const { duals, auction } = auctionOn(entry);
    for (let round = 0; round < 3; round++) {
      const before = duals.slice();
      auction.round();
      expect(duals.every((dual, column) => dual <= before[column] && dual > -Infinity)).toBe(true);
      expect(auction.isStuck).toBe(isStuck);
    }
  });
});
