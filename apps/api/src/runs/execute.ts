import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, internalError, isApiError } from "../errors.js";
import { describeFault } from "../fault.js";
import type { Compute } from "../pool/task.js";
import { RECORD_FIELD } from "./backend.js";
import type { PartHandler } from "./dispatcher.js";
import { decodeRecord } from "./format.js";
import { Heartbeat, secondsSpent } from "./heartbeat.js";
import { type RunStore, StoredRun } from "./stored-run.js";

/** A part that has outlived this many workers is taken to be what kills them. */
const MOST_DEATHS = 5;

const STORE_RETRY_MS = 200;

/** Repeats a step until the store is back. Giving up would lose a result, or start the same work again. */
async function patiently<Result>(step: () => Promise<Result>): Promise<Result> {
  for (; ; await sleep(STORE_RETRY_MS)) {
    try {
      return await step();
    } catch (error) {
      if (!isApiError(error, "UNAVAILABLE")) throw error;
    }
  }
}

async function solvePart(run: StoredRun, part: number, timeLimit: number, compute: Compute): Promise<void> {
  const heartbeat = new Heartbeat(run, part);
  if (!(await patiently(() => run.report(part, heartbeat.report())))) return;
  const body = { bytes: await patiently(() => run.readInput()) };

  const { rows } = run.record.parts[part];
  const { bytes } = await heartbeat.during((hooks) =>
    compute.run({ operation: "runPart", body, rows, timeLimit }, hooks),
  );
  const report = heartbeat.report();
  await patiently(run.finishing(part, bytes, { ...report, done: report.total }));
}

async function advance(run: StoredRun, part: number, deaths: number, compute: Compute): Promise<void> {
  const before = await patiently(() => run.snapshot());
  if (!before || before.ending) return;
  if (!before.parts[part].finished) {
    if (deaths >= MOST_DEATHS)
      throw new ApiError("INTERNAL", `${deaths} workers died while they held this run`);
    await solvePart(run, part, Math.max(0, run.record.timeLimit - secondsSpent(before, part)), compute);
  }
  const after = await patiently(() => run.snapshot());
  const result = after?.parts.flatMap(({ finished }) => finished?.output ?? []);
  if (result?.length === run.record.parts.length) await patiently(() => run.end({ state: "done", result }));
}

/** Does the parts of runs. Doing one twice is harmless, which is what lets a run survive its worker. */
export function partHandler(store: RunStore, compute: Compute): PartHandler {
  return async ({ run: id, part }, deaths) => {
    const [stored] = await patiently(() => store.backend.read(id, [RECORD_FIELD]));
    const record = decodeRecord(stored);
    if (!record) return;
    const run = new StoredRun(store, id, record);
    try {
      await advance(run, part, deaths, compute);
    } catch (error) {
      // The pool is closing or has no thread to give, so the part goes back into the queue.
      if (isApiError(error, "UNAVAILABLE", "BUSY")) throw error;
      const known = error instanceof ApiError;
      if (!known) store.log.error({ run: id, fault: describeFault(error) }, "a run's part failed");
      const details = (known ? error : internalError()).toProblemDetails();
      // After a cancellation the run has its ending already, and this one is ignored.
      await patiently(() => run.end({ state: "failed", error: details }));
    }
  };
}
