/**
 * Evaluates a guess at the potential, given as one slope for each bucket of times. Every job chooses its cheapest mode
 * on each side, by cost plus potential, and the jobs that gain least from following the stop fill the positions before
 * it. The choices are a valid plan, and their values are multipliers. One evaluation is one pass over all modes, which
 * is where a large solve spends the most time.
 */
import { Selector } from "../../../numeric/select.js";
import type { Instance } from "../instance.js";
import { type Buckets, bucketsOf } from "./buckets.js";
import type { Flow } from "./flow.js";
import type { Subproblem } from "./subproblem.js";

/** What the jobs' choices say about a guess at the slopes. */
export interface Evaluation {
  /** About what the choices cost. */
  readonly cost: number;
  /** About the bound that the guess proves. */
  readonly bound: number;
  /** By bucket, the weight at the rank that the choices give its times. At the optimum these equal the guess. */
  readonly impliedSlopes: Float64Array;
}

/** Every result depends on the arguments alone and belongs to the caller. The arrays in here are working space. */
export class Relaxation {
  readonly buckets: Buckets;
  /** What the working space was last filled for, so that a second question about the same guess costs no pass. */
  private chosenFor: { stop: number; slopes: Float64Array } | undefined;
  /** By bucket, the potential as a line in time: its intercept, then its slope. Together they share a cache line. */
  private readonly lines: Float64Array;
  /** By side and job class, the cheapest mode and its value. */
  private readonly best: [Int32Array, Int32Array];
  private readonly values: [Float64Array, Float64Array];
  /** By job class, what it gains from following the stop, and the number of its jobs that go before. */
  private readonly gains: Float64Array;
  private readonly before: Int32Array;
  /** By side, the potential at time zero. */
  private roots: [number, number] = [0, 0];
  /** By bucket, the number of jobs that chose a time in it, then the sum of those times. */
  private readonly tallies: Float64Array;
  private readonly selector: Selector;

  constructor(private readonly instance: Instance) {
    const { count } = instance.classes;
    this.buckets = bucketsOf(instance);
    this.lines = new Float64Array(2 * this.buckets.starts.length);
    this.tallies = new Float64Array(this.lines.length);
    this.best = [new Int32Array(count), new Int32Array(count)];
    this.values = [new Float64Array(count), new Float64Array(count)];
    this.gains = new Float64Array(count);
    this.before = new Int32Array(count);
    this.selector = new Selector(count);
  }

  evaluate(subproblem: Subproblem, slopes: Float64Array): Evaluation {
    this.choose(subproblem, slopes);
    const { firstOfSide, starts, widths } = this.buckets;
    const { tallies } = this;
    const impliedSlopes = new Float64Array(slopes.length);
    let cost = this.instance.fixedCosts[subproblem.stop] + this.tally();
    let gap = 0;
    for (let side = 0; side < subproblem.ranks.length; side++) {
      const ranks = subproblem.ranks[side];
      const { size, weights } = ranks;
      // `longer` jobs lie in higher buckets, and `lighter` positions weigh no more than the bucket's slope.
      let longer = 0;
      let lighter = 0;
      for (let bucket = firstOfSide[side + 1] - 1; bucket >= firstOfSide[side]; bucket--) {
        const slope = slopes[bucket];
        const jobs = tallies[2 * bucket];
        while (lighter < size && weights[lighter + 1] <= slope) lighter++;
        // The mean, over the bucket's times, of the number of its jobs that take at least that long.
        const inside = (tallies[2 * bucket + 1] - jobs * starts[bucket]) / widths[bucket] || 0;
        const rank = longer + Math.max(0, Math.min(jobs, inside));
        const total = ranks.totalBetween(rank);
        impliedSlopes[bucket] = ranks.weightBetween(rank);
        cost += widths[bucket] * total;
        gap += widths[bucket] * (total - ranks.totalBetween(lighter) - slope * (rank - lighter));
        longer += jobs;
      }
    }
    return { cost, bound: cost - gap, impliedSlopes };
  }

  /** By job class, the value of its cheapest mode. */
  multipliers(subproblem: Subproblem, slopes: Float64Array): Float64Array {
    this.choose(subproblem, slopes);
    const [before, after] = this.values;
    const [beforeRoot, afterRoot] = this.roots;
    const multipliers = new Float64Array(before.length);
    const both = new Float64Array(2);
    for (let jobClass = 0; jobClass < multipliers.length; jobClass++) {
      // An index in place of `Math.min`, whose branch no processor could predict here.
      both[0] = before[jobClass] + beforeRoot;
      both[1] = after[jobClass] + afterRoot;
      multipliers[jobClass] = both[+(both[1] < both[0])];
    }
    return multipliers;
  }

  /** The choices and the potentials, as a start for the exact method. The flow takes over `spare`, if one is given. */
  flow(subproblem: Subproblem, slopes: Float64Array, spare?: Float64Array): Flow {
    this.choose(subproblem, slopes);
    const { count, sizes, time } = this.instance.classes;
    const { before, best, lines } = this;
    const units = new Int32Array(time.length);
    for (let jobClass = 0; jobClass < count; jobClass++) {
      const after = sizes[jobClass] - before[jobClass];
      if (before[jobClass] > 0) units[best[0][jobClass]] = before[jobClass];
      if (after > 0) units[best[1][jobClass]] = after;
    }
    const { bucketOf, firstOfSide } = this.buckets;
    const firstAfter = firstOfSide[1];
    const roots = Float64Array.from(this.roots);
    const potentials = spare ?? new Float64Array(time.length);
    for (let mode = 0; mode < time.length; mode++) {
      const bucket = bucketOf[mode];
      potentials[mode] =
        roots[+(bucket >= firstAfter)] + lines[2 * bucket] + lines[2 * bucket + 1] * time[mode];
    }
    return { units, potentials, roots: [...this.roots] };
  }

  private choose({ stop, from, to }: Subproblem, slopes: Float64Array): void {
    if (this.chosenFor?.stop === stop && this.chosenFor.slopes === slopes) return;
    const { firstAfter } = this.instance.classes;
    this.integrate(slopes);
    this.chooseModes(from, firstAfter, this.best[0], this.values[0]);
    this.chooseModes(firstAfter, to, this.best[1], this.values[1]);
    this.chooseSides(stop);
    this.chosenFor = { stop, slopes };
  }

  /** Joins the slopes into a continuous potential on each side, which is zero at time zero. */
  private integrate(slopes: Float64Array): void {
    const { starts, firstOfSide } = this.buckets;
    for (let bucket = 0, intercept = 0; bucket < slopes.length; bucket++) {
      if (bucket === 0 || bucket === firstOfSide[1]) intercept = 0;
      else intercept += (slopes[bucket - 1] - slopes[bucket]) * starts[bucket];
      this.lines[2 * bucket] = intercept;
      this.lines[2 * bucket + 1] = slopes[bucket];
    }
  }

  private chooseModes(from: Int32Array, to: Int32Array, best: Int32Array, values: Float64Array): void {
    const { count, time, cost } = this.instance.classes;
    const { lines } = this;
    const { bucketOf } = this.buckets;
    for (let jobClass = 0; jobClass < count; jobClass++) {
      let least = Number.POSITIVE_INFINITY;
      let cheapest = -1;
      for (let mode = from[jobClass], end = to[jobClass]; mode < end; mode++) {
        const line = 2 * bucketOf[mode];
        const value = cost[mode] + lines[line] + lines[line + 1] * time[mode];
        if (value >= least) continue;
        least = value;
        cheapest = mode;
      }
      best[jobClass] = cheapest;
      values[jobClass] = least;
    }
  }

  /** Sends exactly `stop` jobs before the stop, and offsets the two sides' potentials so that each agrees. */
  private chooseSides(stop: number): void {
    const { gains, before } = this;
    const { size, classes } = this.instance;
    const { count, sizes } = classes;
    this.roots = [0, 0];
    if (stop === 0 || stop === size) {
      if (stop === 0) before.fill(0);
      else before.set(sizes);
      return;
    }

    const [valuesBefore, valuesAfter] = this.values;
    for (let jobClass = 0; jobClass < count; jobClass++) {
      gains[jobClass] = valuesBefore[jobClass] - valuesAfter[jobClass];
    }
    // The greatest gain of a job that goes before the stop, and the least of one that follows it.
    let { value: lastGain, ties } = this.selector.select(gains, sizes, stop);
    let nextGain = Number.POSITIVE_INFINITY;
    for (let jobClass = 0; jobClass < count; jobClass++) {
      const gain = gains[jobClass];
      before[jobClass] = sizes[jobClass] * +(gain < lastGain);
      if (gain === lastGain) {
        before[jobClass] = Math.min(ties, sizes[jobClass]);
        ties -= before[jobClass];
      }
      if (+(gain < nextGain) & +(before[jobClass] < sizes[jobClass])) nextGain = gain;
    }
    // Any offset between the two gains will do. A small one, on the smaller side, keeps the multipliers small.
    const offset = Math.max(lastGain, Math.min(0, nextGain));
    this.roots = 2 * stop < size ? [-offset, 0] : [0, offset];
  }

  /** Counts the chosen jobs and their times into the buckets, and returns the cost of their modes. */
  private tally(): number {
    const { count, sizes, time, cost: costs } = this.instance.classes;
    const { bucketOf } = this.buckets;
    const { before, tallies } = this;
    const [bestBefore, bestAfter] = this.best;
    tallies.fill(0);
    let cost = 0;
    for (let jobClass = 0; jobClass < count; jobClass++) {
      // Arithmetic in place of a branch that no processor could predict.
      const isBefore = +(before[jobClass] > 0);
      const mode = bestAfter[jobClass] + isBefore * (bestBefore[jobClass] - bestAfter[jobClass]);
      const jobs = sizes[jobClass] + isBefore * (before[jobClass] - sizes[jobClass]);
      tallies[2 * bucketOf[mode]] += jobs;
      tallies[2 * bucketOf[mode] + 1] += jobs * time[mode];
      cost += jobs * costs[mode];
      if (jobs === sizes[jobClass]) continue;
      // The one class that the stop divides.
      const other = bestAfter[jobClass];
      const rest = sizes[jobClass] - jobs;
      tallies[2 * bucketOf[other]] += rest;
      tallies[2 * bucketOf[other] + 1] += rest * time[other];
      cost += rest * costs[other];
    }
    return cost;
  }
}
