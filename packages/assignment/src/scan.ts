/**
 * The first column in [from, to) whose net cost is below `limit`, or else `to`. Most of a solve is spent
 * here, and V8 checks both arrays anew on every turn of a loop, so testing four cells a turn nearly halves it.
 */
export function nextBelow(
  cells: Float64Array,
  duals: Float64Array,
  from: number,
  to: number,
  limit: number,
): number {
  let column = from;
  for (const end = to - 3; column < end; column += 4) {
    if (cells[column] - duals[column] < limit) return column;
    if (cells[column + 1] - duals[column + 1] < limit) return column + 1;
    if (cells[column + 2] - duals[column + 2] < limit) return column + 2;
    if (cells[column + 3] - duals[column + 3] < limit) return column + 3;
  }
  while (column < to && !(cells[column] - duals[column] < limit)) column++;
  return column;
}
