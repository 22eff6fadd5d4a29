/**
 * Dijkstra's search for a shortest augmenting path, on reduced costs. A path follows the chains up or down, and jumps
 * between nodes by moving a job to another of its modes. The search ends at the first node that lacks jobs, and then
 * raises the potentials of the nodes that it reached, which keeps every reduced cost at zero or above.
 */
import { MinHeap } from "../../../numeric/heap.js";
import type { Chains } from "./chains.js";
import type { Edges } from "./edges.js";

/** Stands for the edge of a step that follows an arc of a chain. */
export const ALONG_CHAIN = -1;

/** About a millisecond of work between looks at the clock. */
const NODES_PER_CHECK = 20_000;

export class PathFinder {
  /** How each node of the last path was reached: from which node, and by a move between which edges. */
  readonly previous: Int32Array;
  readonly leftEdge: Int32Array;
  readonly enteredEdge: Int32Array;
  private readonly heap = new MinHeap();
  private readonly distances: Float64Array;
  private readonly isSettled: Uint8Array;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  /** Nodes at the present distance, which skip the heap. */
  private readonly queue: Int32Array;
  private queued = 0;
  private work = 0;

  constructor(
    private readonly chains: Chains,
    private readonly edges: Edges,
    private readonly checkpoint: () => void,
  ) {
    const { nodes } = chains;
    this.previous = new Int32Array(nodes);
    this.leftEdge = new Int32Array(nodes);
    this.enteredEdge = new Int32Array(nodes);
    this.distances = new Float64Array(nodes).fill(Number.POSITIVE_INFINITY);
    this.isSettled = new Uint8Array(nodes);
    this.reached = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
  }

  /** Finds the nearest node that lacks a stride, or -1, and raises potentials until the path to it is free. */
  find(source: number): number {
    const { distances, isSettled, reached } = this;
    const { potentials } = this.chains;
    const sink = this.search(source);
    const length = sink < 0 ? 0 : distances[sink];
    for (let at = 0; at < this.reachedCount; at++) {
      const node = reached[at];
      if (distances[node] < length) potentials[node] += length - distances[node];
      distances[node] = Number.POSITIVE_INFINITY;
      isSettled[node] = 0;
    }
    this.work += this.reachedCount;
    if (this.work >= NODES_PER_CHECK) {
      this.work = 0;
      this.checkpoint();
    }
    return sink;
  }

  private search(source: number): number {
    const { heap, queue, isSettled } = this;
    const { excess, stride } = this.chains;
    heap.size = 0;
    this.distances[source] = 0;
    this.reached[0] = queue[0] = source;
    this.reachedCount = this.queued = 1;
    for (let next = 0; next < this.queued || heap.size > 0; ) {
      const node = next < this.queued ? queue[next++] : heap.pop();
      if (isSettled[node]) continue;
      if (excess[node] <= -stride) return node;
      isSettled[node] = 1;
      this.followChain(node);
      this.moveJobs(node);
    }
    return -1;
  }

  /** A root's arc costs are infinite, which keeps the two chains apart. */
  private followChain(node: number): void {
    const { potentials, costOfMore, savingOfLess, nodes } = this.chains;
    if (node + 1 < nodes) {
      const drop = potentials[node] - potentials[node + 1];
      this.relax(node, node + 1, costOfMore[node] - drop, ALONG_CHAIN, ALONG_CHAIN);
    }
    if (node > 0) {
      const rise = potentials[node - 1] - potentials[node];
      this.relax(node, node - 1, rise - savingOfLess[node - 1], ALONG_CHAIN, ALONG_CHAIN);
    }
  }

  private moveJobs(node: number): void {
    const { units, costs, nodes, firstAtNode, nextAtNode, firstSibling, endSibling } = this.edges;
    const { potentials, stride } = this.chains;
    for (let edge = firstAtNode[node]; edge >= 0; edge = nextAtNode[edge]) {
      if (units[edge] < stride) continue;
      const value = costs[edge] + potentials[node];
      for (let other = firstSibling[edge]; other < endSibling[edge]; other++) {
        if (other === edge) continue;
        this.relax(node, nodes[other], costs[other] + potentials[nodes[other]] - value, edge, other);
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
}
