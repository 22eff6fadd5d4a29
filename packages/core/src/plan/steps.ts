import type { Book } from "../model/book.js";
import type { Sequence } from "../model/packed.js";

/** A step is what the machine does next: a mode, by its number through all jobs, or this for the stop. */
export const STOP = -1;

/** A sequence as one list, with the stop among the modes. */
export function stepsOf({ modes, jobsBefore }: Sequence): Int32Array {
  if (jobsBefore === null) return modes.slice();
  const steps = new Int32Array(modes.length + 1).fill(STOP);
  steps.set(modes.subarray(0, jobsBefore));
  steps.set(modes.subarray(jobsBefore), jobsBefore + 1);
  return steps;
}

/** The inverse of `stepsOf`. */
export function sequenceOfSteps({ jobOfMode }: Book, steps: Int32Array): Sequence {
  const modes = steps.filter((step) => step !== STOP);
  const stop = steps.indexOf(STOP);
  return { jobs: modes.map((mode) => jobOfMode[mode]), modes, jobsBefore: stop < 0 ? null : stop };
}
