/** A flow, which is a choice of mode for every job, with its potentials; and the order and cost that it implies. */
import { Sum } from "../../../numeric/sum.js";
import type { Side } from "../instance.js";
import type { Subproblem } from "./subproblem.js";

/** Values of modes that lie within this share of each other differ by rounding alone. */
export const VALUE_TIE = 1e-13;

/**
 * A choice for every job that fills both sides exactly, and a potential for every time. A mode's value is its cost
 * plus its potential. One solve owns a flow and improves it in place; a later solve works on a copy.
 */
export interface Flow {
  /** By mode, the number of jobs that take it. */
  readonly units: Int32Array;
  /** By mode, the potential at its time. */
  readonly potentials: Float64Array;
  /** By side, the potential at time zero. */
  readonly roots: [number, number];
}

export function copyOf({ units, potentials, roots }: Flow): Flow {
  return { units: units.slice(), potentials: potentials.slice(), roots: [...roots] };
}

/** The first mode from `from` on that some job takes. */
export function firstTaken(units: Int32Array, from: number): number {
  let mode = from;
  while (units[mode] === 0) mode++;
  return mode;
}

/** Some of a side's modes, from the shortest: the index of each in the side, and the number of jobs that take it. */
export interface ModeList {
  readonly indices: Int32Array;
  readonly jobs: Int32Array;
}

/**
 * The modes of a side that some job takes, or that `isWanted` marks; there must be at most `most`. Looking up a mode's
 * units misses the cache, and a loop that branches on the result waits for each miss in turn. This one has no such
 * branch, so the misses overlap, and the loops that follow it read memory in order.
 */
export function takenModes({ mode }: Side, units: Int32Array, most: number, isWanted?: Uint8Array): ModeList {
  // With the stop at one end, a side has no positions.
  if (most === 0) return { indices: new Int32Array(0), jobs: new Int32Array(0) };
  const indices = new Int32Array(Math.min(most, mode.length) + 1);
  const jobs = new Int32Array(indices.length);
  let count = 0;
  for (let at = 0; at < mode.length; at++) {
    const taking = units[mode[at]];
    indices[count] = at;
    jobs[count] = taking;
    count += +((taking | (isWanted === undefined ? 0 : isWanted[mode[at]])) > 0);
  }
  return { indices: indices.subarray(0, count), jobs };
}

/** The cost of the whole plan, when the longest jobs of each side take its lightest positions. */
export function costOfFlow({ instance, stop, ranks }: Subproblem, units: Int32Array): number {
  const sum = new Sum();
  instance.sides.forEach((side, index) => {
    const { time, cost } = side;
    const { weights, size } = ranks[index];
    const { indices, jobs } = takenModes(side, units, size);
    for (let next = 0, rank = size; next < indices.length; next++) {
      const at = indices[next];
      for (let left = jobs[next]; left > 0; left--) sum.add(weights[rank--] * time[at] + cost[at]);
    }
  });
  return instance.fixedCosts[stop] + sum.value;
}

/** The job class in each position of that plan. */
export function orderOfFlow({ instance, ranks }: Subproblem, units: Int32Array): Int32Array {
  const order = new Int32Array(instance.size);
  instance.sides.forEach((side, index) => {
    const positions = ranks[index].positions();
    const { indices, jobs } = takenModes(side, units, positions.length);
    for (let next = 0, rank = positions.length; next < indices.length; next++) {
      const at = indices[next];
      for (let left = jobs[next]; left > 0; left--) order[positions[--rank]] = side.jobClass[at];
    }
  });
  return order;
}
