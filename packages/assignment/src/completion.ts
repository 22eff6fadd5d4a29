import { AssignmentError } from "./error.js";
import { matchGreedily } from "./greedy.js";
import { type Matching, UNMATCHED } from "./matching.js";
import { PathSearch } from "./path-search.js";
import { raiseFreeColumns, raisingWork } from "./reduction.js";
import { fillSpareRow, levelSpareColumns } from "./spare-row.js";
import type { Workspace } from "./workspace.js";

/** Progress is reviewed after each stretch of this many passes over the matrix. */
const PASSES_PER_REVIEW = 1.5;
/** So few searches cost less than any new start. */
const FEW_ROWS = 8;
/** Free columns are raised only if at least this many passes seem to lie ahead. */
const PASSES_WORTH_RAISING = 8;

interface Effort {
  /** Give up once more than this many passes seem to lie ahead. The prices keep their progress. */
  readonly patience: number;
  /** Pairs to prefer among ties. */
  readonly earlier?: Int32Array | undefined;
  /** The prices are known to be good, so ties are to blame for slow searches: try their cure before giving up. */
  readonly suspectsTies?: boolean;
}

/** Finds an optimal matching from any prices. Undefined if patience runs out. */
export function completeFromPrices(workspace: Workspace, effort: Effort): Matching | undefined {
  const levelled = levelSpareColumns(workspace, 0);
  const matching = matchGreedily(workspace, effort.earlier);
  fillSpareRow(workspace, matching, levelled);
  return matchFreeRows(workspace, matching, effort, true) ? matching : undefined;
}

/**
 * The shortcut for a wide matrix whose prices and spare row are all zero: free columns keep that highest price
 * throughout, so the spare row can wait and take what is left.
 */
export function completeWideFromZero(workspace: Workspace, patience: number): Matching | undefined {
  const matching = matchGreedily(workspace);
  if (!matchFreeRows(workspace, matching, { patience }, false)) return undefined;
  const { rowCount: spareRow, columnCount } = workspace.matrix;
  for (let column = 0; column < columnCount; column++) {
    if (matching.rowOfColumn[column] === UNMATCHED) matching.match(spareRow, column);
  }
  return matching;
}

/** Searches for each free row in turn, and reviews its progress on the way. False if it gives up. */
function matchFreeRows(workspace: Workspace, matching: Matching, effort: Effort, mayRaise: boolean): boolean {
  const { matrix, meter, pass } = workspace;
  const search = new PathSearch(workspace, matching);
  const freeRows = matching.freeRows();
  const began = meter.spent;
  let lastRaise = began;
  while (freeRows.length > 0) {
    const stretchBegan = meter.spent;
    let matchedCount = 0;
    for (; freeRows.length > 0 && meter.spent - stretchBegan < PASSES_PER_REVIEW * pass; matchedCount++) {
      if (!search.augment(freeRows.pop() as number)) throw infeasible(matrix.rowCount);
    }
    const passesAhead = (((meter.spent - stretchBegan) / matchedCount) * freeRows.length) / pass;
    const hadRaised = lastRaise > began;
    const canAffordRaising = meter.spent - lastRaise > raisingWork(matrix, freeRows.length);
    if (mayRaise && canAffordRaising && passesAhead > PASSES_WORTH_RAISING) {
      raiseFreeColumns(workspace, matching);
      lastRaise = meter.spent;
      // The forecast is out of date after the first raising.
      if (!hadRaised) continue;
    }
    const passesBehind = (meter.spent - began) / pass;
    const isSlow = passesAhead > effort.patience || passesBehind > 4 * effort.patience;
    const awaitsRaising = effort.suspectsTies && !hadRaised && passesBehind < effort.patience;
    if (isSlow && !awaitsRaising && freeRows.length > FEW_ROWS) return false;
  }
  return true;
}

function infeasible(pairCount: number): AssignmentError {
  const pairs = pairCount === 1 ? "a pair" : `${pairCount} pairs`;
  return new AssignmentError("INFEASIBLE", `too many entries are forbidden to match ${pairs}`);
}
