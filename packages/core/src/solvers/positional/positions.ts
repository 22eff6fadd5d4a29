import { GapRates, individualRate } from "../../model/gap-rates.js";
import type { PackedProblem } from "../../model/packed.js";
import { isSlack } from "../../model/problem.js";
import { stopRange } from "../../model/stop-range.js";
import { sortedIndices } from "../../numeric/sort.js";
import { Sum } from "../../numeric/sum.js";

/**
 * What the places in a sequence cost, whichever jobs fill them. Frozen jobs are folded into the constants,
 * so everything counts free jobs only. A stop position is the number of them before the stop, and the
 * position `size` stands for no stop.
 */
export interface Positions {
  readonly size: number;
  /** The free jobs, in input order. */
  readonly jobs: Int32Array;
  /** What a unit of processing time costs in each place. */
  readonly weights: Float64Array;
  /** The places from the lightest to the heaviest; of equal ones, the later first. */
  readonly byWeight: Int32Array;
  /** For each stop position, the extra weight of the places before it: their time lengthens the stop. */
  readonly shifts: Float64Array;
  /** For each stop position, the cost of the stop and of the frozen jobs. */
  readonly constants: Float64Array;
  /** The stop positions that the constraints allow, in rising order. */
  readonly allowed: Int32Array;
  /** The allowed positions that can be the best, in rising order. */
  readonly candidates: Int32Array;
}

/** The cost of a unit of time just before each place of the whole sequence, and of processing time in it. */
function weigh(problem: PackedProblem): { gaps: Float64Array; places: Float64Array } {
  const size = problem.jobs.length;
  const { flowTime, makespan, windowStart } = problem.rates;
  const rates = new GapRates(problem, size);
  const ownRate = individualRate(problem);
  const quoted = (index: number): number =>
    problem.window === "individual"
      ? ownRate * (size - index)
      : Math.min(rates.early(index), rates.inside, rates.late(index));

  const gaps = new Float64Array(size);
  const places = isSlack(problem.window) ? new Float64Array(size) : gaps;
  for (let index = 0; index < size; index++) {
    const elapsed = flowTime * (size - index) + makespan;
    gaps[index] = quoted(index) + elapsed;
    // A slack window moves with its job, so a job's own time delays only the jobs after it.
    if (places !== gaps) places[index] = windowStart + quoted(index + 1) + elapsed;
  }
  return { gaps, places };
}

/** Whether the stop may always move to time zero, and no job would be slower for it. */
function mayStopFirst({ maintenance, frozenJobs, phase, time, timeAfter }: PackedProblem): boolean {
  if (!maintenance || maintenance.required || frozenJobs.length > 0) return false;
  if (maintenance.minJobsBefore !== undefined || maintenance.maxJobsBefore !== undefined) return false;
  for (let job = 0; job < phase.length; job++) if (phase[job] !== 0) return false;
  for (let mode = 0; mode < time.length; mode++) if (timeAfter[mode] > time[mode]) return false;
  return true;
}

function freeJobsOf({ jobs, frozenJobs }: PackedProblem): Int32Array {
  const isFrozen = new Uint8Array(jobs.length);
  for (const job of frozenJobs) isFrozen[job] = 1;
  const free = new Int32Array(jobs.length - frozenJobs.length);
  for (let job = 0, at = 0; job < jobs.length; job++) if (!isFrozen[job]) free[at++] = job;
  return free;
}

function placesByWeight(weights: Float64Array): Int32Array {
  const order = sortedIndices(weights.slice().reverse());
  for (let rank = 0; rank < order.length; rank++) order[rank] = order.length - 1 - order[rank];
  return order;
}

/** @throws DuewindowError `INFEASIBLE` where the constraints conflict. */
export function positionsOf(problem: PackedProblem): Positions {
  const { first, last, mayOmit } = stopRange(problem);
  const { gaps, places } = weigh(problem);
  const frozen = problem.frozenJobs.length;
  const size = problem.jobs.length - frozen;

  const [frozenTime, frozenCost] = [new Sum(), new Sum()];
  problem.frozenModes.forEach((mode, place) => {
    frozenTime.add(problem.time[mode]);
    frozenCost.add(places[place] * problem.time[mode] + problem.cost[mode]);
  });

  const shifts = new Float64Array(size + 1);
  const constants = new Float64Array(size + 1).fill(frozenCost.value);
  const { baseDuration = 0, deterioration = 0, cost = 0 } = problem.maintenance ?? {};
  const leastDuration = baseDuration + deterioration * frozenTime.value;
  const allowed = new Int32Array(Math.max(0, last - first + 1) + (mayOmit ? 1 : 0)).fill(size);
  for (let jobsBefore = first; jobsBefore <= last; jobsBefore++) {
    shifts[jobsBefore - frozen] = deterioration * gaps[jobsBefore];
    constants[jobsBefore - frozen] += leastDuration * gaps[jobsBefore] + cost;
    allowed[jobsBefore - first] = jobsBefore - frozen;
  }

  const candidates = mayStopFirst(problem)
    ? allowed.filter((position) => position === 0 || position === size || gaps[position] < gaps[0])
    : allowed;
  const weights = places.subarray(frozen);
  const jobs = freeJobsOf(problem);
  return { size, jobs, weights, byWeight: placesByWeight(weights), shifts, constants, allowed, candidates };
}
