// The best times for a fixed order, by isotonic regression (the method of Garey, Tarjan and Wilfong, 1988).
//
// Run the steps with no waiting at all, and call those times "packed". A timing is then the total waiting before each
// job, which can only grow along the order, and each job's cost is convex in it. One pass forwards keeps the least cost
// of the jobs so far as a function of the waiting, and notes where it is least. One pass backwards caps each job's
// waiting at that of the next. Waiting ahead of the stop lengthens the stop, so after it a unit of waiting counts for
// `stopGrowth` units of time.
//
// A shared window needs no search of its own. The quoted jobs end in their order whatever the times, so the rates alone
// decide on which jobs the best window's edges lie. Its cost is then linear in the jobs' times: see `Book.gapRate`.
import type { Book, GapSide } from "../model/book.js";
import type { DueWindow } from "../model/solution.js";
import { Breakpoints } from "./breakpoints.js";
import { STOP } from "./steps.js";

/** Slopes that cancel to within this share count as equal, so that rounding never makes the machine wait. */
const SLOPE_NOISE = 1e-12;

/** What surrounds the steps that are timed. */
export interface Surroundings {
  /** When the machine is free for the first step, the family that it is set up for, and whether it has had its stop. */
  readonly time: number;
  readonly family: number;
  readonly afterStop: boolean;
  /** The sums of the earliness rates of the quoted jobs before the steps, and of the tardiness rates of those after. */
  readonly earlinessBefore: number;
  readonly tardinessAfter: number;
  /** What it costs that the last step ends one unit later. */
  readonly exitRate: number;
}

/** Times runs of steps. Its arrays hold the last run, by the steps' indices. */
export class Timer {
  /** When each step ends. */
  readonly end: Float64Array;
  /** The total waiting before each step. */
  readonly waiting: Float64Array;
  /** The part of each job's cost that is linear in its end, per unit of time. */
  readonly linearRate: Float64Array;
  /** For a quoted job under a shared window, where the gap before it lies, and that gap's rate. */
  readonly gapSides: GapSide[];
  private readonly gapRates: Float64Array;
  private readonly breakpoints: Breakpoints;

  /** With a window, the quoted jobs are timed against it. Without, they get their best one. */
  constructor(
    private readonly book: Book,
    private readonly window?: DueWindow | null,
  ) {
    const steps = book.size + 1;
    this.end = new Float64Array(steps);
    this.waiting = new Float64Array(steps);
    this.linearRate = new Float64Array(steps);
    this.gapSides = new Array<GapSide>(steps).fill("after");
    this.gapRates = new Float64Array(steps);
    this.breakpoints = new Breakpoints(2 * steps);
  }

  /** Gives the steps from `from` up to `to` their best times, and of equally good ones the earliest. */
  time(steps: Int32Array, from: number, to: number, around: Surroundings): void {
    this.setLinearRates(steps, from, to, around);
    this.findWaiting(steps, from, to, around);
    const { end, waiting, book } = this;
    // The pass backwards: the total waiting cannot shrink along the order.
    for (let at = to - 2; at >= from; at--) waiting[at] = Math.min(waiting[at], waiting[at + 1]);
    for (let at = from, scale = 1; at < to; at++) {
      if (steps[at] === STOP) {
        // The stop starts when the job before it ends, so it has no waiting of its own.
        waiting[at] = at > from ? waiting[at - 1] : 0;
        scale = book.stopGrowth;
      }
      end[at] += scale * waiting[at];
    }
  }

  /** The cost of the steps just timed, with their best shared window. */
  cost(steps: Int32Array, from: number, to: number, around: Surroundings): number {
    const { book, end, gapRates } = this;
    const { jobOfMode, changeovers, promised, problem } = book;
    const { flowTime, windowStart } = problem.rates;
    let { family } = around;
    let times = around.afterStop ? problem.timeAfter : problem.time;
    let total = around.exitRate * (to > from ? end[to - 1] : around.time);
    // A mark is the time that a quote is measured against: a job's end or, under slack allowances, its start.
    let lastMark = 0;
    let { earlinessBefore } = around;
    for (let at = from; at < to; at++) {
      const mode = steps[at];
      if (mode === STOP) {
        total += book.stopCost;
        times = problem.timeAfter;
        continue;
      }
      const job = jobOfMode[mode];
      total +=
        problem.cost[mode] + flowTime * end[at] + changeovers.cost(family, changeovers.familyOfJob[job]);
      family = changeovers.familyOfJob[job];
      if (promised[job]) total += book.missCost(job, end[at]);
      else if (!book.sharesWindow) total += book.quoteRate[job] * end[at];
      else {
        const ownTime = book.measuresStarts ? times[mode] : 0;
        total += gapRates[at] * (end[at] - ownTime - lastMark) + windowStart * ownTime;
        lastMark = end[at] - ownTime;
        earlinessBefore += book.earlinessRate[job];
      }
    }
    // The gap to the next quoted job starts at the last one here.
    return lastMark > 0 ? total - book.gapRate(earlinessBefore, around.tardinessAfter) * lastMark : total;
  }

  /**
   * Fills `linearRate`. Under a shared window, a later end lengthens the gap before a quoted job and shortens the gap
   * after it, so the job's rate is the difference of those two gaps' rates.
   */
  private setLinearRates(steps: Int32Array, from: number, to: number, around: Surroundings): void {
    const { book, linearRate, gapRates } = this;
    const { jobOfMode, promised } = book;
    const { flowTime } = book.problem.rates;
    const ownQuotes = book.sharesWindow ? 0 : 1;
    for (let at = from; at < to; at++) {
      linearRate[at] = steps[at] === STOP ? 0 : flowTime + ownQuotes * book.quoteRate[jobOfMode[steps[at]]];
    }
    if (!book.sharesWindow || this.window) return;

    // The pass forwards parks each gap's earliness sum in `gapRates`, and the pass backwards turns it into the rate.
    let { earlinessBefore, tardinessAfter } = around;
    for (let at = from; at < to; at++) {
      if (steps[at] === STOP || promised[jobOfMode[steps[at]]]) continue;
      gapRates[at] = earlinessBefore;
      earlinessBefore += book.earlinessRate[jobOfMode[steps[at]]];
    }
    let nextGapRate = book.gapRate(earlinessBefore, tardinessAfter);
    for (let at = to - 1; at >= from; at--) {
      if (steps[at] === STOP || promised[jobOfMode[steps[at]]]) continue;
      tardinessAfter += book.tardinessRate[jobOfMode[steps[at]]];
      this.gapSides[at] = book.gapSide(gapRates[at], tardinessAfter);
      gapRates[at] = book.gapRate(gapRates[at], tardinessAfter);
      linearRate[at] += gapRates[at] - nextGapRate;
      nextGapRate = gapRates[at];
    }
  }

  /**
   * The pass forwards. It leaves the packed ends in `end`, and in `waiting` what would be best for each job if it were
   * the last. After each job, the least cost so far with at most x of waiting is `breakpoints` at x, less `falling` * x,
   * for every x from `forced` on.
   */
  private findWaiting(steps: Int32Array, from: number, to: number, around: Surroundings): void {
    const { book, end, waiting, linearRate, breakpoints, window } = this;
    const { jobOfMode, changeovers, problem } = book;
    let { family, time: clock } = around;
    let times = around.afterStop ? problem.timeAfter : problem.time;
    // What the clock's additions have rounded away.
    let lost = 0;
    // By how much a unit of waiting delays a job: 1 before the stop, and more after it.
    let scale = 1;
    // The waiting that releases force, and the slope with which the cost still falls however long the machine waits.
    let forced = 0;
    let falling = 0;
    breakpoints.clear();
    for (let at = from; at < to; at++) {
      const mode = steps[at];
      if (mode === STOP) {
        clock = book.stopBase + book.stopGrowth * (clock + lost);
        lost = 0;
        scale = book.stopGrowth;
        times = problem.timeAfter;
        end[at] = clock;
        waiting[at] = Number.POSITIVE_INFINITY;
        continue;
      }
      const job = jobOfMode[mode];
      const busy = changeovers.time(family, changeovers.familyOfJob[job]) + times[mode];
      family = changeovers.familyOfJob[job];
      const next = clock + busy;
      lost += busy - (next - clock);
      clock = next;
      const packed = clock + lost;
      end[at] = packed;
      forced = Math.max(forced, (book.release[job] + times[mode] - packed) / scale);

      let dueStart = book.dueStart[job];
      let dueEnd = book.dueEnd[job];
      if (window && !book.promised[job]) {
        dueStart = window.start + (book.measuresStarts ? times[mode] : 0);
        dueEnd = window.end + (book.measuresStarts ? times[mode] : 0);
      }
      let slope = scale * (linearRate[at] + (at === to - 1 ? around.exitRate : 0));
      const earlyUntil = (dueStart - packed) / scale;
      if (earlyUntil > forced && book.earlinessRate[job] > 0)
        breakpoints.add(earlyUntil, scale * book.earlinessRate[job]);
      const lateFrom = (dueEnd - packed) / scale;
      // Lateness matters only if the best waiting can reach it. While the cost falls without end, it always can.
      const canBeLate =
        falling > 0 || slope < 0 ? book.promised[job] === 1 : lateFrom < breakpoints.rightmost;
      if (canBeLate && book.tardinessRate[job] > 0) {
        // The cost of lateness, max(0, x - lateFrom), is max(0, lateFrom - x) plus a slope and a constant.
        if (lateFrom > forced) breakpoints.add(lateFrom, scale * book.tardinessRate[job]);
        slope += scale * book.tardinessRate[job];
      }
      const rising = slope - falling;
      // Whatever falls is made up for by the last quoted job at the latest, so a remainder at the end is rounding.
      falling = at === to - 1 || rising >= -SLOPE_NOISE * falling ? 0 : -rising;
      if (rising > 0) breakpoints.tilt(rising);
      if (breakpoints.rightmost <= forced) breakpoints.clear();
      waiting[at] = falling > 0 ? Number.POSITIVE_INFINITY : Math.max(forced, breakpoints.rightmost);
    }
    if (to > from && steps[to - 1] === STOP) waiting[to - 1] = Math.max(forced, breakpoints.rightmost);
  }
}
