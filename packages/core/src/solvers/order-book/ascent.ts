// Raises a Lagrangian bound by the volume algorithm (Barahona and Anbil, 2000).
//
// A relaxation lets the machine run a job any number of times, and pays back the job's multiplier for each run. A job
// that is run too rarely needs a higher multiplier, so `1 - runs` is a subgradient of the bound. Single subgradients
// zigzag, so the search moves from the best multipliers so far along a running average of them. The step is Polyak's:
// what would reach the best plan's cost if the bound were linear, times a factor that adapts.
import { P } from "./tuning.js";

/** The weight of the newest subgradient in the average lies between a tenth of this and this. */
const NEWEST_WEIGHT = P.alpha ?? 0.2;

/** The step's factor grows after a success, and shrinks after a run of failures. */
const [FIRST_FACTOR, LARGEST_FACTOR] = [P.f0 ?? 0.1, 2];
const [GROWTH, SHRINKAGE, FAILURES_TO_SHRINK] = [P.grow ?? 1.2, P.shrink ?? 0.6, P.fails ?? 6];

/** Evaluate `trial`, pass the result to `report`, and repeat. */
export class Ascent {
  /** The multipliers to evaluate next. */
  readonly trial: Float64Array;
  /** The best multipliers so far, and their bound. */
  readonly best: Float64Array;
  value = Number.NEGATIVE_INFINITY;
  private readonly direction: Float64Array;
  private readonly history: number[] = [];
  private factor = FIRST_FACTOR;
  private failures = 0;

  /** Each multiplier moves in proportion to its scale. */
  constructor(
    start: Float64Array,
    private readonly scales: Float64Array,
  ) {
    this.trial = start.slice();
    this.best = start.slice();
    this.direction = new Float64Array(start.length);
  }

  /** Takes the bound and the subgradient at `trial`, and moves it on. Returns whether that bound is the best so far. */
  report(value: number, subgradient: Float64Array, goal: number): boolean {
    const { trial, best, direction, scales } = this;
    let [along, newest, average] = [0, 0, 0];
    for (let at = 0; at < trial.length; at++) {
      along += scales[at] * subgradient[at] * direction[at];
      newest += scales[at] * subgradient[at] ** 2;
      average += scales[at] * direction[at] ** 2;
    }
    const improved = value > this.value;
    if (improved) {
      this.value = value;
      best.set(trial);
      this.failures = 0;
      if (along >= 0) this.factor = Math.min(LARGEST_FACTOR, this.factor * GROWTH);
    } else if (++this.failures % FAILURES_TO_SHRINK === 0) this.factor *= SHRINKAGE;

    // The weight that makes the new average shortest.
    const shortest = (average - along) / (average - 2 * along + newest) || 0;
    const weight =
      this.history.length === 0 ? 1 : Math.max(NEWEST_WEIGHT / 10, Math.min(NEWEST_WEIGHT, shortest));
    this.history.push(this.value);
    let length = 0;
    for (let at = 0; at < trial.length; at++) {
      direction[at] += weight * (subgradient[at] - direction[at]);
      length += scales[at] * direction[at] ** 2;
    }
    const step = length > 0 ? (this.factor * Math.max(0, goal - this.value)) / length : 0;
    for (let at = 0; at < trial.length; at++) trial[at] = best[at] + step * scales[at] * direction[at];
    return improved;
  }

  /** Whether the last `rounds` reports together closed less than this share of the gap to the goal. */
  hasStalled(rounds: number, share: number, goal: number): boolean {
    const earlier = this.history[this.history.length - 1 - rounds];
    return earlier !== undefined && !(this.value - earlier > share * (goal - earlier));
  }
}
