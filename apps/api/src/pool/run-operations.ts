// What a thread does for runs: the check at submission, and the work on one part.
import { createHash } from "node:crypto";
import {
  countSweepRows,
  type Solution,
  type Sweep,
  type SweepRow,
  solve,
  solveOptionsSchema,
  sweep,
} from "@duewindow/core";
import { ApiError } from "../errors.js";
import { BODIES, unwrap } from "../shapes.js";
import { encodeJson } from "./encode.js";
import type { Reporter } from "./reporter.js";
import type { Bytes, Output, RowSlice, RunOutline } from "./task.js";

/** Room set aside for a result until its size is known, from what large results were seen to take. */
const RESULT_BYTES = { fixed: 1024, perJob: 256, perDatedJob: 448, perCertifiedJob: 512, perSweepRow: 512 };

const encodeText = (text: string): Bytes => new TextEncoder().encode(text);

function solutionBytes({ schedule }: Solution, certificate = false): number {
  const perRow = "startsAt" in schedule[0] ? RESULT_BYTES.perDatedJob : RESULT_BYTES.perJob;
  return RESULT_BYTES.fixed + schedule.length * (perRow + (certificate ? RESULT_BYTES.perCertifiedJob : 0));
}

/** Starts the run with no time to spend, so that whatever would fail it later refuses it now. */
function tryRun(body: unknown): Omit<RunOutline, "fingerprint"> {
  const { problem, options = {}, vary } = unwrap(BODIES.run, body);
  // Core words the faults of bad options, and finds them before it does any work.
  if (!solveOptionsSchema.safeParse(options).success) solve(problem, options);

  const { certificate, timeLimit, ...search } = options;
  const trial = { ...search, timeLimit: 0 };
  if (vary === undefined)
    return { resultBytes: solutionBytes(solve(problem, trial), certificate), timeLimit };
  if (certificate) {
    throw new ApiError("INVALID_INPUT", [
      { path: "options.certificate", message: "a sweep has no certificate" },
    ]);
  }
  const rows = countSweepRows(problem, vary);
  sweep(problem, vary, { ...trial, rows: { from: 0, to: 1 } });
  return { resultBytes: RESULT_BYTES.fixed + rows * RESULT_BYTES.perSweepRow, rows, timeLimit };
}

/** The output is the run's input as it is to be stored: `text`, from which `body` was parsed. */
export function checkRun(body: unknown, text: string): Output {
  const terms = tryRun(body);
  const bytes = encodeText(text);
  return { bytes, outline: { ...terms, fingerprint: createHash("sha256").update(bytes).digest("hex") } };
}

const withoutBrackets = (rows: readonly SweepRow[]): string => JSON.stringify(rows).slice(1, -1);

/** A slice's share of the whole sweep's JSON: the slices, joined in order, are that text. */
function sweepFragment({ rows, ...head }: Sweep, { from, to, total }: RowSlice): string {
  const opening = from === 0 ? `${JSON.stringify(head).slice(0, -1)},"rows":[` : ",";
  return `${opening}${withoutBrackets(rows)}${to === total ? "]}" : ""}`;
}

export function runPart(
  body: unknown,
  rows: RowSlice | undefined,
  timeLimit: number,
  reporter: Reporter,
): Bytes {
  const { problem, options = {}, vary = {} } = unwrap(BODIES.run, body);
  const pace = { timeLimit, onProgress: reporter.onProgress, shouldStop: reporter.shouldStop };
  if (!rows) {
    const onPlan = (best: () => Solution): void =>
      reporter.offer(() => {
        const solution = best();
        return { bytes: encodeJson(solution), cost: solution.cost.total };
      });
    return encodeJson(solve(problem, { ...options, ...pace, onPlan }));
  }

  const finished: SweepRow[] = [];
  const onRow = (row: SweepRow): void => {
    finished.push(row);
    reporter.offer(() => ({ bytes: encodeText(withoutBrackets(finished)), rows: finished.length }));
  };
  const { certificate, ...search } = options;
  const part = sweep(problem, vary, { ...search, ...pace, onRow, rows: { from: rows.from, to: rows.to } });
  return encodeText(sweepFragment(part, rows));
}
