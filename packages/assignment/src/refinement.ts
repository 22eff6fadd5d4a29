/**
 * Iterative refinement, for entries of very different sizes. Where a huge entry cannot be avoided, the duals grow so large
 * that the small entries vanish beside them. Taking the duals off every entry, without rounding, leaves a matrix with the
 * same best assignment, in which only small entries matter. That matrix is solved in turn, as often as it takes. Most
 * inputs need none of it.
 */
import { completeFromDuals } from "./completion.js";
import { ExactSum } from "./exact-sum.js";
import type { Matching } from "./matching.js";
import { largestMagnitude, type Matrix } from "./matrix.js";
import type { Meter } from "./meter.js";
import type { StandardForm } from "./standard-form.js";
import { solveWithAuction } from "./strategy.js";
import { createWorkspace, type Workspace } from "./workspace.js";

/** Duals up to this multiple of an entry leave half of its digits intact. */
const SAFE_RATIO = 2 ** 26;
/** A stage corrects the rounding of the one before, so its duals are far below this share of that one's. */
const SHRINKAGE = 2 ** -20;
/** Duals that small can never make up for a remainder above this share, so such a pair is forbidden. */
const HOPELESS = 2 ** -10;
/** An exact sum costs this many of the meter's cells for each term. */
const TERM_WORK = 8;
/** Enough to shrink from the largest double to the smallest. */
const MOST_STAGES = 105;

/** The duals found in one solve. */
interface Stage {
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  readonly size: number;
}

/** Makes `matching` optimal for the small entries too, if its duals were too large to tell. */
export function refine(form: StandardForm, matching: Matching, meter: Meter): void {
  const stages = [stageOf(matching)];
  const hidesSmallEntries = (): boolean => stages[0].size > SAFE_RATIO * form.grain;
  if (!hidesSmallEntries()) return;

  const { rowCount, columnCount, transposed } = form;
  const remainders: Matrix = {
    rowCount,
    columnCount,
    transposed,
    rows: form.rows.map((cells) => cells.slice()),
  };
  while (hidesSmallEntries() && stages.length < MOST_STAGES) {
    takeOffDuals(form, remainders, stages, meter);
    const better = solveRemainders(remainders, matching.columnOfRow, SHRINKAGE * stages[0].size, meter);
    matching.columnOfRow.set(better.columnOfRow);
    matching.rowOfColumn.set(better.rowOfColumn);
    stages.unshift(stageOf(better));
  }
  matching.duals.set(
    matching.duals.map((_, column) => stages.reduce((sum, stage) => sum + stage.columnDuals[column], 0)),
  );
}

function stageOf(matching: Matching): Stage {
  const rowDuals = matching.rowDuals();
  const columnDuals = matching.duals;
  return {
    rowDuals,
    columnDuals,
    size: Math.max(largestMagnitude(rowDuals), largestMagnitude(columnDuals)),
  };
}

/** Brings `remainders` up to date with the newest stage, which is the first. */
function takeOffDuals(original: Matrix, remainders: Matrix, stages: readonly Stage[], meter: Meter): void {
  const { rowDuals, columnDuals, size } = stages[0];
  const remainder = new ExactSum();
  for (const [row, cells] of remainders.rows.entries()) {
    let termCount = 0;
    for (let column = 0; column < cells.length; column++) {
      if (cells[column] - columnDuals[column] - rowDuals[row] > HOPELESS * size) {
        cells[column] = Infinity;
        continue;
      }
      remainder.add(original.rows[row][column]);
      for (const stage of stages) {
        remainder.add(-stage.columnDuals[column]);
        remainder.add(-stage.rowDuals[row]);
      }
      cells[column] = remainder.take();
      termCount += 2 * stages.length;
    }
    meter.spend(cells.length + TERM_WORK * termCount);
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
  // An auction may overshoot; the search alone moves duals no further than it must.
  return completeFromDuals(atZero(), Infinity, earlier) as Matching;
}
