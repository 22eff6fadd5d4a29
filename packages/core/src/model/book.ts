import { ChangeoverTable } from "./changeover-table.js";
import { packColumn } from "./job-fields.js";
import type { PackedProblem } from "./packed.js";
import { isDate, isSlack } from "./problem.js";

/**
 * A miss of up to this share of the clock time is rounding, and counts as none. Otherwise a job that ends at
 * 0.1 + 0.2 would be late for a promise of 0.3.
 */
export const CLOCK_NOISE = 16 * Number.EPSILON;

/** By how much the time `later` is past the time `sooner`, or 0. */
export function overrun(later: number, sooner: number): number {
  const excess = later - sooner;
  return excess > CLOCK_NOISE * later ? excess : 0;
}

/** Where a gap, the time between two successive quoted jobs, lies with respect to their shared window. */
export type GapSide = "before" | "inside" | "after";

/**
 * What an order book adds to a packed problem, in one array for each figure of a job. Any problem can be read as a
 * book: its jobs are then all released at once, and all still to be quoted.
 */
export class Book {
  readonly size: number;
  /** The job that each mode belongs to. Modes are numbered through all jobs. */
  readonly jobOfMode: Int32Array;
  /** 1 for a job with a promise, and 0 for one that is to be quoted. */
  readonly promised: Uint8Array;
  readonly quotedCount: number;
  /** The promise. For a quoted job it is a window that cannot be missed. */
  readonly dueStart: Float64Array;
  readonly dueEnd: Float64Array;
  readonly release: Float64Array;
  readonly earlinessRate: Float64Array;
  readonly tardinessRate: Float64Array;
  /** The least that a unit of a quoted job's completion time costs through its quote; 0 for a promised job. */
  readonly quoteRate: Float64Array;
  /** Whether the quoted jobs share one window, or one pair of allowances. */
  readonly sharesWindow: boolean;
  /** Whether a quote moves with its job's own time, and so measures the job's start. */
  readonly measuresStarts: boolean;
  readonly changeovers: ChangeoverTable;
  /** A stop that starts at s ends at `stopBase + stopGrowth * s`. */
  readonly stopBase: number;
  readonly stopGrowth: number;
  readonly stopCost: number;
  /** What a unit of time costs, over all quoted jobs, before their shared window opens and while it is open. */
  private readonly openingRate: number;
  private readonly widthRate: number;

  constructor(readonly problem: PackedProblem) {
    const { jobs, firstMode, rates, maintenance, window: kind } = problem;
    this.size = jobs.length;
    this.jobOfMode = new Int32Array(problem.time.length);
    for (let job = 0; job < jobs.length; job++) this.jobOfMode.fill(job, firstMode[job], firstMode[job + 1]);

    this.dueEnd = packColumn(problem, "due_end", Number.POSITIVE_INFINITY);
    this.dueStart = packColumn(problem, "due_start", 0).map((start, job) =>
      Math.min(start, this.dueEnd[job]),
    );
    this.promised = Uint8Array.from(this.dueEnd, (end) => Number(Number.isFinite(end)));
    this.quotedCount = this.promised.reduce((count, promised) => count - promised, jobs.length);
    this.release = packColumn(problem, "release", 0).map((release) => Math.max(0, release));
    this.earlinessRate = packColumn(problem, "earliness_rate", rates.earliness);
    this.tardinessRate = packColumn(problem, "tardiness_rate", rates.tardiness);

    // A window that may have no width is one whose width costs infinitely much.
    const windowSize = isDate(kind) ? Number.POSITIVE_INFINITY : (rates.windowSize ?? 0);
    this.quoteRate = this.tardinessRate.map((tardiness, job) =>
      this.promised[job] ? 0 : Math.min(rates.windowStart, windowSize, tardiness),
    );
    this.sharesWindow = kind !== "individual" && this.quotedCount > 0;
    this.measuresStarts = isSlack(kind);
    this.openingRate = this.quotedCount * rates.windowStart;
    // With no quoted job, 0 times an infinite rate would be NaN.
    this.widthRate = Math.max(1, this.quotedCount) * windowSize;

    this.changeovers = new ChangeoverTable(problem.changeovers, jobs);
    this.stopBase = maintenance?.baseDuration ?? 0;
    this.stopGrowth = 1 + (maintenance?.deterioration ?? 0);
    this.stopCost = maintenance?.cost ?? 0;
  }

  /** What a job pays for ending outside its promise. A quoted job pays nothing here. */
  missCost(job: number, end: number): number {
    if (end > this.dueEnd[job]) return this.tardinessRate[job] * overrun(end, this.dueEnd[job]);
    return end < this.dueStart[job] ? this.earlinessRate[job] * overrun(this.dueStart[job], end) : 0;
  }

  /**
   * What a unit of time between two successive quoted jobs costs under their best shared window. That time lies
   * before the window, inside it or after it, whichever is cheapest. The arguments are the sums of the earliness
   * rates of the quoted jobs before it, and of the tardiness rates of those after it.
   */
  gapRate(earlinessBefore: number, tardinessAfter: number): number {
    return Math.min(this.openingRate + earlinessBefore, this.widthRate, tardinessAfter);
  }

  /** Where such a unit of time is cheapest. A tie goes to the inside of the window, and then to before it. */
  gapSide(earlinessBefore: number, tardinessAfter: number): GapSide {
    const rate = this.gapRate(earlinessBefore, tardinessAfter);
    if (rate === this.widthRate) return "inside";
    return rate === this.openingRate + earlinessBefore ? "before" : "after";
  }
}

const books = new WeakMap<PackedProblem, Book>();

/** A problem's book, built once. */
export function bookOf(problem: PackedProblem): Book {
  const book = books.get(problem) ?? new Book(problem);
  books.set(problem, book);
  return book;
}
