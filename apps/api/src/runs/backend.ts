/** The fields of one run's entry, by name. */
export type Fields = Record<string, Uint8Array>;

/** One part of a run, as the queue holds it. */
export interface PartRef {
  run: string;
  part: number;
}

/** Does a part. `deaths` counts the workers that died while they held it. If it throws, it is tried again. */
export type PartHandler = (ref: PartRef, deaths: number) => Promise<void>;

/** The field whose presence seals an entry. */
export const ENDING_FIELD = "ending";

/**
 * Where runs are kept and queued. An entry is open until it is sealed; from then on it is read-only, and
 * it expires. Every method throws `UNAVAILABLE` when the backend cannot be reached.
 */
export interface RunBackend {
  readonly kind: "memory" | "redis";
  readonly available: boolean;
  /** Opens an entry that counts as `bytes` until it is sealed. False when the backend is full. */
  open(run: string, bytes: number): Promise<boolean>;
  /** False, with nothing written, unless the entry is open. */
  write(run: string, fields: Fields): Promise<boolean>;
  read(run: string, names: readonly string[]): Promise<(Uint8Array | undefined)[]>;
  /** Sets the ending, and drops the fields not in `keep` and the waiting parts. False unless it was open. */
  seal(run: string, ending: Uint8Array, keep: readonly string[], parts: number): Promise<boolean>;
  /** Drops a sealed entry ahead of its expiry. */
  remove(run: string): Promise<void>;
  /** Queues a run's parts. From then on the run is accepted, and stays until it has ended and expired. */
  enqueue(run: string, parts: number): Promise<void>;
  /** Starts taking parts from the queue, `concurrency` at a time. */
  consume(handler: PartHandler, concurrency: number): void;
  /** Takes no more parts, and waits for those in hand if anyone could still read their results. */
  drain(): Promise<void>;
}
