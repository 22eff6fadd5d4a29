/**
 * Turns the rates into a weight for each position: what a unit of processing time costs there, whichever job it
 * belongs to. The best window gives each unit of time the cheapest of three rates (before the window, inside it,
 * after it), so the weights are known before any job is placed. docs/algorithm.md derives them.
 *
 * Frozen jobs are folded into the fixed costs, so everything in this folder counts free jobs only.
 */
import { GapRates, individualRate } from "../../model/gap-rates.js";
import type { PackedProblem } from "../../model/packed.js";
import { isSlack } from "../../model/problem.js";
import { stopRange } from "../../model/stop-range.js";
import { sortedIndices } from "../../numeric/sort.js";
import { Sum } from "../../numeric/sum.js";

/** A `stop` is a stop index: the number of free jobs before the stop. The index `size` stands for no stop. */
export interface Weights {
  /** The number of free jobs. */
  readonly size: number;
  /** The free jobs, in input order. */
  readonly jobs: Int32Array;
  /** By position, what a unit of processing time costs. */
  readonly weights: Float64Array;
  /** The positions from the lightest to the heaviest; of equal ones, the later first. */
  readonly byWeight: Int32Array;
  /** By stop, what a unit of the stop's duration costs. */
  readonly stopWeights: Float64Array;
  /** By stop, the extra weight of the positions before it, whose time lengthens the stop. */
  readonly surcharges: Float64Array;
  /** By stop, the cost that no choice of order or modes changes: the stop's own, and the frozen jobs'. */
  readonly fixedCosts: Float64Array;
  /** The stops that the constraints allow, in rising order. */
  readonly allowed: Int32Array;
}

/** Over the whole sequence, the cost of a unit of time just before each position, and of processing time in it. */
function weigh(problem: PackedProblem): { gaps: Float64Array; processing: Float64Array } {
  const size = problem.jobs.length;
  const { flowTime, makespan, windowStart } = problem.rates;
  const rates = new GapRates(problem, size);
  const ownRate = individualRate(problem);
  const windowWeight = (position: number): number =>
    problem.window === "individual"
      ? ownRate * (size - position)
      : Math.min(rates.early(position), rates.inside, rates.late(position));

  const gaps = new Float64Array(size);
  const processing = isSlack(problem.window) ? new Float64Array(size) : gaps;
  for (let position = 0; position < size; position++) {
    const elapsed = flowTime * (size - position) + makespan;
    gaps[position] = windowWeight(position) + elapsed;
    // A slack window moves with its job, so a job's own time delays only the jobs after it.
    if (processing !== gaps) processing[position] = windowStart + windowWeight(position + 1) + elapsed;
  }
  return { gaps, processing };
}

function freeJobsOf({ jobs, frozenJobs }: PackedProblem): Int32Array {
  const isFrozen = new Uint8Array(jobs.length);
  for (const job of frozenJobs) isFrozen[job] = 1;
  const free = new Int32Array(jobs.length - frozenJobs.length);
  for (let job = 0, at = 0; job < jobs.length; job++) if (!isFrozen[job]) free[at++] = job;
  return free;
}

function positionsByWeight(weights: Float64Array): Int32Array {
  const order = sortedIndices(weights.slice().reverse());
  for (let at = 0; at < order.length; at++) order[at] = order.length - 1 - order[at];
  return order;
}

/** @throws DuewindowError `INFEASIBLE` where the constraints conflict. */
export function weightsOf(problem: PackedProblem): Weights {
  const { first, last, mayOmit } = stopRange(problem);
  const { gaps, processing } = weigh(problem);
  const frozen = problem.frozenJobs.length;
  const size = problem.jobs.length - frozen;

  const [frozenTime, frozenCost] = [new Sum(), new Sum()];
  problem.frozenModes.forEach((mode, position) => {
    frozenTime.add(problem.time[mode]);
    frozenCost.add(processing[position] * problem.time[mode] + problem.cost[mode]);
  });

  const surcharges = new Float64Array(size + 1);
  const fixedCosts = new Float64Array(size + 1).fill(frozenCost.value);
  const { baseDuration = 0, deterioration = 0, cost = 0 } = problem.maintenance ?? {};
  const leastDuration = baseDuration + deterioration * frozenTime.value;
  const allowed = new Int32Array(Math.max(0, last - first + 1) + (mayOmit ? 1 : 0)).fill(size);
  for (let jobsBefore = first; jobsBefore <= last; jobsBefore++) {
    surcharges[jobsBefore - frozen] = deterioration * gaps[jobsBefore];
    fixedCosts[jobsBefore - frozen] += leastDuration * gaps[jobsBefore] + cost;
    allowed[jobsBefore - first] = jobsBefore - frozen;
  }

  const weights = processing.subarray(frozen);
  return {
    size,
    jobs: freeJobsOf(problem),
    weights,
    byWeight: positionsByWeight(weights),
    stopWeights: gaps.subarray(frozen),
    surcharges,
    fixedCosts,
    allowed,
  };
}
