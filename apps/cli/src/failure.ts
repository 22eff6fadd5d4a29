import { DuewindowError, type ErrorCode, type InputName, type Issue, LIMITS } from "@duewindow/core";
import { CommanderError } from "commander";
import { tell } from "./terminal/messages.js";

export const EXIT = { done: 0, failed: 1, badInput: 2, infeasible: 3, interrupted: 130 } as const;

const OUTCOMES: Readonly<Record<ErrorCode, { exitCode: number; label: string }>> = {
  INVALID_INPUT: { exitCode: EXIT.badInput, label: "error" },
  TOO_LARGE: { exitCode: EXIT.badInput, label: "error" },
  INFEASIBLE: { exitCode: EXIT.infeasible, label: "infeasible" },
  INTERNAL: { exitCode: EXIT.failed, label: "internal error" },
};

/** Restates a fault with the place that the user knows it by: a file's cell, a JSON path or a flag. */
export type Locate = (issue: Issue) => Issue;

export function refuse(path: string, message: string, code: ErrorCode = "INVALID_INPUT"): never {
  throw new DuewindowError(code, [{ path, message }]);
}

export function relocate(error: unknown, locate: Locate): unknown {
  return error instanceof DuewindowError ? new DuewindowError(error.code, error.issues.map(locate)) : error;
}

/** Runs a call into core, and restates its faults for whichever input they are in. */
export function located<Result>(locators: Partial<Record<InputName, Locate>>, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const locate = error instanceof DuewindowError ? locators[error.input] : undefined;
    throw locate ? relocate(error, locate) : error;
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied; is the file open in another program?",
  EBUSY: "the file is open in another program",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EFBIG: "the file would be larger than the system allows",
  ELOOP: "its links lead in a circle",
  ENAMETOOLONG: "the name is too long",
};

/** Turns a failure of the file system into a plain message. Any other error passes through. */
export function refuseFile(name: string, action: "read" | "write", error: unknown): never {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) throw error;
  return refuse(name, `cannot ${action}: ${SYSTEM_CAUSES[code] ?? code}`);
}

/** Tells the user what went wrong, and returns the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (!(error instanceof DuewindowError)) {
    tell(OUTCOMES.INTERNAL.label, {
      path: "",
      message: error instanceof Error ? error.message : String(error),
    });
    return EXIT.failed;
  }
  const { exitCode, label } = OUTCOMES[error.code];
  for (const issue of error.issues) tell(label, issue);
  if (error.issues.length === LIMITS.issues) {
    tell("note", { path: "", message: `only the first ${LIMITS.issues} faults are listed` });
  }
  return exitCode;
}
