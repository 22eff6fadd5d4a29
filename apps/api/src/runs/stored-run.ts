import { randomUUID } from "node:crypto";
import type { Progress } from "@duewindow/core";
import type { Logger } from "pino";
import { isApiError } from "../errors.js";
import type { Metrics } from "../metrics.js";
import type { Bytes, Interim } from "../pool/task.js";
import { ENDING_FIELD, type QueuedRun, RECORD_FIELD, type RunBackend } from "./backend.js";
import { chunkNames, readBlob, writeBlob } from "./blobs.js";
import {
  decodeField,
  decodeRecord,
  type Ending,
  encodeField,
  endingSchema,
  type FinishedPart,
  finishedPartSchema,
  interimSchema,
  type Report,
  type RunRecord,
  reportSchema,
  type StoredBlob,
  type StoredInterim,
} from "./format.js";
import { joinRows, rowsOfFragment } from "./interim.js";

/** Where runs are kept, and who hears of them. */
export interface RunStore {
  backend: RunBackend;
  log: Logger;
  metrics: Metrics;
}

/** What is stored of one part of an open run. It has none of these while it waits. */
export interface PartState {
  report?: Report;
  interim?: StoredInterim;
  finished?: FinishedPart;
}

/** A run at one moment. Without an ending or progress, it is still queued. */
export interface Snapshot {
  ending?: Ending;
  progress?: Progress;
  parts: PartState[];
}

const PART_FIELDS = ["progress", "interim", "part"] as const;

/** An interim result may be replaced while it is being read. It is then read again, this many times at most. */
const INTERIM_READS = 5;

/** A worker that was taken for dead may still write, so each blob has a name of its own. */
const newBlobName = (): string => `output:${randomUUID()}`;

/** What each part has to show so far, if anything. */
export const outputsOf = ({ parts }: Snapshot): (StoredBlob | undefined)[] =>
  parts.map(({ finished, interim }) => (finished ?? interim)?.output);

/** One run's entry in a backend, read and written in the stored format. */
export class StoredRun {
  constructor(
    private readonly store: RunStore,
    readonly id: string,
    readonly record: RunRecord,
  ) {}

  static async find(store: RunStore, id: string): Promise<StoredRun | undefined> {
    const [bytes] = await store.backend.read(id, [RECORD_FIELD]);
    const record = decodeRecord(bytes);
    return record && new StoredRun(store, id, record);
  }

  get inQueue(): QueuedRun {
    return { id: this.id, owner: this.record.owner, parts: this.record.parts.length };
  }

  /** Undefined once the run has expired. */
  async snapshot(): Promise<Snapshot | undefined> {
    const partNames = this.record.parts.flatMap((_, part) => PART_FIELDS.map((kind) => `${kind}:${part}`));
    const names = [RECORD_FIELD, ENDING_FIELD, ...partNames];
    const [record, endingBytes, ...fields] = await this.store.backend.read(this.id, names);
    if (!record) return undefined;
    const ending = decodeField(endingSchema, endingBytes);
    if (ending) return { ending, progress: ending.progress, parts: [] };

    const parts = this.record.parts.map((_, part) => {
      const [report, interim, finished] = fields.slice(part * PART_FIELDS.length);
      return {
        report: decodeField(reportSchema, report),
        interim: decodeField(interimSchema, interim),
        finished: decodeField(finishedPartSchema, finished),
      };
    });
    return { progress: this.progressOf(parts), parts };
  }

  readInput(): Promise<Bytes> {
    return readBlob(this.store.backend, this.id, this.record.input);
  }

  /** The best plan so far, or the finished rows with their number. Undefined if there are none, or the run has ended. */
  async readInterim(): Promise<{ bytes: Bytes; rows?: number } | undefined> {
    for (let read = 0; read < INTERIM_READS; read++) {
      const snapshot = await this.snapshot();
      if (!snapshot || !outputsOf(snapshot).some(Boolean)) break;
      try {
        return await this.gather(snapshot);
      } catch (error) {
        if (!isApiError(error, "NOT_FOUND")) throw error;
      }
    }
    return undefined;
  }

  /** False once the run has ended. */
  report(part: number, report: Report): Promise<boolean> {
    return this.store.backend.write(this.id, { [`progress:${part}`]: encodeField(report) });
  }

  async saveInterim(part: number, { bytes, ...merit }: Interim, replaced?: StoredInterim): Promise<void> {
    const { backend } = this.store;
    const output = await writeBlob(backend, this.id, newBlobName(), bytes);
    const fields = { [`interim:${part}`]: encodeField({ output, ...merit } satisfies StoredInterim) };
    await backend.write(this.id, fields, replaced && chunkNames(replaced.output));
  }

  /** Returns the step that stores a part's output. It can be repeated until it succeeds, and leaves no stray chunks. */
  finishing(
    part: number,
    bytes: Bytes,
    report: Required<Pick<Report, "seconds">> & Report,
  ): () => Promise<void> {
    const { backend } = this.store;
    const name = newBlobName();
    return async () => {
      const output = await writeBlob(backend, this.id, name, bytes);
      await backend.write(this.id, {
        [`progress:${part}`]: encodeField(report),
        [`part:${part}`]: encodeField({ output, seconds: report.seconds } satisfies FinishedPart),
      });
    };
  }

  /** Ends the run with what it has so far. That is copied, since a worker may replace the original at any moment. */
  async cancel(): Promise<void> {
    const interim = await this.readInterim();
    const result = interim && [await writeBlob(this.store.backend, this.id, newBlobName(), interim.bytes)];
    await this.end({ state: "cancelled", result }, interim?.rows);
  }

  /** The first ending stands; later ones change nothing. `rowsKept` corrects the progress of a cancelled sweep. */
  async end(outcome: Pick<Ending, "state" | "result" | "error">, rowsKept?: number): Promise<void> {
    const { backend } = this.store;
    const isDone = outcome.state === "done";
    const reached = (await this.snapshot())?.progress;
    const progress =
      reached &&
      (isDone
        ? { done: reached.total, total: reached.total }
        : { ...reached, done: rowsKept ?? reached.done });
    const ending = encodeField({ ...outcome, endedAt: new Date().toISOString(), progress } satisfies Ending);
    const keep = [RECORD_FIELD, ...(outcome.result ?? []).flatMap(chunkNames)];
    if (!(await backend.seal(this.id, ending, keep))) return;
    this.announce(outcome.state, outcome.error?.code);
    if (!isDone) await backend.queue.withdraw(this.inQueue);
  }

  announce(state: string, code?: string): void {
    this.store.metrics.runs.inc({ state });
    this.store.log.info({ run: this.id, state, code }, `run ${state}`);
  }

  private progressOf(parts: readonly PartState[]): Progress | undefined {
    const reports = parts.flatMap(({ report }) => report ?? []);
    if (reports.length === 0) return undefined;
    const { rows } = this.record.parts[0];
    if (rows) return { done: reports.reduce((sum, { done }) => sum + done, 0), total: rows.total };
    const { seconds, ...progress } = reports[0];
    return progress;
  }

  private async gather(snapshot: Snapshot): Promise<{ bytes: Bytes; rows?: number }> {
    const pieces: Bytes[] = [];
    let rows = 0;
    for (const [part, output] of outputsOf(snapshot).entries()) {
      if (!output) continue;
      const bytes = await readBlob(this.store.backend, this.id, output);
      const slice = this.record.parts[part].rows;
      if (!slice) return { bytes };
      const { finished, interim } = snapshot.parts[part];
      pieces.push(finished ? rowsOfFragment(bytes, slice) : bytes);
      rows += finished ? slice.to - slice.from : (interim?.rows ?? 0);
    }
    return { bytes: joinRows(pieces, this.record.notes), rows };
  }
}
