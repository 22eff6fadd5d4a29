import { DenseSearch } from "./dense-search.js";
import { Matching } from "./matching.js";
import type { Meter } from "./meter.js";
import type { Matrix } from "./standard-form.js";

export function findOptimum(matrix: Matrix, meter: Meter): Matching | undefined {
  const matching = new Matching(matrix.rows.length, new Float64Array(matrix.columnCount));
  const search = new DenseSearch(matrix, matching, meter);
  return matrix.rows.every((_, row) => search.augment(row)) ? matching : undefined;
}
