import type { PackedProblem } from "../../model/packed.js";
import type { Range } from "../../numeric/envelope.js";
import { sortedIndices } from "../../numeric/sort.js";
import { Sum } from "../../numeric/sum.js";
import { optionsOfJobs, type WeightRanges } from "./job-options.js";
import { type Kinds, mergeAlike } from "./kinds.js";
import type { Positions } from "./positions.js";

/** The options on one side of the stop, from the shortest to the longest, copied so that scans run in order. */
export interface Side {
  readonly option: Int32Array;
  readonly kind: Int32Array;
  readonly time: Float64Array;
  readonly cost: Float64Array;
  /** The weights that a place on this side can have. */
  readonly range: Range;
}

/** A problem as the solver sees it: for each stop position, kinds of job to assign to weighted places. */
export interface Instance extends Positions {
  readonly kinds: Kinds;
  /** Before the stop, and after it. */
  readonly sides: readonly [Side, Side];
  /** What each free job costs at the least. The options leave it out, and `constants` include it. */
  readonly baseCosts: Float64Array;
}

function weightRanges({ size, weights, byWeight, shifts, allowed }: Positions): WeightRanges {
  if (size === 0) return [null, null];
  const [least, most] = [weights[byWeight[0]], weights[byWeight[size - 1]]];
  let mostShift = 0;
  for (let position = 0; position < size; position++) mostShift = Math.max(mostShift, shifts[position]);
  return [
    allowed[allowed.length - 1] > 0 ? { least, most: most + mostShift } : null,
    allowed[0] < size ? { least, most } : null,
  ];
}

function sideOf(
  kinds: Kinds,
  from: Int32Array,
  to: Int32Array,
  range: Range | null,
  checkpoint: () => void,
): Side {
  let count = 0;
  for (let kind = 0; kind < kinds.rows; kind++) count += to[kind] - from[kind];
  const times = new Float64Array(count);
  const optionAndKind = new Int32Array(2 * count);
  for (let kind = 0, at = 0; kind < kinds.rows; kind++) {
    for (let option = from[kind]; option < to[kind]; option++, at++) {
      times[at] = kinds.time[option];
      optionAndKind[2 * at] = option;
      optionAndKind[2 * at + 1] = kind;
    }
  }

  const order = sortedIndices(times, checkpoint);
  checkpoint();
  const side = {
    option: new Int32Array(count),
    kind: order,
    time: new Float64Array(count),
    cost: new Float64Array(count),
    range: range ?? { least: 0, most: 0 },
  };
  for (let slot = 0; slot < count; slot++) {
    const at = order[slot];
    side.time[slot] = times[at];
    side.option[slot] = optionAndKind[2 * at];
    side.kind[slot] = optionAndKind[2 * at + 1];
  }
  checkpoint();
  for (let slot = 0; slot < count; slot++) side.cost[slot] = kinds.cost[side.option[slot]];
  return side;
}

export function instanceOf(problem: PackedProblem, positions: Positions, checkpoint: () => void): Instance {
  const ranges = weightRanges(positions);
  const { baseCosts, ...options } = optionsOfJobs(problem, positions.jobs, ranges, checkpoint);
  const kinds = mergeAlike(options, checkpoint);
  const sides: [Side, Side] = [
    sideOf(kinds, kinds.first, kinds.firstAfter, ranges[0], checkpoint),
    sideOf(kinds, kinds.firstAfter, kinds.first.subarray(1), ranges[1], checkpoint),
  ];
  checkpoint();
  const baseCost = Sum.of(baseCosts);
  const constants = positions.constants.slice();
  for (let position = 0; position < constants.length; position++) constants[position] += baseCost;
  return { ...positions, constants, kinds, sides, baseCosts };
}

/** The least that a job of this kind costs in a place, beyond its base cost; infinite where it may not go. */
export function costInPlace(instance: Instance, kind: number, place: number, position: number): number {
  const { first, firstAfter, time, cost } = instance.kinds;
  const before = place < position;
  const weight = instance.weights[place] + (before ? instance.shifts[position] : 0);
  const end = before ? firstAfter[kind] : first[kind + 1];
  let least = Number.POSITIVE_INFINITY;
  for (let option = before ? first[kind] : firstAfter[kind]; option < end; option++) {
    least = Math.min(least, weight * time[option] + cost[option]);
  }
  return least;
}
