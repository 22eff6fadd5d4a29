// The entry point of a pool thread.
import { parentPort } from "node:worker_threads";
import { move, transferableSymbol, valueSymbol } from "piscina";
import { ApiError } from "../errors.js";
import { describeFault } from "../fault.js";
import { perform } from "./operations.js";
import { Reporter } from "./reporter.js";
import type { Assignment, Notice, Outcome } from "./task.js";

function notify(notice: Notice): void {
  parentPort?.postMessage(notice, notice.interim && [notice.interim.bytes.buffer]);
}

async function attempt({ id, task, stopFlag }: Assignment): Promise<Outcome> {
  notify({ id });
  try {
    return { output: await perform(task, new Reporter((news) => notify({ id, ...news }), stopFlag)) };
  } catch (error) {
    return error instanceof ApiError
      ? { code: error.code, issues: error.issues }
      : { fault: describeFault(error) };
  }
}

export default async function work(assignment: Assignment): Promise<unknown> {
  const outcome = await attempt(assignment);
  if (!("output" in outcome)) return outcome;
  return move({ [transferableSymbol]: [outcome.output.bytes.buffer], [valueSymbol]: outcome });
}
