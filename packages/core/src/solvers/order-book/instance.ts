import { type Book, bookOf } from "../../model/book.js";
import { type PackedProblem, Phase } from "../../model/packed.js";
import { type StopRange, stopRange } from "../../model/stop-range.js";
import { type Surroundings, Timer } from "../../plan/best-times.js";
import { afterFrozen, runFrozen } from "../../plan/book-timeline.js";

/** The modes worth using on one side of the stop. Job j has `modes[first[j]]` up to `modes[first[j + 1]]`. */
export interface Side {
  readonly first: Int32Array;
  readonly modes: Int32Array;
  /** The time of every mode of the problem on this side. */
  readonly time: Float64Array;
}

/**
 * Keeps each job's modes that no other beats in both time and cost, from the fastest to the cheapest. A faster mode can
 * always wait and end when the slower one would, so the others are never needed.
 */
function sideOf(problem: PackedProblem, time: Float64Array, mayRun: (job: number) => boolean): Side {
  const { firstMode, cost, jobs } = problem;
  const first = new Int32Array(jobs.length + 1);
  const modes: number[] = [];
  for (let job = 0; job < jobs.length; job++) {
    const count = mayRun(job) ? firstMode[job + 1] - firstMode[job] : 0;
    const own = Array.from({ length: count }, (_, at) => firstMode[job] + at);
    let cheapest = Number.POSITIVE_INFINITY;
    for (const mode of own.sort((one, other) => time[one] - time[other] || cost[one] - cost[other])) {
      if (cost[mode] < cheapest) modes.push(mode);
      cheapest = Math.min(cheapest, cost[mode]);
    }
    first[job + 1] = modes.length;
  }
  return { first, modes: Int32Array.from(modes), time };
}

const HORIZON_SLACK = 1e-11;

/** An order book as its solver sees it: the jobs that are not frozen, and the state in which they find the machine. */
export class Instance {
  readonly book: Book;
  /** The jobs that are not frozen. */
  readonly jobs: Int32Array;
  readonly frozenCount: number;
  /** How many of them each family has. */
  readonly members: Int32Array;
  readonly entry: Surroundings;
  /** With `Timer.cost` of the other steps, this adds up to the cost of a plan. */
  readonly frozenCost: number;
  /** The allowed numbers of jobs before the stop, frozen ones included. */
  readonly stops: StopRange;
  readonly before: Side;
  readonly after: Side;
  /** Whether it can pay to start a job later than it could start. */
  readonly mayWait: boolean;
  /** The mean time of the usable modes. */
  readonly meanTime: number;
  /** Some best plan has ended by this time, if it has no stop; and with one, has started that by the second. */
  readonly horizon: number;
  readonly latestStop: number;
  /** After this no job is still to be released, and none can be early. */
  private readonly lastWait: number;

  /** `jobsBefore` narrows the stop to one position, or with null rules it out. */
  constructor(
    readonly problem: PackedProblem,
    jobsBefore?: number | null,
  ) {
    const book = bookOf(problem);
    this.book = book;
    const isFrozen = new Set(problem.frozenJobs);
    this.frozenCount = isFrozen.size;
    this.jobs = Int32Array.from(problem.jobs.keys()).filter((job) => !isFrozen.has(job));
    this.members = new Int32Array(book.changeovers.families);
    for (const job of this.jobs) this.members[book.changeovers.familyOfJob[job]]++;
    this.entry = afterFrozen(book);
    this.frozenCost = this.priceFrozen();
    this.stops = stopRange(problem);
    if (jobsBefore === null) this.stops = { first: 0, last: -1, mayOmit: true };
    else if (jobsBefore !== undefined) this.stops = { first: jobsBefore, last: jobsBefore, mayOmit: false };

    const { phase } = problem;
    this.before = sideOf(problem, problem.time, (job) => !isFrozen.has(job) && phase[job] !== Phase.after);
    this.after = sideOf(
      problem,
      problem.timeAfter,
      (job) => this.mayStop && !isFrozen.has(job) && phase[job] !== Phase.before,
    );

    // Once every job is released and none can be early, waiting only delays the rest.
    let lastWait = this.entry.time;
    let mayWait = false;
    let [work, workWithStop] = [0, 0];
    for (const job of this.jobs) {
      const earlyUntil = book.earlinessRate[job] > 0 ? book.dueStart[job] : 0;
      mayWait ||= earlyUntil > this.entry.time;
      lastWait = Math.max(lastWait, book.release[job], earlyUntil);
      work += longestTime(this.before, job) + book.changeovers.longest;
      workWithStop +=
        Math.max(longestTime(this.before, job), longestTime(this.after, job)) + book.changeovers.longest;
    }
    // The sums must not fall short through rounding.
    [work, workWithStop] = [work, workWithStop].map((sum) => sum + HORIZON_SLACK * (sum + lastWait));
    this.mayWait = mayWait || (book.sharesWindow && problem.isOrderBook);
    this.horizon = lastWait + work;
    this.latestStop = lastWait + workWithStop;
    this.lastWait = lastWait;
    const total = [this.before, this.after].map(({ modes, time }) =>
      modes.reduce((sum, mode) => sum + time[mode], 0),
    );
    this.meanTime = (total[0] + total[1]) / Math.max(1, this.before.modes.length + this.after.modes.length);
  }

  get mayStop(): boolean {
    return this.stops.first <= this.stops.last;
  }

  /** When a stop ends that starts at this time. */
  stopEnd(start: number): number {
    return this.book.stopBase + this.book.stopGrowth * start;
  }

  /** Some best plan has ended by this time, of those whose stop starts by the given one. */
  horizonWithStop(start: number): number {
    const work = this.latestStop - this.lastWait;
    return Math.min(this.stopEnd(this.latestStop), Math.max(this.stopEnd(start), this.lastWait) + work);
  }

  /** The sum of the tardiness rates of the quoted jobs among these. */
  quotedTardiness(jobs: Int32Array): number {
    const { promised, tardinessRate } = this.book;
    return jobs.reduce((sum, job) => sum + (promised[job] ? 0 : tardinessRate[job]), 0);
  }

  private priceFrozen(): number {
    const { book, problem } = this;
    const around: Surroundings = {
      time: 0,
      family: book.changeovers.initial,
      afterStop: false,
      earlinessBefore: 0,
      tardinessAfter: this.quotedTardiness(this.jobs),
      exitRate: 0,
    };
    const timer = new Timer(book);
    timer.time(problem.frozenModes, 0, this.frozenCount, around);
    timer.end.set(runFrozen(book).end);
    return timer.cost(problem.frozenModes, 0, this.frozenCount, around);
  }
}

function longestTime({ first, modes, time }: Side, job: number): number {
  return first[job + 1] > first[job] ? time[modes[first[job + 1] - 1]] : 0;
}
