/**
 * Gives every mode a potential that suits the present choices. Where k jobs on a side are longer than a time, the
 * potential's slope there must lie between the weights of ranks k and k + 1: those are what a longer job would save
 * and a shorter one would add. A solved network has potentials at its nodes only, and this fills in the times between.
 */
import type { Chains } from "./chains.js";
import { type Flow, takenModes } from "./flow.js";
import type { Subproblem } from "./subproblem.js";

/** Where the drop in potential along an arc lies between the arc's two marginal costs, from 0 to 1. */
function shareOfDrop({ potentials, costOfMore, savingOfLess }: Chains, arc: number): number {
  const share =
    (potentials[arc] - potentials[arc + 1] - savingOfLess[arc]) / (costOfMore[arc] - savingOfLess[arc]);
  return share > 0 ? Math.min(1, share) : 0;
}

/** The slope where `longer` jobs are longer, at a share of the way through its range for moves of `stride` jobs. */
function slopeAt(weights: Float64Array, size: number, stride: number, longer: number, share: number): number {
  const rank = longer + 1 + (stride >> 1);
  const low = weights[Math.max(0, Math.min(size, rank - stride))];
  return low + share * (weights[Math.min(size, rank)] - low);
}

/** Walks a side from time zero up. The potential bends at each node and at each time that a job takes. */
function spreadSide({ instance, ranks }: Subproblem, flow: Flow, side: number, chains?: Chains): void {
  const { mode: modes, time: times } = instance.sides[side];
  const { weights, size } = ranks[side];
  const { units, potentials } = flow;
  const { indices, jobs } = takenModes(instance.sides[side], units, size);
  const stride = chains?.stride ?? 1;
  const topNode = side === 0 || !chains ? 0 : chains.roots[0] + 1;
  let nextNode = chains ? chains.roots[side] : -1;
  let nextNodeTime = chains ? 0 : Number.POSITIVE_INFINITY;
  let bendTime = 0;
  let bendPotential = flow.roots[side];
  let share = 0;
  let longer = size;
  let slope = slopeAt(weights, size, stride, longer, share);
  for (let at = 0, next = 0; at < modes.length; at++) {
    const time = times[at];
    while (chains && time >= nextNodeTime) {
      bendTime = nextNodeTime;
      bendPotential = chains.potentials[nextNode--];
      nextNodeTime = nextNode >= topNode ? chains.times[nextNode] : Number.POSITIVE_INFINITY;
      share = nextNode >= topNode ? shareOfDrop(chains, nextNode) : 0;
      slope = slopeAt(weights, size, stride, longer, share);
    }
    const potential = bendPotential + slope * (time - bendTime);
    potentials[modes[at]] = potential;
    if (next === indices.length || at !== indices[next]) continue;
    bendTime = time;
    bendPotential = potential;
    longer -= jobs[next++];
    slope = slopeAt(weights, size, stride, longer, share);
  }
}

/** Rewrites the flow's potentials to pass through the nodes of solved chains, or without any, with the least slopes. */
export function spreadPotentials(subproblem: Subproblem, flow: Flow, chains?: Chains): void {
  const { ranks } = subproblem;
  if (chains) {
    // Only differences matter, and multipliers are smallest when the larger side starts from zero.
    const origin = chains.potentials[chains.roots[ranks[0].size >= ranks[1].size ? 0 : 1]];
    for (let node = 0; node < chains.nodes; node++) chains.potentials[node] -= origin;
  }
  for (const side of [0, 1]) {
    if (ranks[side].size === 0) continue;
    flow.roots[side] = chains ? chains.potentials[chains.roots[side]] : 0;
    spreadSide(subproblem, flow, side, chains);
  }
}
