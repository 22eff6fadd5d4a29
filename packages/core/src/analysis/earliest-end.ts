import type { Book } from "../model/book.js";
import { Phase } from "../model/packed.js";
import type { StopRange } from "../model/stop-range.js";
import { afterFrozen, runFrozen } from "../plan/book-timeline.js";

/** With more families than this, changeovers are left out of the bound, since each family is compared with all. */
const MOST_FAMILIES = 1_000;

/**
 * For each family, the least time between the frozen jobs and its first job. Either the machine changes to it at
 * once, or a job of another family runs first, which can be quicker where changeovers differ.
 */
function leastSetups(book: Book, current: number): Float64Array {
  const { changeovers, jobOfMode, problem } = book;
  const { families, familyOfJob } = changeovers;
  const setups = new Float64Array(families);
  if (families > MOST_FAMILIES) return setups;
  const shortestJob = new Float64Array(families).fill(Number.POSITIVE_INFINITY);
  jobOfMode.forEach((job, mode) => {
    const family = familyOfJob[job];
    shortestJob[family] = Math.min(shortestJob[family], problem.time[mode], problem.timeAfter[mode]);
  });
  return setups.map((_, to) =>
    shortestJob.reduce(
      (least, time, from) => (from === to ? least : Math.min(least, time + changeovers.time(from, to))),
      changeovers.time(current, to),
    ),
  );
}

/** For each job, a time before which it ends in no plan: that at which it would end if it ran next, at its fastest. */
export function earliestEnds(book: Book, { first, last, mayOmit }: StopRange): Float64Array {
  const { firstMode, time, timeAfter, phase, frozenJobs } = book.problem;
  const { time: free, family } = afterFrozen(book);
  const setups = leastSetups(book, family);
  const ends = new Float64Array(book.size).fill(Number.POSITIVE_INFINITY);
  const allow = (job: number, ready: number, times: Float64Array): void => {
    const start = Math.max(ready + setups[book.changeovers.familyOfJob[job]], book.release[job]);
    for (let mode = firstMode[job]; mode < firstMode[job + 1]; mode++) {
      ends[job] = Math.min(ends[job], start + times[mode]);
    }
  };
  for (let job = 0; job < book.size; job++) {
    if (phase[job] !== Phase.after && (mayOmit || last > frozenJobs.length)) allow(job, free, time);
    if (phase[job] !== Phase.before && first <= last) {
      allow(job, book.stopBase + book.stopGrowth * free, timeAfter);
    }
  }
  runFrozen(book).end.forEach((end, at) => {
    ends[frozenJobs[at]] = end;
  });
  return ends;
}
