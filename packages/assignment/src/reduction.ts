/**
 * Kuhn's start for the duals: take each row's least entry off that row, and give each column the least that remains in it
 * as its dual. Every column is then the best choice of some row, so a greedy pass matches most of an easy matrix.
 */
import type { Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import { nextBelow } from "./scan.js";

export function reductionDuals({ rows, rowCount, columnCount }: Matrix, meter: Meter): Float64Array {
  const duals = new Float64Array(columnCount).fill(Infinity);
  const zeros = new Float64Array(columnCount);
  for (let row = 0; row < rowCount; row++) {
    const least = leastEntry(rows[row], zeros);
    if (least < Infinity) lowerToRow(duals, rows[row], least);
    meter.spend(2 * columnCount);
  }
  // In a wide matrix the columns with the highest duals will be left over, so their duals need be no higher.
  const lastNeeded = duals.toSorted()[rowCount - 1];
  return duals.map((dual) => (lastNeeded < Infinity ? Math.min(dual, lastNeeded) : 0));
}

function leastEntry(cells: Float64Array, zeros: Float64Array): number {
  let least = cells[cells.length - 1];
  for (let column = 0; column < cells.length; column++) {
    if (cells[column] >= least) column = nextBelow(cells, zeros, column, cells.length, least);
    if (column < cells.length) least = cells[column];
  }
  return least;
}

function lowerToRow(duals: Float64Array, cells: Float64Array, rowDual: number): void {
  for (let column = 0; column < cells.length; column++) {
    if (cells[column] - duals[column] >= rowDual)
      column = nextBelow(cells, duals, column, cells.length, rowDual);
    if (column < cells.length) duals[column] = cells[column] - rowDual;
  }
}
