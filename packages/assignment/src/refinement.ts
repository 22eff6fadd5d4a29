import { completeFromPrices } from "./completion.js";
import { ExactSum } from "./exact-sum.js";
import type { Matching } from "./matching.js";
import { largestMagnitude, type Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import type { StandardForm } from "./standard-form.js";
import { solveWithAuction } from "./strategy.js";
import { createWorkspace, type Workspace } from "./workspace.js";

/** Prices up to this multiple of an entry leave half of its digits intact. */
const SAFE_RATIO = 2 ** 26;
/** A stage's prices are at most this share of the stage's before, */
const SHRINKAGE = 2 ** -20;
/** so a remainder above this share can never be chosen. */
const HOPELESS = 2 ** -10;
/** Enough to shrink from the largest double to the smallest. */
const MOST_STAGES = 105;

/** The prices found in one solve. */
interface Stage {
  readonly rowPrices: Float64Array;
  readonly columnPrices: Float64Array;
  readonly size: number;
}

/**
 * Where a huge entry cannot be avoided, prices grow so large that the small entries vanish beside them. Taking the
 * prices off every entry, without rounding, leaves a matrix with the same best assignment and only small entries
 * that matter. This solves that matrix, as often as it takes, and updates `matching`. Most inputs need none of it.
 */
export function refine(form: StandardForm, matching: Matching, meter: Meter): void {
  const stages = [stageOf(matching)];
  const isBlurred = (): boolean => stages[0].size > SAFE_RATIO * form.grain;
  if (!isBlurred()) return;

  const { rowCount, columnCount } = form;
  const remainders: Matrix = { rowCount, columnCount, rows: form.rows.map((cells) => cells.slice()) };
  while (isBlurred() && stages.length < MOST_STAGES) {
    takeOffPrices(form, remainders, stages, meter);
    const better = solveRemainders(remainders, matching.columnOfRow, SHRINKAGE * stages[0].size, meter);
    matching.columnOfRow.set(better.columnOfRow);
    matching.rowOfColumn.set(better.rowOfColumn);
    stages.unshift(stageOf(better));
  }
  matching.prices.set(
    matching.prices.map((_, column) => stages.reduce((sum, stage) => sum + stage.columnPrices[column], 0)),
  );
}

function stageOf(matching: Matching): Stage {
  const rowPrices = matching.rowPrices();
  const columnPrices = matching.prices;
  return {
    rowPrices,
    columnPrices,
    size: Math.max(largestMagnitude(rowPrices), largestMagnitude(columnPrices)),
  };
}

/** Brings `remainders` up to date with the newest stage, which is the first. */
function takeOffPrices(original: Matrix, remainders: Matrix, stages: readonly Stage[], meter: Meter): void {
  const { rowPrices, columnPrices, size } = stages[0];
  const remainder = new ExactSum();
  for (const [row, cells] of remainders.rows.entries()) {
    let termCount = 0;
    for (let column = 0; column < cells.length; column++) {
      if (cells[column] - columnPrices[column] - rowPrices[row] > HOPELESS * size) {
        cells[column] = Infinity;
        continue;
      }
      remainder.add(original.rows[row][column]);
      for (const stage of stages) {
        remainder.add(-stage.columnPrices[column]);
        remainder.add(-stage.rowPrices[row]);
      }
      cells[column] = remainder.take();
      termCount += 2 * stages.length;
    }
    meter.spend(cells.length + 8 * termCount);
  }
}

function solveRemainders(
  remainders: Matrix,
  earlier: Int32Array,
  largestSize: number,
  meter: Meter,
): Matching {
  const atZero = (): Workspace =>
    createWorkspace(remainders, new Float64Array(remainders.columnCount), meter);
  const quick = solveWithAuction(atZero(), earlier);
  if (stageOf(quick).size <= largestSize) return quick;
  // An auction may overshoot; the search alone moves prices no further than it must.
  return completeFromPrices(atZero(), { patience: Infinity, earlier }) as Matching;
}
