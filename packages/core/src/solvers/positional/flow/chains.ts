/**
 * The time nodes of the flow network: a chain for each side of the stop, from its longest active mode down to a root at
 * time zero. A job enters a chain at the time of its mode and flows down to the root, so an arc carries the active jobs
 * that take at least that long. An arc of length d under k jobs costs d times the sum of the k lightest weights. That is
 * convex in k, and the costs of all arcs add up to the cost of giving the longest jobs the lightest positions.
 *
 * Jobs with no active mode cannot move and need no node. They cut an arc into steps, each with its length and the number
 * of such jobs that are longer, and an arc's cost is the sum over its steps.
 */
import { firstPassing } from "../../../numeric/select.js";
import { type Flow, takenModes } from "./flow.js";
import type { ActiveModes } from "./near-ties.js";
import type { Ranks } from "./ranks.js";
import type { Subproblem } from "./subproblem.js";

/** A drop in potential within this share of an arc's marginal cost differs from it by the rounding of long sums. */
const DROP_TOLERANCE = 1e-10;
/** A drop is a difference of two potentials, so it also carries this share of their size. */
const POTENTIAL_ROUNDING = 4 * Number.EPSILON;

/** Nodes are numbered down the first chain and then down the second. Arc v leads from node v to node v + 1. */
export class Chains {
  readonly nodes: number;
  /** By side, its root, which is its last node; -1 where the side has no positions. */
  readonly roots: [number, number] = [-1, -1];
  /** The active modes in the order of their nodes, each with its job class and its node. */
  readonly entries: { readonly modes: Int32Array; readonly classes: Int32Array; readonly nodes: Int32Array };
  readonly times: Float64Array;
  readonly potentials: Float64Array;
  readonly flows: Int32Array;
  /** By node, the jobs that arrive less those that leave. */
  readonly excess: Int32Array;
  /** By arc, what a unit of more flow costs and what a unit of less flow saves, over `stride` units. */
  readonly costOfMore: Float64Array;
  readonly savingOfLess: Float64Array;
  /** The number of units that move together. */
  stride = 1;
  private activeJobs = 0;
  private entryCount = 0;
  /** Arc v has the steps from `firstStep[v]` up to `firstStep[v + 1]`. */
  private readonly firstStep: Int32Array;
  private readonly stepLengths: Float64Array;
  /** By step, the number of inactive jobs that are longer. */
  private readonly stepRanks: Int32Array;

  constructor(
    private readonly subproblem: Subproblem,
    flow: Flow,
    { classes, isActive }: ActiveModes,
  ) {
    const { from, to, instance } = subproblem;
    let activeModes = 0;
    for (const jobClass of classes) {
      for (let mode = from[jobClass]; mode < to[jobClass]; mode++) activeModes += isActive[mode];
    }
    const perEntry = (): Int32Array => new Int32Array(activeModes);
    this.entries = { modes: perEntry(), classes: perEntry(), nodes: perEntry() };
    // At the most a node for each active mode, and the two roots.
    const capacity = activeModes + 2;
    this.times = new Float64Array(capacity);
    this.potentials = new Float64Array(capacity);
    this.flows = new Int32Array(capacity);
    this.excess = new Int32Array(capacity);
    this.costOfMore = new Float64Array(capacity).fill(Number.POSITIVE_INFINITY);
    this.savingOfLess = new Float64Array(capacity).fill(Number.NEGATIVE_INFINITY);
    this.firstStep = new Int32Array(capacity + 1);
    this.stepLengths = new Float64Array(capacity + instance.classes.count);
    this.stepRanks = new Int32Array(this.stepLengths.length);
    this.nodes = this.addChain(1, this.addChain(0, 0, flow, isActive), flow, isActive);
  }

  private isRoot(node: number): boolean {
    return node === this.roots[0] || node === this.roots[1];
  }

  /** Sets the flow on every arc so that the drop in potential along it lies between its two marginal costs. */
  settle(stride: number): void {
    const { potentials, costOfMore, savingOfLess } = this;
    this.stride = stride;
    for (let arc = this.nodes - 1, below = 0; arc >= 0; arc--) {
      const drop = potentials[arc] - below;
      below = potentials[arc];
      if (this.isRoot(arc)) continue;
      costOfMore[arc] = this.costAfter(arc, 0);
      savingOfLess[arc] = this.costAfter(arc, -stride);
      if (drop > costOfMore[arc] || drop < savingOfLess[arc]) this.push(arc, this.changeFor(arc, drop));
      potentials[arc] = potentials[arc + 1] + Math.max(savingOfLess[arc], Math.min(costOfMore[arc], drop));
    }
  }

  /** Adds to the flow on an arc, or with a negative amount takes from it. */
  push(arc: number, amount: number): void {
    const { costOfMore, savingOfLess, stride } = this;
    const more = costOfMore[arc];
    this.flows[arc] += amount;
    this.excess[arc] -= amount;
    this.excess[arc + 1] += amount;
    // After one stride, one of the two costs is already known.
    costOfMore[arc] = amount === -stride ? savingOfLess[arc] : this.costAfter(arc, 0);
    savingOfLess[arc] = amount === stride ? more : this.costAfter(arc, -stride);
  }

  private ranksOf(arc: number): Ranks {
    return this.subproblem.ranks[arc <= this.roots[0] ? 0 : 1];
  }

  /** The cost per unit of the stride that follows a change in flow, taken at the stride's middle. */
  private costAfter(arc: number, change: number): number {
    const { stepLengths, stepRanks } = this;
    const { weights, size } = this.ranksOf(arc);
    const unit = this.flows[arc] + change + 1 + (this.stride >> 1);
    let cost = 0;
    for (let step = this.firstStep[arc], end = this.firstStep[arc + 1]; step < end; step++) {
      cost += stepLengths[step] * weights[Math.max(0, Math.min(size, stepRanks[step] + unit))];
    }
    return cost;
  }

  /** The least change of flow at which an arc's cost meets a drop, within what the active jobs could carry. */
  private changeFor(arc: number, drop: number): number {
    const { stride } = this;
    const flow = this.flows[arc];
    const tolerance = DROP_TOLERANCE * Math.abs(drop) + POTENTIAL_ROUNDING * Math.abs(this.potentials[arc]);
    const room = (units: number): number => Math.max(0, Math.floor(units / stride));
    const more = firstPassing(
      0,
      room(this.activeJobs - flow),
      (n) => this.costAfter(arc, n * stride) >= drop - tolerance,
    );
    if (more > 0) return more * stride;
    return (
      -stride * firstPassing(0, room(flow), (n) => this.costAfter(arc, -(n + 1) * stride) <= drop + tolerance)
    );
  }

  /** Adds a side's nodes from `first` on, with the flows of the present choices. Returns the next free node. */
  private addChain(side: number, first: number, flow: Flow, isActive: Uint8Array): number {
    const { size } = this.subproblem.ranks[side];
    if (size === 0) return first;
    const sorted = this.subproblem.instance.sides[side];
    const { times, flows, entries, firstStep, stepLengths, stepRanks } = this;
    const { indices, jobs } = takenModes(sorted, flow.units, size + entries.modes.length, isActive);
    let node = first - 1;
    let step = firstStep[first];
    let lastTime = 0;
    let inactiveJobs = 0;
    let activeJobs = 0;
    // From the longest mode down. One turn more, with no mode, adds the root.
    for (let next = indices.length - 1; next >= -1; next--) {
      const isRoot = next < 0;
      const mode = isRoot ? -1 : sorted.mode[indices[next]];
      const time = isRoot ? 0 : sorted.time[indices[next]];
      if (node >= first && time < lastTime) {
        stepLengths[step] = lastTime - time;
        stepRanks[step++] = inactiveJobs;
      }
      lastTime = time;
      if (!isRoot && !isActive[mode]) {
        inactiveJobs += jobs[next];
        continue;
      }
      if (node < first || time < times[node]) {
        times[++node] = time;
        firstStep[node] = step;
        this.potentials[node] = isRoot ? flow.roots[side] : flow.potentials[mode];
      }
      if (!isRoot) {
        entries.modes[this.entryCount] = mode;
        entries.classes[this.entryCount] = sorted.jobClass[indices[next]];
        entries.nodes[this.entryCount++] = node;
        activeJobs += jobs[next];
      }
      flows[node] = activeJobs;
    }
    firstStep[node + 1] = step;
    this.roots[side] = node;
    this.activeJobs += activeJobs;
    return node + 1;
  }
}
