import { type Book, overrun } from "../model/book.js";
import type { DueWindow } from "../model/solution.js";
import { Sum } from "../numeric/sum.js";
import type { OwnWindows, Quotes } from "./quotes.js";
import type { Timeline } from "./timeline.js";

/**
 * The best window that the quoted jobs can share. `marks` holds the time that each position's quote is measured against:
 * its end or, under slack allowances, its start. The window's edges lie on marks, or at time zero.
 */
function bestSharedWindow(book: Book, jobs: Int32Array, marks: Float64Array): DueWindow {
  const tardinessFrom = new Float64Array(jobs.length + 1);
  for (let at = jobs.length - 1; at >= 0; at--) {
    tardinessFrom[at] = tardinessFrom[at + 1] + (book.promised[jobs[at]] ? 0 : book.tardinessRate[jobs[at]]);
  }
  const window = { start: 0, end: 0 };
  for (let at = 0, earlinessBefore = 0; at < jobs.length; at++) {
    if (book.promised[jobs[at]]) continue;
    const side = book.gapSide(earlinessBefore, tardinessFrom[at]);
    if (side === "after") break;
    if (side === "before") window.start = marks[at];
    window.end = marks[at];
    earlinessBefore += book.earlinessRate[jobs[at]];
  }
  return window;
}

/** The best window of a job's own: at its end, from time zero to its end, or at time zero. */
function bestOwnWindow({ problem: { rates }, quoteRate }: Book, job: number, end: number): DueWindow {
  if (quoteRate[job] === rates.windowStart) return { start: end, end };
  return { start: 0, end: quoteRate[job] === rates.windowSize ? end : 0 };
}

/** Gives each promised job its promise, and each other job the window given for it or else its best one. */
export function quoteBook(
  book: Book,
  jobs: Int32Array,
  timeline: Timeline,
  given: { window?: DueWindow | null; ownWindows?: OwnWindows },
): Quotes {
  const marks = book.measuresStarts ? timeline.start : timeline.end;
  const chosen = book.sharesWindow ? (given.window ?? bestSharedWindow(book, jobs, marks)) : null;
  const window = chosen && { start: chosen.start, end: chosen.end };
  const [dueStart, dueEnd, earliness, tardiness] = Array.from(
    { length: 4 },
    () => new Float64Array(jobs.length),
  );
  const width = new Sum();
  jobs.forEach((job, at) => {
    const isShared = window !== null && !book.promised[job];
    let due: DueWindow;
    if (isShared) due = window;
    else if (book.promised[job]) due = { start: book.dueStart[job], end: book.dueEnd[job] };
    else if (given.ownWindows)
      due = { start: given.ownWindows.dueStart[at], end: given.ownWindows.dueEnd[at] };
    else due = bestOwnWindow(book, job, timeline.end[at]);

    const mark = isShared ? marks[at] : timeline.end[at];
    const ownTime = isShared && book.measuresStarts ? timeline.duration[at] : 0;
    dueStart[at] = due.start + ownTime;
    dueEnd[at] = due.end + ownTime;
    earliness[at] = overrun(due.start, mark);
    tardiness[at] = overrun(mark, due.end);
    if (!book.promised[job]) width.add(due.end - due.start);
  });
  return { window, dueStart, dueEnd, earliness, tardiness, width: width.value };
}
