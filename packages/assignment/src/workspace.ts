import type { Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import { Shortlists } from "./shortlists.js";

/** What turning to a row costs, in the meter's cells. It dominates in a small matrix. */
const ROW_WORK = 200;

/** What the stages of one attempt share. */
export interface Workspace {
  readonly matrix: Matrix;
  readonly duals: Float64Array;
  readonly lists: Shortlists;
  readonly meter: Meter;
  /** The work of reading the matrix once, the unit of every budget. */
  readonly pass: number;
}

export function createWorkspace(matrix: Matrix, duals: Float64Array, meter: Meter): Workspace {
  const pass = matrix.rowCount * (matrix.columnCount + ROW_WORK);
  return { matrix, duals, lists: new Shortlists(matrix, duals, meter), meter, pass };
}
