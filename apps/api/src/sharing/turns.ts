/** Work that has held its thread for this long is not about to end, so others stop waiting for it. */
export const LONG_WORK_MS = 500;

/** Each thread has a heap of its own, so their number must have a bound however many clients there are. */
export const MOST_SPARE_THREADS = 8;

export interface ThreadCount {
  threads: number;
  /** Started only for a client that would otherwise wait behind long work. */
  spareThreads: number;
}

/**
 * Decides whose work gets the next thread: the client with the least at work, and among those the one that was
 * served longest ago. A solve cannot be paused, so taking turns is not enough when every thread is held by long
 * work. A client with nothing at work then gets a spare thread, and the operating system shares the cores.
 */
export class Turns {
  private readonly atWork = new Set<{ client: string; since: number }>();
  private readonly lastTurn = new Map<string, number>();
  private turns = 0;

  constructor(private readonly count: ThreadCount) {}

  get isFull(): boolean {
    return this.atWork.size >= this.count.threads;
  }

  /** The one of these clients that may start now, if any. */
  next(waiting: Iterable<string>, now = performance.now()): string | undefined {
    const work = [...this.atWork];
    const [first] = [...waiting]
      .map((client) => ({
        client,
        held: work.filter((entry) => entry.client === client).length,
        lastTurn: this.lastTurn.get(client) ?? 0,
      }))
      .sort((a, b) => a.held - b.held || a.lastTurn - b.lastTurn);
    if (!first || !this.isFull) return first?.client;
    const hasSpare = work.length < this.count.threads + this.count.spareThreads;
    const allLong = work.every(({ since }) => now - since >= LONG_WORK_MS);
    return hasSpare && allLong && first.held === 0 ? first.client : undefined;
  }

  /** Returns the function to call when the work has ended. */
  start(client: string, now = performance.now()): () => void {
    const entry = { client, since: now };
    this.atWork.add(entry);
    this.lastTurn.set(client, ++this.turns);
    return () => void this.atWork.delete(entry);
  }
}
