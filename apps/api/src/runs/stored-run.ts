import { randomUUID } from "node:crypto";
import type { Progress } from "@duewindow/core";
import type { Logger } from "pino";
import { ApiError } from "../errors.js";
import type { Metrics } from "../metrics.js";
import type { Bytes } from "../pool/task.js";
import { ENDING_FIELD, type RunBackend } from "./backend.js";
import { chunkNames, readBlob, writeBlob } from "./blobs.js";
import {
  decodeField,
  decodeRecord,
  type Ending,
  encodeField,
  endingSchema,
  type FinishedPart,
  FORMAT_VERSION,
  finishedPartSchema,
  progressSchema,
  type RunRecord,
} from "./format.js";

/** Where runs are kept, and who hears of them. */
export interface RunStore {
  backend: RunBackend;
  log: Logger;
  metrics: Metrics;
}

/** A run at one moment. Without an ending or progress, it is still queued. */
export interface Snapshot {
  ending?: Ending;
  progress?: Progress;
}

type NewRun = Pick<RunRecord, "owner" | "timeLimit" | "parts"> & { input: Bytes; reservedBytes: number };

const RECORD_FIELD = "record";

/** One run's entry in a backend, read and written in the stored format. */
export class StoredRun {
  private constructor(
    private readonly store: RunStore,
    readonly id: string,
    readonly record: RunRecord,
  ) {}

  static async create(store: RunStore, { input, reservedBytes, ...terms }: NewRun): Promise<StoredRun> {
    const { backend } = store;
    const id = randomUUID();
    if (!(await backend.open(id, reservedBytes))) {
      throw new ApiError("BUSY", "the run store is full until other runs end, expire or are discarded");
    }
    const record: RunRecord = {
      version: FORMAT_VERSION,
      createdAt: new Date().toISOString(),
      ...terms,
      input: await writeBlob(backend, id, "input", input),
    };
    if (!(await backend.write(id, { [RECORD_FIELD]: encodeField(record) }))) {
      throw new ApiError("UNAVAILABLE", "the run store lost the run while it was being written");
    }
    await backend.enqueue(id, record.parts.length);
    const run = new StoredRun(store, id, record);
    run.announce("queued");
    return run;
  }

  static async find(store: RunStore, id: string): Promise<StoredRun | undefined> {
    const [bytes] = await store.backend.read(id, [RECORD_FIELD]);
    const record = decodeRecord(bytes);
    return record && new StoredRun(store, id, record);
  }

  /** Undefined once the run has expired. */
  async snapshot(): Promise<Snapshot | undefined> {
    const names = [RECORD_FIELD, ENDING_FIELD, ...this.partFields("progress")];
    const [record, endingBytes, ...reports] = await this.store.backend.read(this.id, names);
    if (!record) return undefined;
    const ending = decodeField(endingSchema, endingBytes);
    if (ending) return { ending, progress: ending.progress };

    const started = reports.flatMap((bytes) => decodeField(progressSchema, bytes) ?? []);
    const { rows } = this.record.parts[0];
    if (!rows || started.length === 0) return { progress: started[0] };
    return { progress: { done: started.reduce((sum, { done }) => sum + done, 0), total: rows.total } };
  }

  readInput(): Promise<Bytes> {
    return readBlob(this.store.backend, this.id, this.record.input);
  }

  /** False once the run has ended, which is how a worker learns of a cancellation. */
  report(part: number, progress: Progress): Promise<boolean> {
    return this.store.backend.write(this.id, { [`progress:${part}`]: encodeField(progress) });
  }

  async finishedParts(): Promise<(FinishedPart | undefined)[]> {
    const fields = await this.store.backend.read(this.id, this.partFields("part"));
    return fields.map((bytes) => decodeField(finishedPartSchema, bytes));
  }

  async finishPart(part: number, bytes: Bytes, seconds: number): Promise<void> {
    const { backend } = this.store;
    // A worker that was taken for dead may still write, so each attempt has chunks of its own.
    const output = await writeBlob(backend, this.id, `output:${randomUUID()}`, bytes);
    await backend.write(this.id, { [`part:${part}`]: encodeField({ output, seconds }) });
  }

  /** The first ending stands; later ones change nothing. */
  async end(outcome: Pick<Ending, "state" | "result" | "error">): Promise<void> {
    const reached = (await this.snapshot())?.progress;
    const progress = reached && outcome.result ? { done: reached.total, total: reached.total } : reached;
    const ending = encodeField({ ...outcome, endedAt: new Date().toISOString(), progress } satisfies Ending);
    const keep = [RECORD_FIELD, ...(outcome.result ?? []).flatMap(chunkNames)];
    if (await this.store.backend.seal(this.id, ending, keep, this.record.parts.length)) {
      this.announce(outcome.state, outcome.error?.code);
    }
  }

  private partFields(kind: "progress" | "part"): string[] {
    return this.record.parts.map((_, part) => `${kind}:${part}`);
  }

  private announce(state: string, code?: string): void {
    this.store.metrics.runs.inc({ state });
    this.store.log.info({ run: this.id, state, code }, `run ${state}`);
  }
}
