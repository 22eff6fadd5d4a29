import { MinHeap } from "../../numeric/heap.js";
import { shuffledIndices } from "../../numeric/random.js";
import { Chains } from "./chains.js";
import type { OpenOptions } from "./near-ties.js";
import { type FlowState, type Task, VALUE_TIE } from "./state.js";

const ALONG_CHAIN = -1;
const NODES_PER_CHECK = 20_000;

/**
 * Solves the open jobs exactly, as a convex-cost flow, by shortest augmenting paths. A path runs along the
 * chains, and jumps between nodes by moving a job from one of its options to another. Where kinds hold many
 * jobs, it moves them in strides that halve down to one.
 */
export class Network {
  readonly chains: Chains;
  /** An edge is an open option. The edges of one kind lie together. */
  private readonly options: Int32Array;
  private readonly costs: Float64Array;
  private readonly units: Int32Array;
  private readonly nodeOfEdge: Int32Array;
  private readonly firstSibling: Int32Array;
  private readonly endSibling: Int32Array;
  /** Each node's edges, as a linked list. */
  private readonly firstEdge: Int32Array;
  private readonly nextEdge: Int32Array;

  private readonly heap = new MinHeap();
  private readonly distances: Float64Array;
  private readonly isSettled: Uint8Array;
  /** The nodes that the present search has reached. */
  private readonly reached: Int32Array;
  private reachedCount = 0;
  /** Nodes at the present distance, which skip the heap. */
  private readonly queue: Int32Array;
  private queued = 0;
  /** How each node was reached: from which node, and by a move between which edges. */
  private readonly previous: Int32Array;
  private readonly leftEdge: Int32Array;
  private readonly enteredEdge: Int32Array;
  private work = 0;

  constructor(
    task: Task,
    private readonly state: FlowState,
    private readonly open: OpenOptions,
    private readonly checkpoint: () => void,
  ) {
    const options: number[] = [];
    const starts: number[] = [];
    for (const kind of open.kinds) {
      starts.push(options.length);
      for (let option = task.from[kind]; option < task.to[kind]; option++)
        if (open.isOpen[option]) options.push(option);
    }
    this.chains = new Chains(task, state, open.isOpen, options.length);
    const { nodes, nodeOf } = this.chains;
    this.options = Int32Array.from(options);
    this.costs = Float64Array.from(options, (option) => task.instance.kinds.cost[option]);
    this.units = this.options.map((option) => state.units[option]);
    this.nodeOfEdge = this.options.map((option) => nodeOf.get(option) ?? -1);
    this.firstSibling = new Int32Array(options.length);
    this.endSibling = new Int32Array(options.length);
    starts.forEach((start, at) => {
      const end = starts[at + 1] ?? options.length;
      this.firstSibling.fill(start, start, end);
      this.endSibling.fill(end, start, end);
    });
    this.firstEdge = new Int32Array(nodes).fill(-1);
    this.nextEdge = new Int32Array(options.length);
    this.nodeOfEdge.forEach((node, edge) => {
      this.nextEdge[edge] = this.firstEdge[node];
      this.firstEdge[node] = edge;
    });

    this.distances = new Float64Array(nodes).fill(Number.POSITIVE_INFINITY);
    this.isSettled = new Uint8Array(nodes);
    this.reached = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
    this.leftEdge = new Int32Array(nodes);
    this.enteredEdge = new Int32Array(nodes);
  }

  /** Finds the best choices for the open jobs, moved in multiples of `finest`, and writes them into the state. */
  solve(finest = 1): void {
    const { excess, nodes } = this.chains;
    this.settle(finest);
    const mostExcess = excess.reduce((most, amount) => Math.max(most, amount), finest);
    const jobsPerKind = this.units.reduce((sum, units) => sum + units, 0) / this.open.kinds.length || 1;
    const widest = 2 ** Math.floor(Math.log2(Math.min(mostExcess, jobsPerKind)));
    // In chain order, each path would have to pass all that the earlier ones had levelled.
    const sources = shuffledIndices(nodes);
    for (let stride = widest; stride >= finest; stride /= 2) {
      if (widest > finest) this.settle(stride);
      for (const source of sources) while (excess[source] >= stride && this.augmentFrom(source, stride));
    }
    this.options.forEach((option, edge) => {
      this.state.units[option] = this.units[edge];
    });
  }

  /** Makes flows and choices optimal for the potentials, which leaves an excess here and a lack there. */
  private settle(stride: number): void {
    const { chains, units, costs, nodeOfEdge, endSibling } = this;
    chains.settle(stride);
    const value = (edge: number): number => costs[edge] + chains.potentials[nodeOfEdge[edge]];
    for (let first = 0; first < units.length; first = endSibling[first]) {
      let best = first;
      for (let edge = first + 1; edge < endSibling[first]; edge++) if (value(edge) < value(best)) best = edge;
      const limit = value(best) + VALUE_TIE * Math.abs(value(best));
      for (let edge = first; edge < endSibling[first]; edge++) {
        if (units[edge] >= stride && value(edge) > limit) this.move(edge, best, units[edge]);
      }
    }
  }

  private move(from: number, to: number, amount: number): void {
    this.units[from] -= amount;
    this.units[to] += amount;
    this.chains.excess[this.nodeOfEdge[from]] -= amount;
    this.chains.excess[this.nodeOfEdge[to]] += amount;
  }

  private augmentFrom(source: number, stride: number): boolean {
    const { distances, isSettled, reached } = this;
    const { potentials } = this.chains;
    const sink = this.findSink(source, stride);
    const length = sink < 0 ? 0 : distances[sink];
    for (let at = 0; at < this.reachedCount; at++) {
      const node = reached[at];
      if (distances[node] < length) potentials[node] += length - distances[node];
      distances[node] = Number.POSITIVE_INFINITY;
      isSettled[node] = 0;
    }
    if (sink >= 0) this.send(source, sink, stride > 1 ? stride : this.capacity(source, sink));
    this.work += this.reachedCount;
    if (this.work >= NODES_PER_CHECK) {
      this.work = 0;
      this.checkpoint();
    }
    return sink >= 0;
  }

  /** Dijkstra's search, on reduced costs, for the nearest node that lacks a stride; -1 if there is none. */
  private findSink(source: number, stride: number): number {
    const { heap, queue, isSettled } = this;
    const { excess } = this.chains;
    heap.size = 0;
    this.distances[source] = 0;
    this.reached[0] = queue[0] = source;
    this.reachedCount = this.queued = 1;
    for (let next = 0; next < this.queued || heap.size > 0; ) {
      const node = next < this.queued ? queue[next++] : heap.pop();
      if (isSettled[node]) continue;
      if (excess[node] <= -stride) return node;
      isSettled[node] = 1;
      this.scan(node, stride);
    }
    return -1;
  }

  private scan(node: number, stride: number): void {
    const { units, costs, nodeOfEdge, nextEdge } = this;
    const { potentials, costOfMore, savingOfLess, nodes } = this.chains;
    const potential = potentials[node];
    // A root's arc costs are infinite, which keeps the two chains apart.
    if (node + 1 < nodes)
      this.relax(node, node + 1, costOfMore[node] - (potential - potentials[node + 1]), ALONG_CHAIN, 0);
    if (node > 0)
      this.relax(node, node - 1, potentials[node - 1] - potential - savingOfLess[node - 1], ALONG_CHAIN, 0);
    for (let edge = this.firstEdge[node]; edge >= 0; edge = nextEdge[edge]) {
      if (units[edge] < stride) continue;
      const value = costs[edge] + potential;
      for (let other = this.firstSibling[edge], end = this.endSibling[edge]; other < end; other++) {
        const target = nodeOfEdge[other];
        if (other !== edge) this.relax(node, target, costs[other] + potentials[target] - value, edge, other);
      }
    }
  }

  private relax(from: number, to: number, reducedCost: number, leftEdge: number, enteredEdge: number): void {
    const { distances } = this;
    // Rounding can leave a reduced cost just below zero.
    const distance = reducedCost > 0 ? distances[from] + reducedCost : distances[from];
    if (!(distance < distances[to])) return;
    if (distances[to] === Number.POSITIVE_INFINITY) this.reached[this.reachedCount++] = to;
    distances[to] = distance;
    this.previous[to] = from;
    this.leftEdge[to] = leftEdge;
    this.enteredEdge[to] = enteredEdge;
    if (distance === distances[from]) this.queue[this.queued++] = to;
    else this.heap.push(to, distance);
  }

  /** How many units can follow the path at the cost of the first. */
  private capacity(source: number, sink: number): number {
    const { chains, previous, leftEdge } = this;
    let amount = Math.min(chains.excess[source], -chains.excess[sink]);
    for (let node = sink; node !== source && amount > 1; node = previous[node]) {
      const from = previous[node];
      const room =
        leftEdge[node] === ALONG_CHAIN
          ? chains.levelRoom(Math.min(from, node), node - from)
          : this.units[leftEdge[node]];
      amount = Math.min(amount, room);
    }
    return amount;
  }

  private send(source: number, sink: number, amount: number): void {
    const { previous, leftEdge } = this;
    for (let node = sink; node !== source; node = previous[node]) {
      const from = previous[node];
      if (leftEdge[node] === ALONG_CHAIN) this.chains.push(Math.min(from, node), (node - from) * amount);
      else this.move(leftEdge[node], this.enteredEdge[node], amount);
    }
  }
}
