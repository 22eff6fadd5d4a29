// Turns wished-for start times into an order that a real machine can follow.
//
// Sorting by those times lets small errors add up, until jobs that were to end just on time are all late, or the
// machine stands idle before a release. So the jobs that are to end on the edge of their promise are pinned there, each
// as late as the ones after it allow. The others fill the gaps between them, in the order of their wishes, as they are
// released.
import { MinHeap } from "../../../numeric/heap.js";
import type { Instance } from "../instance.js";
import type { Sketch } from "./starts.js";

/** The sketch's keys are start times, and each job has a mode. A wish this close to a promise's end counts as on it. */
export function dispatched(
  instance: Instance,
  { keys, modes, stopKey }: Sketch & { modes: Int32Array },
  closeness: number,
): Sketch {
  const { book, jobs, problem, entry } = instance;
  const stopStart = stopKey ?? Number.POSITIVE_INFINITY;
  const timeOf = (job: number, start: number): number =>
    (start >= stopStart ? problem.timeAfter : problem.time)[modes[job]];
  const lastStart = (job: number): number => book.dueEnd[job] - timeOf(job, keys[job]);
  const isPinned = (job: number): boolean =>
    Math.abs(keys[job] - lastStart(job)) <= closeness && lastStart(job) >= book.release[job];

  const pinned = jobs.filter(isPinned).sort((one, other) => book.dueEnd[one] - book.dueEnd[other]);
  const latest = Float64Array.from(pinned, lastStart);
  for (let at = pinned.length - 2; at >= 0; at--)
    latest[at] = Math.min(latest[at], latest[at + 1] - timeOf(pinned[at], latest[at]));
  const unreleased = jobs
    .filter((job) => !isPinned(job))
    .sort((one, other) => book.release[one] - book.release[other]);

  const released = new MinHeap();
  const positions = new Float64Array(book.size);
  let [clock, nextPinned, nextRelease] = [entry.time, 0, 0];
  let stopPosition: number | undefined;
  for (let position = 0; position < jobs.length; position++) {
    if (stopPosition === undefined && clock >= stopStart)
      [stopPosition, clock] = [position - 0.5, instance.stopEnd(clock)];
    const pinnedStart =
      nextPinned < pinned.length
        ? Math.max(latest[nextPinned], book.release[pinned[nextPinned]])
        : Number.POSITIVE_INFINITY;
    if (released.size === 0 && nextRelease < unreleased.length)
      clock = Math.max(clock, Math.min(pinnedStart, book.release[unreleased[nextRelease]]));
    while (nextRelease < unreleased.length && book.release[unreleased[nextRelease]] <= clock) {
      released.push(unreleased[nextRelease], keys[unreleased[nextRelease++]]);
    }
    let job = released.size > 0 ? released.pop() : -1;
    if (job < 0 || clock + timeOf(job, clock) > pinnedStart) {
      if (job >= 0) released.push(job, keys[job]);
      job = pinned[nextPinned++];
    }
    positions[job] = position;
    clock = Math.max(clock, book.release[job]) + timeOf(job, clock);
  }
  return {
    keys: positions,
    modes,
    stopKey: stopKey === undefined ? undefined : (stopPosition ?? jobs.length),
  };
}
