import * as z from "zod";
import { type Issue, isFull } from "../model/errors.js";
import { checkItems, isId, isRecord, schemaIssues, uncheckedList } from "../model/issues.js";
import type { PackedProblem } from "../model/packed.js";
import {
  COST_PARTS,
  OPTIMALITY_TOLERANCE,
  type Solution,
  scheduleRowSchema,
  solutionSchema,
} from "../model/solution.js";
import type { Replay } from "../plan/replay.js";

const ROW_FIGURES = ["start", "end", "dueStart", "dueEnd", "earliness", "tardiness"] as const;

const headSchema = solutionSchema.omit({ stats: true }).extend({
  schedule: uncheckedList,
  window: z.object({ start: z.number(), end: z.number() }).nullable(),
  certificate: z.object({ prices: uncheckedList, curves: uncheckedList.optional() }).nullish(),
});

function isSoundRow(row: unknown): boolean {
  if (!isRecord(row) || !isId(row.job) || !isId(row.mode)) return false;
  const { start, end, dueStart, dueEnd, earliness, tardiness } = row;
  const { isFinite: finite } = Number;
  return (
    finite(start) &&
    finite(end) &&
    finite(dueStart) &&
    finite(dueEnd) &&
    finite(earliness) &&
    finite(tardiness)
  );
}

/** The faults in the form of a solution, whatever its problem. The prices are checked with the certificate. */
export function solutionShapeIssues(solution: unknown): Issue[] {
  const issues = schemaIssues(headSchema, solution);
  if (isRecord(solution)) checkItems(solution.schedule, "schedule", scheduleRowSchema, isSoundRow, issues);
  return issues;
}

/** Adds an issue for each figure of a solution that differs from the replay by more than rounding. */
export function checkStatedFigures(
  problem: PackedProblem,
  solution: Solution,
  replay: Replay,
  issues: Issue[],
): void {
  const { timeline, quotes, cost } = replay;
  const isOff = (stated: number, actual: number, scale: number): boolean =>
    !(Math.abs(stated - actual) <= OPTIMALITY_TOLERANCE * scale);
  const report = (path: string, stated: number, actual: number): void => {
    issues.push({ path, message: `is stated as ${stated}, but the schedule gives ${actual}` });
  };

  for (const part of ["total", ...COST_PARTS] as const) {
    if (isOff(solution.cost[part], cost[part], cost.total))
      report(`cost.${part}`, solution.cost[part], cost[part]);
  }
  for (const edge of ["start", "end"] as const) {
    if (!solution.maintenance || !timeline.stop) break;
    const [stated, actual] = [solution.maintenance[edge], timeline.stop[edge]];
    if (isOff(stated, actual, actual)) report(`maintenance.${edge}`, stated, actual);
  }
  const { start, end } = timeline;
  const { dueStart, dueEnd, earliness, tardiness } = quotes;
  const columns = { start, end, dueStart, dueEnd, earliness, tardiness };
  for (let at = 0; at < problem.jobs.length && !isFull(issues); at++) {
    const row = solution.schedule[at];
    for (const figure of ROW_FIGURES) {
      const actual = columns[figure][at];
      if (
        row[figure] !== actual &&
        isOff(row[figure], actual, Math.max(end[at], figure === "dueEnd" ? dueEnd[at] : dueStart[at]))
      ) {
        report(`schedule[${at}].${figure}`, row[figure], actual);
      }
    }
  }
}
