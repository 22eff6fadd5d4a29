/**
 * Drops the modes that no plan needs. In a position of weight W a mode costs W·time + cost, which is a line in W, so
 * only the modes on the lower envelope of a job's lines can ever be its cheapest.
 */
import { type PackedProblem, Phase } from "../../model/packed.js";
import { LowerEnvelope, type Range } from "../../numeric/envelope.js";
import { sortedIndices } from "../../numeric/sort.js";

/**
 * The modes of each row, a row being a job or a job class. Row i has the modes from `first[i]` up to `first[i + 1]`,
 * and those from `firstAfter[i]` on follow the stop. So a mode of the problem may stand here twice, once with its
 * `time` and once with its `timeAfter`. Within a side the longest comes first.
 */
export interface ModeTable {
  /** The number of rows. */
  readonly count: number;
  readonly first: Int32Array;
  readonly firstAfter: Int32Array;
  readonly time: Float64Array;
  readonly cost: Float64Array;
}

/** The weights that the positions on each side of the stop can have; null for a side that is never used. */
export type WeightRanges = readonly [before: Range | null, after: Range | null];

/** Up to this many modes, an insertion sort beats setting up the radix sort. */
const FEW_MODES = 32;
/** About a millisecond of work between looks at the clock. */
const JOBS_PER_CHECK = 4096;

/** Finds the modes of one job that are the cheapest at some weight. */
class ModeFilter {
  readonly kept: LowerEnvelope;
  private readonly times: Float64Array;
  private readonly costs: Float64Array;

  constructor(private readonly problem: PackedProblem) {
    const { firstMode } = problem;
    let most = 0;
    for (let job = 1; job < firstMode.length; job++)
      most = Math.max(most, firstMode[job] - firstMode[job - 1]);
    this.kept = new LowerEnvelope(most);
    this.times = new Float64Array(most);
    this.costs = new Float64Array(most);
  }

  filter(job: number, modeTimes: Float64Array, range: Range): void {
    const from = this.problem.firstMode[job];
    const count = this.problem.firstMode[job + 1] - from;
    if (count <= FEW_MODES) this.sortFew(modeTimes, from, count);
    else this.sortMany(modeTimes, from, count);
    this.kept.build(this.times, this.costs, count, range);
  }

  private sortFew(modeTimes: Float64Array, from: number, count: number): void {
    const { times, costs } = this;
    // People list the slowest mode first, so reading backwards leaves little to move.
    for (let sorted = 0; sorted < count; sorted++) {
      const mode = from + count - 1 - sorted;
      let at = sorted;
      for (; at > 0 && times[at - 1] > modeTimes[mode]; at--) {
        times[at] = times[at - 1];
        costs[at] = costs[at - 1];
      }
      times[at] = modeTimes[mode];
      costs[at] = this.problem.cost[mode];
    }
  }

  private sortMany(modeTimes: Float64Array, from: number, count: number): void {
    const order = sortedIndices(modeTimes.subarray(from, from + count));
    for (let at = 0; at < count; at++) {
      this.times[at] = modeTimes[from + order[at]];
      this.costs[at] = this.problem.cost[from + order[at]];
    }
  }
}

/**
 * The modes of each job that can be its best. Their costs are counted from the job's cheapest, its base cost, so
 * that jobs which differ only by a fixed sum look the same.
 */
export function usefulModes(
  problem: PackedProblem,
  jobs: Int32Array,
  [before, after]: WeightRanges,
  checkpoint: () => void,
): ModeTable & { readonly baseCosts: Float64Array } {
  const first = new Int32Array(jobs.length + 1);
  const firstAfter = new Int32Array(jobs.length);
  const baseCosts = new Float64Array(jobs.length);
  const time = new Float64Array(problem.time.length * (before && after ? 2 : 1));
  const cost = new Float64Array(time.length);
  const modes = new ModeFilter(problem);
  const append = (job: number, modeTimes: Float64Array, range: Range, from: number): number => {
    modes.filter(job, modeTimes, range);
    const { count, slopes, intercepts } = modes.kept;
    for (let piece = 0; piece < count; piece++) {
      time[from + piece] = slopes[piece];
      cost[from + piece] = intercepts[piece];
    }
    return from + count;
  };

  let end = 0;
  for (let row = 0; row < jobs.length; row++) {
    if (row % JOBS_PER_CHECK === 0) checkpoint();
    const job = jobs[row];
    if (before && problem.phase[job] !== Phase.after) end = append(job, problem.time, before, end);
    firstAfter[row] = end;
    if (after && problem.phase[job] !== Phase.before) end = append(job, problem.timeAfter, after, end);
    first[row + 1] = end;

    // The longest mode of a side is its cheapest.
    const base = Math.min(cost[first[row]], cost[firstAfter[row] < end ? firstAfter[row] : first[row]]);
    for (let mode = first[row]; mode < end; mode++) cost[mode] -= base;
    baseCosts[row] = base;
  }
  return {
    count: jobs.length,
    first,
    firstAfter,
    time: time.subarray(0, end),
    cost: cost.subarray(0, end),
    baseCosts,
  };
}
