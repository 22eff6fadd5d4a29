import {
  compare,
  countSweepRows,
  DuewindowError,
  evaluate,
  generateProblem,
  type Issue,
  maintenanceProfile,
  type ProblemInput,
  type Progress,
  type SolveOptions,
  type Sweep,
  solve,
  solveOptionsSchema,
  sweep,
  verify,
} from "@duewindow/core";
import { ApiError } from "../errors.js";
import { BODIES, unwrap } from "../shapes.js";
import { decodeText, parseText } from "./decode.js";
import { encodeJson } from "./encode.js";
import type { Bytes, Call, CallOptions, Output, RowSlice, RunOutline, Task } from "./task.js";

/** The options that every search takes. */
type Pace = Pick<SolveOptions, "timeLimit" | "onProgress">;

const CALLS: Record<Call, (body: unknown, options: CallOptions & Pace) => unknown> = {
  solve: (body, options) => solve(body as ProblemInput, options),
  evaluate(body, { compare: withOptimum, ...options }) {
    const { problem, plan } = unwrap(BODIES.evaluate, body);
    return withOptimum ? compare(problem, plan, options) : evaluate(problem, plan);
  },
  verify(body) {
    const { problem, solution } = unwrap(BODIES.verify, body);
    return verify(problem, solution);
  },
  sweep(body, options) {
    const { problem, vary } = unwrap(BODIES.sweep, body);
    return sweep(problem, vary, options);
  },
  profile(body, options) {
    const { problem, points } = unwrap(BODIES.profile, body);
    return maintenanceProfile(problem, { ...options, points });
  },
};

/** Starts the run with no time to spend, so that whatever would fail it later refuses it now. */
function checkRun(body: unknown): RunOutline {
  const { problem, options = {}, vary } = unwrap(BODIES.run, body);
  // Core words the faults of bad options, and finds them before it does any work.
  if (!solveOptionsSchema.safeParse(options).success) solve(problem, options);

  const trial = { method: options.method, timeLimit: 0 };
  if (vary === undefined) {
    solve(problem, trial);
    return { jobs: problem.jobs.length, timeLimit: options.timeLimit };
  }
  if (options.certificate) {
    throw new ApiError("INVALID_INPUT", [
      { path: "options.certificate", message: "a sweep has no certificate" },
    ]);
  }
  const rows = countSweepRows(problem, vary);
  sweep(problem, vary, { ...trial, rows: { from: 0, to: 1 } });
  return { jobs: problem.jobs.length, rows, timeLimit: options.timeLimit };
}

/** A slice's share of the whole sweep's JSON: the slices, joined in order, are that text. */
function sweepFragment({ rows, ...head }: Sweep, { from, to, total }: RowSlice): string {
  const opening = from === 0 ? `${JSON.stringify(head).slice(0, -1)},"rows":[` : ",";
  return `${opening}${JSON.stringify(rows).slice(1, -1)}${to === total ? "]}" : ""}`;
}

function runPart(body: unknown, rows: RowSlice | undefined, pace: Pace): Bytes {
  const { problem, options, vary = {} } = unwrap(BODIES.run, body);
  if (!rows) return encodeJson(solve(problem, { ...options, ...pace }));
  const slice = { from: rows.from, to: rows.to };
  const part = sweep(problem, vary, { method: options?.method, ...pace, rows: slice });
  return new TextEncoder().encode(sweepFragment(part, rows));
}

function dispatch(task: Task, onProgress: Pace["onProgress"]): Output {
  const deadline = performance.now() + task.timeLimit * 1000;
  if (task.operation === "generate") return { bytes: encodeJson(generateProblem(task.options)) };

  const text = decodeText(task.body);
  const body = parseText(text);
  const timeLimit = Math.max(0, deadline - performance.now()) / 1000;
  switch (task.operation) {
    case "checkRun":
      return { outline: checkRun(body), bytes: new TextEncoder().encode(text) };
    case "runPart":
      return { bytes: runPart(body, task.rows, { timeLimit, onProgress }) };
    default:
      return { bytes: encodeJson(CALLS[task.operation](body, { ...task.options, timeLimit })) };
  }
}

/** Core's paths start inside one of its arguments; a client needs them from the top of its own body. */
function placeIssues({ input, issues }: DuewindowError, { operation }: Task): readonly Issue[] {
  const isRun = operation === "checkRun" || operation === "runPart";
  if (operation === "solve" || (input === "options" && !isRun)) return issues;
  return issues.map(({ path, message }) => ({
    path: path === "" || path.startsWith("[") ? `${input}${path}` : `${input}.${path}`,
    message,
  }));
}

/**
 * Does a task from bytes to bytes, on the calling thread.
 *
 * @throws ApiError for a fault of the input. Any other error is a fault of ours.
 */
export function perform(task: Task, onProgress?: (progress: Progress) => void): Output {
  try {
    return dispatch(task, onProgress);
  } catch (error) {
    if (!(error instanceof DuewindowError) || error.code === "INTERNAL") throw error;
    throw new ApiError(error.code, placeIssues(error, task));
  }
}
