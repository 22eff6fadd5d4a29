import { Sum } from "../../../numeric/sum.js";
import type { Instance } from "../instance.js";
import type { Ranks } from "./ranks.js";

/** Values of options that lie within this share of each other differ by rounding alone. */
export const VALUE_TIE = 1e-13;

/** The assignment problem of one stop position. */
export interface Task {
  readonly instance: Instance;
  readonly position: number;
  /** Before the stop, and after it. */
  readonly ranks: readonly [Ranks, Ranks];
  /** Kind k may use the options from `from[k]` up to `to[k]`: those of the sides that have places. */
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** A choice for every job that fills both sides exactly, and a potential for every time. */
export interface FlowState {
  /** By option, the number of jobs that take it. */
  readonly units: Int32Array;
  /** By option, the potential at its time. An option's value is its cost plus its potential. */
  readonly potentials: Float64Array;
  /** By side, the potential at time zero. */
  readonly roots: [number, number];
}

/** Gives the longest jobs of each side its lightest places. Returns the kind in each place, and the cost. */
export function layOut(
  { instance, position, ranks }: Task,
  units: Int32Array,
): { layout: Int32Array; cost: number } {
  const layout = new Int32Array(instance.size);
  const sum = new Sum();
  instance.sides.forEach(({ option, kind, time, cost }, side) => {
    const { places, weights, size } = ranks[side];
    for (let slot = 0, rank = size; rank > 0; slot++) {
      for (let left = units[option[slot]]; left > 0; left--, rank--) {
        layout[places[rank]] = kind[slot];
        sum.add(weights[rank] * time[slot] + cost[slot]);
      }
    }
  });
  return { layout, cost: instance.constants[position] + sum.value };
}
