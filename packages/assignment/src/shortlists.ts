/**
 * Each row's few columns of least net cost, and a floor under the net cost of all its others. Duals only fall, so net costs
 * only rise, and a floor stays true however old it is. A row need be read in full only when something above its floor
 * matters, which makes a dense matrix nearly as quick as a sparse one.
 */
import type { Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import { nextBelow } from "./scan.js";

/** A longer list is read in vain at every visit, and a shorter one sends more searches to the whole row. */
export const LIST_LENGTH = 16;
/** The third best of every 16th cell is about the 48th best of all, safely beyond a list's length. */
const SAMPLE_STRIDE = 16;

export class Shortlists {
  /** Row `i`'s list starts at `i * LIST_LENGTH`. A short one is filled up with forbidden entries. */
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  readonly floors: Float64Array;
  /** The best so far during a refresh, in rising order. The one extra gives the floor. */
  private readonly bestNets = new Float64Array(LIST_LENGTH + 1);
  private readonly bestColumns = new Int32Array(LIST_LENGTH + 1);
  private offerCount = 0;

  constructor(
    private readonly matrix: Matrix,
    private readonly duals: Float64Array,
    private readonly meter: Meter,
  ) {
    const { length } = matrix.rows;
    this.columns = new Int32Array(length * LIST_LENGTH);
    this.costs = new Float64Array(length * LIST_LENGTH).fill(Infinity);
    this.floors = new Float64Array(length).fill(-Infinity);
  }

  /** A row's least net cost in the whole matrix. Afterwards its list holds a column that has it. */
  leastNet(row: number): number {
    const { columns, costs, duals } = this;
    let least = Infinity;
    for (let at = row * LIST_LENGTH; at < (row + 1) * LIST_LENGTH; at++) {
      const net = costs[at] - duals[columns[at]];
      if (net < least) least = net;
    }
    if (least <= this.floors[row]) return least;
    this.refresh(row);
    return this.bestNets[0];
  }

  /** Lists a row's best columns at the present duals. */
  refresh(row: number): void {
    const { bestNets, bestColumns } = this;
    const cells = this.matrix.rows[row];
    const cutoff = this.sampleCutoff(cells, row % SAMPLE_STRIDE);
    for (let rank = 0; rank <= LIST_LENGTH; rank++) bestNets[rank] = cutoff;
    this.offerCount = 0;
    // Each row starts at its own diagonal, so that rows full of ties list different columns.
    this.offerRange(cells, row, cells.length);
    this.offerRange(cells, 0, row);

    for (let rank = 0; rank < LIST_LENGTH; rank++) {
      this.columns[row * LIST_LENGTH + rank] = bestColumns[rank];
      this.costs[row * LIST_LENGTH + rank] = rank < this.offerCount ? cells[bestColumns[rank]] : Infinity;
    }
    this.floors[row] = bestNets[LIST_LENGTH];
    this.meter.spend(2 * cells.length);
  }

  /** Just above the third best of a sample. Without it, a falling row would have every cell enter the list. */
  private sampleCutoff(cells: Float64Array, from: number): number {
    const { duals } = this;
    let first = Infinity;
    let second = Infinity;
    let third = Infinity;
    for (let column = from; column < cells.length; column += SAMPLE_STRIDE) {
      const net = cells[column] - duals[column];
      if (net >= third) continue;
      third = Math.max(net, second);
      if (net < second) second = Math.max(net, first);
      if (net < first) first = net;
    }
    return third + Math.abs(third) * Number.EPSILON + Number.MIN_VALUE;
  }

  private offerRange(cells: Float64Array, from: number, to: number): void {
    const { duals, bestNets } = this;
    for (let column = from; column < to; column++) {
      column = nextBelow(cells, duals, column, to, bestNets[LIST_LENGTH]);
      if (column < to) this.offer(cells, column);
    }
  }

  private offer(cells: Float64Array, column: number): void {
    const { bestNets, bestColumns } = this;
    const net = cells[column] - this.duals[column];
    let rank = Math.min(this.offerCount++, LIST_LENGTH);
    for (; rank > 0 && bestNets[rank - 1] > net; rank--) {
      bestNets[rank] = bestNets[rank - 1];
      bestColumns[rank] = bestColumns[rank - 1];
    }
    bestNets[rank] = net;
    bestColumns[rank] = column;
  }
}
