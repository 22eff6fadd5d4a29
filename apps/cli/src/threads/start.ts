import type { Worker, WorkerOptions } from "node:worker_threads";

/**
 * Starts a thread, even while this one is busy. No command depends on one, so where the system refuses it there is
 * none, and its own failure shows only as its exit.
 */
export function startThread(source: string | URL, options: WorkerOptions): Worker | undefined {
  try {
    // Loaded here, so that a short command does not pay for it.
    const threads = process.getBuiltinModule("node:worker_threads");
    return new threads.Worker(source, { ...options, execArgv: [] }).on("error", () => {});
  } catch {
    return undefined;
  }
}
