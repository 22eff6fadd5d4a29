// The entry point of a pool thread.
import { parentPort, resourceLimits } from "node:worker_threads";
import type { Progress } from "@duewindow/core";
import { move, transferableSymbol, valueSymbol } from "piscina";
import { ApiError } from "../errors.js";
import { describeFault } from "../fault.js";
import { checkHeap } from "./heap.js";
import { perform } from "./operations.js";
import type { Assignment, Notice, Outcome } from "./task.js";

const PROGRESS_INTERVAL_MS = 100;

function notify(notice: Notice): void {
  parentPort?.postMessage(notice);
}

function attempt({ id, task }: Assignment): Outcome {
  let nextReport = 0;
  const report = (progress: Progress): void => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + PROGRESS_INTERVAL_MS;
    notify({ id, progress });
  };
  notify({ id });
  try {
    checkHeap(task, resourceLimits.maxOldGenerationSizeMb ?? Number.POSITIVE_INFINITY);
    return { output: perform(task, report) };
  } catch (error) {
    return error instanceof ApiError
      ? { code: error.code, issues: error.issues }
      : { fault: describeFault(error) };
  }
}

export default function work(assignment: Assignment): unknown {
  const outcome = attempt(assignment);
  if (!("output" in outcome)) return outcome;
  return move({ [transferableSymbol]: [outcome.output.bytes.buffer], [valueSymbol]: outcome });
}
