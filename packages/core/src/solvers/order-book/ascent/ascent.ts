// What the methods that raise a Lagrangian bound have in common.
//
// A relaxation lets the machine run a job any number of times, and pays back the job's multiplier for each run. A job
// that is run too rarely needs a higher multiplier, so `1 - runs` is a subgradient of the bound.

/** Evaluate `trial`, pass the result to `report`, and repeat. */
export abstract class Ascent {
  /** The multipliers to evaluate next. */
  readonly trial: Float64Array;
  /** The best multipliers so far, and their bound. */
  readonly best: Float64Array;
  value = Number.NEGATIVE_INFINITY;
  /** What a report costs. */
  abstract readonly ticks: number;
  private history: number[] = [];

  constructor(start: Float64Array) {
    this.trial = start.slice();
    this.best = start.slice();
  }

  /** Takes the bound and the subgradient at `trial`, and moves it on. Returns whether that bound is the best so far. */
  report(value: number, subgradient: Float64Array, goal: number): boolean {
    const improved = value > this.value;
    if (improved) {
      this.value = value;
      this.best.set(this.trial);
    }
    this.history.push(this.value);
    this.advance(subgradient, Math.max(0, goal - this.value), improved);
    return improved;
  }

  /** Whether the last `rounds` reports together closed less than this share of the gap to the goal. */
  hasStalled(rounds: number, share: number, goal: number): boolean {
    const earlier = this.history[this.history.length - 1 - rounds];
    return earlier !== undefined && !(this.value - earlier > share * (goal - earlier));
  }

  /** Goes on with a tighter relaxation. What has been learned of the bound's shape is kept. */
  resume(): void {
    this.history = [];
  }

  /** Moves `trial` on. `gap` is what the best bound lacks of the goal. */
  protected abstract advance(subgradient: Float64Array, gap: number, improved: boolean): void;
}
