/**
 * Improves a start in which many jobs want to move, by a multilevel method. Where the stop speeds many jobs up alike
 * and its two sides have equal weights, those jobs alternate between the sides, each on a tie, and the estimator cannot
 * settle. Single jobs would then need long augmenting paths, by the thousand. So neighbours in time first move as
 * groups, each led by its middle job, and then as ever smaller groups. Each level leaves the next only short paths.
 * The flow fills both sides exactly after every level.
 */
import { type Flow, firstTaken, takenModes } from "./flow.js";
import { type ActiveModes, NearTies } from "./near-ties.js";
import { Network } from "./network.js";
import { spreadPotentials } from "./potentials.js";
import type { Subproblem } from "./subproblem.js";

/** The largest groups leave about this many in the problem. Fewer could not follow the weights. */
const FEWEST_GROUPS = 64;
/** Groups shrink by this factor. A smaller one costs more levels, and a larger one longer paths. */
export const SHRINKAGE = 4;
/** A level moves the slopes by up to about this many of its groups, in ranks. */
export const GROUPS_OFF = 4;

/** Groups of one size, each led by its middle job. Only job classes of one job are grouped. */
interface Groups {
  readonly size: number;
  readonly leaders: readonly number[];
  /** By job class, its group, or -1. */
  readonly groupOf: Int32Array;
}

const Freedom = { none: 0, withinSide: 1, acrossStop: 2 } as const;

/** By job class, where its active modes let it go. */
function freedomsOf({ instance, from, to }: Subproblem, { classes, isActive }: ActiveModes): Uint8Array {
  const { count, sizes, firstAfter } = instance.classes;
  const freedoms = new Uint8Array(count);
  for (const jobClass of classes) {
    if (sizes[jobClass] > 1) continue;
    let before = 0;
    let after = 0;
    for (let mode = from[jobClass]; mode < firstAfter[jobClass]; mode++) before |= isActive[mode];
    for (let mode = firstAfter[jobClass]; mode < to[jobClass]; mode++) after |= isActive[mode];
    freedoms[jobClass] = before & after ? Freedom.acrossStop : Freedom.withinSide;
  }
  return freedoms;
}

/** The active jobs in groups of `size` neighbours in time, which are on one side and have the same freedom. */
function groupsOf(subproblem: Subproblem, { units }: Flow, ties: ActiveModes, size: number): Groups {
  const { instance, ranks } = subproblem;
  const freedoms = freedomsOf(subproblem, ties);
  const leaders: number[] = [];
  const groupOf = new Int32Array(freedoms.length).fill(-1);
  for (let side = 0; side < ranks.length; side++) {
    const { jobClass } = instance.sides[side];
    const { indices } = takenModes(instance.sides[side], units, ranks[side].size);
    for (const freedom of [Freedom.withinSide, Freedom.acrossStop]) {
      const members = new Int32Array(size);
      for (let next = 0, count = 0; next < indices.length; next++) {
        members[count] = jobClass[indices[next]];
        count += +(freedoms[members[count]] === freedom);
        if (count < size) continue;
        for (let member = 0; member < size; member++) groupOf[members[member]] = leaders.length;
        leaders.push(members[size >> 1]);
        count = 0;
      }
    }
  }
  return { size, leaders, groupOf };
}

/** The mode of least value from `from` up to `to`. */
export function cheapestMode(costs: Float64Array, { potentials }: Flow, from: number, to: number): number {
  let best = from;
  for (let mode = from + 1; mode < to; mode++) {
    if (costs[mode] + potentials[mode] < costs[best] + potentials[best]) best = mode;
  }
  return best;
}

/** Solves with each group's middle job standing for the group, and has the others follow it to its side. */
function solveGroups(
  subproblem: Subproblem,
  flow: Flow,
  ties: ActiveModes,
  { size, leaders, groupOf }: Groups,
  checkpoint: () => void,
): void {
  const { from, to } = subproblem;
  const { count, sizes, firstAfter, cost } = subproblem.instance.classes;
  const { units } = flow;
  for (let jobClass = 0; jobClass < count; jobClass++) {
    if (groupOf[jobClass] < 0) continue;
    const isLeader = leaders[groupOf[jobClass]] === jobClass;
    units[firstTaken(units, from[jobClass])] = isLeader ? size : 0;
  }
  // A job class as large as a group needs no leader. Left out, its jobs would all have to move singly at the end.
  const classes = leaders.concat(ties.classes.filter((jobClass) => sizes[jobClass] >= size));
  const isActive = new Uint8Array(units.length);
  for (const jobClass of classes) {
    for (let mode = from[jobClass]; mode < to[jobClass]; mode++) isActive[mode] = ties.isActive[mode];
  }

  const network = new Network(subproblem, flow, { isActive, classes }, checkpoint);
  network.solve(size);
  spreadPotentials(subproblem, flow, network.chains);

  const isBefore = new Uint8Array(leaders.length);
  leaders.forEach((leader, group) => {
    const mode = firstTaken(units, from[leader]);
    units[mode] = 0;
    isBefore[group] = +(mode < firstAfter[leader]);
  });
  for (let jobClass = 0; jobClass < count; jobClass++) {
    if (groupOf[jobClass] < 0) continue;
    const mode = isBefore[groupOf[jobClass]]
      ? cheapestMode(cost, flow, from[jobClass], firstAfter[jobClass])
      : cheapestMode(cost, flow, firstAfter[jobClass], to[jobClass]);
    units[mode] = 1;
  }
}

/** The largest groups that are any use, for a start in which the jobs may be anywhere. */
export function largestGroups(jobs: number): number {
  let size = 1;
  while (size * SHRINKAGE * FEWEST_GROUPS <= jobs) size *= SHRINKAGE;
  return size;
}

/** The smallest groups whose level can make up for `misplaced` jobs that have far to go. */
export function groupsFor(misplaced: number): number {
  let size = 1;
  while (misplaced > GROUPS_OFF * size) size *= SHRINKAGE;
  return size;
}

/**
 * Improves the flow with groups of `firstSize` and then of each smaller size above one, unless `isEnough` ends it after
 * a level. Returns the size of the groups that would come next.
 */
export function solveCoarsely(
  subproblem: Subproblem,
  flow: Flow,
  firstSize: number,
  checkpoint: () => void,
  isEnough?: (size: number) => boolean,
): number {
  for (let size = Math.min(firstSize, largestGroups(subproblem.instance.size)); size > 1; size /= SHRINKAGE) {
    checkpoint();
    const ties = new NearTies(subproblem);
    ties.widenByRanks(flow, GROUPS_OFF * size);
    const groups = groupsOf(subproblem, flow, ties, size);
    if (groups.leaders.length >= FEWEST_GROUPS / SHRINKAGE)
      solveGroups(subproblem, flow, ties, groups, checkpoint);
    if (isEnough?.(size)) return size / SHRINKAGE;
  }
  return 1;
}
