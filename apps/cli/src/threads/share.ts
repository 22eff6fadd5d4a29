import { availableParallelism, freemem } from "node:os";
import type { Worker } from "node:worker_threads";
import { isOrderBook, type OrderBookInput } from "@duewindow/core";
import type { Watch } from "../commands/call.js";
import { startThread } from "./start.js";
import { type Brief, Counter, claims, type Part, type Share, type Task } from "./task.js";

// A sweep's rows, and a profile's points, are numbered parts that do not depend on each other. Every thread claims
// the next number from one shared counter until none is left. This thread begins alone, and starts helpers only once
// the work has lasted as long as starting them takes and looks like lasting twice as long again.

/** What starting a helper takes, with the warming up of its code, and what sending it each job adds. */
const START_MS = 300;
const START_MS_PER_JOB = 0.008;

/** The most memory that a thread takes: an order book's stated peak, or else an amount and more for each job. */
const ORDER_BOOK_BYTES = 1e9;
const THREAD_BYTES = 100e6;
const BYTES_PER_JOB = 2_500;

function roomForHelpers(problem: OrderBookInput): number {
  const bytes = isOrderBook(problem) ? ORDER_BOOK_BYTES : THREAD_BYTES + BYTES_PER_JOB * problem.jobs.length;
  // Unlike freemem, this knows a container's limit.
  const free = process.availableMemory?.() ?? freemem();
  return Math.min(availableParallelism() - 1, Math.floor(free / bytes));
}

/**
 * Does a task's parts on as many cores as gain from it. It returns what `work` returned on this thread, and the parts
 * of all threads by their numbers.
 */
export async function shareOut<Result, Value>(
  task: Task,
  { flag, shouldStop, onProgress }: Watch,
  work: (share: Share<Value>) => Result,
): Promise<{ result: Result; parts: Map<number, Value>; wasShared: boolean }> {
  const { problem } = task;
  const started = Date.now();
  const deadline = started + 1000 * (task.options.timeLimit ?? Number.POSITIVE_INFINITY);
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const parts = new Map<number, Value>();
  let helpers: Worker[] | undefined;
  let total = 0;
  let firstClaim = Number.POSITIVE_INFINITY;

  const showProgress = (): void => onProgress?.({ done: Atomics.load(counters, Counter.done), total });
  const startHelpersIfWorthIt = (): void => {
    const claimed = Atomics.load(counters, Counter.claimed);
    const now = Date.now();
    if (claimed > 0) firstClaim = Math.min(firstClaim, now);
    const startMs = START_MS + START_MS_PER_JOB * problem.jobs.length;
    const leftMs = Math.min(deadline - now, ((now - firstClaim) / claimed) * (total - claimed));
    if (!(now - firstClaim > startMs && leftMs > 2 * startMs) || shouldStop()) return;
    const count = Math.max(0, Math.min(roomForHelpers(problem), total - claimed));
    const brief: Brief = { task: count > 0 ? JSON.stringify(task) : "", counters, flag, deadline };
    const url = new URL("./helper.js", import.meta.url);
    helpers = Array.from({ length: count }).flatMap(() => startThread(url, { workerData: brief }) ?? []);
  };
  const doShare = (indices: Iterable<number>): Result =>
    work({
      indices,
      timeLimit: task.options.timeLimit && Math.max(0, deadline - Date.now()) / 1000,
      shouldStop,
      onProgress: (progress) => {
        total = progress.total;
        if (!helpers) startHelpersIfWorthIt();
        showProgress();
      },
      onPart: ([index, value]) => {
        parts.set(index, value);
        Atomics.add(counters, Counter.done, 1);
      },
    });

  try {
    const result = doShare(claims(counters));
    if (!helpers?.length) return { result, parts, wasShared: false };
    await new Promise<void>((resolve) => {
      let running = helpers?.length ?? 0;
      // A helper that is still starting when the last part is done is not waited for.
      const check = (): void => {
        if (running === 0 || parts.size >= total) resolve();
      };
      for (const helper of helpers ?? []) {
        helper.on("message", ([index, value]: Part<Value>) => {
          parts.set(index, value);
          shouldStop();
          showProgress();
          check();
        });
        helper.on("exit", () => {
          running--;
          check();
        });
      }
      check();
    });
    // Whatever a helper failed at is done again here, where a fault in the input is reported.
    const missing = Array.from({ length: total }, (_, index) => index).filter((index) => !parts.has(index));
    if (missing.length > 0) doShare(missing);
    return { result, parts, wasShared: true };
  } finally {
    await Promise.all(helpers?.map((helper) => helper.terminate()) ?? []);
  }
}
