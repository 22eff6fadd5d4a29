/**
 * A wide matrix is made square by one spare row that holds all the columns left over. It stands for as many identical rows
 * of zeros without their cost, and lets any duals serve as a start.
 */
import { type Matching, UNMATCHED } from "./matching.js";
import type { Workspace } from "./workspace.js";

/** What sorting costs for each column, in the meter's cells. */
const SORT_WORK = 60;

/**
 * The spare row takes many columns, so all of them must be equally good for it. Lowers the duals of its best
 * ones to the level of the last that it needs, and then by `margin`. Returns them, with any that tie.
 */
export function levelSpareColumns({ matrix, duals, meter }: Workspace, margin: number): number[] {
  const { rows, rowCount, columnCount } = matrix;
  if (rowCount === columnCount) return [];
  const cells = rows[rowCount];
  const nets = cells.map((cell, column) => cell - duals[column]);
  const level = nets.toSorted()[columnCount - rowCount - 1];
  const levelled: number[] = [];
  for (let column = 0; column < columnCount; column++) {
    if (nets[column] > level) continue;
    duals[column] = Math.min(duals[column], cells[column] - (level + margin));
    levelled.push(column);
  }
  meter.spend(SORT_WORK * columnCount);
  return levelled;
}

/** Gives the spare row its share of the levelled columns, taking from other rows only if it must. */
export function fillSpareRow({ matrix }: Workspace, matching: Matching, levelled: number[]): void {
  const { rowCount: spareRow, columnCount } = matrix;
  const { rowOfColumn } = matching;
  for (let column = 0; column < columnCount; column++) {
    if (rowOfColumn[column] === spareRow) rowOfColumn[column] = UNMATCHED;
  }
  const isFree = (column: number): boolean => rowOfColumn[column] === UNMATCHED;
  const freeFirst = levelled.filter(isFree).concat(levelled.filter((column) => !isFree(column)));
  for (const column of freeFirst.slice(0, columnCount - spareRow)) matching.match(spareRow, column);
}
