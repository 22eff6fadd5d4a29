import { type PackedProblem, Phase, type Sequence } from "../../model/packed.js";
import { sortedIndices } from "../../numeric/sort.js";
import type { Instance } from "./instance.js";
import type { Positions } from "./positions.js";

/** The job's cheapest mode at a weight. A tie goes to the lower price, then the shorter time, then the first. */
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
function completeOrder(
  problem: PackedProblem,
  positions: Positions,
  order: Int32Array,
  position: number,
): Sequence {
  const frozen = problem.frozenJobs.length;
  const jobs = new Int32Array(problem.jobs.length);
  const modes = new Int32Array(jobs.length);
  jobs.set(problem.frozenJobs);
  jobs.set(order, frozen);
  modes.set(problem.frozenModes);
  const { weights, shifts, size } = positions;
  for (let place = 0; place < size; place++) {
    modes[frozen + place] =
      place < position
        ? bestMode(problem, order[place], problem.time, weights[place] + shifts[position])
        : bestMode(problem, order[place], problem.timeAfter, weights[place]);
  }
  return { jobs, modes, jobsBefore: position < size ? frozen + position : null };
}

/** The sequence for a kind in each place. Jobs of one kind run in input order. */
export function sequenceOf(
  problem: PackedProblem,
  instance: Instance,
  layout: Int32Array,
  position: number,
): Sequence {
  const { kindOf, rows } = instance.kinds;
  const nextOfKind = new Int32Array(rows);
  const nextAlike = new Int32Array(instance.size);
  for (let job = instance.size - 1; job >= 0; job--) {
    nextAlike[job] = nextOfKind[kindOf[job]];
    nextOfKind[kindOf[job]] = job;
  }
  const order = new Int32Array(instance.size);
  for (let place = 0; place < order.length; place++) {
    const job = nextOfKind[layout[place]];
    nextOfKind[layout[place]] = nextAlike[job];
    order[place] = instance.jobs[job];
  }
  return completeOrder(problem, instance, order, position);
}

/** A valid sequence for a stop position at the price of one sort: the shortest jobs take the heaviest places. */
export function quickSequence(problem: PackedProblem, positions: Positions, position: number): Sequence {
  const { jobs, size, weights, byWeight } = positions;
  const times = new Float64Array(size);
  let openBefore = position;
  let openAfter = size - position;
  jobs.forEach((job, at) => {
    times[at] = problem.time[bestMode(problem, job, problem.time, weights[byWeight[size >> 1]])];
    if (problem.phase[job] === Phase.before) openBefore--;
    if (problem.phase[job] === Phase.after) openAfter--;
  });

  const placesBefore = byWeight.filter((place) => place < position);
  const placesAfter = byWeight.filter((place) => place >= position);
  let [leftBefore, leftAfter] = [placesBefore.length, placesAfter.length];
  const order = new Int32Array(size);
  for (const at of sortedIndices(times)) {
    const phase = problem.phase[jobs[at]];
    let before = phase === Phase.before;
    if (phase === Phase.any) {
      before =
        openAfter === 0 ||
        (openBefore > 0 && weights[placesBefore[leftBefore - 1]] >= weights[placesAfter[leftAfter - 1]]);
      if (before) openBefore--;
      else openAfter--;
    }
    order[before ? placesBefore[--leftBefore] : placesAfter[--leftAfter]] = jobs[at];
  }
  return completeOrder(problem, positions, order, position);
}
