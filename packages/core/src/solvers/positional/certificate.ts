/** Converts between the solver's multipliers, one for each job class, and a certificate's lists, one for each job. */
import type { Instance } from "./instance.js";

/** A list of a certificate: a multiplier for each job of the problem, in input order. Frozen jobs get zero. */
export function multipliersOfJobs(instance: Instance, ofClasses: Float64Array, jobCount: number): number[] {
  const list = new Array<number>(jobCount).fill(0);
  for (let at = 0; at < instance.size; at++) {
    list[instance.jobs[at]] = ofClasses[instance.classes.classOf[at]] + instance.baseCosts[at];
  }
  return list;
}

/** Larger multipliers prove nothing, and sums of them could overflow. */
const LARGEST_MULTIPLIER = 1e100;

/**
 * A multiplier for each job class from a list of a certificate: the mean over its jobs, which never weakens the
 * bound. Those of frozen jobs are not read. A list that is out of range counts as zeros.
 */
export function multipliersOfClasses(
  { classes, jobs, baseCosts }: Instance,
  list: readonly number[],
): Float64Array {
  // Each mean is taken of the differences from the class's first job, which keeps equal multipliers exact.
  const firsts = new Float64Array(classes.count);
  const differences = new Float64Array(classes.count);
  for (let at = 0, classesSeen = 0; at < jobs.length; at++) {
    const jobClass = classes.classOf[at];
    const multiplier = list[jobs[at]] - baseCosts[at];
    if (!(Math.abs(multiplier) <= LARGEST_MULTIPLIER)) return firsts.fill(0);
    if (jobClass === classesSeen) firsts[classesSeen++] = multiplier;
    differences[jobClass] += multiplier - firsts[jobClass];
  }
  for (let jobClass = 0; jobClass < classes.count; jobClass++) {
    firsts[jobClass] += differences[jobClass] / classes.sizes[jobClass];
  }
  return firsts;
}
