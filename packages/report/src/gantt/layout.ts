import { type Axis, horizontalAxis } from "../charts/axis.js";
import { widestOf } from "../charts/text-fit.js";
import { WIDTHS } from "../charts/theme.js";
import type { PlanView } from "../view/plan-view.js";
import type { LaneText } from "./lane-text.js";

/** Where the columns of a Gantt chart lie: names, modes, the plot and outcomes. A width of 0 leaves one out. */
export interface Layout {
  readonly width: number;
  readonly nameWidth: number;
  readonly modeLeft: number;
  readonly modeWidth: number;
  readonly left: number;
  readonly right: number;
  readonly hasOutcomes: boolean;
  readonly time: Axis;
  readonly horizon: number;
}

export const COLUMN_GAP = 10;

/** The last time worth showing. A window left open far past the last job runs off the edge instead. */
function horizonOf({ plan: { schedule }, stop }: PlanView): number {
  let [busy, due] = [stop?.end ?? 0, 0];
  for (const job of schedule) {
    busy = Math.max(busy, job.end, job.dueStart);
    due = Math.max(due, job.dueEnd);
  }
  return busy > 0 && due > 2 * busy ? 1.2 * busy : Math.max(busy, due);
}

/** One layout for all the given plans, so that charts set side by side share their scale. */
export function layoutOf(views: readonly PlanView[], texts: readonly LaneText[], width: number): Layout {
  const isWide = width >= WIDTHS.full;
  const modes = new Set(texts.map(({ mode }) => mode).filter(Boolean));
  const nameWidth = Math.min(
    widestOf(["Positions", ...texts.map(({ name }) => name)]),
    width * (isWide ? 0.24 : 0.36),
  );
  // A mode that every job shares says nothing, and a phone needs the room for the bars.
  const modeWidth =
    modes.size > 1 && width > WIDTHS.phone
      ? Math.min(widestOf(["Mode ", ...modes]), width * (isWide ? 0.1 : 0.15))
      : 0;
  const modeLeft = nameWidth + COLUMN_GAP;
  const left = modeLeft + (modeWidth && modeWidth + COLUMN_GAP);
  const right = width - (isWide ? widestOf(texts.map(({ outcome }) => outcome)) + 2 * COLUMN_GAP : 2);
  const horizon = Math.max(...views.map(horizonOf));
  const time = horizontalAxis([0, horizon], [left, right]);
  return { width, nameWidth, modeLeft, modeWidth, left, right, hasOutcomes: isWide, time, horizon };
}
