import { firstPassing } from "../../../numeric/select.js";
import type { OpenOptions } from "./near-ties.js";
import type { Ranks } from "./ranks.js";
import type { FlowState, Task } from "./state.js";

/** A drop in potential that is this close to an arc's cost is taken to be that cost. */
const SNAP = 1e-10;

/**
 * The two chains of time nodes, each from its longest open time down to a root at time zero. Arc v leads from
 * node v to node v + 1, and its flow is the number of open jobs that take at least node v's time. The jobs that
 * are not open are folded into the arcs: between two nodes they form steps, each with its length and the number
 * of such jobs that are at least that long.
 */
export class Chains {
  readonly nodes: number;
  /** By side, its root, which is its last node; -1 where the side has no places. */
  readonly roots: [number, number] = [-1, -1];
  /** By open option, its node. */
  readonly nodeOf = new Map<number, number>();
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
  private openJobs = 0;
  private readonly firstStep: Int32Array;
  private readonly stepLengths: Float64Array;
  private readonly stepRanks: Int32Array;

  constructor(
    private readonly task: Task,
    state: FlowState,
    { kinds, isOpen }: OpenOptions,
  ) {
    // A node for each open option at the most, and the two roots.
    let capacity = 2;
    for (const kind of kinds) {
      for (let option = task.from[kind]; option < task.to[kind]; option++) capacity += isOpen[option];
    }
    this.times = new Float64Array(capacity);
    this.potentials = new Float64Array(capacity);
    this.flows = new Int32Array(capacity);
    this.excess = new Int32Array(capacity);
    this.costOfMore = new Float64Array(capacity).fill(Number.POSITIVE_INFINITY);
    this.savingOfLess = new Float64Array(capacity).fill(Number.NEGATIVE_INFINITY);
    this.firstStep = new Int32Array(capacity + 1);
    this.stepLengths = new Float64Array(capacity + task.instance.kinds.rows);
    this.stepRanks = new Int32Array(this.stepLengths.length);
    this.nodes = this.addChain(1, this.addChain(0, 0, state, isOpen), state, isOpen);
  }

  private isRoot(node: number): boolean {
    return node === this.roots[0] || node === this.roots[1];
  }

  /** Sets the flow on every arc to suit the drop in potential along it, for moves of `stride` units. */
  settle(stride: number): void {
    const { potentials, costOfMore, savingOfLess } = this;
    this.stride = stride;
    for (let arc = this.nodes - 1, below = 0; arc >= 0; arc--) {
      const drop = potentials[arc] - below;
      below = potentials[arc];
      if (this.isRoot(arc)) continue;
      this.shiftFlow(arc, this.changeFor(arc, drop));
      costOfMore[arc] = this.costAfter(arc, 0);
      savingOfLess[arc] = this.costAfter(arc, -stride);
      potentials[arc] = potentials[arc + 1] + Math.max(savingOfLess[arc], Math.min(costOfMore[arc], drop));
    }
  }

  /** Adds to the flow on an arc, or with a negative amount takes from it. */
  push(arc: number, amount: number): void {
    const { costOfMore, savingOfLess, stride } = this;
    const more = costOfMore[arc];
    this.shiftFlow(arc, amount);
    // After one stride, one of the two costs is already known.
    costOfMore[arc] = amount === -stride ? savingOfLess[arc] : this.costAfter(arc, 0);
    savingOfLess[arc] = amount === stride ? more : this.costAfter(arc, -stride);
  }

  /** How many single units can be added, or with a direction of -1 taken, at the cost of the first. */
  levelRoom(arc: number, direction: number): number {
    const flow = this.flows[arc] + (direction > 0 ? 1 : 0);
    const [first, last] = [this.stepRanks[this.firstStep[arc]], this.stepRanks[this.firstStep[arc + 1] - 1]];
    return 1 + this.ranksOf(arc).levelRoom(first + flow, last + flow, direction);
  }

  private shiftFlow(arc: number, amount: number): void {
    this.flows[arc] += amount;
    this.excess[arc] -= amount;
    this.excess[arc + 1] += amount;
  }

  private ranksOf(arc: number): Ranks {
    return this.task.ranks[arc <= this.roots[0] ? 0 : 1];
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

  /** The least change of flow at which an arc's cost meets a drop, within what the open jobs could carry. */
  private changeFor(arc: number, drop: number): number {
    const { stride } = this;
    const flow = this.flows[arc];
    const slack = SNAP * Math.abs(drop) + 4 * Number.EPSILON * Math.abs(this.potentials[arc]);
    const room = (units: number): number => Math.max(0, Math.floor(units / stride));
    const more = firstPassing(
      0,
      room(this.openJobs - flow),
      (n) => this.costAfter(arc, n * stride) >= drop - slack,
    );
    if (more > 0) return more * stride;
    return (
      -stride * firstPassing(0, room(flow), (n) => this.costAfter(arc, -(n + 1) * stride) <= drop + slack)
    );
  }

  /** Adds a side's nodes from `first` on, with the flows of the present choices. Returns the next free node. */
  private addChain(side: number, first: number, state: FlowState, isOpen: Uint8Array): number {
    if (this.task.ranks[side].size === 0) return first;
    const { option: options, time: slotTimes } = this.task.instance.sides[side];
    const { times, flows, firstStep, stepLengths, stepRanks } = this;
    const { units } = state;
    let [node, step, upper, fixed, open] = [first - 1, firstStep[first], 0, 0, 0];
    // The slot before the first stands for the root.
    for (let slot = options.length - 1; slot >= -1; slot--) {
      const option = slot < 0 ? -1 : options[slot];
      const isNode = option < 0 || isOpen[option] === 1;
      if (!isNode && units[option] === 0) continue;
      const time = option < 0 ? 0 : slotTimes[slot];
      if (node >= first && time < upper) {
        stepLengths[step] = upper - time;
        stepRanks[step++] = fixed;
      }
      upper = time;
      if (!isNode) {
        fixed += units[option];
        continue;
      }
      if (node < first || time < times[node]) {
        times[++node] = time;
        firstStep[node] = step;
        this.potentials[node] = option < 0 ? state.roots[side] : state.potentials[option];
      }
      if (option >= 0) {
        this.nodeOf.set(option, node);
        open += units[option];
      }
      flows[node] = open;
    }
    firstStep[node + 1] = step;
    this.roots[side] = node;
    this.openJobs += open;
    return node + 1;
  }
}
