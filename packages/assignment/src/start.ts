import { isList } from "./input.js";
import { UNMATCHED } from "./matching.js";
import { LARGEST_ENTRY } from "./matrix.js";
import type { StandardForm } from "./standard-form.js";
import type { Assignment } from "./types.js";

/** Duals to begin from, which the solver may change, and the pairs to prefer among ties. Any are safe. */
export interface Start {
  readonly duals: Float64Array;
  readonly columnOfRow: Int32Array;
}

/** Copies an earlier result into the standard form. Undefined if it does not fit. */
export function readStart(start: Assignment | undefined, form: StandardForm): Start | undefined {
  const { rowCount, columnCount, transposed, factor } = form;
  const givenDuals = transposed ? start?.rowPrices : start?.columnPrices;
  const givenColumns = transposed ? start?.rowOfColumn : start?.columnOfRow;
  if (!isList(givenDuals) || givenDuals.length !== columnCount) return undefined;
  if (!isList(givenColumns) || givenColumns.length !== rowCount) return undefined;

  const duals = new Float64Array(columnCount);
  let highest = -Infinity;
  for (let column = 0; column < columnCount; column++) {
    duals[column] = typeof givenDuals[column] === "number" ? factor * givenDuals[column] : Number.NaN;
    if (!(Math.abs(duals[column]) <= LARGEST_ENTRY)) return undefined;
    highest = Math.max(highest, duals[column]);
  }
  const isColumn = (column: number): boolean =>
    Number.isInteger(column) && column >= 0 && column < columnCount;
  return {
    // Only differences count, and without this a long chain of warm starts would drift away from zero.
    duals: duals.map((dual) => dual - highest),
    columnOfRow: Int32Array.from(givenColumns, (column) => (isColumn(column) ? column : UNMATCHED)),
  };
}
