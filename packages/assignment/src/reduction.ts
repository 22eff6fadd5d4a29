import { type Matching, UNMATCHED } from "./matching.js";
import type { Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import { nextBelow } from "./scan.js";
import type { Workspace } from "./workspace.js";

/** Kuhn's start: take each row's least entry off it, and price each column at the least that remains in it. */
export function reducedPrices({ rows, rowCount, columnCount }: Matrix, meter: Meter): Float64Array {
  const prices = new Float64Array(columnCount).fill(Infinity);
  const zeros = new Float64Array(columnCount);
  for (let row = 0; row < rowCount; row++) {
    const least = leastEntry(rows[row], zeros);
    if (least < Infinity) lowerToRow(prices, rows[row], least);
    meter.spend(2 * columnCount);
  }
  // The dearest columns will be left over, however dear they are.
  const lastNeeded = prices.toSorted()[rowCount - 1];
  return prices.map((price) => (lastNeeded < Infinity ? Math.min(price, lastNeeded) : 0));
}

function leastEntry(cells: Float64Array, zeros: Float64Array): number {
  let least = cells[cells.length - 1];
  for (let column = 0; column < cells.length; column++) {
    if (cells[column] >= least) column = nextBelow(cells, zeros, column, cells.length, least);
    if (column < cells.length) least = cells[column];
  }
  return least;
}

function lowerToRow(prices: Float64Array, cells: Float64Array, rowPrice: number): void {
  for (let column = 0; column < cells.length; column++) {
    if (cells[column] - prices[column] >= rowPrice)
      column = nextBelow(cells, prices, column, cells.length, rowPrice);
    if (column < cells.length) prices[column] = cells[column] - rowPrice;
  }
}

const SCATTERED_READ_WORK = 4;

/** What `raiseFreeColumns` will cost, in the meter's cells. */
export function raisingWork(matrix: Matrix, freeCount: number): number {
  return 2 * SCATTERED_READ_WORK * freeCount * matrix.rowCount;
}

/**
 * Raises each free column's price until some row likes it as much as its own. Among many tied columns, a free
 * one that is a hair too dear would otherwise send every search through all the others first.
 */
export function raiseFreeColumns({ matrix, prices, lists, meter }: Workspace, matching: Matching): void {
  const free = matching.freeColumns();
  const raised = new Float64Array(free.length).fill(Infinity);
  for (const [row, cells] of matrix.rows.entries()) {
    const rowPrice = matching.columnOfRow[row] === UNMATCHED ? lists.leastNet(row) : matching.rowPrice(row);
    for (let place = 0; place < free.length; place++) {
      const price = cells[free[place]] - rowPrice;
      if (price < raised[place]) raised[place] = price;
    }
    meter.spend(SCATTERED_READ_WORK * free.length);
  }
  for (const [place, column] of free.entries()) {
    if (raised[place] < Infinity) prices[column] = raised[place];
  }
  // A rising price is the one thing that can break a floor.
  for (const [row, cells] of matrix.rows.entries()) {
    let floor = lists.floors[row];
    for (let place = 0; place < free.length; place++) {
      const net = cells[free[place]] - prices[free[place]];
      if (net < floor) floor = net;
    }
    lists.floors[row] = floor;
    meter.spend(SCATTERED_READ_WORK * free.length);
  }
}
