import type { Matrix } from "./matrix.js";

export const UNMATCHED = -1;

/** A partial assignment and the columns' duals. A row's net cost for a column is the entry minus the dual. */
export class Matching {
  /** The spare row's entry, once it has columns, is any one of them. */
  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;

  constructor(
    private readonly matrix: Matrix,
    readonly duals: Float64Array,
  ) {
    this.columnOfRow = new Int32Array(matrix.rows.length).fill(UNMATCHED);
    this.rowOfColumn = new Int32Array(matrix.columnCount).fill(UNMATCHED);
  }

  /** Gives a column to a row, and returns the row that loses it, if any. */
  match(row: number, column: number): number {
    const loser = this.rowOfColumn[column];
    if (loser !== UNMATCHED) this.columnOfRow[loser] = UNMATCHED;
    this.columnOfRow[row] = column;
    this.rowOfColumn[column] = row;
    return loser;
  }

  /** Moves each row on the path that ends in a free column one step along it. */
  flipPath(freeColumn: number, reachedFrom: Int32Array): void {
    for (let column = freeColumn; column !== UNMATCHED; ) {
      const row = reachedFrom[column];
      const vacated = this.columnOfRow[row];
      this.columnOfRow[row] = column;
      this.rowOfColumn[column] = row;
      column = vacated;
    }
  }

  /** A matched row's own dual: its net cost for the column that it holds. */
  rowDual(row: number): number {
    const column = this.columnOfRow[row];
    return this.matrix.rows[row][column] - this.duals[column];
  }

  /** Of a complete matching, the spare row's included. */
  rowDuals(): Float64Array {
    return new Float64Array(this.columnOfRow.length).map((_, row) => this.rowDual(row));
  }

  /** The entries of a complete matching, without the spare row's. */
  matchedCosts(): Float64Array {
    const { rows, rowCount } = this.matrix;
    const costs = new Float64Array(rowCount);
    for (let row = 0; row < rowCount; row++) costs[row] = rows[row][this.columnOfRow[row]];
    return costs;
  }

  /** In a fixed pseudo-random order, because a sorted matrix in its own order is the worst case. */
  freeRows(): number[] {
    const free: number[] = [];
    let state = 1;
    for (let row = 0; row < this.matrix.rowCount; row++) {
      if (this.columnOfRow[row] !== UNMATCHED) continue;
      // A linear congruential generator (Numerical Recipes' constants), whose low bits are too regular to use.
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
      const at = (state >>> 8) % free.push(row);
      free[free.length - 1] = free[at];
      free[at] = row;
    }
    return free;
  }
}
