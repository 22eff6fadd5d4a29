import type { Book } from "../../model/book.js";
import { isDate } from "../../model/problem.js";

/** A closed range of times. `to` may be infinite. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const ANY_TIME: Span = { from: 0, to: Number.POSITIVE_INFINITY };

/** A part of all plans. The narrower it is, the closer a bound on it can come to its best plan. */
export interface Region {
  /** When the stop starts; null for the plans without one. */
  readonly stop: Span | null;
  /** Where the edges of the shared window lie; anywhere by default. A window without width follows `start` alone. */
  readonly window?: { readonly start: Span; readonly end: Span };
}

/** A convex cost of a job's end: linear, plus a charge for ending before `dueStart` or after `dueEnd`. */
export interface CostShape {
  readonly base: number;
  readonly linearRate: number;
  readonly earlyRate: number;
  readonly dueStart: number;
  readonly lateRate: number;
  readonly dueEnd: number;
}

/** The ranges of the two edges, cut to what a window can do within the horizon. */
export function windowSpans(
  book: Book,
  window: Region["window"],
  horizon: number,
): { start: Span; end: Span } {
  const { start = ANY_TIME, end: stated = ANY_TIME } = window ?? {};
  const end = isDate(book.problem.window) ? start : stated;
  const latest = Math.max(start.from, end.from, Math.min(end.to, horizon));
  return {
    start: { from: start.from, to: Math.min(start.to, latest) },
    end: { from: Math.max(start.from, end.from), to: latest },
  };
}

/**
 * The least that a job to be quoted pays in a region, for a mode of this time.
 *
 * The bound lets each job choose the edges for itself, within their ranges. Every unit of time then lies before the
 * window, inside it or after it, whichever the ranges allow and is cheapest for this job. The resulting cost is convex
 * in the job's end, and three of its tangents stand in for it: before the ranges, in their middle, and after them.
 */
export function quoteShape(
  book: Book,
  job: number,
  time: number,
  window: Region["window"],
  horizon: number,
): CostShape {
  const { rates, window: kind } = book.problem;
  const ownTime = book.measuresStarts ? time : 0;
  if (!window || !book.sharesWindow) {
    const linearRate = book.quoteRate[job];
    return {
      base: (rates.windowStart - linearRate) * ownTime,
      linearRate,
      earlyRate: 0,
      dueStart: 0,
      lateRate: 0,
      dueEnd: horizon,
    };
  }
  const { start, end } = windowSpans(book, window, horizon);
  const [earliness, tardiness] = [book.earlinessRate[job], book.tardinessRate[job]];
  const barred = Number.POSITIVE_INFINITY;
  const rateAt = (moment: number, isDone: boolean): number =>
    Math.min(
      moment < start.to ? rates.windowStart + (isDone ? earliness : 0) : barred,
      moment >= start.from && moment < end.to && !isDate(kind) ? (rates.windowSize ?? 0) : barred,
      moment >= end.from ? (isDone ? 0 : tardiness) : barred,
    );
  const costAt = (mark: number): number => {
    const cuts = [0, start.from, start.to, end.from, end.to, mark].sort((one, other) => one - other);
    return cuts
      .slice(1)
      .reduce((sum, cut, at) => sum + (cut - cuts[at]) * rateAt(cuts[at], cuts[at] >= mark), 0);
  };

  const middle = (start.from + start.to + end.from + end.to) / 4;
  const slope = rateAt(middle, false) - rateAt(middle, true);
  const onTangent = (mark: number): number => costAt(middle) + slope * (mark - middle);
  const [earlyRate, lateRate] = [Math.max(0, earliness + slope), Math.max(0, tardiness - slope)];
  const dueStart =
    start.from + (earlyRate > 0 ? (costAt(start.from) - onTangent(start.from)) / earlyRate : 0);
  const dueEnd = end.to - (lateRate > 0 ? (costAt(end.to) - onTangent(end.to)) / lateRate : 0);
  return {
    base: onTangent(-ownTime) + rates.windowStart * ownTime,
    linearRate: slope,
    earlyRate,
    dueStart: Math.min(dueStart, middle) + ownTime,
    lateRate,
    dueEnd: Math.max(dueEnd, middle) + ownTime,
  };
}
