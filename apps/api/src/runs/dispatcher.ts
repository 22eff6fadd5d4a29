import type { Logger } from "pino";
import { ApiError } from "../errors.js";
import { describeFault } from "../fault.js";
import { LONG_WORK_MS, type ThreadCount, Turns } from "../sharing/turns.js";
import type { Lease, PartQueue, PartRef } from "./backend.js";

/** Does a part. `deaths` counts the workers that died while they held it. If it throws, it is tried again. */
export type PartHandler = (ref: PartRef, deaths: number) => Promise<void>;

/** How soon a worker sees a run that another process accepted. It is also the pause after any failure. */
const POLL_MS = 100;

/** A part that this process cannot do, such as one of a later format, is left to the others for this long. */
const RETRY_MS = 1000;

/** Takes parts from the queue as threads come free, and shares the threads between the owners. */
export class Dispatcher {
  private readonly turns: Turns;
  private readonly inHand = new Set<Promise<void>>();
  private waitingSince = new Map<string, number>();
  private draining = false;
  private wake = (): void => {};
  private readonly polling: Promise<void>;

  constructor(
    private readonly queue: PartQueue,
    private readonly handler: PartHandler,
    threads: ThreadCount,
    private readonly log: Logger,
  ) {
    this.turns = new Turns(threads);
    queue.onAdded = () => this.wake();
    this.polling = this.keepPolling();
  }

  /** Takes no more parts, and waits for those in hand if anyone could still read their results. */
  async drain(): Promise<void> {
    this.draining = true;
    this.wake();
    await this.polling;
    if (this.queue.durable) await Promise.all(this.inHand);
  }

  private async keepPolling(): Promise<void> {
    while (!this.draining) {
      const woken = new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      await this.fillThreads().catch(this.noteFailure);
      const timer = setTimeout(this.wake, POLL_MS);
      await woken;
      clearTimeout(timer);
    }
  }

  private async fillThreads(): Promise<void> {
    const owners = await this.queue.poll();
    const now = performance.now();
    this.waitingSince = new Map(owners.map((owner) => [owner, this.waitingSince.get(owner) ?? now]));
    while (!this.draining) {
      // Before a spare thread is started here, an idle worker elsewhere gets time to take the part.
      const leastWait = this.turns.isFull ? LONG_WORK_MS : 0;
      const candidates = [...this.waitingSince].filter(([, since]) => now - since >= leastWait);
      const owner = this.turns.next(candidates.map(([candidate]) => candidate));
      if (owner === undefined) return;
      const lease = await this.queue.take(owner);
      if (lease) this.start(owner, lease);
      else this.waitingSince.delete(owner);
    }
  }

  private start(owner: string, lease: Lease): void {
    const endTurn = this.turns.start(owner);
    const work = this.handler(lease.ref, lease.deaths)
      .then(lease.finish, (error) => {
        this.noteFailure(error);
        return lease.handBack(this.draining ? 0 : RETRY_MS);
      })
      // A part that cannot be reported on comes back when its lease runs out.
      .catch(this.noteFailure)
      .finally(() => {
        this.inHand.delete(work);
        endTurn();
        this.wake();
      });
    this.inHand.add(work);
  }

  /** The backend logs its own outages, once each. */
  private readonly noteFailure = (error: unknown): void => {
    if (!(error instanceof ApiError)) this.log.error({ fault: describeFault(error) }, "the run queue failed");
  };
}
