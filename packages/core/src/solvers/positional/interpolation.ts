/**
 * Multipliers for a stop that lies between two visited ones, by linear interpolation. They cost one pass over the job
 * classes, and often close the stops in between as well as a visit would. That pays only where visits are slow, so only
 * slow visits are kept here.
 */
import { interpolate } from "../../numeric/interpolate.js";

/** Interpolation that needs more tries than this between two visits is closing too few stops each time. */
const MOST_TRIES = 8;

interface Visit {
  readonly stop: number;
  readonly multipliers: Float64Array;
  /** The tries left between this visit and the next. */
  triesLeft: number;
}

export class Interpolation {
  /** In rising order of stop. */
  private visits: Visit[] = [];

  /** Adds a visit, in place of any earlier one to that stop. */
  add(stop: number, multipliers: Float64Array): void {
    const below = this.visits.filter((visit) => visit.stop < stop);
    const above = this.visits.filter((visit) => visit.stop > stop);
    if (below.length > 0) below[below.length - 1].triesLeft = MOST_TRIES;
    this.visits = [...below, { stop, multipliers, triesLeft: MOST_TRIES }, ...above];
  }

  /**
   * Hands multipliers for a stop to `closes`, if it lies between two visits, and returns whether it did. After a try
   * that fails to close its stop, there is no other between those two.
   */
  tryAt(stop: number, closes: (multipliers: Float64Array) => boolean): boolean {
    const next = this.visits.findIndex((visit) => visit.stop > stop);
    if (next <= 0) return false;
    const [low, high] = [this.visits[next - 1], this.visits[next]];
    if (low.stop === stop || low.triesLeft === 0) return false;
    const share = (stop - low.stop) / (high.stop - low.stop);
    low.triesLeft = closes(interpolate(low.multipliers, high.multipliers, share)) ? low.triesLeft - 1 : 0;
    return true;
  }
}
