import type { Assignment } from "@duewindow/assignment";
import type { Rows } from "./matrices.js";

const TOLERANCE = 1e-11;

/** Throws unless `columnOfRow` is a full assignment that costs `optimum`. */
export function checkAnswer(
  solver: string,
  rows: Rows,
  columnOfRow: ArrayLike<number>,
  optimum: number,
): void {
  const columns = Array.from(columnOfRow);
  const matched = columns.filter((column) => column >= 0);
  const pairCount = Math.min(rows.length, rows[0].length);
  if (matched.length !== pairCount || new Set(matched).size !== pairCount) {
    throw new Error(`${solver} did not return a full assignment`);
  }
  const cost = columns.reduce((sum, column, row) => (column < 0 ? sum : sum + rows[row][column]), 0);
  if (!(Math.abs(cost - optimum) <= TOLERANCE * Math.abs(optimum))) {
    throw new Error(`${solver} returned an assignment that costs ${cost}, but the optimum is ${optimum}`);
  }
}

/** The optimum, as proved by a result's prices; throws if they prove nothing. */
export function provedOptimum(rows: Rows, { cost, rowPrices, columnPrices }: Assignment): number {
  const slack = TOLERANCE * Math.abs(cost);
  const undercut = rows.some((cells, i) =>
    cells.some((cell, j) => !(rowPrices[i] + columnPrices[j] <= cell + slack)),
  );
  const longerSide = rowPrices.length > columnPrices.length ? rowPrices : columnPrices;
  const wrongSign = rowPrices.length !== columnPrices.length && longerSide.some((price) => price > 0);
  const bound = [...rowPrices, ...columnPrices].reduce((sum, price) => sum + price, 0);
  if (undercut || wrongSign || !(Math.abs(bound - cost) <= slack)) {
    throw new Error("the prices do not prove the cost");
  }
  return cost;
}
