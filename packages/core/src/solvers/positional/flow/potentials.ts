import type { Chains } from "./chains.js";
import type { FlowState, Task } from "./state.js";

/** Where the drop along an arc lies between its two costs, from 0 to 1. */
function tensionOf({ potentials, costOfMore, savingOfLess }: Chains, arc: number): number {
  const share =
    (potentials[arc] - potentials[arc + 1] - savingOfLess[arc]) / (costOfMore[arc] - savingOfLess[arc]);
  return share > 0 ? Math.min(1, share) : 0;
}

function spreadSide(task: Task, state: FlowState, side: number, chains: Chains | undefined): void {
  const { option: options, time: times } = task.instance.sides[side];
  const { weights, size } = task.ranks[side];
  const { units, potentials } = state;
  const top = side === 0 || !chains ? 0 : chains.roots[0] + 1;
  // The next node up the chain, and the time at which it lies.
  let node = chains ? chains.roots[side] : -1;
  let nodeTime = chains ? 0 : Number.POSITIVE_INFINITY;
  let [baseTime, basePotential, tension, rank] = [0, state.roots[side], 0, size];
  const stride = chains?.stride ?? 1;
  const slopeAt = (longer: number, share: number): number => {
    const high = weights[Math.min(size, longer + 1 + (stride >> 1))];
    const low = weights[Math.max(0, Math.min(size, longer + 1 + (stride >> 1) - stride))];
    return low + share * (high - low);
  };
  let slope = slopeAt(rank, tension);
  for (let slot = 0; slot < options.length; slot++) {
    const time = times[slot];
    while (chains && time >= nodeTime) {
      baseTime = nodeTime;
      basePotential = chains.potentials[node--];
      nodeTime = node >= top ? chains.times[node] : Number.POSITIVE_INFINITY;
      tension = node >= top ? tensionOf(chains, node) : 0;
      slope = slopeAt(rank, tension);
    }
    const option = options[slot];
    const potential = basePotential + slope * (time - baseTime);
    potentials[option] = potential;
    if (units[option] === 0) continue;
    baseTime = time;
    basePotential = potential;
    rank -= units[option];
    slope = slopeAt(rank, tension);
  }
}

/**
 * Gives every option a potential that suits the present choices: where k jobs are longer, its slope lies between
 * the weights of ranks k and k + 1. It passes through the solved chains' nodes, or else takes the least slopes.
 */
export function spreadPotentials(task: Task, state: FlowState, chains?: Chains): void {
  const { ranks } = task;
  if (chains) {
    // Only differences matter, and prices are smallest when the larger side starts from zero.
    const origin = chains.potentials[chains.roots[ranks[0].size >= ranks[1].size ? 0 : 1]];
    for (let node = 0; node < chains.nodes; node++) chains.potentials[node] -= origin;
  }
  for (const side of [0, 1]) {
    if (ranks[side].size === 0) continue;
    state.roots[side] = chains ? chains.potentials[chains.roots[side]] : 0;
    spreadSide(task, state, side, chains);
  }
}
