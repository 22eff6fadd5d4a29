// A run of steps at its best times, with what the local search needs to price a move without timing it.
//
// Besides the times and the running cost it keeps the duals of the timing problem: `delayRate[at]` is what it costs the
// steps from `at` on that the machine becomes free for them one unit later. It is zero where the machine waits anyway.
// Every job's cost is convex in its end, so these rates give a tangent to the cost of any shifted part of the route.
import { overrun } from "../../../model/book.js";
import { type Surroundings, Timer } from "../../../plan/best-times.js";
import { STOP } from "../../../plan/steps.js";
import type { Instance } from "../instance.js";

/** Ticks for each step, to time it with and without waiting, and to derive the rest. */
export const TICKS_PER_STEP = { timed: 60, plain: 10, derived: 50 };

/** Positions are those of the whole plan; only the ones from `from` up to `to` are in use. */
export class Route {
  from = 0;
  to = 0;
  around: Surroundings;
  cost = 0;
  /** Counts the refreshes, so that what is derived from the route can tell that it is stale. */
  version = 0;
  /** The position of the stop: -1 where it precedes the route, and past the end where it follows or there is none. */
  stopAt = 0;
  readonly steps: Int32Array;
  /** When the machine is free for each step, and the family that it is set up for. Both have an entry at `to`. */
  readonly freeAt: Float64Array;
  readonly familyBefore: Int32Array;
  /** Sums over the steps before each position: their cost, and the time for which the machine waits. */
  readonly costBefore: Float64Array;
  readonly idleBefore: Float64Array;
  readonly delayRate: Float64Array;
  /**
   * How much later each job could end and still keep its promise, which is negative if it is late; and its rate then.
   */
  readonly slack: Float64Array;
  readonly lateRate: Float64Array;
  /** The shared window at these times, by which a move's estimate prices the quoted jobs that it moves. */
  windowStart = 0;
  windowEnd = 0;
  /** Whether the times or the cost need the `Timer`, or one pass forwards will do. */
  readonly needsTimer: boolean;
  readonly timer: Timer;
  /** The least that each delay rate can be; the rate itself holds the most until one is chosen. */
  private readonly leastRate: Float64Array;
  private readonly ownSlope: Float64Array;

  constructor(readonly instance: Instance) {
    const { book } = instance;
    const capacity = book.size + 2;
    this.around = instance.entry;
    this.steps = new Int32Array(capacity);
    this.familyBefore = new Int32Array(capacity);
    this.freeAt = new Float64Array(capacity);
    this.costBefore = new Float64Array(capacity);
    this.idleBefore = new Float64Array(capacity);
    this.delayRate = new Float64Array(capacity);
    this.slack = new Float64Array(capacity);
    this.lateRate = new Float64Array(capacity);
    this.leastRate = new Float64Array(capacity);
    this.ownSlope = new Float64Array(capacity);
    this.needsTimer = instance.mayWait || book.sharesWindow;
    this.timer = new Timer(book);
  }

  /** The steps up to the route's end. For a route over a whole plan, that is the plan. */
  get plan(): Int32Array {
    return this.steps.subarray(0, this.to);
  }

  /** What `refresh` costs. */
  get refreshTicks(): number {
    return (this.to - this.from) * (TICKS_PER_STEP.derived + (this.needsTimer ? TICKS_PER_STEP.timed : 0));
  }

  /** Becomes a whole plan. */
  load(plan: Int32Array): void {
    this.steps.set(plan);
    this.from = this.instance.frozenCount;
    this.to = plan.length;
    this.around = this.instance.entry;
    this.refresh();
  }

  /** Becomes a stretch of another route. The rest of that one stands behind a start time and a rate for delay. */
  loadStretch(whole: Route, from: number, to: number): void {
    const { jobOfMode, promised, earlinessRate, tardinessRate, sharesWindow } = this.instance.book;
    let { earlinessBefore, tardinessAfter } = whole.around;
    for (let at = whole.from; sharesWindow && at < whole.to; at++) {
      if (whole.steps[at] === STOP || promised[jobOfMode[whole.steps[at]]]) continue;
      if (at < from) earlinessBefore += earlinessRate[jobOfMode[whole.steps[at]]];
      if (at >= to) tardinessAfter += tardinessRate[jobOfMode[whole.steps[at]]];
    }
    this.steps.set(whole.steps.subarray(from, to), from);
    this.from = from;
    this.to = to;
    this.around = {
      time: whole.freeAt[from],
      family: whole.familyBefore[from],
      afterStop: whole.stopAt < from,
      earlinessBefore,
      tardinessAfter,
      exitRate: whole.delayRate[to],
    };
    this.windowStart = whole.windowStart;
    this.windowEnd = whole.windowEnd;
    this.refresh();
  }

  /** What a job costs in a mode of this time at this end, apart from its changeover. */
  jobCost(job: number, mode: number, time: number, end: number): number {
    const { book, problem } = this.instance;
    const cost = problem.cost[mode] + problem.rates.flowTime * end;
    if (book.promised[job]) return cost + book.missCost(job, end);
    if (!book.sharesWindow) return cost + book.quoteRate[job] * end;
    const ownTime = book.measuresStarts ? time : 0;
    const early = book.earlinessRate[job] * Math.max(0, this.windowStart + ownTime - end);
    const late = book.tardinessRate[job] * Math.max(0, end - ownTime - this.windowEnd);
    return cost + problem.rates.windowStart * ownTime + early + late;
  }

  /** Works everything out again from the steps. */
  refresh(): void {
    const {
      steps,
      from,
      to,
      around,
      timer,
      needsTimer,
      freeAt,
      familyBefore,
      costBefore,
      idleBefore,
      instance,
    } = this;
    const { book, problem } = instance;
    const { jobOfMode, changeovers, release } = book;
    this.version++;
    if (needsTimer) timer.time(steps, from, to, around);
    if (book.sharesWindow) this.placeWindow();
    let { time: clock, family } = around;
    let times = around.afterStop ? problem.timeAfter : problem.time;
    let cost = 0;
    let idle = 0;
    let waited = 0;
    this.stopAt = around.afterStop ? -1 : steps.length;
    for (let at = from; ; at++) {
      freeAt[at] = clock;
      familyBefore[at] = family;
      costBefore[at] = cost;
      idleBefore[at] = idle;
      if (at === to) break;
      const mode = steps[at];
      if (mode === STOP) {
        this.stopAt = at;
        this.lateRate[at] = 0;
        clock = instance.stopEnd(clock);
        cost += book.stopCost;
        times = problem.timeAfter;
        continue;
      }
      const job = jobOfMode[mode];
      const next = changeovers.familyOfJob[job];
      const ready = clock + changeovers.time(family, next);
      let start = Math.max(ready, release[job]);
      if (needsTimer && timer.waiting[at] > waited) {
        waited = timer.waiting[at];
        start = Math.max(start, timer.end[at] - times[mode]);
      }
      idle += start - ready;
      clock = start + times[mode];
      this.slack[at] = book.dueEnd[job] - clock;
      this.lateRate[at] = book.tardinessRate[job];
      cost += changeovers.cost(family, next) + this.jobCost(job, mode, times[mode], clock);
      family = next;
    }
    this.cost = needsTimer ? timer.cost(steps, from, to, around) : cost + around.exitRate * clock;
    this.findDelayRates();
  }

  private placeWindow(): void {
    const { steps, from, to, timer } = this;
    const { book, problem } = this.instance;
    let times = this.around.afterStop ? problem.timeAfter : problem.time;
    if (this.around === this.instance.entry) [this.windowStart, this.windowEnd] = [0, 0];
    for (let at = from; at < to; at++) {
      if (steps[at] === STOP) times = problem.timeAfter;
      if (steps[at] === STOP || book.promised[book.jobOfMode[steps[at]]]) continue;
      const mark = timer.end[at] - (book.measuresStarts ? times[steps[at]] : 0);
      if (timer.gapSides[at] === "before") this.windowStart = mark;
      if (timer.gapSides[at] !== "after") this.windowEnd = mark;
    }
  }

  /**
   * Each rate is the next one plus the job's own slope. A job that ends on the edge of its promise, or starts at its
   * release, has a range of slopes. So a pass backwards finds the range of each rate, and one forwards picks from them.
   */
  private findDelayRates(): void {
    const { steps, from, to, freeAt, idleBefore, delayRate, leastRate, ownSlope, needsTimer, stopAt } = this;
    const { book, problem } = this.instance;
    const { jobOfMode, dueStart, dueEnd, earlinessRate, tardinessRate, stopGrowth } = book;
    delayRate[to] = this.around.exitRate;
    leastRate[to] = this.around.exitRate;
    for (let at = to - 1; at >= from; at--) {
      const mode = steps[at];
      if (mode === STOP) {
        delayRate[at] = stopGrowth * delayRate[at + 1];
        leastRate[at] = stopGrowth * leastRate[at + 1];
        continue;
      }
      const job = jobOfMode[mode];
      const end = freeAt[at + 1];
      const linear = needsTimer ? this.timer.linearRate[at] : problem.rates.flowTime + book.quoteRate[job];
      const waits = idleBefore[at + 1] > idleBefore[at];
      if (!needsTimer) {
        delayRate[at] = waits ? 0 : delayRate[at + 1] + linear + (end > dueEnd[job] ? tardinessRate[job] : 0);
        continue;
      }
      const isEarly = overrun(dueStart[job], end) > 0;
      const isLate = overrun(end, dueEnd[job]) > 0;
      const ifLater = isEarly
        ? -earlinessRate[job]
        : overrun(dueEnd[job], end) > 0 || !book.promised[job]
          ? 0
          : tardinessRate[job];
      const ifSooner = isLate
        ? tardinessRate[job]
        : overrun(end, dueStart[job]) > 0 || !book.promised[job]
          ? 0
          : -earlinessRate[job];
      const time = at > stopAt ? problem.timeAfter[mode] : problem.time[mode];
      const isAtRelease = overrun(end, book.release[job] + time) === 0;
      ownSlope[at] = linear + (ifLater + ifSooner) / 2;
      delayRate[at] = waits ? 0 : Math.max(0, delayRate[at + 1] + linear + ifLater);
      leastRate[at] = waits || isAtRelease ? 0 : Math.max(0, leastRate[at + 1] + linear + ifSooner);
    }
    if (!needsTimer) return;
    delayRate[from] = (delayRate[from] + leastRate[from]) / 2;
    for (let at = from; at < to - 1; at++) {
      const wanted = steps[at] === STOP ? delayRate[at] / stopGrowth : delayRate[at] - ownSlope[at];
      delayRate[at + 1] = Math.min(delayRate[at + 1], Math.max(leastRate[at + 1], wanted));
    }
  }
}
