import { sortedIndices } from "../../../numeric/sort.js";
import { cheapestMode, fitToStop } from "../../../plan/initial.js";
import { STOP, stepsOf } from "../../../plan/steps.js";
import type { Instance } from "../instance.js";
import { urgencyOrder } from "./urgency.js";

/** Wishes for a plan, which need not be valid. The arrays are by job. */
export interface Sketch {
  /** Jobs run in the order of these numbers. */
  readonly keys: Float64Array;
  /** The cheapest mode by default, and where the entry is negative. */
  readonly modes?: Int32Array;
  /** The stop precedes the first job with a greater key. Without this there is no stop, if it may be left out. */
  readonly stopKey?: number;
}

/** The valid plan nearest to a sketch. */
export function planOf(instance: Instance, { keys, modes, stopKey }: Sketch): Int32Array {
  const { problem, jobs: free, frozenCount } = instance;
  const lowest = free.reduce((least, job) => Math.min(least, keys[job]), 0);
  const order = sortedIndices(Float64Array.from(free, (job) => keys[job] - lowest)).map((at) => free[at]);
  const jobs = new Int32Array(problem.jobs.length);
  jobs.set(problem.frozenJobs);
  jobs.set(order, frozenCount);
  const modeOf = (job: number): number =>
    modes && modes[job] >= 0 ? modes[job] : cheapestMode(problem, job);
  const wanted = {
    jobs,
    modes: jobs.map((job, at) => (at < frozenCount ? problem.frozenModes[at] : modeOf(job))),
    jobsBefore:
      stopKey === undefined ? null : frozenCount + order.filter((job) => keys[job] <= stopKey).length,
  };
  return stepsOf(fitToStop(problem, wanted, instance.stops));
}

/** A plan as a sketch, with each job's position as its key. */
export function sketchOf({ book }: Instance, steps: Int32Array): Required<Omit<Sketch, "stopKey">> & Sketch {
  const [keys, modes] = [new Float64Array(book.size), new Int32Array(book.size)];
  steps.forEach((mode, at) => {
    if (mode === STOP) return;
    keys[book.jobOfMode[mode]] = at;
    modes[book.jobOfMode[mode]] = mode;
  });
  return { keys, modes, stopKey: steps.includes(STOP) ? steps.indexOf(STOP) : undefined };
}

/**
 * Three dispatch rules: earliest due date first, least time per unit of tardiness rate first, and a blend of the two.
 */
export function dispatchPlans(instance: Instance): Int32Array[] {
  const { book, problem, horizon } = instance;
  const timeOf = (job: number): number => problem.time[cheapestMode(problem, job)];
  const byDueDate = book.dueEnd.map(
    (due, job) =>
      Math.max(Math.min(due, horizon), book.release[job] && book.release[job] + timeOf(job)) || due,
  );
  const byRatio = book.tardinessRate.map((rate, job) => (rate > 0 ? timeOf(job) / rate : Number.MAX_VALUE));
  const latest = instance.jobs.reduce(
    (most, job) => Math.max(most, book.promised[job] ? byDueDate[job] : 0),
    horizon,
  );
  const keys = byDueDate.map((key, job) =>
    book.promised[job] ? key : latest + book.release[job] + timeOf(job),
  );
  return [
    planOf(instance, { keys }),
    planOf(instance, { keys: byRatio }),
    planOf(instance, { keys: urgencyOrder(instance) }),
  ];
}

/** The shares of a plan's jobs after which the stop is tried. Its best position can lie in any of several valleys. */
const STOP_SHARES = [0, 0.25, 0.5, 0.75, 1];

/** A plan with its stop left out or moved to each of a few positions, as far as the constraints allow. */
export function stopVariants(instance: Instance, steps: Int32Array): Int32Array[] {
  const { first, last, mayOmit } = instance.stops;
  if (!instance.mayStop) return [steps];
  const sketch = sketchOf(
    instance,
    steps.filter((step) => step !== STOP),
  );
  const stopKeys = new Set(STOP_SHARES.map((share) => Math.round(first + share * (last - first)) - 0.5));
  return [...(mayOmit ? [undefined] : []), ...stopKeys].map((stopKey) =>
    planOf(instance, { ...sketch, stopKey }),
  );
}

/**
 * A plan with its jobs gathered by family within each round of `length` positions. Each round opens with the family
 * that closed the one before, and goes on with the cheapest changeover in time.
 */
export function batched(instance: Instance, steps: Int32Array, length: number): Int32Array {
  const { jobOfMode, changeovers } = instance.book;
  const result = steps.slice();
  let { family } = instance.entry;
  for (let at = instance.frozenCount; at < steps.length; ) {
    const batches = new Map<number, number[]>();
    for (let next = at; next < Math.min(at + length, steps.length) && steps[next] !== STOP; next++) {
      const own = changeovers.familyOfJob[jobOfMode[steps[next]]];
      if (!batches.get(own)?.push(steps[next])) batches.set(own, [steps[next]]);
    }
    if (batches.size === 0) at++;
    while (batches.size > 0) {
      const from = family;
      const distance = (to: number): number => (to === from ? -1 : changeovers.time(from, to));
      family = [...batches.keys()].reduce((best, to) => (distance(to) < distance(best) ? to : best));
      for (const mode of batches.get(family) ?? []) result[at++] = mode;
      batches.delete(family);
    }
  }
  return result;
}
