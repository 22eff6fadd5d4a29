// The entry point of a pool thread.
import { parentPort, resourceLimits } from "node:worker_threads";
import { move, transferableSymbol, valueSymbol } from "piscina";
import { ApiError } from "../errors.js";
import { describeFault } from "../fault.js";
import { checkHeap } from "./heap.js";
import { perform } from "./operations.js";
import { Reporter } from "./reporter.js";
import type { Assignment, Notice, Outcome } from "./task.js";

function notify(notice: Notice): void {
  parentPort?.postMessage(notice, notice.interim && [notice.interim.bytes.buffer]);
}

function attempt({ id, task, stopFlag }: Assignment): Outcome {
  notify({ id });
  try {
    checkHeap(task, resourceLimits.maxOldGenerationSizeMb ?? Number.POSITIVE_INFINITY);
    return { output: perform(task, new Reporter((news) => notify({ id, ...news }), stopFlag)) };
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
