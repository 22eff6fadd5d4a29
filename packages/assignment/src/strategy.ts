import { Auction } from "./auction.js";
import { completeFromPrices, completeWideFromZero } from "./completion.js";
import type { Matching } from "./matching.js";
import { largestMagnitude, type Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import { reducedPrices } from "./reduction.js";
import type { Start } from "./start.js";
import { createWorkspace, type Workspace } from "./workspace.js";

/** How many passes over the matrix each kind of search may seem to need before it is given up. */
const PATIENCE = { warm: 20, wide: 30, beforeAuction: 4, afterAuction: 40 };
const ROUNDS_BETWEEN_SEARCHES = 3;
const MOST_ROUNDS = 25;

/**
 * Tries the quick ways first. Each ends in the same exact search, and they differ only in the prices that it
 * starts from. The last one starts from zero and never gives up.
 */
export function findOptimum(matrix: Matrix, start: Start | undefined, meter: Meter): Matching {
  const isWide = matrix.rowCount < matrix.columnCount;
  const at = (prices: Float64Array = new Float64Array(matrix.columnCount)): Workspace =>
    createWorkspace(matrix, prices, meter);

  if (start !== undefined) {
    const warm = completeFromPrices(at(start.prices), {
      patience: PATIENCE.warm,
      earlier: start.columnOfRow,
    });
    if (warm !== undefined && hasModestPrices(warm)) return warm;
  }
  const direct = isWide ? completeWideFromZero(at(), PATIENCE.wide) : undefined;
  if (direct !== undefined) return direct;
  const cold = solveWithAuction(at(reducedPrices(matrix, meter)));
  if (hasModestPrices(cold)) return cold;
  return (
    isWide ? completeWideFromZero(at(), Infinity) : completeFromPrices(at(), { patience: Infinity })
  ) as Matching;
}

/** Searches from the workspace's prices, and whenever that is slow, lets an auction improve them. */
export function solveWithAuction(workspace: Workspace, earlier?: Int32Array): Matching {
  let matching = completeFromPrices(workspace, { patience: PATIENCE.beforeAuction, earlier });
  if (matching !== undefined) return matching;

  const auction = new Auction(workspace);
  // The more rows, the finer the differences that decide between them.
  let nextSearch = 2 + Math.ceil(Math.log2(workspace.matrix.rowCount) / 2);
  for (let round = 1; matching === undefined; round++) {
    const { columnOfRow } = auction.round();
    if (round < nextSearch && !auction.isStuck) continue;
    nextSearch += ROUNDS_BETWEEN_SEARCHES;
    const patience = auction.isStuck || nextSearch > MOST_ROUNDS ? Infinity : PATIENCE.afterAuction;
    matching = completeFromPrices(workspace, { patience, earlier: columnOfRow, suspectsTies: true });
  }
  return matching;
}

/** Prices far larger than the total would cancel each other in the caller's bound, and leave mostly rounding. */
function hasModestPrices(matching: Matching): boolean {
  const total = matching.matchedCosts().reduce((sum, cost) => sum + Math.abs(cost), 0);
  return largestMagnitude(matching.prices) <= 64 * total;
}
