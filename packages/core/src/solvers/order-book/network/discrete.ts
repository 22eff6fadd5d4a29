import { CLOCK_NOISE } from "../../../model/book.js";
import type { Instance } from "../instance.js";
import { Options } from "../options.js";
import { ANY_TIME } from "../region.js";

/** A time that is within this many steps of the grid is on it. */
const ON_GRID = 1e-7;

/** Where costs have no common unit, they are rounded down to this share of the best plan's, so that ties are exact. */
const FINEST_COST = 1e-13;

/** A grid of times, which starts when the frozen jobs end. */
export interface Grid {
  readonly step: number;
  /** Whether some best plan lies on it. Otherwise times are rounded down, and a path's cost is only a bound. */
  readonly isExact: boolean;
}

/** How many times of a grid the network of an instance spans. */
export function timesOf(instance: Instance, step: number): number {
  const horizon = instance.mayStop ? instance.horizonWithStop(instance.latestStop) : instance.horizon;
  return Math.floor((horizon - instance.entry.time) / step + ON_GRID) + 1;
}

/**
 * An order book in whole numbers: times count steps, and costs count units. On an inexact grid each job's end is
 * rounded down, and costs the least that it could within its step. Every real plan then has a path that costs no more.
 */
export class DiscreteBook {
  readonly options: Options;
  readonly times: number;
  readonly unit: number;
  /** By option. */
  readonly duration: Int32Array;
  readonly firstEnd: Int32Array;
  readonly family: Int32Array;
  /** By job. Of two orders that cost the same, the network keeps the one with the lower rank first. */
  readonly rank: Int32Array;
  /** By option and then end; infinite where the option cannot end. */
  readonly cost: Float64Array;
  /** No plan ends sooner. */
  readonly soonestFinish: number;
  private readonly hasWholeCosts: boolean;

  /** `unit` is the unit of cost, or 0. `bestCost` is the best plan's. */
  constructor(
    readonly instance: Instance,
    readonly grid: Grid,
    unit: number,
    bestCost: number,
  ) {
    const { book, jobs, entry } = instance;
    const options = new Options(instance, { stop: instance.mayStop ? ANY_TIME : null }, "apart");
    this.options = options;
    const times = timesOf(instance, grid.step);
    this.times = times;
    this.hasWholeCosts = grid.isExact && unit > 0;
    this.unit = this.hasWholeCosts ? unit : FINEST_COST * bestCost;
    this.duration = Int32Array.from(options.time, (time) => this.stepsIn(time));
    this.family = options.job.map((job) => book.changeovers.familyOfJob[jobs[job]]);
    this.firstEnd = options.job.map((job, option) =>
      Math.max(
        this.duration[option],
        this.stepsIn(Math.max(entry.time, book.release[jobs[job]]) - entry.time + options.time[option]),
      ),
    );

    // Among jobs that are on time, the order of their promises is the one that keeps them so.
    const byPromise = Array.from(jobs.keys()).sort(
      (one, other) => book.dueEnd[jobs[one]] - book.dueEnd[jobs[other]] || 0,
    );
    this.rank = new Int32Array(jobs.length);
    for (const [rank, job] of byPromise.entries()) this.rank[job] = rank;

    this.cost = new Float64Array(options.count * times).fill(Number.POSITIVE_INFINITY);
    const shortest = new Float64Array(jobs.length).fill(times);
    for (let option = 0; option < options.count; option++) {
      shortest[options.job[option]] = Math.min(shortest[options.job[option]], this.duration[option]);
      const lastEnd = Math.min(times - 1, this.stepsIn(options.latestEnd(option) - entry.time));
      for (let end = this.firstEnd[option]; end <= lastEnd; end++) {
        const cost = this.leastCost(option, entry.time + end * grid.step);
        if (cost <= bestCost) this.cost[option * times + end] = this.unitsOf(cost);
      }
    }
    this.soonestFinish = shortest.reduce((sum, duration) => sum + duration, 0);
  }

  unitsOf(cost: number): number {
    return this.hasWholeCosts ? Math.round(cost / this.unit) : Math.floor(cost / this.unit);
  }

  /** A length of time in whole steps, kept just past the horizon. */
  stepsIn(time: number): number {
    return Math.min(this.times, Math.floor(time / this.grid.step + (this.grid.isExact ? ON_GRID : 0)));
  }

  /** When a stop ends that starts at this step. On an exact grid, a start whose end is off it is never needed. */
  stopEnd(start: number): number {
    const { instance, grid } = this;
    const end = instance.stopEnd(instance.entry.time + start * grid.step) - instance.entry.time;
    if (grid.isExact) return Math.min(this.times, Math.ceil(end / grid.step - ON_GRID));
    // Rounding down must not turn the clock back, or a plan with an instant stop would end before `soonestFinish`.
    return Math.max(start, this.stepsIn(end * (1 - CLOCK_NOISE)));
  }

  /** What it costs that the plan ends at this step. */
  finishCost(end: number): number {
    const { problem, entry } = this.instance;
    return this.unitsOf(problem.rates.makespan * (entry.time + end * this.grid.step));
  }

  private leastCost(option: number, end: number): number {
    const { options, grid } = this;
    if (grid.isExact) return options.cost(option, end);
    const [from, to] = [
      Math.max(end, Math.min(options.earliestEnd[option], end + grid.step)),
      end + grid.step,
    ];
    return Math.min(
      options.cost(option, from),
      options.cost(option, Math.max(from, Math.min(to, options.dueStart[option]))),
    );
  }
}
