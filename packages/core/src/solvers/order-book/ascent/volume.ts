// Raises a Lagrangian bound by the volume algorithm (Barahona and Anbil, 2000), which is quick to get near the top.
//
// Single subgradients zigzag, so the search moves from the best multipliers so far along a running average of them. The
// step is Polyak's: what would reach the goal if the bound were linear, times a factor that adapts.
import { Ascent } from "./ascent.js";

/** The weight of the newest subgradient in the average lies between these. */
const [LEAST_WEIGHT, MOST_WEIGHT] = [0.02, 0.2];

/** The step's factor grows after a success, and shrinks after a run of failures. */
const [FIRST_FACTOR, LARGEST_FACTOR] = [0.1, 2];
const [GROWTH, SHRINKAGE, FAILURES_TO_SHRINK] = [1.2, 0.6, 6];

const TICKS_PER_MULTIPLIER = 20;

export class VolumeAscent extends Ascent {
  readonly ticks: number;
  private readonly direction: Float64Array;
  private isFirst = true;
  private factor = FIRST_FACTOR;
  private failures = 0;

  /** Each multiplier moves in proportion to its scale. */
  constructor(
    start: Float64Array,
    private readonly scales: Float64Array,
  ) {
    super(start);
    this.direction = new Float64Array(start.length);
    this.ticks = TICKS_PER_MULTIPLIER * start.length;
  }

  override resume(): void {
    super.resume();
    this.trial.set(this.best);
    [this.isFirst, this.factor, this.failures] = [true, FIRST_FACTOR, 0];
  }

  protected advance(subgradient: Float64Array, gap: number, improved: boolean): void {
    const { trial, best, direction, scales } = this;
    let [along, newest, average] = [0, 0, 0];
    for (let at = 0; at < trial.length; at++) {
      along += scales[at] * subgradient[at] * direction[at];
      newest += scales[at] * subgradient[at] ** 2;
      average += scales[at] * direction[at] ** 2;
    }
    if (improved) {
      this.failures = 0;
      if (along >= 0) this.factor = Math.min(LARGEST_FACTOR, this.factor * GROWTH);
    } else if (++this.failures % FAILURES_TO_SHRINK === 0) this.factor *= SHRINKAGE;

    // The weight that makes the new average shortest.
    const shortest = (average - along) / (average - 2 * along + newest) || 0;
    const weight = this.isFirst ? 1 : Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, shortest));
    this.isFirst = false;
    let length = 0;
    for (let at = 0; at < trial.length; at++) {
      direction[at] += weight * (subgradient[at] - direction[at]);
      length += scales[at] * direction[at] ** 2;
    }
    const step = length > 0 ? (this.factor * gap) / length : 0;
    for (let at = 0; at < trial.length; at++) trial[at] = best[at] + step * scales[at] * direction[at];
  }
}
