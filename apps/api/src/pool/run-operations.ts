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
import { withChanges, withNotes } from "./calls.js";
import { decodeText, parseText } from "./decode.js";
import { encodeJson } from "./encode.js";
import { HeapBudget } from "./heap.js";
import type { Inputs } from "./input/inputs.js";
import type { Reporter } from "./reporter.js";
import type { Bytes, Output, RawBody, RowSlice, RunOutline, Terms } from "./task.js";

/** Room set aside for a result until its size is known, from what large results were seen to take. */
const RESULT_BYTES = { fixed: 1024, perJob: 256, perDatedJob: 448, perCertifiedJob: 512, perSweepRow: 512 };

/** A run's input as it is stored. Tables and settings have become a problem, so `now` is the time of submission. */
type RunInput = Pick<Inputs, "problem" | "vary"> & Partial<Pick<Inputs, "options" | "notes">>;

const encodeText = (text: string): Bytes => new TextEncoder().encode(text);

function solutionBytes({ schedule }: Solution, certificate = false): number {
  const perRow = "startsAt" in schedule[0] ? RESULT_BYTES.perDatedJob : RESULT_BYTES.perJob;
  return RESULT_BYTES.fixed + schedule.length * (perRow + (certificate ? RESULT_BYTES.perCertifiedJob : 0));
}

/** Starts the run with no time to spend, so that whatever would fail it later refuses it now. */
function tryRun({ problem, options, vary }: Inputs): Omit<RunOutline, "fingerprint"> & { notes?: string[] } {
  // Core words the faults of bad options, and finds them before it does any work.
  if (!solveOptionsSchema.safeParse({ ...options, initial: undefined }).success) solve(problem, options);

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
  const { notes } = sweep(problem, vary, { ...trial, rows: { from: 0, to: 1 } });
  return { resultBytes: RESULT_BYTES.fixed + rows * RESULT_BYTES.perSweepRow, rows, timeLimit, notes };
}

/** The output is the run's input as it is to be stored. */
export function checkRun(inputs: Inputs, terms: Terms): Output {
  const { problem, options, vary, notes, sent } = inputs;
  const { notes: ofCore = [], ...outline } = tryRun(inputs);
  const digest = createHash("sha256").update(JSON.stringify(terms));
  for (const piece of sent) digest.update(piece);
  const bytes = encodeJson({ problem, options, vary, notes } satisfies RunInput);
  // Whatever cannot fit a thread must be refused now, and a table grows on its way to JSON.
  new HeapBudget().takeJson(bytes);
  return { bytes, notes: [...notes, ...ofCore], outline: { ...outline, fingerprint: digest.digest("hex") } };
}

const withoutBrackets = (rows: readonly SweepRow[]): string => JSON.stringify(rows).slice(1, -1);

/** A slice's share of the whole sweep's JSON: the slices, joined in order, are that text. */
function sweepFragment({ rows, ...head }: Sweep, { from, to, total }: RowSlice): string {
  const opening = from === 0 ? `${JSON.stringify(head).slice(0, -1)},"rows":[` : ",";
  return `${opening}${withoutBrackets(rows)}${to === total ? "]}" : ""}`;
}

export function runPart(
  body: RawBody,
  rows: RowSlice | undefined,
  secondsLeft: () => number,
  reporter: Reporter,
): Bytes {
  const stored = parseText(decodeText(body)) as RunInput;
  const { problem, notes } = stored;
  // Format 1 stored the body as it was sent, with null for what the client left out.
  const [options, vary] = [stored.options ?? {}, stored.vary ?? {}];
  const pace = { timeLimit: secondsLeft(), onProgress: reporter.onProgress, shouldStop: reporter.shouldStop };
  if (!rows) {
    const onPlan = (best: () => Solution): void =>
      reporter.offer(() => {
        const solution = withNotes(best(), notes);
        return { bytes: encodeJson(solution), cost: solution.cost.total };
      });
    const solution = solve(problem, { ...options, ...pace, onPlan });
    return encodeJson(withNotes(withChanges(solution, { problem, options }), notes));
  }

  const finished: SweepRow[] = [];
  const onRow = (row: SweepRow): void => {
    finished.push(row);
    reporter.offer(() => ({ bytes: encodeText(withoutBrackets(finished)), rows: finished.length }));
  };
  const { certificate, ...search } = options;
  const part = sweep(problem, vary, { ...search, ...pace, onRow, rows: { from: rows.from, to: rows.to } });
  return encodeText(sweepFragment(withNotes(part, notes), rows));
}
