import * as z from "zod";
import { LIMITS } from "./limits.js";

/** The closed set of reasons for which a call fails. `INTERNAL` is a fault of duewindow itself. */
export type ErrorCode = "INVALID_INPUT" | "INFEASIBLE" | "TOO_LARGE" | "INTERNAL";

/** The argument of a call that the paths of an error refer to. */
export type InputName = "problem" | "plan" | "solution" | "vary" | "options";

/** The shape of an issue. */
export const issueSchema = z.object({
  path: z.string().describe("Where the fault is, such as jobs[3].modes[0].time; empty for the whole input"),
  message: z.string(),
});

/** One fault of an input: where it is and what is wrong. */
export type Issue = z.infer<typeof issueSchema>;

function describeIssues(issues: readonly Issue[]): string {
  return issues.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("\n");
}

/**
 * The one error that duewindow throws. Its message lists the issues, one on each line.
 *
 * @example
 * try {
 *   solve(input);
 * } catch (error) {
 *   if (error instanceof DuewindowError) console.error(error.code, error.issues);
 * }
 */
export class DuewindowError extends Error {
  override readonly name = "DuewindowError";
  readonly code: ErrorCode;
  /** At most `LIMITS.issues` faults; the message says when there were more. */
  readonly issues: readonly Issue[];
  /** The argument that the issues' paths refer to. */
  readonly input: InputName;

  constructor(code: ErrorCode, issues: readonly Issue[], input: InputName = "problem") {
    const kept = issues.slice(0, LIMITS.issues);
    const more = issues.length > kept.length ? `\n(only the first ${kept.length} faults are listed)` : "";
    super(describeIssues(kept) + more);
    this.code = code;
    this.issues = kept;
    this.input = input;
  }
}

/** Throws an error with one issue. */
export function fail(code: ErrorCode, path: string, message: string, input?: InputName): never {
  throw new DuewindowError(code, [{ path, message }], input);
}

/** Whether a check may stop looking: it has one fault more than is listed, so the message can say that there are more. */
export function isFull(issues: readonly Issue[]): boolean {
  return issues.length > LIMITS.issues;
}

/** Throws `INVALID_INPUT` with the issues, if there are any. */
export function throwIfAny(issues: readonly Issue[], input: InputName): void {
  if (issues.length > 0) throw new DuewindowError("INVALID_INPUT", issues, input);
}
