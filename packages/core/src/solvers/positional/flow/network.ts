/**
 * Solves for the active modes exactly, as a convex-cost flow, by successive shortest paths. It first makes every flow and
 * choice optimal for the given potentials, which unbalances some nodes. Each path then carries jobs from a node with too
 * many to one with too few, and keeps all reduced costs at zero or above, so the flow is optimal once all nodes balance.
 * Where job classes are large, jobs move in strides that halve down to one, which is capacity scaling.
 */
import { fail } from "../../../model/errors.js";
import { shuffledIndices } from "../../../numeric/random.js";
import { Chains } from "./chains.js";
import { type Edges, edgesOf } from "./edges.js";
import { type Flow, VALUE_TIE } from "./flow.js";
import type { ActiveModes } from "./near-ties.js";
import { ALONG_CHAIN, PathFinder } from "./path-finder.js";
import type { Subproblem } from "./subproblem.js";

export class Network {
  readonly chains: Chains;
  private readonly edges: Edges;
  private readonly paths: PathFinder;

  constructor(
    subproblem: Subproblem,
    private readonly flow: Flow,
    private readonly active: ActiveModes,
    checkpoint: () => void,
  ) {
    this.chains = new Chains(subproblem, flow, active);
    this.edges = edgesOf(subproblem, flow, active, this.chains);
    this.paths = new PathFinder(this.chains, this.edges, checkpoint);
  }

  /** Finds the best choices for the active jobs, moved in multiples of `finest`, and writes them into the flow. */
  solve(finest = 1): void {
    const { excess, nodes } = this.chains;
    const { modes, units } = this.edges;
    this.settle(finest, finest);
    const mostExcess = excess.reduce((most, amount) => Math.max(most, amount), finest);
    const jobsPerClass = units.reduce((sum, jobs) => sum + jobs, 0) / this.active.classes.length || 1;
    // No stride need be wider than the largest excess, or than a typical job class.
    const widest = 2 ** Math.floor(Math.log2(Math.min(mostExcess, jobsPerClass)));
    // A path leaves the arcs behind it at zero reduced cost. In chain order, each search would walk all of those again.
    const sources = shuffledIndices(nodes);
    for (let stride = widest; stride >= finest; stride /= 2) {
      if (widest > finest) this.settle(stride, finest);
      for (const source of sources) this.drain(source);
    }
    if (excess.some((amount) => amount !== 0))
      fail("INTERNAL", "", "the flow engine left jobs without a position");
    modes.forEach((mode, edge) => {
      this.flow.units[mode] = units[edge];
    });
  }

  /** Makes flows and choices optimal for the potentials, which leaves nodes with too many jobs or too few. */
  private settle(stride: number, finest: number): void {
    const { units, costs, nodes, endSibling } = this.edges;
    this.chains.settle(stride);
    const value = (edge: number): number => costs[edge] + this.chains.potentials[nodes[edge]];
    for (let first = 0; first < units.length; first = endSibling[first]) {
      let best = first;
      for (let edge = first + 1; edge < endSibling[first]; edge++) if (value(edge) < value(best)) best = edge;
      const limit = value(best) + VALUE_TIE * Math.abs(value(best));
      for (let edge = first; edge < endSibling[first]; edge++) {
        if (units[edge] < stride || !(value(edge) > limit)) continue;
        // Paths could not carry a remainder back.
        this.move(edge, best, units[edge] - (units[edge] % finest));
      }
    }
  }

  /** Sends the excess of a node to the nearest nodes that lack jobs. */
  private drain(source: number): void {
    const { excess, stride } = this.chains;
    while (excess[source] >= stride) {
      const sink = this.paths.find(source);
      if (sink < 0) return;
      this.send(source, sink);
    }
  }

  /** Moves one stride of jobs along the last path. */
  private send(source: number, sink: number): void {
    const { stride } = this.chains;
    const { previous, leftEdge, enteredEdge } = this.paths;
    for (let node = sink; node !== source; node = previous[node]) {
      const from = previous[node];
      if (leftEdge[node] === ALONG_CHAIN) this.chains.push(Math.min(from, node), (node - from) * stride);
      else this.move(leftEdge[node], enteredEdge[node], stride);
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
