// A dispatch rule for books in which some jobs must be late: the weighted modified due date (Kanet and Li, 2004).
//
// Whenever the machine is free, it takes the released job with the least max(time, due - now) / rate. So it follows the
// due dates while there is room, and once jobs are late anyway it lets the long and cheap ones wait. Of the jobs that
// can still be punctual, only the one that must start soonest is considered, which keeps the work at n log n.
import { MinHeap } from "../../../numeric/heap.js";
import { cheapestMode } from "../../../plan/initial.js";
import type { Instance } from "../instance.js";

/** Each free job's position under the rule, in its cheapest mode and without changeovers. */
export function urgencyOrder({ book, problem, jobs, entry }: Instance): Float64Array {
  const time = book.release.map((_, job) => problem.time[cheapestMode(problem, job)]);
  // A quoted job pays for every delay, as if it were late from the start.
  const dueOf = (job: number): number => (book.promised[job] ? book.dueEnd[job] : 0);
  const rateOf = (job: number): number =>
    book.promised[job] ? book.tardinessRate[job] : book.quoteRate[job];
  const priority = (job: number, now: number): number =>
    Math.min(Number.MAX_VALUE, Math.max(time[job], dueOf(job) - now) / rateOf(job) || 0);

  const byRelease = jobs.toSorted((one, other) => book.release[one] - book.release[other]);
  const [punctual, late] = [new MinHeap(), new MinHeap()];
  const positions = new Float64Array(book.size);
  let [now, next] = [entry.time, 0];
  for (let position = 0; position < jobs.length; position++) {
    if (punctual.size + late.size === 0) now = Math.max(now, book.release[byRelease[next]]);
    for (; next < jobs.length && book.release[byRelease[next]] <= now; next++) {
      punctual.push(byRelease[next], dueOf(byRelease[next]) - time[byRelease[next]]);
    }
    let job = -1;
    while (punctual.size > 0) {
      job = punctual.pop();
      if (dueOf(job) - time[job] > now) break;
      late.push(job, priority(job, now));
      job = -1;
    }
    if (late.size > 0) {
      const rival = late.pop();
      if (job >= 0 && priority(job, now) < priority(rival, now)) late.push(rival, priority(rival, now));
      else {
        if (job >= 0) punctual.push(job, dueOf(job) - time[job]);
        job = rival;
      }
    }
    positions[job] = position;
    now += time[job];
  }
  return positions;
}
