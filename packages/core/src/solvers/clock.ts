// Node and browsers both have it, and the core takes the types of neither.
declare const performance: { now(): number };

/** Thrown by `Clock.check` to unwind whatever phase is running. It never reaches a caller. */
export class OutOfTime extends Error {}

/** Counts a call's seconds against its time limit. */
export class Clock {
  private readonly started = performance.now();

  constructor(private readonly limit = Number.POSITIVE_INFINITY) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get remaining(): number {
    return Math.max(0, this.limit - this.seconds);
  }

  readonly check = (): void => {
    if (this.limit !== Number.POSITIVE_INFINITY && this.remaining === 0) throw new OutOfTime();
  };
}
