import { describe, expect, it } from "vitest";
import { Auction } from "./auction.js";
import { Meter } from "./meter.js";
import { product, tabulate } from "./testing/matrices.js";
import { createWorkspace } from "./workspace.js";

const SIZE = 200;

function auctionOn(entry) {
  const rows = tabulate(SIZE, SIZE, entry).map((cells) => Float64Array.from(cells));
  const prices = new Float64Array(SIZE);
  const matrix = { rowCount: SIZE, columnCount: SIZE, rows };
  return { rows, prices, auction: new Auction(createWorkspace(matrix, prices, new Meter())) };
}

describe("Auction", () => {
  it("brings the bound of its prices close to the optimum", () => {
    const { rows, prices, auction } = auctionOn(product);
    for (let round = 0; round < 8; round++) auction.round();
    const rowPrices = rows.map((cells) => Math.min(...cells.map((cell, column) => cell - prices[column])));
    const bound = [...rowPrices, ...prices].reduce((sum, price) => sum + price);
    const optimum = (SIZE * (SIZE + 1) * (SIZE + 2)) / 6;
    expect(bound / optimum).toBeCloseTo(1, 3);
  });

  it.each([
    ["products", product, false],
    ["nothing but ties", () => 7, false],
    ["too few columns", (i, j) => (j < SIZE / 2 ? 1e296 * product(i, j) : Infinity), true],
  ])("keeps prices finite and never raises one: %s", (_, entry, isStuck) => {
    const { prices, auction } = auctionOn(entry);
    for (let round = 0; round < 3; round++) {
      const before = prices.slice();
      auction.round();
      expect(prices.every((price, column) => price <= before[column] && price > -Infinity)).toBe(true);
      expect(auction.isStuck).toBe(isStuck);
    }
  });
});
