import { DuewindowError, fail } from "../model/errors.js";
import { grouped, isRecord } from "../model/issues.js";
import { LIMITS } from "../model/limits.js";
import { problemNotes, withNotes } from "../model/notes.js";
import { callbackSchema, callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import { checkTerms } from "../model/parse.js";
import type { OrderBookInput } from "../model/problem.js";
import type { Sweep, SweepRow, Vary } from "../model/results.js";
import { applySettings, SETTINGS, type SettingName, type Settings } from "../model/settings.js";
import { windowAndStop } from "../plan/dates.js";
import { judge, startFrom } from "../solve.js";
import { solverFor } from "../solvers/choose.js";
import { Clock } from "../solvers/clock.js";
import { type Selection, select, selectionSchema } from "./selection.js";
import { type Axis, combination, countCombinations, readAxes } from "./vary.js";

/** The options of `sweep`. The time limit is for the whole call; rows that it cuts short are `feasible`. */
export interface SweepOptions extends Omit<SolveOptions, "certificate" | "onPlan"> {
  /** Solve only these rows. This spreads a sweep over workers. */
  rows?: Selection;
  /** Called with each row as it is finished, and its index among all rows. */
  onRow?: (row: SweepRow, index: number) => void;
}

const optionsSchema = callOptionsSchema
  .omit({ certificate: true, onPlan: true })
  .extend({ rows: selectionSchema, onRow: callbackSchema });

/** A problem as it was written, and packed with the settings of the sweep's first row. */
interface Base {
  readonly written: OrderBookInput;
  readonly packed: PackedProblem;
}

const isCalendarSetting = (name: SettingName): boolean => SETTINGS[name].path.startsWith("calendar.");

function withSettings({ written, packed }: Base, settings: Settings): PackedProblem {
  const changesCalendar = (Object.keys(settings) as SettingName[]).some(isCalendarSetting);
  // What an order book requires depends on its jobs, and so does whether a calendar reaches far enough.
  if (packed.isOrderBook || changesCalendar) return packProblem(applySettings(written, settings));
  return { ...packed, ...checkTerms(applySettings(packed, settings)) };
}

function checkedBase(problem: OrderBookInput, axes: readonly Axis[]): Base {
  // A varied setting need not be in the problem.
  const first = combination(axes, 0);
  const base = { written: problem, packed: packProblem(applySettings(problem, first)) };
  // The window and a required stop change which other settings are required, and a calendar's text is read only here.
  for (const { name, values } of axes) {
    if (name !== "window" && name !== "required" && !isCalendarSetting(name)) continue;
    for (const value of new Set(values)) withSettings(base, { ...first, [name]: value });
  }
  return base;
}

/** Faults that all lie in varied settings are faults of the values to vary, not of the problem. */
function blameVaried(error: DuewindowError, axes: readonly Axis[]): DuewindowError {
  const issues = error.issues.flatMap(({ path, message }) =>
    axes.filter(({ name }) => SETTINGS[name].path === path).map(({ name }) => ({ path: name, message })),
  );
  return issues.length === error.issues.length ? new DuewindowError(error.code, issues, "vary") : error;
}

function prepare(problem: OrderBookInput, vary: Vary): { base: Base; axes: Axis[]; total: number } {
  const axes = readAxes(vary);
  const total = countCombinations(axes);
  const jobs = isRecord(problem) && Array.isArray(problem.jobs) ? problem.jobs.length : 0;
  if (total * jobs > LIMITS.sweepWork) {
    const most = grouped(Math.floor(LIMITS.sweepWork / jobs));
    const message = `a sweep of ${grouped(jobs)} jobs has at most ${most} combinations, not ${grouped(total)}`;
    fail("TOO_LARGE", "", message, "vary");
  }
  try {
    return { base: checkedBase(problem, axes), axes, total };
  } catch (error) {
    throw error instanceof DuewindowError ? blameVaried(error, axes) : error;
  }
}

function solveRow(
  base: Base,
  settings: Settings,
  clock: Clock,
  options: SweepOptions,
  beat: () => void,
): SweepRow {
  try {
    const varied = withSettings(base, settings);
    const { initial, keep } = startFrom(varied, options.initial);
    const decision = solverFor(varied, options.method)
      .prepare(varied, options, clock)
      .search({ initial, onProgress: beat });
    const { status, lowerBound, replay } = judge(varied, decision, keep);
    const { cost, quotes, timeline } = replay;
    return { settings, status, cost, lowerBound, ...windowAndStop(varied, quotes.window, timeline.stop) };
  } catch (error) {
    if (!(error instanceof DuewindowError) || error.code !== "INFEASIBLE") throw error;
    const conflict = error.message;
    return {
      settings,
      status: "infeasible",
      cost: null,
      lowerBound: null,
      window: null,
      maintenance: null,
      conflict,
    };
  }
}

/** Checks a sweep without solving it, and returns its number of rows. It throws what `sweep` would. */
export function countSweepRows(problem: OrderBookInput, vary: Vary): number {
  return prepare(problem, vary).total;
}

/**
 * Solves every combination of the given values of any settings. A combination whose constraints conflict gives
 * an `infeasible` row.
 *
 * @throws DuewindowError `INVALID_INPUT`, or `TOO_LARGE` past `LIMITS.sweepRows` or `LIMITS.sweepWork`.
 * @example
 * sweep(problem, { tardiness: { from: 1, to: 20, step: 1 }, deterioration: [0, 0.05] }).rows;
 */
export function sweep(problem: OrderBookInput, vary: Vary, options: SweepOptions = {}): Sweep {
  checkOptions(optionsSchema, options);
  const { base, axes, total: all } = prepare(problem, vary);
  const { indices, total } = select(options.rows, all, "rows");
  const clock = new Clock(options);
  const rows: SweepRow[] = [];
  const report = (): void => options.onProgress?.({ done: rows.length, total });
  for (const index of indices) {
    rows.push(solveRow(base, combination(axes, index), clock, options, report));
    options.onRow?.(rows[rows.length - 1], index);
    report();
  }
  const result: Sweep = { varied: axes.map((axis) => axis.name), rows };
  // A sweep over the stop's limits is meant to pass through those that leave no room.
  const variesLimits = result.varied.some((name) => name === "minJobsBefore" || name === "maxJobsBefore");
  return withNotes(result, variesLimits ? [] : problemNotes(base.packed));
}
