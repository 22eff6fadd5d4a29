/** A matrix in one array, row after row. A `Float64Array` is the fastest form. */
export interface FlatMatrix {
  readonly rows: number;
  readonly columns: number;
  /** The cost of row `i` and column `j` is `values[i * columns + j]`. */
  readonly values: ArrayLike<number>;
}

/** An array of rows (arrays or typed arrays) of one length, or a flat matrix. */
export type CostMatrix = readonly ArrayLike<number>[] | FlatMatrix;

/**
 * An optimal assignment and the prices that prove it. Up to rounding, `rowPrices[i] + columnPrices[j]` is at
 * most the cost of every pair and equals that of a matched pair, and all prices add up to `cost`. On the longer
 * side of a rectangle, prices are at most 0, and 0 where unmatched. Maximising turns "at most" into "at least".
 */
export interface Assignment {
  /** The sum of the matched entries. */
  cost: number;
  /** Each row's column, or -1. */
  columnOfRow: Int32Array;
  /** Each column's row, or -1. */
  rowOfColumn: Int32Array;
  rowPrices: Float64Array;
  columnPrices: Float64Array;
}

/** The options of `solveAssignment`. */
export interface AssignmentOptions {
  /** Find the greatest sum instead of the least. `-Infinity` then forbids a pair. */
  readonly maximize?: boolean | undefined;
  /** The result for a similar matrix of the same shape. Only a hint: one that does not fit is ignored. */
  readonly start?: Assignment | undefined;
  /** Called about once a millisecond, or more often. An error that it throws ends the solve and reaches the caller. */
  readonly checkpoint?: (() => void) | undefined;
}
