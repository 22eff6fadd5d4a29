/** Prepares a problem for the engines and the bounds, once for all its stops. */
import type { PackedProblem } from "../../model/packed.js";
import type { Range } from "../../numeric/envelope.js";
import { sortedIndices } from "../../numeric/sort.js";
import { Sum } from "../../numeric/sum.js";
import { type JobClasses, mergeIdentical } from "./job-classes.js";
import { usefulModes, type WeightRanges } from "./mode-table.js";
import type { Weights } from "./weights.js";

/** The modes on one side of the stop, from the shortest to the longest, copied so that scans read memory in order. */
export interface Side {
  /** Each one's index in the table of job classes. */
  readonly mode: Int32Array;
  readonly jobClass: Int32Array;
  readonly time: Float64Array;
  readonly cost: Float64Array;
  /** The weights that a position on this side can have. */
  readonly range: Range;
}

/** A problem as the solver sees it: for each stop, job classes to assign to weighted positions. */
export interface Instance extends Weights {
  readonly classes: JobClasses;
  /** Before the stop, and after it. */
  readonly sides: readonly [Side, Side];
  /** By free job, the cost of its cheapest mode. The table of modes leaves it out, and `fixedCosts` include it. */
  readonly baseCosts: Float64Array;
}

function weightRanges({ size, weights, byWeight, surcharges, allowed }: Weights): WeightRanges {
  if (size === 0) return [null, null];
  const [least, most] = [weights[byWeight[0]], weights[byWeight[size - 1]]];
  let mostSurcharge = 0;
  for (let stop = 0; stop < size; stop++) mostSurcharge = Math.max(mostSurcharge, surcharges[stop]);
  return [
    allowed[allowed.length - 1] > 0 ? { least, most: most + mostSurcharge } : null,
    allowed[0] < size ? { least, most } : null,
  ];
}

/** Sorts the modes that each job class has from `from` up to `to`. */
function sideOf(
  classes: JobClasses,
  from: Int32Array,
  to: Int32Array,
  range: Range | null,
  checkpoint: () => void,
): Side {
  let count = 0;
  for (let jobClass = 0; jobClass < classes.count; jobClass++) count += to[jobClass] - from[jobClass];
  const times = new Float64Array(count);
  // Side by side, so that reading both in sorted order costs one cache miss.
  const modeAndClass = new Int32Array(2 * count);
  for (let jobClass = 0, at = 0; jobClass < classes.count; jobClass++) {
    for (let mode = from[jobClass]; mode < to[jobClass]; mode++, at++) {
      times[at] = classes.time[mode];
      modeAndClass[2 * at] = mode;
      modeAndClass[2 * at + 1] = jobClass;
    }
  }

  const order = sortedIndices(times, checkpoint);
  checkpoint();
  // `order` and `times` are overwritten as they are done with, which spares two large arrays.
  const side = {
    mode: new Int32Array(count),
    jobClass: order,
    time: new Float64Array(count),
    cost: times,
    range: range ?? { least: 0, most: 0 },
  };
  for (let at = 0; at < count; at++) {
    const unsorted = order[at];
    side.time[at] = times[unsorted];
    side.mode[at] = modeAndClass[2 * unsorted];
    side.jobClass[at] = modeAndClass[2 * unsorted + 1];
  }
  checkpoint();
  for (let at = 0; at < count; at++) side.cost[at] = classes.cost[side.mode[at]];
  return side;
}

export function instanceOf(problem: PackedProblem, weights: Weights, checkpoint: () => void): Instance {
  const ranges = weightRanges(weights);
  const { baseCosts, ...table } = usefulModes(problem, weights.jobs, ranges, checkpoint);
  const classes = mergeIdentical(table, checkpoint);
  const sides: [Side, Side] = [
    sideOf(classes, classes.first, classes.firstAfter, ranges[0], checkpoint),
    sideOf(classes, classes.firstAfter, classes.first.subarray(1), ranges[1], checkpoint),
  ];
  checkpoint();
  const baseCost = Sum.of(baseCosts);
  const fixedCosts = weights.fixedCosts.slice();
  for (let stop = 0; stop < fixedCosts.length; stop++) fixedCosts[stop] += baseCost;
  return { ...weights, fixedCosts, classes, sides, baseCosts };
}

/** The least that a job of this class costs in a position, beyond its base cost; infinite where it may not go. */
export function costInPosition(instance: Instance, jobClass: number, position: number, stop: number): number {
  const { first, firstAfter, time, cost } = instance.classes;
  const before = position < stop;
  const weight = instance.weights[position] + (before ? instance.surcharges[stop] : 0);
  const end = before ? firstAfter[jobClass] : first[jobClass + 1];
  let least = Number.POSITIVE_INFINITY;
  for (let mode = before ? first[jobClass] : firstAfter[jobClass]; mode < end; mode++) {
    least = Math.min(least, weight * time[mode] + cost[mode]);
  }
  return least;
}
