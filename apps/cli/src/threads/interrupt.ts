import type { Worker } from "node:worker_threads";
import { tell } from "../terminal/messages.js";
import { startThread } from "./start.js";

// The core is synchronous, so a handler for Ctrl-C would not run until the solve had ended. But Node can break a
// script on Ctrl-C in any thread. So a second thread sleeps in such a script, and on being woken sets a flag in
// shared memory, which the solver polls. Once that thread has ended, Ctrl-C kills the process as it always does.

/** Shorter work is not worth saving, and is spared the thread. Until it runs, Ctrl-C ends the command at once. */
const WATCH_AFTER_MS = 100;

/** npm passes on the Ctrl-C that the terminal has already sent. A second signal this soon is that echo. */
const ECHO_MS = 100;

const WATCHER = `
const { runInThisContext } = require("node:vm");
globalThis.flag = require("node:worker_threads").workerData;
globalThis.untilSignal = (code) => {
  try {
    runInThisContext(code, { breakOnSigint: true });
  } catch {}
};
untilSignal(\`
  untilSignal("Atomics.wait(flag, 0, 0)");
  Atomics.store(flag, 0, 1);
  untilSignal("Atomics.wait(flag, 0, 1, ${ECHO_MS})");
\`);`;

/** Whether the user has asked to stop. */
export interface Interrupt {
  /** Holds 1 once they have. Other threads can read it. */
  readonly flag: Int32Array;
  /** For the core's option of the same name. */
  shouldStop(): boolean;
}

/** Runs work that a first Ctrl-C asks to stop, and says whether one did. */
export async function interruptible<Result>(
  work: (interrupt: Interrupt) => Promise<Result>,
): Promise<{ result: Result; interrupted: boolean }> {
  const flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const watchFrom = performance.now() + WATCH_AFTER_MS;
  let watcher: Worker | undefined;
  let ended: Promise<unknown> | undefined;
  let interrupted = false;

  const shouldStop = (): boolean => {
    if (!ended && performance.now() > watchFrom) {
      watcher = startThread(WATCHER, { eval: true, workerData: flag, env: {} });
      ended = new Promise((resolve) => (watcher ? watcher.on("exit", resolve) : resolve(undefined)));
    }
    if (!interrupted && Atomics.load(flag, 0) === 1) {
      interrupted = true;
      // On a terminal, the line holds the progress bar and the echo of the key.
      if (process.stderr.isTTY) process.stderr.write("\n");
      tell("note", { path: "", message: "stopping with the best so far; press Ctrl-C again to end at once" });
    }
    return interrupted;
  };
  try {
    const result = await work({ flag, shouldStop });
    return { result, interrupted: ended !== undefined && shouldStop() };
  } finally {
    // The thread must be gone before a file is written, since it takes every handler of Ctrl-C with it.
    if (!interrupted) await watcher?.terminate();
    await ended;
  }
}
