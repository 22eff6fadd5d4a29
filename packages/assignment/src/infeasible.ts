/**
 * Says why no assignment exists. By Hall's theorem, some rows then allow fewer columns between them than there are
 * rows. A search that finds no free column has visited exactly such rows: it reached every column that they allow, and
 * each of those was held by one of them, other than the row that it began from.
 */
import { AssignmentError } from "./error.js";
import type { Matrix } from "./matrix.js";

/** A message lists this many indices, or ranges of them, and counts the rest. */
const MOST_LISTED = 12;

/** Such as "rows 0, 2 and 5 to 9", from rising indices. */
function listOf(noun: string, indices: readonly number[]): string {
  const parts: string[] = [];
  let from = 0;
  while (from < indices.length && parts.length < MOST_LISTED) {
    let to = from;
    while (indices[to + 1] === indices[to] + 1) to++;
    const isRange = to - from >= 2;
    parts.push(isRange ? `${indices[from]} to ${indices[to]}` : `${indices[from]}`);
    from = isRange ? to + 1 : from + 1;
  }
  if (from < indices.length) parts.push(`${indices.length - from} more`);
  const last = parts.pop();
  return `${noun}${indices.length > 1 ? "s" : ""} ${parts.length > 0 ? `${parts.join(", ")} and ` : ""}${last}`;
}

/** The error for the rows that a failed search visited, in the caller's terms. */
export function infeasibility(
  { rows, rowCount, transposed }: Matrix,
  rivals: readonly number[],
): AssignmentError {
  const isAllowed = new Uint8Array(rows[0].length);
  for (const row of rivals) {
    const cells = rows[row];
    for (let column = 0; column < cells.length; column++) if (cells[column] < Infinity) isAllowed[column] = 1;
  }
  const allowed = [...isAllowed.keys()].filter((column) => isAllowed[column]);
  const [rival, prize] = transposed ? ["column", "row"] : ["row", "column"];
  const cause =
    allowed.length === 0
      ? `${listOf(rival, rivals)} allows no ${prize}`
      : `${listOf(rival, rivals)} compete for ${listOf(prize, allowed)}, which is one ${prize} too few`;
  const pairs = rowCount === 1 ? "a pair" : `${rowCount} pairs`;
  return new AssignmentError("INFEASIBLE", `too many entries are forbidden to match ${pairs}: ${cause}`);
}
