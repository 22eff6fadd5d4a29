import { solutionSchema, sweepSchema } from "@duewindow/core";
import * as z from "zod";
import type { Config } from "../config.js";
import { ApiError, problemDetailsSchema } from "../errors.js";
import type { Bytes, RunOutline } from "../pool/task.js";
import { streamBlobs } from "./blobs.js";
import { endingSchema, progressSchema, type RunRecord } from "./format.js";
import { type RunStore, StoredRun } from "./stored-run.js";

export const runSchema = z.object({
  id: z.string(),
  state: z.enum(["queued", "running", ...endingSchema.shape.state.options]),
  createdAt: z.string().describe("An ISO 8601 time"),
  endedAt: z.string().optional().describe("An ISO 8601 time, from which the run's expiry counts"),
  progress: progressSchema.optional(),
  result: z.union([solutionSchema, sweepSchema]).optional().describe("Once done; a sweep if vary was given"),
  error: problemDetailsSchema.optional(),
});

/** A run for a reply. Its result stays in bytes, since it may be large. */
export interface RunView {
  status: Omit<z.infer<typeof runSchema>, "result">;
  result?: { bytes: number; chunks: AsyncIterable<Uint8Array> };
}

/** Enough parts to keep many workers busy, and few enough that parsing the problem for each stays cheap. */
const MOST_PARTS = 32;

/** Room set aside for a result until its size is known. */
const RESULT_BYTES = { perJob: 256, perSweepRow: 512, fixed: 1024 };

function splitIntoParts(total: number | undefined): RunRecord["parts"] {
  if (total === undefined) return [{}];
  const count = Math.min(total, MOST_PARTS);
  const edge = (part: number): number => Math.floor((part * total) / count);
  return Array.from({ length: count }, (_, part) => ({
    rows: { from: edge(part), to: edge(part + 1), total },
  }));
}

function expectedResultBytes({ jobs, rows }: RunOutline): number {
  return (
    RESULT_BYTES.fixed + (rows === undefined ? jobs * RESULT_BYTES.perJob : rows * RESULT_BYTES.perSweepRow)
  );
}

const notFound = (): ApiError => new ApiError("NOT_FOUND", "there is no such run; it may have expired");

/** What clients can do with runs, on either backend. To any owner but its own, a run does not exist. */
export class Runs {
  constructor(
    private readonly store: RunStore,
    private readonly limits: Pick<Config["runs"], "timeLimit" | "bytes">,
  ) {}

  get health(): { backend: string; available: boolean } {
    const { kind, available } = this.store.backend;
    return { backend: kind, available };
  }

  /** `input` is a body that has passed `checkRun`. */
  async submit(owner: string, input: Bytes, outline: RunOutline): Promise<RunView> {
    const { limits } = this;
    const reservedBytes = input.length + expectedResultBytes(outline);
    if (reservedBytes > limits.bytes) {
      const cause = `the run and its result need about ${reservedBytes} bytes, and the run store holds ${limits.bytes}`;
      throw new ApiError("TOO_LARGE", cause);
    }
    const { id, record } = await StoredRun.create(this.store, {
      owner,
      timeLimit: Math.min(outline.timeLimit ?? limits.timeLimit, limits.timeLimit),
      parts: splitIntoParts(outline.rows),
      input,
      reservedBytes,
    });
    return { status: { id, state: "queued", createdAt: record.createdAt } };
  }

  async view(owner: string, id: string): Promise<RunView> {
    return this.describe(await this.find(owner, id));
  }

  /** A run that has already ended stays as it is, so that a late cancellation loses no result. */
  async cancel(owner: string, id: string): Promise<RunView> {
    const run = await this.find(owner, id);
    await run.end({ state: "cancelled" });
    return this.describe(run);
  }

  /** Cancels a run if need be, and frees its room at once. The view has no result. */
  async discard(owner: string, id: string): Promise<RunView> {
    const { status } = await this.cancel(owner, id);
    await this.store.backend.remove(id);
    return { status };
  }

  private async find(owner: string, id: string): Promise<StoredRun> {
    const run = await StoredRun.find(this.store, id);
    if (run?.record.owner !== owner) throw notFound();
    return run;
  }

  private async describe(run: StoredRun): Promise<RunView> {
    const snapshot = await run.snapshot();
    if (!snapshot) throw notFound();
    const { id, record } = run;
    const { ending, progress } = snapshot;
    const state = ending?.state ?? (progress ? "running" : "queued");
    return {
      status: {
        id,
        state,
        createdAt: record.createdAt,
        endedAt: ending?.endedAt,
        progress,
        error: ending?.error,
      },
      result: ending?.result && {
        bytes: ending.result.reduce((sum, blob) => sum + blob.bytes, 0),
        chunks: streamBlobs(this.store.backend, id, ending.result),
      },
    };
  }
}
