import { widestOf } from "../charts/text-fit.js";
import { WIDTHS } from "../charts/theme.js";
import type { PlanView } from "../view/plan-view.js";
import type { LaneText } from "./lane-text.js";
import { panelsOf } from "./lanes.js";
import { POINTER_LENGTH } from "./marks.js";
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
  /** One for each panel. */
  readonly scales: readonly TimeScale[];
}

export const COLUMN_GAP = 10;
/** The most of a chart's width that its names and modes may take, so that the bars keep their room. */
const SHARES = { wide: { name: 0.24, mode: 0.1 }, narrow: { name: 0.36, mode: 0.15 } };

/** One layout for all the given plans, so that charts set side by side share their scale. */
export function layoutOf(views: readonly PlanView[], texts: readonly LaneText[], width: number): Layout {
  const isWide = width >= WIDTHS.full;
  const shares = isWide ? SHARES.wide : SHARES.narrow;
  const modes = new Set(texts.map(({ mode }) => mode).filter(Boolean));
  const nameWidth = Math.min(widestOf(["Positions", ...texts.map(({ name }) => name)]), width * shares.name);
  // A mode that every job shares says nothing, and a phone needs the room for the bars.
  const modeWidth =
    modes.size > 1 && width > WIDTHS.phone ? Math.min(widestOf(["Mode ", ...modes]), width * shares.mode) : 0;
  const modeLeft = nameWidth + COLUMN_GAP;
  const left = modeLeft + (modeWidth && modeWidth + COLUMN_GAP);
  const right =
    width - (isWide ? widestOf(texts.map(({ outcome }) => outcome)) + 2 * COLUMN_GAP : POINTER_LENGTH);
  const scales = panelsOf(views[0]).map((panel) => timeScaleOf(views, panel, [left, right], width));
  return { width, nameWidth, modeLeft, modeWidth, left, right, hasOutcomes: isWide, scales };
}
