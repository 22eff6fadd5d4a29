import { ApiError } from "../errors.js";
import { Quota } from "../sharing/quota.js";

const REFUSAL_GAP_MS = 1;
const LONGEST_REFUSAL_DELAY_MS = 500;

/** One request's share of the queue, from before its body is read until its reply is sent. */
export interface Ticket {
  /** Raises the share to hold a body of this size. @throws ApiError `BUSY` */
  reserve(bytes: number): void;
  /** Sets the share to the size of the reply, which exists already and so cannot be refused. */
  hold(bytes: number): void;
  /** May be called more than once. */
  release(): void;
}

/** Bounds the requests in hand, in count and in bytes, so that overload meets a 503 and memory stays level. */
export class Admission {
  readonly requests: Quota;
  readonly bytes: Quota;
  private nextRefusalAt = 0;

  constructor(limits: { requests: number; bytes: number }, clients: readonly string[]) {
    this.requests = new Quota(limits.requests, clients);
    this.bytes = new Quota(limits.bytes, clients);
  }

  /**
   * Milliseconds to hold a refusal back: none, unless they come in a flood. Clients that retry at once would
   * otherwise keep the main thread too busy refusing to feed the threads.
   */
  refusalDelay(now = performance.now()): number {
    const delay = Math.min(Math.max(0, this.nextRefusalAt - now), LONGEST_REFUSAL_DELAY_MS);
    this.nextRefusalAt = now + delay + REFUSAL_GAP_MS;
    return delay;
  }

  /** @throws ApiError `BUSY` */
  admit(client: string): Ticket {
    if (!this.requests.allows(client, 1))
      throw new ApiError("BUSY", "the queue, or your share of it, is full");
    this.requests.add(client, 1);
    let held = 0;
    let released = false;
    const hold = (bytes: number): void => {
      this.bytes.add(client, bytes - held);
      held = bytes;
    };
    return {
      hold,
      reserve: (bytes) => {
        if (!this.bytes.allows(client, bytes, held)) {
          throw new ApiError("BUSY", "the queue, or your share of it, has no room for a body of this size");
        }
        hold(bytes);
      },
      release: () => {
        if (!released) this.requests.add(client, -1);
        released = true;
        hold(0);
      },
    };
  }
}
