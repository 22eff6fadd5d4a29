/** The fields of one run's entry, by name. */
export type Fields = Record<string, Uint8Array>;

/** One part of a run, as the queue holds it. */
export interface PartRef {
  run: string;
  part: number;
}

/** A run, as the queue knows it. */
export interface QueuedRun {
  id: string;
  owner: string;
  parts: number;
}

/** A part that this process has taken. Should the process die, the part goes back into the queue. */
export interface Lease {
  ref: PartRef;
  /** Workers that died while they held the part. */
  deaths: number;
  finish(): Promise<void>;
  handBack(delayMs: number): Promise<void>;
}

export type Backlog = Pick<Usage, "waitingParts" | "activeParts" | "workers">;

/** The parts that wait for a thread, in one line for each owner. */
export interface PartQueue {
  /** Whether the queue outlives this process, so that the parts in hand are worth finishing when it stops. */
  readonly durable: boolean;
  /** Called when this process has added parts, so that they need not wait for the next poll. */
  onAdded?: () => void;
  /** The owners whose lines are not empty. A process that polls this counts as a worker. */
  poll(): Promise<string[]>;
  take(owner: string): Promise<Lease | undefined>;
  /** Drops a run's waiting parts. One that stays does no harm: its worker finds the run ended. */
  withdraw(run: QueuedRun): Promise<void>;
  backlog(): Promise<Backlog>;
}

export interface NewEntry {
  id: string;
  owner: string;
  createdAt: string;
  /** What the entry counts as until it is sealed. */
  bytes: number;
  /** A second name, which only one entry can have at a time. */
  alias?: string;
}

export type Opening = "opened" | "full" | { aliasOf: string };

/** The store and the queue as a whole, across all replicas and workers. */
export interface Usage {
  runs: number;
  bytes: number;
  waitingParts: number;
  activeParts: number;
  workers: number;
}

/** The field that is written once, and makes an entry a run. */
export const RECORD_FIELD = "record";

/** The field whose presence seals an entry. */
export const ENDING_FIELD = "ending";

/** A run's place in its owner's list. These sort by age as text. */
export const listKeyOf = ({ createdAt, id }: Pick<NewEntry, "createdAt" | "id">): string =>
  `${createdAt}/${id}`;

/**
 * Where runs are kept and queued. An entry is opened, written and accepted. It stays open until it is sealed;
 * from then on it is read-only, and it expires. Every method throws `UNAVAILABLE` when the backend cannot do it now.
 */
export interface RunBackend {
  readonly kind: "memory" | "redis";
  readonly available: boolean;
  readonly queue: PartQueue;
  /** Resolves if a run could be stored now. */
  probe(): Promise<void>;
  open(entry: NewEntry): Promise<Opening>;
  /** Sets and drops fields in one step. False, with nothing changed, unless the entry is open. */
  write(run: string, fields: Fields, drop?: readonly string[]): Promise<boolean>;
  read(run: string, names: readonly string[]): Promise<(Uint8Array | undefined)[]>;
  /**
   * Makes sure of room for the result, and queues the parts. From then on the run stays until it has ended and
   * expired. Accepting it again changes nothing. False if the entry is gone.
   */
  accept(run: QueuedRun, resultBytes: number): Promise<boolean>;
  /** Drops an entry, unless it has been accepted. */
  abandon(run: string): Promise<void>;
  /** Sets the ending, and drops the fields not in `keep`. False unless the entry was open. */
  seal(run: string, ending: Uint8Array, keep: readonly string[]): Promise<boolean>;
  /** Drops a sealed entry ahead of its expiry. */
  remove(run: string): Promise<void>;
  /** The list keys of an owner's entries, newest first. Some may have expired. */
  list(owner: string, count: number, before?: string): Promise<string[]>;
  usage(): Promise<Usage>;
}
