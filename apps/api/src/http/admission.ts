import { ApiError } from "../errors.js";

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

  constructor(private readonly limits: { requests: number; bytes: number }) {}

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
