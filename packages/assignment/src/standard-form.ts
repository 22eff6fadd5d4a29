import { AssignmentError } from "./error.js";
import { ExactSum } from "./exact-sum.js";
import type { CheckedCosts } from "./input.js";
import { type Matching, UNMATCHED } from "./matching.js";
import { HEADROOM, LARGEST_ENTRY, type Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import type { Assignment } from "./types.js";

/** The caller's problem as the kernels want it, and the way back. */
export interface StandardForm extends Matrix {
  /** What the caller's entries were multiplied by: a power of two, negated when maximising. */
  readonly factor: number;
  /** The size of the finest entries, which rounding must not hide. */
  readonly grain: number;
}

/** However large the entries are, a difference of 1 between them counts, so the grain is never taken as larger. */
const COARSEST_GRAIN = 2 ** 10;

export function toStandardForm(costs: CheckedCosts, maximize: boolean, meter: Meter): StandardForm {
  const transposed = costs.rows.length > costs.columnCount;
  const scale = costs.largest > LARGEST_ENTRY ? 1 / HEADROOM : 1;
  const factor = maximize ? -scale : scale;
  const rowCount = Math.min(costs.rows.length, costs.columnCount);
  const columnCount = Math.max(costs.rows.length, costs.columnCount);
  const rows = transposed ? scaledColumns(costs, factor, meter) : scaledRows(costs, factor, meter);
  if (rowCount < columnCount) rows.push(new Float64Array(columnCount));
  const grain = scale * Math.min(costs.smallest, COARSEST_GRAIN);
  return { rows, rowCount, columnCount, transposed, factor, grain };
}

function blankRows(rowCount: number, columnCount: number): Float64Array[] {
  const values = new Float64Array(rowCount * columnCount);
  return Array.from({ length: rowCount }, (_, row) =>
    values.subarray(row * columnCount, (row + 1) * columnCount),
  );
}

function scaledRows({ rows, columnCount }: CheckedCosts, factor: number, meter: Meter): Float64Array[] {
  if (factor === 1) return [...rows];
  const scaled = blankRows(rows.length, columnCount);
  for (const [row, target] of scaled.entries()) {
    const cells = rows[row];
    for (let column = 0; column < columnCount; column++) target[column] = factor * cells[column];
    meter.spend(2 * columnCount);
  }
  return scaled;
}

/** Rows transposed together: few enough to stay in the cache. */
const BAND = 32;

function scaledColumns({ rows, columnCount }: CheckedCosts, factor: number, meter: Meter): Float64Array[] {
  const scaled = blankRows(columnCount, rows.length);
  for (let from = 0; from < rows.length; from += BAND) {
    const to = Math.min(from + BAND, rows.length);
    for (let column = 0; column < columnCount; column++) {
      const target = scaled[column];
      for (let row = from; row < to; row++) target[row] = factor * rows[row][column];
    }
    meter.spend(2 * BAND * columnCount);
  }
  return scaled;
}

export function fromStandardForm(form: StandardForm, matching: Matching): Assignment {
  // Adding 0 turns -0 into 0.
  const restore = (value: number): number => value / form.factor + 0;
  const matchedCosts = matching.matchedCosts();
  const total = new ExactSum();
  for (const value of matchedCosts) total.add(value);
  const cost = restore(total.take());
  if (!Number.isFinite(cost)) {
    throw new AssignmentError(
      "INVALID_INPUT",
      "the best total is too large for a number: scale the costs down",
    );
  }

  const columnOfRow = matching.columnOfRow.slice(0, form.rowCount);
  const rowOfColumn = matching.rowOfColumn.map((row) => (row === form.rowCount ? UNMATCHED : row));
  const duals = withUnmatchedAtZero(matching.duals, rowOfColumn);
  const rowPrices = matchedCosts.map((value, row) => restore(value - duals[columnOfRow[row]]));
  const columnPrices = duals.map(restore);
  if (!form.transposed) return { cost, columnOfRow, rowOfColumn, rowPrices, columnPrices };
  return {
    cost,
    columnOfRow: rowOfColumn,
    rowOfColumn: columnOfRow,
    rowPrices: columnPrices,
    columnPrices: rowPrices,
  };
}

/** Unmatched columns share the highest dual, up to rounding. A rectangle's duals prove a bound once it is 0. */
function withUnmatchedAtZero(duals: Float64Array, rowOfColumn: Int32Array): Float64Array {
  const unmatched = rowOfColumn.indexOf(UNMATCHED);
  if (unmatched === -1) return duals;
  return duals.map((dual, column) =>
    rowOfColumn[column] === UNMATCHED ? 0 : Math.min(0, dual - duals[unmatched]),
  );
}
