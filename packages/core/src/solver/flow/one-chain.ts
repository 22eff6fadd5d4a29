import type { Instance } from "../instance.js";
import { Ranks } from "./ranks.js";
import type { FlowState, Task } from "./state.js";

// If the stop multiplies every time by one factor, a place after it is just a place with a scaled weight. Jobs
// then alternate between the sides, each on a tie, which is the worst case for two chains and an easy one for one.

/** The task with all its places on the first chain. */
export function onOneChain({ instance, ranks }: Task, factor: number): Task {
  const { first, firstAfter } = instance.kinds;
  const merged = new Ranks(instance);
  merged.merge(ranks[0], ranks[1], factor);
  return {
    instance,
    position: instance.size,
    ranks: [merged, new Ranks(instance)],
    from: first,
    to: firstAfter,
  };
}

function unitsOf({ instance, position }: Task, layout: Int32Array, potentials: Float64Array): Int32Array {
  const { first, firstAfter, cost } = instance.kinds;
  const units = new Int32Array(cost.length);
  layout.forEach((kind, place) => {
    const [from, to] =
      place < position ? [first[kind], firstAfter[kind]] : [firstAfter[kind], first[kind + 1]];
    let best = from;
    for (let option = from + 1; option < to; option++) {
      if (cost[option] + potentials[option] < cost[best] + potentials[best]) best = option;
    }
    units[best]++;
  });
  return units;
}

/** Reads the potentials after the stop off the first chain, between its nearest times. */
function copyPotentials(
  { sides: [before, after] }: Instance,
  potentials: Float64Array,
  factor: number,
): void {
  let [slot, lowTime, lowPotential, slope] = [0, 0, 0, 0];
  for (let at = 0; at < after.time.length; at++) {
    const time = after.time[at] / factor;
    for (; slot < before.time.length; slot++) {
      const [highTime, highPotential] = [before.time[slot], potentials[before.option[slot]]];
      if (highTime > lowTime) slope = (highPotential - lowPotential) / (highTime - lowTime);
      if (highTime > time) break;
      [lowTime, lowPotential] = [highTime, highPotential];
    }
    potentials[after.option[at]] = lowPotential + slope * (time - lowTime);
  }
}

/** Turns the solution on one chain into a start for the real task. */
export function backOnTwoChains(
  task: Task,
  layout: Int32Array,
  potentials: Float64Array,
  factor: number,
): FlowState {
  copyPotentials(task.instance, potentials, factor);
  const state: FlowState = { units: unitsOf(task, layout, potentials), potentials, roots: [0, 0] };
  // Below a side's shortest job, the slope is that side's own heaviest weight.
  task.instance.sides.forEach(({ option, time }, side) => {
    const { weights, size } = task.ranks[side];
    const shortest = option.findIndex((one) => state.units[one] > 0);
    state.roots[side] = potentials[option[shortest]] - weights[size] * time[shortest];
    for (let slot = 0; slot < shortest; slot++)
      potentials[option[slot]] = state.roots[side] + weights[size] * time[slot];
  });
  return state;
}
