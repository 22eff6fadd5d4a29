import type { SolveOptions } from "../model/options.js";

// Node and browsers both have it, and the core takes the types of neither.
declare const performance: { now(): number };

/** Thrown by `Clock.check` to unwind whatever phase is running. It never reaches a caller. */
export class OutOfTime extends Error {}

/** Counts a call's seconds against its time limit. A caller's wish to stop counts as the limit running out. */
export class Clock {
  private readonly started = performance.now();
  private readonly shouldStop: (() => boolean) | undefined;
  private limit: number;

  constructor({ timeLimit, shouldStop }: Pick<SolveOptions, "timeLimit" | "shouldStop"> = {}) {
    this.limit = timeLimit ?? Number.POSITIVE_INFINITY;
    this.shouldStop = shouldStop;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get remaining(): number {
    if (this.limit > 0 && this.shouldStop?.()) this.limit = 0;
    return this.limit === Number.POSITIVE_INFINITY ? this.limit : Math.max(0, this.limit - this.seconds);
  }

  readonly check = (): void => {
    if (this.remaining === 0) throw new OutOfTime();
  };
}
