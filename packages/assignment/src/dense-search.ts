import { type Matching, UNMATCHED } from "./matching.js";
import type { Meter } from "./meter.js";
import type { Matrix } from "./standard-form.js";

/** Dijkstra's search for a shortest augmenting path over whole rows (Jonker and Volgenant, 1987). */
export class DenseSearch {
  private readonly distance: Float64Array;
  private readonly reachedFrom: Int32Array;
  /** The open columns come first, then the settled ones. */
  private readonly columns: Int32Array;

  constructor(
    private readonly matrix: Matrix,
    private readonly matching: Matching,
    private readonly meter: Meter,
  ) {
    this.distance = new Float64Array(matrix.columnCount);
    this.reachedFrom = new Int32Array(matrix.columnCount);
    this.columns = new Int32Array(matrix.columnCount);
  }

  /** Matches one more row. False if no path leads from it to a free column. */
  augment(freeRow: number): boolean {
    const { distance, columns } = this;
    const { prices, rowOfColumn } = this.matching;
    distance.fill(Infinity);
    for (let column = 0; column < columns.length; column++) columns[column] = column;

    let row = freeRow;
    let offset = 0;
    for (let openCount = columns.length; ; ) {
      const place = this.relax(row, offset, openCount);
      const column = columns[place];
      const length = distance[column];
      if (length === Infinity) return false;
      this.meter.spend(2 * openCount);
      columns[place] = columns[--openCount];
      columns[openCount] = column;
      row = rowOfColumn[column];
      if (row === UNMATCHED) {
        for (const settled of columns.subarray(openCount))
          prices[settled] -= Math.max(0, length - distance[settled]);
        this.matching.flipPath(column, this.reachedFrom);
        return true;
      }
      offset = length - (this.matrix.rows[row][column] - prices[column]);
    }
  }

  /** Extends the paths through a row, and returns the place of the nearest open column, a free one on a tie. */
  private relax(row: number, offset: number, openCount: number): number {
    const { distance, reachedFrom, columns } = this;
    const { prices, rowOfColumn } = this.matching;
    const cells = this.matrix.rows[row];
    let nearest = 0;
    let least = Infinity;
    for (let place = 0; place < openCount; place++) {
      const column = columns[place];
      const throughRow = cells[column] - prices[column] + offset;
      let length = distance[column];
      if (throughRow < length) {
        length = throughRow;
        distance[column] = length;
        reachedFrom[column] = row;
      }
      if (length <= least && (length < least || rowOfColumn[column] === UNMATCHED)) {
        least = length;
        nearest = place;
      }
    }
    return nearest;
  }
}
