/**
 * Finds nearly optimal potentials without any augmenting path, by a damped fixed-point iteration on their slopes. Jobs
 * choose their modes under a guess at the slopes, the choices imply other slopes, and the guess moves part of the way
 * there. At the optimum the two agree. Any slopes give valid multipliers, so it may stop whenever they are good enough.
 */
import { interpolate } from "../../../numeric/interpolate.js";
import type { Evaluation, Relaxation } from "./relaxation.js";
import type { Subproblem } from "./subproblem.js";

/** Two or three passes are usual. An iteration that needs more than this is not converging. */
const MOST_PASSES = 24;
/** Passes over which the bound must keep rising for more to be worth making. */
const PATIENCE = 4;
/** A full step overshoots, because the jobs react to it. This is the step until two passes have measured how much. */
const FIRST_STEP = 0.7;
/** The bound may lack this share of its distance from the rival, and still close nearly as many stops. */
const SHARE_OF_DISTANCE = 0.02;
/** With no rival yet, it may lack this share of the cost: the first visit only has to point the way. */
const FIRST_PRECISION = 1e-4;
/** Buckets cannot bring the slopes closer than this many ranks. */
const FINEST_RANKS = 3;
/** Slopes that are this many ranks off leave little for the exact method to do. */
const RANKS_FOR_A_START = 9;
/** Slopes that stay this many ranks off are held back by ties between the sides, not by the buckets. */
const STALLED_RANKS = 100;
/** More than a search visits. A profile may visit thousands, and needs only the latest. */
const STOPS_KEPT = 256;

/** Approximate slopes for a stop, and about what its best plan costs. */
export interface Estimate {
  readonly slopes: Float64Array;
  readonly cost: number;
  /** The iteration ended far from the precision asked for. */
  readonly hasStalled: boolean;
}

export class Estimator {
  /** The best slopes of each stop seen, without its surcharge. */
  private readonly known = new Map<number, Float64Array>();
  private step = FIRST_STEP;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly checkpoint: () => void,
  ) {}

  /** Slopes that are precise enough to tell this stop's cost from the rival's, or without one, to start an exact solve. */
  estimate(subproblem: Subproblem, rival?: number): Estimate {
    const { relaxation } = this;
    let slopes = this.startFor(subproblem);
    let evaluation = relaxation.evaluate(subproblem, slopes);
    let best = { slopes, bound: evaluation.bound };
    let { cost } = evaluation;
    const history = [best.bound];
    while (history.length < MOST_PASSES) {
      const allowed = allowedGap(subproblem, best.bound, rival);
      const rise = best.bound - (history.at(-1 - PATIENCE) ?? Number.NEGATIVE_INFINITY);
      if (!(cost - best.bound > allowed && rise > allowed / 2)) break;
      this.checkpoint();
      const [lastSlopes, last] = [slopes, evaluation];
      slopes = interpolate(slopes, evaluation.impliedSlopes, this.step);
      evaluation = relaxation.evaluate(subproblem, slopes);
      this.adaptStep(lastSlopes, last, slopes, evaluation);
      if (evaluation.bound > best.bound) best = { slopes, bound: evaluation.bound };
      cost = Math.min(cost, evaluation.cost);
      history.push(best.bound);
    }
    this.remember(subproblem, best.slopes);
    const stalledGap = Math.max(
      allowedGap(subproblem, best.bound, rival),
      gapOfRanks(subproblem, cost, STALLED_RANKS),
    );
    return { slopes: best.slopes, cost, hasStalled: cost - best.bound > stalledGap };
  }

  /** Barzilai and Borwein's rule: the step that would have cancelled the last change in the residual. */
  private adaptStep(from: Float64Array, atFrom: Evaluation, to: Float64Array, atTo: Evaluation): void {
    const { widths } = this.relaxation.buckets;
    let along = 0;
    let squared = 0;
    for (let bucket = 0; bucket < widths.length; bucket++) {
      const moved = to[bucket] - from[bucket];
      const change = moved - (atTo.impliedSlopes[bucket] - atFrom.impliedSlopes[bucket]);
      along += widths[bucket] * moved * change;
      squared += widths[bucket] * change * change;
    }
    if (along > 0) this.step = Math.min(1, along / squared);
  }

  private remember({ stop, ranks }: Subproblem, slopes: Float64Array): void {
    const split = this.relaxation.buckets.firstOfSide[1];
    this.known.set(
      stop,
      slopes.map((slope, bucket) => (bucket < split ? slope - ranks[0].surcharge : slope)),
    );
    const [oldest] = this.known.keys();
    if (this.known.size > STOPS_KEPT) this.known.delete(oldest);
  }

  /** Interpolates between the nearest stops seen. The first guess spreads the weights evenly over the buckets. */
  private startFor({ stop, ranks }: Subproblem): Float64Array {
    const { firstOfSide } = this.relaxation.buckets;
    let [below, above] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (const other of this.known.keys()) {
      if (other <= stop) below = Math.max(below, other);
      else above = Math.min(above, other);
    }
    const [low, high] = [this.known.get(below), this.known.get(above)];
    const near = low && high ? interpolate(low, high, (stop - below) / (above - below)) : (low ?? high);

    const slopes = new Float64Array(firstOfSide[2]);
    ranks.forEach((side, at) => {
      const [from, to] = [firstOfSide[at], firstOfSide[at + 1]];
      for (let bucket = from; bucket < to; bucket++) {
        const guess = near
          ? near[bucket] + side.surcharge
          : side.weightBetween((side.size * (to - bucket)) / (to - from));
        slopes[bucket] = Math.max(side.weights[0], Math.min(side.weights[side.size], guess));
      }
    });
    return slopes;
  }
}

/** Slopes that are k ranks off lose about (k / jobs)² of the cost. */
export function gapOfRanks({ instance }: Subproblem, cost: number, ranks: number): number {
  return Math.abs(cost) * (ranks / instance.size) ** 2;
}

/** The gap between cost and bound that is good enough. */
function allowedGap(subproblem: Subproblem, bound: number, rival: number | undefined): number {
  if (rival === undefined) return gapOfRanks(subproblem, bound, RANKS_FOR_A_START);
  const finest = gapOfRanks(subproblem, bound, FINEST_RANKS);
  if (rival === Number.POSITIVE_INFINITY) return Math.max(finest, FIRST_PRECISION * Math.abs(bound));
  return Math.max(finest, SHARE_OF_DISTANCE * Math.abs(bound - rival));
}
