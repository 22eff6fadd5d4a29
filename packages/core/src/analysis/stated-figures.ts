import * as z from "zod";
import { CLOCK_NOISE } from "../model/book.js";
import { type Issue, isFull } from "../model/errors.js";
import { checkItems, isId, isRecord, schemaIssues, uncheckedList } from "../model/issues.js";
import type { PackedProblem } from "../model/packed.js";
import {
  COST_PARTS,
  OPTIMALITY_TOLERANCE,
  type Solution,
  scheduleRowSchema,
  solutionSchema,
  windowSchema,
} from "../model/solution.js";
import { type Replay, replay } from "../plan/replay.js";
import { ROW_DATES } from "./stated-dates.js";

// A solution's windows, and an order book's starts, are chosen by whoever wrote it, and can be made as large as they
// like. So a tolerance never grows with them. It is a share of the same figure in the reference: the solution's
// sequence at its best times and windows, which the problem alone decides.

/** What a figure may lose in its own last digits, as when a spreadsheet keeps 15 of them. */
const LAST_DIGITS = 64 * Number.EPSILON;

const ROW_FIGURES = ["start", "end", "dueStart", "dueEnd", "earliness", "tardiness", "changeover"] as const;

type RowFigure = (typeof ROW_FIGURES)[number];

const headSchema = solutionSchema.omit({ changes: true, stats: true }).extend({
  schedule: uncheckedList,
  window: z.object({ ...windowSchema.shape, start: z.number(), end: z.number() }).nullable(),
  certificate: z.object({ prices: uncheckedList, curves: uncheckedList.optional() }).nullish(),
});

function isSoundRow(row: unknown): boolean {
  if (!isRecord(row) || !isId(row.job) || !isId(row.mode)) return false;
  const { start, end, dueStart, dueEnd, earliness, tardiness, changeover = 0 } = row;
  const { isFinite: finite } = Number;
  return (
    finite(start) &&
    finite(end) &&
    finite(dueStart) &&
    finite(dueEnd) &&
    finite(earliness) &&
    finite(tardiness) &&
    finite(changeover) &&
    ROW_DATES.every((key) => row[key] === undefined || typeof row[key] === "string")
  );
}

/** The faults in the form of a solution, whatever its problem. The multipliers are checked with the certificate. */
export function solutionShapeIssues(solution: unknown): Issue[] {
  const issues = schemaIssues(headSchema, solution);
  if (isRecord(solution)) checkItems(solution.schedule, "schedule", scheduleRowSchema, isSoundRow, issues);
  return issues;
}

function columnsOf({ timeline, quotes }: Replay): Record<RowFigure, Float64Array> {
  const { start, end, changeovers } = timeline;
  const { dueStart, dueEnd, earliness, tardiness } = quotes;
  const changeover = changeovers?.time ?? new Float64Array(start.length);
  return { start, end, dueStart, dueEnd, earliness, tardiness, changeover };
}

/** Far enough out, adding a job's time to the clock changes nothing, and jobs could overlap or be late unseen. */
function checkPrecision({ timeline }: Replay, reference: Replay, issues: Issue[]): void {
  const tolerance = OPTIMALITY_TOLERANCE * (reference.timeline.end.at(-1) || 1);
  const at = timeline.start.findIndex((start) => CLOCK_NOISE * start > tolerance);
  if (at < 0) return;
  const message = `is stated as ${timeline.start[at]}, so far past the plan's work that rounding would hide its faults`;
  issues.push({ path: `schedule[${at}].start`, message });
}

/** Adds an issue for each figure of a solution that differs from its replay by more than rounding. */
export function checkStatedFigures(
  problem: PackedProblem,
  solution: Solution,
  replayed: Replay,
  issues: Issue[],
): void {
  // Most solutions agree to the last digit, and are spared the second replay.
  let found: Replay | undefined;
  const reference = (): Replay => {
    found ??= replay(problem, replayed.sequence);
    return found;
  };
  const check = (path: string, stated: number, actual: number, scale: number): void => {
    if (Math.abs(stated - actual) <= OPTIMALITY_TOLERANCE * scale + LAST_DIGITS * Math.abs(actual)) return;
    issues.push({ path, message: `is stated as ${stated}, but the schedule gives ${actual}` });
  };

  if (problem.isOrderBook) checkPrecision(replayed, reference(), issues);
  for (const part of ["total", ...COST_PARTS, "changeover"] as const) {
    const [stated, actual] = [solution.cost[part] ?? 0, replayed.cost[part] ?? 0];
    if (stated !== actual) check(`cost.${part}`, stated, actual, reference().cost.total);
  }
  for (const edge of ["start", "end"] as const) {
    const [stated = 0, actual = 0] = [solution.maintenance?.[edge], replayed.timeline.stop?.[edge]];
    if (stated !== actual)
      check(`maintenance.${edge}`, stated, actual, reference().timeline.stop?.[edge] ?? 0);
  }
  const columns = columnsOf(replayed);
  let scales: typeof columns | undefined;
  for (let at = 0; at < problem.jobs.length && !isFull(issues); at++) {
    const row = solution.schedule[at];
    for (const figure of ROW_FIGURES) {
      const [stated, actual] = [row[figure], columns[figure][at]];
      if (stated === undefined || stated === actual) continue;
      scales ??= columnsOf(reference());
      const scale = Math.max(scales.end[at], Math.abs(scales[figure][at]));
      check(`schedule[${at}].${figure}`, stated, actual, scale);
    }
  }
}
