import { fail } from "../../../model/errors.js";
import { shuffledIndices } from "../../../numeric/random.js";
import { Chains } from "./chains.js";
import { type Edges, edgesOf } from "./edges.js";
import type { OpenOptions } from "./near-ties.js";
import { ALONG_CHAIN, PathFinder } from "./path-finder.js";
import { type FlowState, type Task, VALUE_TIE } from "./state.js";

/**
 * Solves the open jobs exactly, as a convex-cost flow, by shortest augmenting paths. Where kinds hold many jobs,
 * it moves them in strides that halve down to one.
 */
export class Network {
  readonly chains: Chains;
  private readonly edges: Edges;
  private readonly paths: PathFinder;

  constructor(
    task: Task,
    private readonly state: FlowState,
    private readonly open: OpenOptions,
    checkpoint: () => void,
  ) {
    this.chains = new Chains(task, state, open);
    this.edges = edgesOf(task, state, open, this.chains);
    this.paths = new PathFinder(this.chains, this.edges, checkpoint);
  }

  /** Finds the best choices for the open jobs, moved in multiples of `finest`, and writes them into the state. */
  solve(finest = 1): void {
    const { excess, nodes } = this.chains;
    const { options, units } = this.edges;
    this.settle(finest);
    const mostExcess = excess.reduce((most, amount) => Math.max(most, amount), finest);
    const jobsPerKind = units.reduce((sum, jobs) => sum + jobs, 0) / this.open.kinds.length || 1;
    const widest = 2 ** Math.floor(Math.log2(Math.min(mostExcess, jobsPerKind)));
    // In chain order, each path would have to pass all that the earlier ones had levelled.
    const sources = shuffledIndices(nodes);
    for (let stride = widest; stride >= finest; stride /= 2) {
      if (widest > finest) this.settle(stride);
      for (const source of sources) this.drain(source);
    }
    if (excess.some((amount) => amount !== 0))
      fail("INTERNAL", "", "the flow engine left jobs without a place");
    options.forEach((option, edge) => {
      this.state.units[option] = units[edge];
    });
  }

  /** Makes flows and choices optimal for the potentials, which leaves an excess here and a lack there. */
  private settle(stride: number): void {
    const { units, costs, nodes, endSibling } = this.edges;
    this.chains.settle(stride);
    const value = (edge: number): number => costs[edge] + this.chains.potentials[nodes[edge]];
    for (let first = 0; first < units.length; first = endSibling[first]) {
      let best = first;
      for (let edge = first + 1; edge < endSibling[first]; edge++) if (value(edge) < value(best)) best = edge;
      const limit = value(best) + VALUE_TIE * Math.abs(value(best));
      for (let edge = first; edge < endSibling[first]; edge++) {
        if (units[edge] >= stride && value(edge) > limit) this.move(edge, best, units[edge]);
      }
    }
  }

  private drain(source: number): void {
    const { excess, stride } = this.chains;
    while (excess[source] >= stride) {
      const sink = this.paths.find(source);
      if (sink < 0) return;
      this.send(source, sink, stride > 1 ? stride : this.capacity(source, sink));
    }
  }

  /** How many units can follow the path at the cost of the first. */
  private capacity(source: number, sink: number): number {
    const { chains } = this;
    const { previous, leftEdge } = this.paths;
    let amount = Math.min(chains.excess[source], -chains.excess[sink]);
    for (let node = sink; node !== source && amount > 1; node = previous[node]) {
      const from = previous[node];
      const room =
        leftEdge[node] === ALONG_CHAIN
          ? chains.levelRoom(Math.min(from, node), node - from)
          : this.edges.units[leftEdge[node]];
      amount = Math.min(amount, room);
    }
    return amount;
  }

  private send(source: number, sink: number, amount: number): void {
    const { previous, leftEdge, enteredEdge } = this.paths;
    for (let node = sink; node !== source; node = previous[node]) {
      const from = previous[node];
      if (leftEdge[node] === ALONG_CHAIN) this.chains.push(Math.min(from, node), (node - from) * amount);
      else this.move(leftEdge[node], enteredEdge[node], amount);
    }
  }

  private move(from: number, to: number, amount: number): void {
    const { units, nodes } = this.edges;
    units[from] -= amount;
    units[to] += amount;
    this.chains.excess[nodes[from]] -= amount;
    this.chains.excess[nodes[to]] += amount;
  }
}
