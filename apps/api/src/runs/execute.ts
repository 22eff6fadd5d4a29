import type { Progress } from "@duewindow/core";
import { ApiError, internalError } from "../errors.js";
import { describeFault } from "../fault.js";
import type { Compute } from "../pool/task.js";
import type { PartHandler } from "./backend.js";
import { type RunStore, StoredRun } from "./stored-run.js";

/** How often a part stores its progress and looks for a cancellation. */
const HEARTBEAT_MS = 250;

/** A part that has outlived this many workers is taken to be what kills them. */
const MOST_DEATHS = 5;

async function solvePart(run: StoredRun, part: number, timeLimit: number, compute: Compute): Promise<void> {
  const { rows } = run.record.parts[part];
  let progress: Progress = { done: 0, total: rows ? rows.to - rows.from : 1 };
  if (!(await run.report(part, progress))) return;
  const body = { bytes: await run.readInput() };

  const unwanted = new AbortController();
  const beat = async (): Promise<void> => {
    // The work goes on through an outage of the backend.
    if (!(await run.report(part, progress).catch(() => true))) unwanted.abort();
  };
  const onProgress = (latest: Progress): void => {
    // Early in a search there may be no finite cost or bound yet, and JSON has no infinity.
    const known = Object.entries(latest).filter(([, value]) => Number.isFinite(value));
    progress = Object.fromEntries(known) as unknown as Progress;
  };
  const heartbeat = setInterval(beat, HEARTBEAT_MS);
  const started = performance.now();
  const { bytes } = await compute
    .run({ operation: "runPart", body, rows, timeLimit }, { signal: unwanted.signal, onProgress })
    .finally(() => clearInterval(heartbeat));
  await run.report(part, { ...progress, done: progress.total });
  await run.finishPart(part, bytes, (performance.now() - started) / 1000);
}

async function advance(run: StoredRun, part: number, deaths: number, compute: Compute): Promise<void> {
  const before = await run.finishedParts();
  if (!before[part]) {
    if (deaths >= MOST_DEATHS)
      throw new ApiError("INTERNAL", `${deaths} workers died while they held this run`);
    // Only finished work counts against the limit, so neither the queue nor a dead worker uses it up.
    const spent = before.reduce((sum, finished) => sum + (finished?.seconds ?? 0), 0);
    await solvePart(run, part, Math.max(0, run.record.timeLimit - spent), compute);
  }
  const parts = await run.finishedParts();
  if (parts.every((finished) => finished !== undefined)) {
    await run.end({ state: "done", result: parts.map(({ output }) => output) });
  }
}

/** Does the parts of runs. Doing one twice is harmless, which is what lets a run survive its worker. */
export function partHandler(store: RunStore, compute: Compute): PartHandler {
  return async ({ run: id, part }, deaths) => {
    const run = await StoredRun.find(store, id);
    if (!run) return;
    try {
      await advance(run, part, deaths, compute);
    } catch (error) {
      const known = error instanceof ApiError;
      if (known && (error.code === "UNAVAILABLE" || error.code === "BUSY")) throw error;
      if (!known) store.log.error({ run: id, fault: describeFault(error) }, "a run's part failed");
      // After a cancellation the run has its ending already, and this one is ignored.
      await run.end({ state: "failed", error: (known ? error : internalError()).toProblemDetails() });
    }
  };
}
