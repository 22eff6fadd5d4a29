import {
  compare,
  DuewindowError,
  evaluate,
  generateProblem,
  type Issue,
  maintenanceProfile,
  type ProblemInput,
  solve,
  sweep,
  verify,
} from "@duewindow/core";
import { ApiError } from "../errors.js";
import { BODIES, unwrap } from "../shapes.js";
import { decodeText, parseText } from "./decode.js";
import { encodeJson } from "./encode.js";
import { Reporter } from "./reporter.js";
import { checkRun, runPart } from "./run-operations.js";
import type { Call, CallOptions, Output, Task } from "./task.js";

/** A solve takes a bare problem too, which can never have this key. */
const isWrapped = (body: unknown): boolean => typeof body === "object" && body !== null && "problem" in body;

const CALLS: Record<Call, (body: unknown, options: CallOptions & { timeLimit: number }) => unknown> = {
  solve(body, options) {
    if (!isWrapped(body)) return solve(body as ProblemInput, options);
    const { problem, initial } = unwrap(BODIES.solve, body);
    return solve(problem, { ...options, initial });
  },
  evaluate(body, { compare: withOptimum, ...options }) {
    const { problem, plan, initial } = unwrap(BODIES.evaluate, body);
    return withOptimum ? compare(problem, plan, { ...options, initial }) : evaluate(problem, plan);
  },
  verify(body) {
    const { problem, solution } = unwrap(BODIES.verify, body);
    return verify(problem, solution);
  },
  sweep(body, options) {
    const { problem, vary, initial } = unwrap(BODIES.sweep, body);
    return sweep(problem, vary, { ...options, initial });
  },
  profile(body, options) {
    const { problem, points, initial } = unwrap(BODIES.profile, body);
    return maintenanceProfile(problem, { ...options, points, initial });
  },
};

/** Core's paths start inside one of its arguments; a client needs them from the top of its own body. */
function placeIssues(
  { input, issues }: DuewindowError,
  { operation }: Task,
  body: unknown,
): readonly Issue[] {
  const isRun = operation === "checkRun" || operation === "runPart";
  if ((operation === "solve" && !isWrapped(body)) || (input === "options" && !isRun)) return issues;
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
export function perform(task: Task, reporter = new Reporter()): Output {
  const deadline = performance.now() + task.timeLimit * 1000;
  const text = "body" in task ? decodeText(task.body) : "null";
  const body = parseText(text);
  const timeLimit = Math.max(0, deadline - performance.now()) / 1000;
  try {
    switch (task.operation) {
      case "generate":
        return { bytes: encodeJson(generateProblem(task.options)) };
      case "checkRun":
        return checkRun(body, text);
      case "runPart":
        return { bytes: runPart(body, task.rows, timeLimit, reporter) };
      default:
        return { bytes: encodeJson(CALLS[task.operation](body, { ...task.options, timeLimit })) };
    }
  } catch (error) {
    if (!(error instanceof DuewindowError) || error.code === "INTERNAL") throw error;
    throw new ApiError(error.code, placeIssues(error, task, body));
  }
}
