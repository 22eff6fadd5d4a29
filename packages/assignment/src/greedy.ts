import { Matching, UNMATCHED } from "./matching.js";
import { roundingOf } from "./matrix.js";
import { LIST_LENGTH } from "./shortlists.js";
import type { Workspace } from "./workspace.js";

/** Gives each row a column of least net cost, if one is free. Pairs of `earlier` that still qualify come first. */
export function matchGreedily(workspace: Workspace, earlier?: ArrayLike<number>): Matching {
  const { matrix, duals, lists } = workspace;
  const matching = new Matching(matrix, duals);
  const leastNets = new Float64Array(matrix.rowCount);
  const offer = (row: number, column: number, cell: number): void => {
    if (matching.rowOfColumn[column] !== UNMATCHED || cell === Infinity) return;
    const isBest = cell - duals[column] <= leastNets[row] + roundingOf(cell, duals[column]);
    if (isBest) matching.match(row, column);
  };

  for (let row = 0; row < matrix.rowCount; row++) {
    leastNets[row] = lists.leastNet(row);
    const column = earlier?.[row] ?? UNMATCHED;
    if (column !== UNMATCHED) offer(row, column, matrix.rows[row][column]);
  }
  for (let row = 0; row < matrix.rowCount; row++) {
    const end = (row + 1) * LIST_LENGTH;
    for (let at = row * LIST_LENGTH; at < end && matching.columnOfRow[row] === UNMATCHED; at++) {
      offer(row, lists.columns[at], lists.costs[at]);
    }
  }
  return matching;
}
