import { NearTies, type OpenOptions } from "./near-ties.js";
import { Network } from "./network.js";
import { spreadPotentials } from "./potentials.js";
import type { FlowState, Task } from "./state.js";

const FEWEST_GROUPS = 64;
const REFINEMENT = 4;
/** For each job that wants to move, about this many are as near to a tie. */
const TIES_PER_MOVER = 3;

/** A job and the option that it has chosen. */
type Member = readonly [kind: number, option: number];

/** The open jobs in groups of `size` neighbours in time, which are on one side and alike in being free to cross. */
function groupsOf(
  { instance, from, to }: Task,
  { units }: FlowState,
  { isOpen }: OpenOptions,
  size: number,
): Member[][] {
  const { counts, firstAfter } = instance.kinds;
  const groups: Member[][] = [];
  instance.sides.forEach((side, at) => {
    const filling: [Member[], Member[]] = [[], []];
    for (let slot = 0; slot < side.option.length; slot++) {
      const [kind, option] = [side.kind[slot], side.option[slot]];
      if (units[option] === 0 || !isOpen[option] || counts[kind] > 1) continue;
      const across =
        at === 0
          ? isOpen.subarray(firstAfter[kind], to[kind])
          : isOpen.subarray(from[kind], firstAfter[kind]);
      const group = filling[+across.includes(1)];
      if (group.push([kind, option]) === size) groups.push(group.splice(0));
    }
  });
  return groups;
}

function cheapestOption({ instance }: Task, { potentials }: FlowState, from: number, to: number): number {
  const { cost } = instance.kinds;
  let best = from;
  for (let option = from + 1; option < to; option++) {
    if (cost[option] + potentials[option] < cost[best] + potentials[best]) best = option;
  }
  return best;
}

/** Solves with each group's middle job standing for the group, and has the others follow it to its side. */
function solveGroups(
  task: Task,
  state: FlowState,
  ties: OpenOptions,
  groups: Member[][],
  checkpoint: () => void,
): void {
  const { from, to } = task;
  const { firstAfter } = task.instance.kinds;
  const size = groups[0].length;
  const leaders = groups.map((group) => group[size >> 1][0]);
  const isOpen = new Uint8Array(ties.isOpen.length);
  for (const kind of leaders) isOpen.set(ties.isOpen.subarray(from[kind], to[kind]), from[kind]);
  for (const group of groups) {
    for (const [, option] of group) state.units[option] = 0;
    state.units[group[size >> 1][1]] = size;
  }

  const network = new Network(task, state, { isOpen, kinds: leaders }, checkpoint);
  network.solve(size);
  spreadPotentials(task, state, network.chains);

  leaders.forEach((leader, at) => {
    const isBefore = state.units.subarray(from[leader], firstAfter[leader]).includes(size);
    state.units.fill(0, from[leader], to[leader]);
    for (const [kind] of groups[at]) {
      const [first, end] = isBefore ? [from[kind], firstAfter[kind]] : [firstAfter[kind], to[kind]];
      state.units[cheapestOption(task, state, first, end)] = 1;
    }
  });
}

/**
 * Improves a start in which many jobs want to move, by solving for ever smaller groups of them. Where the stop
 * speeds many jobs up alike, they alternate between the sides, each on a tie, and the smoother cannot settle.
 * Single jobs would then need long paths; groups leave them only short ones.
 */
export function solveCoarsely(task: Task, state: FlowState, checkpoint: () => void): void {
  let size = 1;
  while (size * REFINEMENT * FEWEST_GROUPS <= task.instance.size) size *= REFINEMENT;
  for (; size > 1; size /= REFINEMENT) {
    checkpoint();
    const ties = new NearTies(task, state);
    ties.survey();
    ties.widen(TIES_PER_MOVER * ties.movers);
    const groups = groupsOf(task, state, ties, size);
    if (groups.length >= FEWEST_GROUPS / REFINEMENT) solveGroups(task, state, ties, groups, checkpoint);
  }
}
