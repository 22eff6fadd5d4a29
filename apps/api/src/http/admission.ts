import { ApiError } from "../errors.js";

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
  requests = 0;
  bytes = 0;
  private nextRefusalAt = 0;

  constructor(private readonly limits: { requests: number; bytes: number }) {}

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
  admit(): Ticket {
    if (this.requests >= this.limits.requests) throw new ApiError("BUSY", "the queue is full");
    this.requests++;
    let held = 0;
    let released = false;
    const hold = (bytes: number): void => {
      this.bytes += bytes - held;
      held = bytes;
    };
    return {
      hold,
      reserve: (bytes) => {
        if (this.bytes - held + bytes > this.limits.bytes) {
          throw new ApiError("BUSY", "the queue has no room for a body of this size");
        }
        hold(bytes);
      },
      release: () => {
        if (!released) this.requests--;
        released = true;
        hold(0);
      },
    };
  }
}
