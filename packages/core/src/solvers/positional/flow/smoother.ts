import type { Instance } from "../instance.js";
import { Response, type Verdict } from "./response.js";
import type { Task } from "./state.js";

const MOST_PASSES = 24;
/** Passes over which the bound must keep rising for more to be worth making. */
const PATIENCE = 4;
/** The bound may lack this share of its distance from the rival. */
const SHARE_OF_DISTANCE = 0.02;
/** With no rival yet, it may lack this share of the cost. */
const FIRST_PRECISION = 1e-4;
/** Buckets cannot bring the slopes closer than this many ranks. */
const FINEST_RANKS = 3;
/** Slopes that are this many ranks off leave little for the exact method to do. */
const RANKS_FOR_A_START = 9;
/** More than a search visits. A profile may visit thousands, and needs only the latest. */
const POSITIONS_KEPT = 256;

/** Approximate slopes for a stop position. */
export interface Smoothed {
  readonly slopes: Float64Array;
  readonly cost: number;
}

/**
 * Finds nearly optimal potentials without augmenting: jobs respond to the slopes, and the slopes move towards
 * what the response calls for. Barzilai-Borwein steps do the damping. Each position starts from its neighbours.
 */
export class Smoother {
  readonly response: Response;
  /** The best slopes of each position seen, without its shift. */
  private readonly known = new Map<number, Float64Array>();
  private step = 0.7;

  constructor(
    instance: Instance,
    private readonly checkpoint: () => void,
  ) {
    this.response = new Response(instance);
  }

  /** Leaves the response at the best slopes found. Without a rival it prepares an exact solve. */
  smooth(task: Task, rival?: number): Smoothed {
    const { response } = this;
    let slopes = this.startFor(task);
    let verdict = response.respond(task, slopes);
    let best = { slopes, bound: verdict.bound };
    let { cost } = verdict;
    const history = [best.bound];
    while (history.length < MOST_PASSES) {
      const allowed = allowedGap(task, best.bound, rival);
      const rise = best.bound - (history.at(-1 - PATIENCE) ?? Number.NEGATIVE_INFINITY);
      if (!(cost - best.bound > allowed && rise > allowed / 2)) break;
      this.checkpoint();
      const [lastSlopes, lastVerdict] = [slopes, verdict];
      slopes = blend(slopes, verdict.slopes, this.step);
      verdict = response.respond(task, slopes);
      this.adaptStep(lastSlopes, lastVerdict, slopes, verdict);
      if (verdict.bound > best.bound) best = { slopes, bound: verdict.bound };
      cost = Math.min(cost, verdict.cost);
      history.push(best.bound);
    }
    if (best.slopes !== slopes) response.respond(task, best.slopes);
    this.remember(task, best.slopes);
    return { slopes: best.slopes, cost };
  }

  private adaptStep(from: Float64Array, fromVerdict: Verdict, to: Float64Array, toVerdict: Verdict): void {
    const { widths } = this.response.buckets;
    let [along, squared] = [0, 0];
    for (let bucket = 0; bucket < widths.length; bucket++) {
      const moved = to[bucket] - from[bucket];
      const change = moved - (toVerdict.slopes[bucket] - fromVerdict.slopes[bucket]);
      along += widths[bucket] * moved * change;
      squared += widths[bucket] * change * change;
    }
    if (along > 0) this.step = Math.min(1, along / squared);
  }

  private remember({ position, ranks }: Task, slopes: Float64Array): void {
    const split = this.response.buckets.bounds[1];
    this.known.set(
      position,
      slopes.map((slope, bucket) => (bucket < split ? slope - ranks[0].shift : slope)),
    );
    const [oldest] = this.known.keys();
    if (this.known.size > POSITIONS_KEPT) this.known.delete(oldest);
  }

  private startFor({ position, ranks }: Task): Float64Array {
    const { bounds } = this.response.buckets;
    let [below, above] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (const other of this.known.keys()) {
      if (other <= position) below = Math.max(below, other);
      else above = Math.min(above, other);
    }
    const [low, high] = [this.known.get(below), this.known.get(above)];
    const near = low && high ? blend(low, high, (position - below) / (above - below)) : (low ?? high);

    const slopes = new Float64Array(bounds[2]);
    ranks.forEach((side, at) => {
      const [from, to] = [bounds[at], bounds[at + 1]];
      for (let bucket = from; bucket < to; bucket++) {
        const guess = near
          ? near[bucket] + side.shift
          : side.weightBetween((side.size * (to - bucket)) / (to - from));
        slopes[bucket] = Math.max(side.weights[0], Math.min(side.weights[side.size], guess));
      }
    });
    return slopes;
  }
}

function blend(from: Float64Array, to: Float64Array, share: number): Float64Array {
  const blended = new Float64Array(from.length);
  for (let at = 0; at < from.length; at++) blended[at] = from[at] + share * (to[at] - from[at]);
  return blended;
}

function allowedGap({ instance }: Task, bound: number, rival: number | undefined): number {
  const gapOf = (ranks: number): number => Math.abs(bound) * (ranks / instance.size) ** 2;
  if (rival === undefined) return gapOf(RANKS_FOR_A_START);
  const finest = gapOf(FINEST_RANKS);
  if (rival === Number.POSITIVE_INFINITY) return Math.max(finest, FIRST_PRECISION * Math.abs(bound));
  return Math.max(finest, SHARE_OF_DISTANCE * Math.abs(bound - rival));
}
