/**
 * Chooses the duals that the exact search starts from. The search is quick from good duals and slow from poor ones, so
 * the cheap guesses go first, each with a budget: an earlier result, zeros for a wide matrix, Kuhn's reduction, and that
 * improved by an auction. Every attempt ends in the same exact search, so the choice affects speed and ties alone.
 */
import { Auction } from "./auction.js";
import { completeFromDuals, completeWideFromZero } from "./completion.js";
import type { Matching } from "./matching.js";
import { largestMagnitude, type Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import { reductionDuals } from "./reduction.js";
import type { Start } from "./start.js";
import { createWorkspace, type Workspace } from "./workspace.js";

/**
 * The passes over the matrix that each attempt may seem to need. A hard matrix costs about 40 with an auction, so an
 * attempt that could spare all of that gets most of it, and the search just before the auction gets little.
 */
const BUDGET = { warm: 20, wide: 30, beforeAuction: 4, afterAuction: 40 };
/** Three rounds of the auction cost about as much as a search that is given up. */
const ROUNDS_BETWEEN_SEARCHES = 3;
/** By this round the auction's step has fallen by 2⁵⁰, which is all the precision that a double has. */
const MOST_ROUNDS = 25;
/** Duals up to this multiple of the total lose under two digits when a caller adds them up. */
const MODEST_RATIO = 64;

/** @throws AssignmentError `INFEASIBLE`. */
export function findOptimum(matrix: Matrix, start: Start | undefined, meter: Meter): Matching {
  const isWide = matrix.rowCount < matrix.columnCount;
  const at = (duals: Float64Array = new Float64Array(matrix.columnCount)): Workspace =>
    createWorkspace(matrix, duals, meter);

  if (start !== undefined) {
    const warm = completeFromDuals(at(start.duals), BUDGET.warm, start.columnOfRow);
    if (warm !== undefined && hasModestDuals(warm)) return warm;
  }
  const direct = isWide ? completeWideFromZero(at(), BUDGET.wide) : undefined;
  if (direct !== undefined) return direct;
  const cold = solveWithAuction(at(reductionDuals(matrix, meter)));
  if (hasModestDuals(cold)) return cold;
  // From zero, the search moves the duals no further than it must.
  return (isWide ? completeWideFromZero(at(), Infinity) : completeFromDuals(at(), Infinity)) as Matching;
}

/** Searches from the workspace's duals, and whenever that is slow, lets an auction improve them. */
export function solveWithAuction(workspace: Workspace, earlier?: Int32Array): Matching {
  let matching = completeFromDuals(workspace, BUDGET.beforeAuction, earlier);
  if (matching !== undefined) return matching;

  const auction = new Auction(workspace);
  // Differences of about 1 / rows of the first step decide between rows, and each round divides the step by four.
  let nextSearch = 2 + Math.ceil(Math.log2(workspace.matrix.rowCount) / 2);
  for (let round = 1; matching === undefined; round++) {
    const { columnOfRow } = auction.round();
    if (round < nextSearch && !auction.isStuck) continue;
    nextSearch += ROUNDS_BETWEEN_SEARCHES;
    const isLastTry = auction.isStuck || nextSearch > MOST_ROUNDS;
    matching = completeFromDuals(workspace, isLastTry ? Infinity : BUDGET.afterAuction, columnOfRow);
  }
  return matching;
}

/** Duals far larger than the total would cancel each other in the caller's bound, and leave mostly rounding. */
function hasModestDuals(matching: Matching): boolean {
  const total = matching.matchedCosts().reduce((sum, cost) => sum + Math.abs(cost), 0);
  return largestMagnitude(matching.duals) <= MODEST_RATIO * total;
}
