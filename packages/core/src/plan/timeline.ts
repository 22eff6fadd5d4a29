import type { PackedProblem, Sequence } from "../model/packed.js";
import type { Stop } from "../model/solution.js";
import { Sum } from "../numeric/sum.js";

/** When each position of a sequence runs. */
export interface Timeline {
  readonly duration: Float64Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly stop: Stop | null;
  readonly stopDuration: number;
  /** In an order book, the time of the changeover before each job, and the cost of them all. */
  readonly changeovers?: { readonly time: Float64Array; readonly cost: number };
}

/** Runs a sequence from time zero, with no idle time. */
export function runSequence(problem: PackedProblem, { modes, jobsBefore }: Sequence): Timeline {
  const duration = new Float64Array(modes.length);
  const start = new Float64Array(modes.length);
  const end = new Float64Array(modes.length);
  const clock = new Sum();
  let times = problem.time;
  let stop: Stop | null = null;
  let stopDuration = 0;
  for (let at = 0; at < modes.length; at++) {
    if (at === jobsBefore && problem.maintenance) {
      const stopStart = clock.value;
      stopDuration = problem.maintenance.baseDuration + problem.maintenance.deterioration * stopStart;
      clock.add(stopDuration);
      stop = { jobsBefore, start: stopStart, end: clock.value };
      times = problem.timeAfter;
    }
    duration[at] = times[modes[at]];
    start[at] = clock.value;
    clock.add(duration[at]);
    end[at] = clock.value;
  }
  return { duration, start, end, stop, stopDuration };
}
