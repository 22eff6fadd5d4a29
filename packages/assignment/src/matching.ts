export const UNMATCHED = -1;

/**
 * A partial assignment and the columns' prices. A row's net cost for a column is the entry minus the price, and
 * every matched row holds a column of least net cost; that least net cost is the row's own price.
 */
export class Matching {
  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;
  readonly prices: Float64Array;

  constructor(rowCount: number, prices: Float64Array) {
    this.columnOfRow = new Int32Array(rowCount).fill(UNMATCHED);
    this.rowOfColumn = new Int32Array(prices.length).fill(UNMATCHED);
    this.prices = prices;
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
}
