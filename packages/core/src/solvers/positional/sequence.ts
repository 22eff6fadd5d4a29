/**
 * Turns what an engine found into the problem's own jobs and modes.
 */
import { type PackedProblem, Phase, type Sequence } from "../../model/packed.js";
import { sortedIndices } from "../../numeric/sort.js";
import type { Instance } from "./instance.js";
import type { Weights } from "./weights.js";

/** The job's cheapest mode at a weight. A tie goes to the lower cost, then the shorter time, then the first. */
function bestMode(
  { firstMode, cost }: PackedProblem,
  job: number,
  times: Float64Array,
  weight: number,
): number {
  let best = firstMode[job];
  for (let mode = best + 1; mode < firstMode[job + 1]; mode++) {
    const excess = weight * (times[mode] - times[best]) + (cost[mode] - cost[best]);
    if ((excess || cost[mode] - cost[best] || times[mode] - times[best]) < 0) best = mode;
  }
  return best;
}

/** The whole sequence for an order of the free jobs: frozen jobs first, and each other in its best mode. */
function completeOrder(problem: PackedProblem, weighted: Weights, order: Int32Array, stop: number): Sequence {
  const frozen = problem.frozenJobs.length;
  const jobs = new Int32Array(problem.jobs.length);
  const modes = new Int32Array(jobs.length);
  jobs.set(problem.frozenJobs);
  jobs.set(order, frozen);
  modes.set(problem.frozenModes);
  const { weights, surcharges, size } = weighted;
  for (let position = 0; position < size; position++) {
    modes[frozen + position] =
      position < stop
        ? bestMode(problem, order[position], problem.time, weights[position] + surcharges[stop])
        : bestMode(problem, order[position], problem.timeAfter, weights[position]);
  }
  return { jobs, modes, jobsBefore: stop < size ? frozen + stop : null };
}

/** The sequence for a job class in each position. Jobs of one class run in input order. */
export function sequenceOf(
  problem: PackedProblem,
  instance: Instance,
  classAt: Int32Array,
  stop: number,
): Sequence {
  const { classOf, count } = instance.classes;
  // A linked list of each class's jobs.
  const nextOfClass = new Int32Array(count);
  const nextIdentical = new Int32Array(instance.size);
  for (let job = instance.size - 1; job >= 0; job--) {
    nextIdentical[job] = nextOfClass[classOf[job]];
    nextOfClass[classOf[job]] = job;
  }
  const order = new Int32Array(instance.size);
  for (let position = 0; position < order.length; position++) {
    const job = nextOfClass[classAt[position]];
    nextOfClass[classAt[position]] = nextIdentical[job];
    order[position] = instance.jobs[job];
  }
  return completeOrder(problem, instance, order, stop);
}

/** A valid sequence for when time runs out before any solve: the shortest jobs take the heaviest positions. */
export function quickSequence(problem: PackedProblem, weighted: Weights, stop: number): Sequence {
  const { jobs, size, weights, byWeight } = weighted;
  const times = new Float64Array(size);
  // The positions on each side that no job needs because of its phase.
  let spareBefore = stop;
  let spareAfter = size - stop;
  jobs.forEach((job, at) => {
    times[at] = problem.time[bestMode(problem, job, problem.time, weights[byWeight[size >> 1]])];
    if (problem.phase[job] === Phase.before) spareBefore--;
    if (problem.phase[job] === Phase.after) spareAfter--;
  });

  const positionsBefore = byWeight.filter((position) => position < stop);
  const positionsAfter = byWeight.filter((position) => position >= stop);
  let [leftBefore, leftAfter] = [positionsBefore.length, positionsAfter.length];
  const order = new Int32Array(size);
  for (const at of sortedIndices(times)) {
    const phase = problem.phase[jobs[at]];
    let before = phase === Phase.before;
    if (phase === Phase.any) {
      before =
        spareAfter === 0 ||
        (spareBefore > 0 &&
          weights[positionsBefore[leftBefore - 1]] >= weights[positionsAfter[leftAfter - 1]]);
      if (before) spareBefore--;
      else spareAfter--;
    }
    order[before ? positionsBefore[--leftBefore] : positionsAfter[--leftAfter]] = jobs[at];
  }
  return completeOrder(problem, weighted, order, stop);
}
