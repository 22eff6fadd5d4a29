import type { Instance } from "../instance.js";
import { Ranks } from "./ranks.js";

/** The assignment problem of one stop. */
export interface Subproblem {
  readonly instance: Instance;
  readonly stop: number;
  /** Before the stop, and after it. */
  readonly ranks: readonly [Ranks, Ranks];
  /** Job class k may use the modes from `from[k]` up to `to[k]`: those of the sides that have positions. */
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export function subproblemAt(instance: Instance, stop: number): Subproblem {
  const { first, firstAfter } = instance.classes;
  return {
    instance,
    stop,
    ranks: [
      new Ranks(instance, 0, stop, instance.surcharges[stop]),
      new Ranks(instance, stop, instance.size, 0),
    ],
    from: stop > 0 ? first : firstAfter,
    to: stop < instance.size ? first.subarray(1) : firstAfter,
  };
}
