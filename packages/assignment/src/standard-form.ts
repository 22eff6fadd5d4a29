import { AssignmentError } from "./error.js";
import type { CheckedCosts } from "./input.js";
import type { Matching } from "./matching.js";
import type { Meter } from "./meter.js";
import type { Assignment } from "./types.js";

/** What the kernels solve: least cost, no more rows than columns, and far enough from overflow. */
export interface Matrix {
  readonly rows: readonly Float64Array[];
  readonly columnCount: number;
}

export interface StandardForm extends Matrix {
  readonly transposed: boolean;
  /** What the caller's entries were multiplied by: a power of two, negated when maximising. */
  readonly factor: number;
}

/** Prices and path lengths are sums of many entries, so entries stay this far below the largest double. */
const HEADROOM = 2 ** 34;

export function toStandardForm(costs: CheckedCosts, maximize: boolean, meter: Meter): StandardForm {
  const transposed = costs.rows.length > costs.columnCount;
  const scale = costs.largest > Number.MAX_VALUE / HEADROOM ? 1 / HEADROOM : 1;
  const factor = maximize ? -scale : scale;
  if (!transposed && factor === 1) return { ...costs, transposed, factor };

  const rowCount = Math.min(costs.rows.length, costs.columnCount);
  const columnCount = Math.max(costs.rows.length, costs.columnCount);
  const values = new Float64Array(rowCount * columnCount);
  const [rowStep, cellStep] = transposed ? [1, columnCount] : [columnCount, 1];
  for (const [row, cells] of costs.rows.entries()) {
    for (let cell = 0; cell < cells.length; cell++)
      values[row * rowStep + cell * cellStep] = factor * cells[cell];
    meter.spend(2 * cells.length);
  }
  const rows = Array.from({ length: rowCount }, (_, row) =>
    values.subarray(row * columnCount, (row + 1) * columnCount),
  );
  return { rows, columnCount, transposed, factor };
}

export function fromStandardForm(form: StandardForm, matching: Matching): Assignment {
  const { columnOfRow, rowOfColumn, prices } = matching;
  const matchedCosts = Float64Array.from(form.rows, (cells, row) => cells[columnOfRow[row]]);
  // Adding 0 turns -0 into 0.
  const restore = (value: number): number => value / form.factor + 0;
  const cost = restore(matchedCosts.reduce((sum, value) => sum + value, 0));
  if (!Number.isFinite(cost)) {
    throw new AssignmentError(
      "INVALID_INPUT",
      "the best total is too large for a number: scale the costs down",
    );
  }
  const rowPrices = matchedCosts.map((value, row) => restore(value - prices[columnOfRow[row]]));
  const columnPrices = prices.map(restore);
  if (!form.transposed) return { cost, columnOfRow, rowOfColumn, rowPrices, columnPrices };
  return {
    cost,
    columnOfRow: rowOfColumn,
    rowOfColumn: columnOfRow,
    rowPrices: columnPrices,
    columnPrices: rowPrices,
  };
}
