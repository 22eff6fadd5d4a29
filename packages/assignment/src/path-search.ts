/**
 * Dijkstra's search for a shortest augmenting path (Jonker and Volgenant, 1987), with one departure: a row is first followed
 * along its shortlist only, and queued again at the distance that its floor gives. If the search gets that far, the whole
 * row is read; so the path found is always a shortest one in the whole matrix. Before and after a search, every matched
 * row holds a column of least net cost.
 */
import { type Matching, UNMATCHED } from "./matching.js";
import { roundingOf } from "./matrix.js";
import { RowQueue } from "./row-queue.js";
import { nextBelow } from "./scan.js";
import { LIST_LENGTH } from "./shortlists.js";
import type { Workspace } from "./workspace.js";

/** What visiting a row by its shortlist costs, in the meter's cells. */
const VISIT_WORK = 150;

export class PathSearch {
  private readonly queue: RowQueue;
  /** By column: the shortest path so far and the last row on it. */
  private readonly distance: Float64Array;
  private readonly reachedFrom: Int32Array;
  private readonly reachedColumns: Int32Array;
  private reachedCount = 0;
  /** By row: the last search that visited it. */
  private readonly visitedIn: Int32Array;
  private searchNumber = 0;
  /** The nearest free column so far. */
  private target = UNMATCHED;
  private targetDistance = Infinity;
  /** Only what is nearer than this matters. It is a rounding short of the target, which so wins every tie. */
  private horizon = Infinity;

  constructor(
    private readonly workspace: Workspace,
    private readonly matching: Matching,
  ) {
    const { rows, columnCount } = workspace.matrix;
    this.queue = new RowQueue(rows.length);
    this.distance = new Float64Array(columnCount).fill(Infinity);
    this.reachedFrom = new Int32Array(columnCount);
    this.reachedColumns = new Int32Array(columnCount);
    this.visitedIn = new Int32Array(rows.length);
  }

  /** Matches one more row. False if no path leads from it to a free column. */
  augment(freeRow: number): boolean {
    const { queue, visitedIn, distance, matching } = this;
    const searchNumber = ++this.searchNumber;
    this.horizon = Infinity;
    for (let row = freeRow; row !== -1; row = queue.takeBelow(this.horizon)) {
      // What turns this row's net costs into path lengths.
      const offset = row === freeRow ? 0 : distance[matching.columnOfRow[row]] - matching.rowDual(row);
      const isFirstVisit = visitedIn[row] !== searchNumber;
      visitedIn[row] = searchNumber;
      if (isFirstVisit) this.followShortlist(row, offset);
      else this.followWholeRow(row, offset);
      this.workspace.meter.spend(VISIT_WORK);
    }
    const found = this.horizon < Infinity;
    if (found) {
      this.lowerDuals();
      matching.flipPath(this.target, this.reachedFrom);
    }
    while (this.reachedCount > 0) distance[this.reachedColumns[--this.reachedCount]] = Infinity;
    queue.clear();
    return found;
  }

  /** The rows that the last search visited, in rising order. */
  visitedRows(): number[] {
    return [...this.visitedIn.keys()].filter((row) => this.visitedIn[row] === this.searchNumber);
  }

  private followShortlist(row: number, offset: number): void {
    const { distance } = this;
    const { duals, lists } = this.workspace;
    const { columns, costs, floors } = lists;
    for (let at = row * LIST_LENGTH; at < (row + 1) * LIST_LENGTH; at++) {
      const column = columns[at];
      const length = costs[at] - duals[column] + offset;
      if (length < this.horizon && length < distance[column]) this.reach(column, row, length);
    }
    this.queue.lower(row, floors[row] + offset);
  }

  private followWholeRow(row: number, offset: number): void {
    const { distance } = this;
    const { matrix, duals, meter } = this.workspace;
    const cells = matrix.rows[row];
    for (let column = 0; column < cells.length; column++) {
      let length = cells[column] - duals[column] + offset;
      if (length >= this.horizon) {
        column = nextBelow(cells, duals, column + 1, cells.length, this.horizon - offset);
        if (column === cells.length) break;
        length = cells[column] - duals[column] + offset;
      }
      if (length < this.horizon && length < distance[column]) this.reach(column, row, length);
    }
    meter.spend(cells.length);
  }

  private reach(column: number, from: number, length: number): void {
    const { distance } = this;
    const { matrix, duals } = this.workspace;
    const { rowOfColumn, columnOfRow } = this.matching;
    const row = rowOfColumn[column];
    if (row === UNMATCHED) {
      this.target = column;
      this.targetDistance = length;
      this.horizon = length - roundingOf(matrix.rows[from][column], duals[column]);
    } else {
      // Only rounding can find a shorter way to a visited row, and taking it could close a loop.
      if (this.visitedIn[row] === this.searchNumber) return;
      // The spare row has many columns, and is entered by the nearest.
      if (length >= distance[columnOfRow[row]]) return;
      columnOfRow[row] = column;
      if (distance[column] === Infinity) this.reachedColumns[this.reachedCount++] = column;
      distance[column] = length;
      this.queue.lower(row, length);
    }
    this.reachedFrom[column] = from;
  }

  /** Makes every step of the path a best choice for its row, while matched rows keep theirs. */
  private lowerDuals(): void {
    const { distance, reachedColumns, targetDistance, visitedIn, searchNumber } = this;
    const { duals, rowOfColumn, columnOfRow } = this.matching;
    const { rowCount: spareRow, rows } = this.workspace.matrix;
    for (let at = 0; at < this.reachedCount; at++) {
      const column = reachedColumns[at];
      const row = rowOfColumn[column];
      if (row === spareRow || visitedIn[row] !== searchNumber) continue;
      duals[column] -= Math.max(0, targetDistance - distance[column]);
    }
    if (spareRow === rows.length || visitedIn[spareRow] !== searchNumber) return;
    const fall = Math.max(0, targetDistance - distance[columnOfRow[spareRow]]);
    for (let column = 0; column < duals.length; column++) {
      if (rowOfColumn[column] === spareRow) duals[column] -= fall;
    }
  }
}
