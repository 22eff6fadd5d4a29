// The windows of the paper's problem, in which all jobs are quoted and share their rates. book-quotes.ts has the rest.
import { GapRates, individualRate } from "../model/gap-rates.js";
import { isSlack, type Terms } from "../model/problem.js";
import type { DueWindow } from "../model/solution.js";
import { Sum } from "../numeric/sum.js";
import type { Timeline } from "./timeline.js";

/** The window of each position, and by how much its job misses it. */
export interface Quotes {
  readonly window: DueWindow | null;
  readonly dueStart: Float64Array;
  readonly dueEnd: Float64Array;
  readonly earliness: Float64Array;
  readonly tardiness: Float64Array;
  /** The sum of the windows' widths. */
  readonly width: number;
}

/** A window for each position. */
export type OwnWindows = Pick<Quotes, "dueStart" | "dueEnd">;

/** Quotes each job the window given for it or, by default, its best one. */
export function quoteIndividually(terms: Terms, { end }: Timeline, given?: OwnWindows): Quotes {
  const rate = individualRate(terms);
  const zeros = new Float64Array(end.length);
  // The cheapest rate decides: quote the job's end, a window from zero to its end, or time zero and pay for lateness.
  const opensAtEnd = rate === terms.rates.windowStart;
  const { dueStart, dueEnd } = given ?? {
    dueStart: opensAtEnd ? end : zeros,
    dueEnd: opensAtEnd || rate === terms.rates.windowSize ? end : zeros,
  };
  const width = new Sum();
  for (let at = 0; at < end.length; at++) width.add(dueEnd[at] - dueStart[at]);
  const earliness = end.map((time, at) => Math.max(0, dueStart[at] - time));
  const tardiness = end.map((time, at) => Math.max(0, time - dueEnd[at]));
  return { window: null, dueStart, dueEnd, earliness, tardiness, width: width.value };
}

/** How many gaps (see `GapRates`) precede the best window's start, and its end. A tie goes to the inside of the window. */
function bestEdges(terms: Terms, size: number): [number, number] {
  const rates = new GapRates(terms, size);
  let closes = 0;
  while (closes < size && Math.min(rates.early(closes), rates.inside) <= rates.late(closes)) closes++;
  let opens = 0;
  while (opens < closes && rates.early(opens) < rates.inside) opens++;
  return [opens, closes];
}

type Misses = Pick<Quotes, "earliness" | "tardiness" | "width">;

/**
 * Measures from a window whose edges lie on jobs. It adds up the gaps between, because a difference of
 * two clock times loses short jobs that run after a very long one.
 */
function missesByGaps(timeline: Timeline, slack: boolean, opens: number, closes: number): Misses {
  const { duration, stop, stopDuration } = timeline;
  const size = duration.length;
  const gaps = new Float64Array(size);
  gaps.set(slack ? duration.subarray(0, size - 1) : duration, slack ? 1 : 0);
  if (stop) gaps[stop.jobsBefore] += stopDuration;

  const earliness = new Float64Array(size);
  const tardiness = new Float64Array(size);
  const [ahead, inside, behind] = [new Sum(), new Sum(), new Sum()];
  for (let at = opens - 1; at > 0; at--) {
    ahead.add(gaps[at]);
    earliness[at - 1] = ahead.value;
  }
  for (let at = opens; at < closes; at++) inside.add(gaps[at]);
  for (let at = closes; at < size; at++) {
    behind.add(gaps[at]);
    tardiness[at] = behind.value;
  }
  return { earliness, tardiness, width: size * inside.value };
}

/** Measures from any window. A mark is a job's end or, under slack allowances, its start. */
function missesByClock(marks: Float64Array, { start, end }: DueWindow): Misses {
  return {
    earliness: marks.map((mark) => Math.max(0, start - mark)),
    tardiness: marks.map((mark) => Math.max(0, mark - end)),
    width: marks.length * (end - start),
  };
}

/** Quotes all jobs the given window or allowances or, by default, the best ones. */
export function quoteTogether(terms: Terms, timeline: Timeline, given?: DueWindow | null): Quotes {
  const slack = isSlack(terms.window);
  // A slack window moves with the job's own time, so its allowances measure starts.
  const marks = slack ? timeline.start : timeline.end;
  const [opens, closes] = bestEdges(terms, marks.length);
  const best = { start: opens > 0 ? marks[opens - 1] : 0, end: closes > 0 ? marks[closes - 1] : 0 };
  const window = given ? { start: given.start, end: given.end } : best;
  const isBest = window.start === best.start && window.end === best.end;

  const dueStart = new Float64Array(marks.length).fill(window.start);
  const dueEnd = new Float64Array(marks.length).fill(window.end);
  for (let at = 0; slack && at < marks.length; at++) {
    dueStart[at] += timeline.duration[at];
    dueEnd[at] += timeline.duration[at];
  }
  const misses = isBest ? missesByGaps(timeline, slack, opens, closes) : missesByClock(marks, window);
  return { window, dueStart, dueEnd, ...misses };
}
