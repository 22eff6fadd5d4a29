import { widestOf } from "../charts/text-fit.js";
import { WIDTHS } from "../charts/theme.js";
import type { PlanView } from "../view/plan-view.js";
import type { LaneText } from "./lane-text.js";
import { type TimeScale, timeScaleOf } from "./time-scale.js";

/** Where the columns of a Gantt chart lie: names, modes, the plot and outcomes. A width of 0 leaves one out. */
export interface Layout {
  readonly width: number;
  readonly nameWidth: number;
  readonly modeLeft: number;
  readonly modeWidth: number;
  readonly left: number;
  readonly right: number;
  readonly hasOutcomes: boolean;
  readonly scale: TimeScale;
}

export const COLUMN_GAP = 10;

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
  const scale = timeScaleOf(views, [left, right], width);
  return { width, nameWidth, modeLeft, modeWidth, left, right, hasOutcomes: isWide, scale };
}
