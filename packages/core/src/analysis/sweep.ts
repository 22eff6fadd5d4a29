import * as z from "zod";
import { DuewindowError, fail } from "../model/errors.js";
import { grouped, isRecord } from "../model/issues.js";
import { LIMITS } from "../model/limits.js";
import { callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import { checkTerms } from "../model/parse.js";
import type { ProblemInput } from "../model/problem.js";
import type { Sweep, SweepRow, Vary } from "../model/results.js";
import { applySettings, type Settings } from "../model/settings.js";
import { judge } from "../solve.js";
import { solverFor } from "../solvers/choose.js";
import { Clock } from "../solvers/clock.js";
import { type Axis, combination, countCombinations, readAxes } from "./vary.js";

/** The options of `sweep`. The time limit is for the whole call; rows that it cuts short are `feasible`. */
export interface SweepOptions extends Omit<SolveOptions, "certificate"> {
  /** Solve only the rows from `from` up to, but not including, `to`. This spreads a sweep over workers. */
  rows?: { from: number; to: number };
}

const indexSchema = z.number().int().min(0);
const optionsSchema = callOptionsSchema
  .omit({ certificate: true })
  .extend({ rows: z.strictObject({ from: indexSchema, to: indexSchema }).optional() });

function withSettings(problem: PackedProblem, settings: Settings): PackedProblem {
  return { ...problem, ...checkTerms(applySettings(problem, settings)) };
}

function prepare(problem: ProblemInput, vary: Vary): { packed: PackedProblem; axes: Axis[]; total: number } {
  const axes = readAxes(vary);
  const total = countCombinations(axes);
  const jobs = isRecord(problem) && Array.isArray(problem.jobs) ? problem.jobs.length : 0;
  if (total * jobs > LIMITS.sweepWork) {
    const most = grouped(Math.floor(LIMITS.sweepWork / jobs));
    const message = `a sweep of ${grouped(jobs)} jobs has at most ${most} combinations, not ${grouped(total)}`;
    fail("TOO_LARGE", "", message, "vary");
  }
  // A varied setting need not be in the problem.
  const packed = packProblem(applySettings(problem, combination(axes, 0)));
  // Only the kind of window changes which other settings are required.
  for (const window of new Set(axes.find((axis) => axis.name === "window")?.values)) {
    withSettings(packed, { window } as Settings);
  }
  return { packed, axes, total };
}

function solveRow(
  problem: PackedProblem,
  settings: Settings,
  clock: Clock,
  options: SweepOptions,
  beat: () => void,
): SweepRow {
  try {
    const varied = withSettings(problem, settings);
    const decision = solverFor(varied).prepare(varied, options, clock).search({ onProgress: beat });
    const { status, lowerBound, replay } = judge(varied, decision);
    const { cost, quotes, timeline } = replay;
    return { settings, status, cost, lowerBound, window: quotes.window, maintenance: timeline.stop };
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
export function countSweepRows(problem: ProblemInput, vary: Vary): number {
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
export function sweep(problem: ProblemInput, vary: Vary, options: SweepOptions = {}): Sweep {
  checkOptions(optionsSchema, options);
  const { packed, axes, total: all } = prepare(problem, vary);
  const { from = 0, to = all } = options.rows ?? {};
  const total = Math.max(0, Math.min(to, all) - from);
  const clock = new Clock(options.timeLimit);
  const rows: SweepRow[] = [];
  const report = (): void => options.onProgress?.({ done: rows.length, total });
  while (rows.length < total) {
    rows.push(solveRow(packed, combination(axes, from + rows.length), clock, options, report));
    report();
  }
  return { varied: axes.map((axis) => axis.name), rows };
}
