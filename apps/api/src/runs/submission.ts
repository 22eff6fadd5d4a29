import { createHash, randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Config } from "../config.js";
import { ApiError } from "../errors.js";
import type { Bytes, RunOutline } from "../pool/task.js";
import { RECORD_FIELD } from "./backend.js";
import { writeBlob } from "./blobs.js";
import { encodeField, FORMAT_VERSION, type RunRecord } from "./format.js";
import { type RunStore, StoredRun } from "./stored-run.js";

/** Enough parts to keep many workers busy, and few enough that parsing the problem for each stays cheap. */
const MOST_PARTS = 32;

/** A repeat waits this long for the first request with its key to be stored, and then takes that one for lost. */
const TWIN_PATIENCE_MS = 5000;
const TWIN_POLL_MS = 25;

export interface Submission {
  owner: string;
  /** What `checkRun` made of the request. */
  input: Bytes;
  outline: RunOutline;
  notes?: string[];
  idempotencyKey?: string;
}

function splitIntoParts(total: number | undefined): RunRecord["parts"] {
  if (total === undefined) return [{}];
  const count = Math.min(total, MOST_PARTS);
  const edge = (part: number): number => Math.floor((part * total) / count);
  return Array.from({ length: count }, (_, part) => ({
    rows: { from: edge(part), to: edge(part + 1), total },
  }));
}

const lostError = (): ApiError =>
  new ApiError("UNAVAILABLE", "the run store lost the run while it was being written");

async function fillEntry(
  store: RunStore,
  id: string,
  terms: Omit<RunRecord, "input">,
  { input, outline }: Submission,
): Promise<StoredRun> {
  const { backend } = store;
  try {
    const record = { ...terms, input: await writeBlob(backend, id, "input", input) };
    const run = new StoredRun(store, id, record);
    if (!(await backend.write(id, { [RECORD_FIELD]: encodeField(record) }))) throw lostError();
    if (!(await backend.accept(run.inQueue, outline.resultBytes))) throw lostError();
    run.announce("queued");
    return run;
  } catch (error) {
    // If the store is out of reach, the entry expires by itself. The client need not wait to hear that.
    backend.abandon(id).catch(() => {});
    throw error;
  }
}

/** The run that an earlier request with the same key made. Undefined if that request never got so far. */
async function findTwin(
  store: RunStore,
  id: string,
  { outline }: Submission,
): Promise<StoredRun | undefined> {
  const run = await StoredRun.find(store, id);
  if (!run) return undefined;
  if (run.record.fingerprint !== outline.fingerprint) {
    const message = "was already used for a different request; each run needs a key of its own";
    throw new ApiError("INVALID_INPUT", [{ path: "Idempotency-Key", message }]);
  }
  // The first request's replica may have died just before this step.
  return (await store.backend.accept(run.inQueue, outline.resultBytes)) ? run : undefined;
}

/**
 * Stores and queues a run, or finds the one that the same request made before.
 *
 * @throws ApiError `TOO_LARGE`, `BUSY`, `UNAVAILABLE`, or `INVALID_INPUT` for a key that came with another body.
 */
export async function submitRun(
  store: RunStore,
  limits: Pick<Config["runs"], "timeLimit" | "bytes">,
  submission: Submission,
): Promise<{ run: StoredRun; repeated: boolean }> {
  const { owner, input, outline, notes, idempotencyKey } = submission;
  const bytes = input.length + outline.resultBytes;
  if (bytes > limits.bytes) {
    const cause = `the run and its result need about ${bytes} bytes, and the run store holds ${limits.bytes}`;
    throw new ApiError("TOO_LARGE", cause);
  }
  const alias = idempotencyKey && createHash("sha256").update(`${owner} ${idempotencyKey}`).digest("hex");

  for (let giveUpAt = performance.now() + TWIN_PATIENCE_MS; ; await sleep(TWIN_POLL_MS)) {
    const id = randomUUID();
    const createdAt = new Date().toISOString();
    const opening = await store.backend.open({ id, owner, createdAt, bytes, alias });
    if (opening === "full") {
      const cause = "the run store, or your share of it, is full until runs end, expire or are discarded";
      throw new ApiError("BUSY", cause);
    }
    if (opening === "opened") {
      const terms = {
        version: FORMAT_VERSION,
        createdAt,
        owner,
        timeLimit: Math.min(outline.timeLimit ?? limits.timeLimit, limits.timeLimit),
        parts: splitIntoParts(outline.rows),
        fingerprint: outline.fingerprint,
        notes: notes?.length ? notes : undefined,
      };
      return { run: await fillEntry(store, id, terms, submission), repeated: false };
    }
    const twin = await findTwin(store, opening.aliasOf, submission);
    if (twin) return { run: twin, repeated: true };
    if (performance.now() > giveUpAt) {
      await store.backend.abandon(opening.aliasOf);
      giveUpAt += TWIN_PATIENCE_MS;
    }
  }
}
