/**
 * The Hungarian method proper, from any column duals. Each row first takes a column of least net cost, if one is free,
 * and each row that is left gets a shortest augmenting path. Every matched row holds a column of least net cost
 * throughout, so a matching that is complete is optimal.
 *
 * From poor duals the searches are slow. So their work is measured as they go, and the caller may ask for an attempt to
 * be given up, to try again from better duals.
 */
import { matchGreedily } from "./greedy.js";
import { infeasibility } from "./infeasible.js";
import { type Matching, UNMATCHED } from "./matching.js";
import { PathSearch } from "./path-search.js";
import { fillSpareRow, levelSpareColumns } from "./spare-row.js";
import type { Workspace } from "./workspace.js";

/** The work ahead is forecast from the last stretch of this many passes over the matrix: enough to average many searches. */
const PASSES_PER_FORECAST = 1.5;
/** Searches grow longer as free columns run out, so forecasts run low. Work past this many budgets ends an attempt too. */
const MOST_OVERRUN = 4;
/** So few searches cost less than any new start. */
const FEW_ROWS = 8;

/**
 * Finds an optimal matching from the workspace's duals.
 *
 * @param budget Give up, and return undefined, once more passes over the matrix than this seem to lie ahead. The duals
 * keep their progress.
 * @param earlier Pairs to prefer among ties.
 * @throws AssignmentError `INFEASIBLE`.
 */
export function completeFromDuals(
  workspace: Workspace,
  budget: number,
  earlier?: Int32Array,
): Matching | undefined {
  const levelled = levelSpareColumns(workspace, 0);
  const matching = matchGreedily(workspace, earlier);
  fillSpareRow(workspace, matching, levelled);
  return matchFreeRows(workspace, matching, budget) ? matching : undefined;
}

/**
 * A shortcut for a wide matrix whose duals and spare row are all zero. Duals only fall, and only those of matched
 * columns, so the free ones stay the spare row's best. It can wait, and take whatever is left at the end.
 */
export function completeWideFromZero(workspace: Workspace, budget: number): Matching | undefined {
  const matching = matchGreedily(workspace);
  if (!matchFreeRows(workspace, matching, budget)) return undefined;
  const { rowCount: spareRow, columnCount } = workspace.matrix;
  for (let column = 0; column < columnCount; column++) {
    if (matching.rowOfColumn[column] === UNMATCHED) matching.match(spareRow, column);
  }
  return matching;
}

/** Searches for each free row in turn. False if it gives up. */
function matchFreeRows(workspace: Workspace, matching: Matching, budget: number): boolean {
  const { matrix, meter, pass } = workspace;
  const search = new PathSearch(workspace, matching);
  const freeRows = matching.freeRows();
  const began = meter.spent;
  while (freeRows.length > 0) {
    const stretchBegan = meter.spent;
    let matchedCount = 0;
    for (; freeRows.length > 0 && meter.spent - stretchBegan < PASSES_PER_FORECAST * pass; matchedCount++) {
      if (!search.augment(freeRows.pop() as number)) throw infeasibility(matrix, search.visitedRows());
    }
    const passesAhead = (((meter.spent - stretchBegan) / matchedCount) * freeRows.length) / pass;
    const passesBehind = (meter.spent - began) / pass;
    const isSlow = passesAhead > budget || passesBehind > MOST_OVERRUN * budget;
    if (isSlow && freeRows.length > FEW_ROWS) return false;
  }
  return true;
}
