import { solutionSchema, sweepSchema } from "@duewindow/core";
import * as z from "zod";
import type { Config } from "../config.js";
import { ApiError, problemDetailsSchema, stoppingError } from "../errors.js";
import type { Bytes } from "../pool/task.js";
import { streamBlobs } from "./blobs.js";
import { endingSchema, progressSchema, type StoredBlob } from "./format.js";
import { outputsOf, type RunStore, type Snapshot, StoredRun } from "./stored-run.js";
import { type Submission, submitRun } from "./submission.js";

export const runSchema = z.object({
  id: z.string(),
  state: z.enum(["queued", "running", ...endingSchema.shape.state.options]),
  createdAt: z.string().describe("An ISO 8601 time"),
  endedAt: z.string().optional().describe("An ISO 8601 time, from which the run's expiry counts"),
  progress: progressSchema.optional(),
  result: z
    .union([solutionSchema, sweepSchema])
    .optional()
    .describe(
      "A sweep if vary was given. Final once the run is done; while it is running, or if it was cancelled, " +
        "the best plan so far or the finished rows",
    ),
  error: problemDetailsSchema.optional(),
});

export const runPageSchema = z.object({
  runs: z.array(runSchema.omit({ result: true })).describe("Newest first"),
  next: z.string().optional().describe("The cursor of the next page, if there is one"),
});

type RunStatus = Omit<z.infer<typeof runSchema>, "result">;

/** A run for a reply. Its result stays in bytes, and a large one is read while it is sent. */
export interface RunView {
  status: RunStatus;
  result?: Bytes | { length: number; chunks: AsyncIterable<Uint8Array> };
}

/** A client, with every owner whose runs are its own. New runs belong to `id`. */
export interface Caller {
  id: string;
  owners: readonly string[];
}

export interface ViewOptions {
  withResult: boolean;
  /** Asks for room to build a large reply in memory. */
  tryReserve(bytes: number): boolean;
}

export interface PageRequest {
  limit: number;
  cursor?: string;
  state?: RunStatus["state"];
}

/** A result up to this size is read whole first, so that a failure to read it is still a proper error. */
const LARGEST_UNSTREAMED_BYTES = 1024 * 1024;

/** Runs that are read at once for a page, and in all. A filter that few runs pass gives short pages. */
const LIST_BATCH = 100;
const MOST_LISTED = 1000;

const notFound = (): ApiError => new ApiError("NOT_FOUND", "there is no such run; it may have expired");

const sizeOf = (blobs: readonly (StoredBlob | undefined)[]): number =>
  blobs.reduce((sum, blob) => sum + (blob?.bytes ?? 0), 0);

function statusOf({ id, record }: StoredRun, { ending, progress }: Snapshot): RunStatus {
  const state = ending?.state ?? (progress ? "running" : "queued");
  return { id, state, createdAt: record.createdAt, endedAt: ending?.endedAt, progress, error: ending?.error };
}

function listKeyAt(cursor: string): string {
  const key = Buffer.from(cursor, "base64url").toString();
  if (/^\d{4}-[\d:.T-]+Z\/[\w-]+$/.test(key)) return key;
  throw new ApiError("INVALID_INPUT", [{ path: "cursor", message: "must be the next of an earlier page" }]);
}

/** What clients can do with runs, on either backend. To any client but its own, a run does not exist. */
export class Runs {
  private stopping = false;

  constructor(
    private readonly store: RunStore,
    private readonly limits: Pick<Config["runs"], "timeLimit" | "bytes">,
  ) {}

  get health(): { backend: string; available: boolean } {
    const { kind, available } = this.store.backend;
    return { backend: kind, available };
  }

  /** From now on the process is not ready, and takes no run that would be lost with it. */
  beginDrain(): void {
    this.stopping = true;
  }

  /** @throws ApiError `UNAVAILABLE`, with the reason why runs cannot be served. */
  async checkReady(): Promise<void> {
    if (this.stopping) throw stoppingError();
    await this.store.backend.probe();
    // With nothing waiting, having no worker is no fault: they may be started on demand.
    const { waitingParts, activeParts, workers } = await this.store.backend.queue.backlog();
    if (workers === 0 && waitingParts + activeParts > 0) {
      throw new ApiError("UNAVAILABLE", "runs are waiting, and no worker is connected");
    }
  }

  /** Spares a client its upload when the store is known to be down. @throws ApiError `UNAVAILABLE` */
  async checkAvailable(): Promise<void> {
    if (!this.store.backend.available) await this.store.backend.probe();
  }

  async submit(submission: Submission): Promise<{ status: RunStatus; repeated: boolean }> {
    if (this.stopping && !this.store.backend.queue.durable) throw stoppingError();
    const { run, repeated } = await submitRun(this.store, this.limits, submission);
    const snapshot = repeated ? await run.snapshot() : undefined;
    return { status: statusOf(run, snapshot ?? { parts: [] }), repeated };
  }

  async view(caller: Caller, id: string, options: ViewOptions): Promise<RunView> {
    return this.describe(await this.find(caller, id), options);
  }

  /** A run that has already ended stays as it is, so that a late cancellation loses no result. */
  async cancel(caller: Caller, id: string, options: ViewOptions): Promise<RunView> {
    const run = await this.find(caller, id);
    await run.cancel();
    return this.describe(run, options);
  }

  /** Cancels a run if need be, and frees its room at once. The view has no result. */
  async discard(caller: Caller, id: string): Promise<RunView> {
    const run = await this.find(caller, id);
    await run.end({ state: "cancelled" });
    const snapshot = await run.snapshot();
    if (!snapshot) throw notFound();
    await this.store.backend.remove(id);
    return { status: statusOf(run, snapshot) };
  }

  /** A cursor is a place in time, so runs that come and go between pages move no other run. */
  async list(caller: Caller, { limit, cursor, state }: PageRequest): Promise<z.infer<typeof runPageSchema>> {
    const before = cursor === undefined ? undefined : listKeyAt(cursor);
    const lists = caller.owners.map((owner) => this.store.backend.list(owner, MOST_LISTED + 1, before));
    const keys = (await Promise.all(lists)).flat().sort().reverse();
    const runs: RunStatus[] = [];
    const pageUpTo = (end: number): z.infer<typeof runPageSchema> => ({
      runs,
      next: end < keys.length ? Buffer.from(keys[end - 1]).toString("base64url") : undefined,
    });
    for (let from = 0; from < Math.min(keys.length, MOST_LISTED); from += LIST_BATCH) {
      const batch = await Promise.all(keys.slice(from, from + LIST_BATCH).map((key) => this.statusAt(key)));
      for (const [index, status] of batch.entries()) {
        if (!status || (state && status.state !== state)) continue;
        if (runs.length === limit) return pageUpTo(from + index);
        runs.push(status);
      }
    }
    return pageUpTo(MOST_LISTED);
  }

  private async statusAt(listKey: string): Promise<RunStatus | undefined> {
    const run = await StoredRun.find(this.store, listKey.split("/")[1]);
    const snapshot = await run?.snapshot();
    return run && snapshot && statusOf(run, snapshot);
  }

  private async find({ owners }: Caller, id: string): Promise<StoredRun> {
    const run = await StoredRun.find(this.store, id);
    if (!run || !owners.includes(run.record.owner)) throw notFound();
    return run;
  }

  private async describe(run: StoredRun, { withResult, tryReserve }: ViewOptions): Promise<RunView> {
    const snapshot = await run.snapshot();
    if (!snapshot) throw notFound();
    const status = statusOf(run, snapshot);
    if (!withResult) return { status };
    if (snapshot.ending) return { status, result: await this.resultOf(run, snapshot.ending.result) };

    // An interim result can be replaced at any moment, so it cannot be streamed. A full queue leaves it out.
    const bytes = sizeOf(outputsOf(snapshot));
    if (bytes === 0 || (bytes > LARGEST_UNSTREAMED_BYTES && !tryReserve(bytes))) return { status };
    return { status, result: (await run.readInterim())?.bytes };
  }

  private async resultOf({ id }: StoredRun, blobs?: readonly StoredBlob[]): Promise<RunView["result"]> {
    if (!blobs) return undefined;
    const [length, chunks] = [sizeOf(blobs), streamBlobs(this.store.backend, id, blobs)];
    if (length > LARGEST_UNSTREAMED_BYTES) return { length, chunks };
    const read: Uint8Array[] = [];
    for await (const chunk of chunks) read.push(chunk);
    return Buffer.concat(read);
  }
}
