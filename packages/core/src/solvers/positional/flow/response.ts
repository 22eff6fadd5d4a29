import { Selector } from "../../../numeric/select.js";
import type { Instance } from "../instance.js";
import { type Buckets, bucketsOf } from "./buckets.js";
import type { FlowState, Task } from "./state.js";

/** What the jobs' choices say about a guess at the slopes of the potential. */
export interface Verdict {
  /** About what the choices cost. */
  readonly cost: number;
  /** About the bound that the guess proves. */
  readonly bound: number;
  /** The slopes that the choices call for. At the optimum they equal the guess. */
  readonly slopes: Float64Array;
}

/**
 * Lets every job choose its cheapest option under a potential that is linear in each bucket of times. The jobs
 * that gain least from following the stop fill the places before it.
 */
export class Response {
  readonly buckets: Buckets;
  private slopes: Float64Array;
  private readonly intercepts: Float64Array;
  /** By side and kind, the cheapest option and its value. */
  private readonly best: [Int32Array, Int32Array];
  private readonly values: [Float64Array, Float64Array];
  private readonly gains: Float64Array;
  /** By kind, the number of jobs before the stop. */
  private readonly before: Int32Array;
  /** By bucket, the number of jobs that chose a time in it, and the sum of those times. */
  private readonly jobs: Float64Array;
  private readonly times: Float64Array;
  private readonly selector: Selector;
  private roots: [number, number] = [0, 0];
  private readonly units: Int32Array;
  private readonly potentials: Float64Array;

  constructor(private readonly instance: Instance) {
    const { rows, time } = instance.kinds;
    this.units = new Int32Array(time.length);
    this.potentials = new Float64Array(time.length);
    this.buckets = bucketsOf(instance);
    this.slopes = new Float64Array(this.buckets.starts.length);
    this.intercepts = new Float64Array(this.slopes.length);
    this.jobs = new Float64Array(this.slopes.length);
    this.times = new Float64Array(this.slopes.length);
    this.best = [new Int32Array(rows), new Int32Array(rows)];
    this.values = [new Float64Array(rows), new Float64Array(rows)];
    this.gains = new Float64Array(rows);
    this.before = new Int32Array(rows);
    this.selector = new Selector(rows);
  }

  respond(task: Task, slopes: Float64Array): Verdict {
    const { firstAfter } = this.instance.kinds;
    this.integrate(slopes);
    this.choose(task.from, firstAfter, this.best[0], this.values[0]);
    this.choose(firstAfter, task.to, this.best[1], this.values[1]);
    this.divide(task.position);
    return this.judge(task);
  }

  /** The price of each kind in the last response: the value of its cheapest option. */
  prices(): Float64Array {
    const [before, after] = this.values;
    const [beforeRoot, afterRoot] = this.roots;
    const prices = new Float64Array(before.length);
    for (let kind = 0; kind < prices.length; kind++) {
      prices[kind] = Math.min(before[kind] + beforeRoot, after[kind] + afterRoot);
    }
    return prices;
  }

  /** By option, the number of jobs that took it in the last response. The next call reuses the array. */
  choices(): Int32Array {
    const { rows, counts } = this.instance.kinds;
    const { before, best, units } = this;
    units.fill(0);
    for (let kind = 0; kind < rows; kind++) {
      if (before[kind] > 0) units[best[0][kind]] = before[kind];
      if (before[kind] < counts[kind]) units[best[1][kind]] = counts[kind] - before[kind];
    }
    return units;
  }

  /** The last response as a start for the exact method. The next call reuses its arrays. */
  state(): FlowState {
    const { time } = this.instance.kinds;
    const { slopes, intercepts, roots, potentials } = this;
    const { bucketOf, bounds } = this.buckets;
    const firstAfter = bounds[1];
    for (let option = 0; option < time.length; option++) {
      const bucket = bucketOf[option];
      potentials[option] =
        roots[+(bucket >= firstAfter)] + intercepts[bucket] + slopes[bucket] * time[option];
    }
    return { units: this.choices(), potentials, roots: [...roots] };
  }

  private integrate(slopes: Float64Array): void {
    const { starts, bounds } = this.buckets;
    this.slopes = slopes;
    for (let bucket = 1; bucket < slopes.length; bucket++) {
      const bend = (slopes[bucket - 1] - slopes[bucket]) * starts[bucket];
      this.intercepts[bucket] = bucket === bounds[1] ? 0 : this.intercepts[bucket - 1] + bend;
    }
  }

  private choose(from: Int32Array, to: Int32Array, best: Int32Array, values: Float64Array): void {
    const { rows, time, cost } = this.instance.kinds;
    const { slopes, intercepts } = this;
    const { bucketOf } = this.buckets;
    for (let kind = 0; kind < rows; kind++) {
      let least = Number.POSITIVE_INFINITY;
      let cheapest = -1;
      for (let option = from[kind], end = to[kind]; option < end; option++) {
        const bucket = bucketOf[option];
        const value = cost[option] + intercepts[bucket] + slopes[bucket] * time[option];
        if (value >= least) continue;
        least = value;
        cheapest = option;
      }
      best[kind] = cheapest;
      values[kind] = least;
    }
  }

  private divide(position: number): void {
    const { gains, before } = this;
    const { size, kinds } = this.instance;
    const { rows, counts } = kinds;
    this.roots = [0, 0];
    if (position === 0 || position === size) {
      if (position === 0) before.fill(0);
      else before.set(counts);
      return;
    }

    const [valuesBefore, valuesAfter] = this.values;
    for (let kind = 0; kind < rows; kind++) gains[kind] = valuesBefore[kind] - valuesAfter[kind];
    let { value: lastGain, ties } = this.selector.select(gains, counts, position);
    let nextGain = Number.POSITIVE_INFINITY;
    for (let kind = 0; kind < rows; kind++) {
      const gain = gains[kind];
      before[kind] = counts[kind] * +(gain < lastGain);
      if (gain === lastGain) {
        before[kind] = Math.min(ties, counts[kind]);
        ties -= before[kind];
      }
      if (+(gain < nextGain) & +(before[kind] < counts[kind])) nextGain = gain;
    }
    // Any offset between the two gains will do. A small one, on the smaller side, keeps prices small.
    const offset = Math.max(lastGain, Math.min(0, nextGain));
    this.roots = 2 * position < size ? [-offset, 0] : [0, offset];
  }

  /** Counts the chosen jobs and their times into the buckets, and returns the cost of their modes. */
  private tally(): number {
    const { rows, counts, time, cost: costs } = this.instance.kinds;
    const { bucketOf } = this.buckets;
    const { before, jobs, times } = this;
    const [bestBefore, bestAfter] = this.best;
    jobs.fill(0);
    times.fill(0);
    let cost = 0;
    for (let kind = 0; kind < rows; kind++) {
      // Arithmetic in place of a branch that no processor could predict.
      const isBefore = +(before[kind] > 0);
      const option = bestAfter[kind] + isBefore * (bestBefore[kind] - bestAfter[kind]);
      const count = counts[kind] + isBefore * (before[kind] - counts[kind]);
      jobs[bucketOf[option]] += count;
      times[bucketOf[option]] += count * time[option];
      cost += count * costs[option];
      if (count === counts[kind]) continue;
      // The one kind that the stop divides.
      const other = bestAfter[kind];
      const rest = counts[kind] - count;
      jobs[bucketOf[other]] += rest;
      times[bucketOf[other]] += rest * time[other];
      cost += rest * costs[other];
    }
    return cost;
  }

  private judge({ ranks, position }: Task): Verdict {
    const { bounds, starts, widths } = this.buckets;
    const { slopes, jobs, times } = this;
    const wanted = new Float64Array(slopes.length);
    let cost = this.instance.constants[position] + this.tally();
    let gap = 0;
    for (let at = 0; at < ranks.length; at++) {
      const side = ranks[at];
      // `longer` jobs lie in higher buckets, and `fitting` places weigh no more than the slope.
      for (let bucket = bounds[at + 1] - 1, longer = 0, fitting = 0; bucket >= bounds[at]; bucket--) {
        while (fitting < side.size && side.weights[fitting + 1] <= slopes[bucket]) fitting++;
        // The mean, over the bucket's times, of the number of jobs that take at least that long.
        const inside = (times[bucket] - jobs[bucket] * starts[bucket]) / widths[bucket] || 0;
        const rank = longer + Math.max(0, Math.min(jobs[bucket], inside));
        const total = side.totalBetween(rank);
        wanted[bucket] = side.weightBetween(rank);
        cost += widths[bucket] * total;
        gap += widths[bucket] * (total - side.totalBetween(fitting) - slopes[bucket] * (rank - fitting));
        longer += jobs[bucket];
      }
    }
    return { cost, bound: cost - gap, slopes: wanted };
  }
}
