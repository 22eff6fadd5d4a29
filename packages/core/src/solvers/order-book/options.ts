import { CLOCK_NOISE } from "../../model/book.js";
import { runFrozen } from "../../plan/book-timeline.js";
import type { Instance } from "./instance.js";
import { type CostShape, quoteShape, type Region } from "./region.js";

/** Finding a family's cheapest changeover takes a look at every other family, which is skipped past this many. */
const MOST_FAMILIES_SCANNED = 1_000;

/** The least time and the least cost of the changeover into each job that no free job shares a family with. */
function unavoidableChangeovers({
  book,
  jobs,
  entry,
  members,
}: Instance): Record<"time" | "cost", Float64Array> {
  const { changeovers } = book;
  const { familyOfJob, families } = changeovers;
  const least = { time: new Float64Array(jobs.length), cost: new Float64Array(jobs.length) };
  if (!changeovers.matters || families > MOST_FAMILIES_SCANNED) return least;
  jobs.forEach((job, index) => {
    const family = familyOfJob[job];
    if (members[family] > 1) return;
    let [time, cost] = [changeovers.time(entry.family, family), changeovers.cost(entry.family, family)];
    for (let from = 0; from < families; from++) {
      if (from === family || members[from] === 0) continue;
      time = Math.min(time, changeovers.time(from, family));
      cost = Math.min(cost, changeovers.cost(from, family));
    }
    [least.time[index], least.cost[index]] = [time, cost];
  });
  return least;
}

/**
 * Every way to run a free job in the plans of a region: a usable mode on one side of the stop. Each option's cost
 * depends on its own end alone, and is never above what the job pays in such a plan. The bounds are all built on these.
 */
export class Options {
  readonly count: number;
  /** The options before the stop come first, and this is the first one after it. */
  readonly firstAfter: number;
  /** The job's index in `Instance.jobs`. */
  readonly job: Int32Array;
  readonly mode: Int32Array;
  readonly time: Float64Array;
  readonly earliestEnd: Float64Array;
  readonly base: Float64Array;
  readonly linearRate: Float64Array;
  readonly earlyRate: Float64Array;
  readonly dueStart: Float64Array;
  readonly lateRate: Float64Array;
  readonly dueEnd: Float64Array;
  /** When the stop may start, if the region has one. */
  readonly stopFrom: number;
  readonly stopTo: number;
  /** Some best plan of the region has ended by this time. */
  readonly horizon: number;

  /** Unless `changeovers` says that the caller models them, an option includes the changeover that it cannot avoid. */
  constructor(
    readonly instance: Instance,
    readonly region: Region,
    changeovers: "folded in" | "apart" = "folded in",
  ) {
    const { book, problem, jobs, entry, before, after } = instance;
    this.stopFrom = Math.max(entry.time, region.stop?.from ?? 0);
    this.stopTo = Math.min(instance.latestStop, region.stop?.to ?? 0);
    this.horizon = region.stop ? instance.horizonWithStop(this.stopTo) : instance.horizon;
    this.firstAfter = before.modes.length;
    const count = this.firstAfter + (region.stop ? after.modes.length : 0);
    this.count = count;
    [this.job, this.mode] = [new Int32Array(count), new Int32Array(count)];
    const column = (): Float64Array => new Float64Array(count);
    [this.time, this.earliestEnd, this.base, this.linearRate] = [column(), column(), column(), column()];
    [this.earlyRate, this.dueStart, this.lateRate, this.dueEnd] = [column(), column(), column(), column()];

    const unavoidable = changeovers === "folded in" ? unavoidableChangeovers(instance) : undefined;
    let option = 0;
    for (const side of region.stop ? [before, after] : [before]) {
      const opens = side === before ? entry.time : instance.stopEnd(this.stopFrom);
      jobs.forEach((job, index) => {
        const changeover = unavoidable?.time[index] ?? 0;
        for (const mode of side.modes.subarray(side.first[job], side.first[job + 1])) {
          const shape = this.shapeOf(job, side.time[mode]);
          this.job[option] = index;
          this.mode[option] = mode;
          this.time[option] = changeover + side.time[mode];
          this.earliestEnd[option] = Math.max(opens + changeover, book.release[job]) + side.time[mode];
          this.base[option] = shape.base + problem.cost[mode] + (unavoidable?.cost[index] ?? 0);
          this.linearRate[option] = shape.linearRate + problem.rates.flowTime;
          this.earlyRate[option] = shape.earlyRate;
          this.lateRate[option] = shape.lateRate;
          // The replay forgives a miss that is only rounding, and so must a bound.
          this.dueStart[option] = shape.dueStart - 2 * CLOCK_NOISE * Math.abs(shape.dueStart);
          this.dueEnd[option++] = shape.dueEnd + 2 * CLOCK_NOISE * Math.abs(shape.dueEnd);
        }
      });
    }
  }

  /** Whether the region has a stop, but no time at which it may start. */
  get missesStop(): boolean {
    return Boolean(this.region.stop) && this.stopFrom > this.stopTo;
  }

  cost(option: number, end: number): number {
    const cost = this.base[option] + this.linearRate[option] * end;
    if (end > this.dueEnd[option]) return cost + this.lateRate[option] * (end - this.dueEnd[option]);
    return end < this.dueStart[option] ? cost + this.earlyRate[option] * (this.dueStart[option] - end) : cost;
  }

  /** The least that an option can cost. */
  leastCost(option: number): number {
    const [from, to] = [this.earliestEnd[option], this.latestEnd(option)];
    const ends = [from, to, this.dueStart[option], this.dueEnd[option]].filter(
      (end) => end >= from && end <= to,
    );
    return Math.min(...ends.map((end) => this.cost(option, end)));
  }

  /** The latest end of an option. */
  latestEnd(option: number): number {
    return (
      (this.region.stop && option < this.firstAfter ? this.stopTo : this.horizon) * (1 + 2 * CLOCK_NOISE)
    );
  }

  /** The least that the frozen jobs add to the options' costs. */
  frozenCost(): number {
    const { book, problem, entry, jobs, frozenCost } = this.instance;
    if (!book.sharesWindow) return frozenCost;
    if (!this.region.window) {
      // Until the first free job starts, time costs the exact rate of that gap, and not only the options' least rates.
      const leastRates = jobs.reduce((sum, job) => sum + book.quoteRate[job], 0);
      return (
        frozenCost +
        (book.gapRate(entry.earlinessBefore, this.instance.quotedTardiness(jobs)) - leastRates) * entry.time
      );
    }
    const { end, duration, changeovers } = runFrozen(book);
    return problem.frozenJobs.reduce((sum, job, at) => {
      const { base, linearRate, earlyRate, dueStart, lateRate, dueEnd } = this.shapeOf(job, duration[at]);
      const quote = earlyRate * Math.max(0, dueStart - end[at]) + lateRate * Math.max(0, end[at] - dueEnd);
      const miss = book.promised[job] ? book.missCost(job, end[at]) : quote;
      return (
        sum +
        problem.cost[problem.frozenModes[at]] +
        base +
        (linearRate + problem.rates.flowTime) * end[at] +
        miss
      );
    }, changeovers?.cost ?? 0);
  }

  private shapeOf(job: number, time: number): CostShape {
    const { book } = this.instance;
    if (!book.promised[job]) return quoteShape(book, job, time, this.region.window, this.horizon);
    const [earlyRate, lateRate] = [book.earlinessRate[job], book.tardinessRate[job]];
    return {
      base: 0,
      linearRate: 0,
      earlyRate,
      dueStart: book.dueStart[job],
      lateRate,
      dueEnd: book.dueEnd[job],
    };
  }
}
