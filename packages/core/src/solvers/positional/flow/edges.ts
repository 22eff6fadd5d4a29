import type { Chains } from "./chains.js";
import type { Flow } from "./flow.js";
import type { ActiveModes } from "./near-ties.js";
import type { Subproblem } from "./subproblem.js";

/** The active modes, each as an edge to the node of its time. The edges of one job class are siblings and lie together. */
export interface Edges {
  readonly modes: Int32Array;
  readonly costs: Float64Array;
  /** The number of jobs on each edge. */
  readonly units: Int32Array;
  readonly nodes: Int32Array;
  readonly firstSibling: Int32Array;
  readonly endSibling: Int32Array;
  /** Each node's edges, as a linked list that ends in -1. */
  readonly firstAtNode: Int32Array;
  readonly nextAtNode: Int32Array;
}

/** Job classes are laid out in the order of the chains, so that a path reads edges that are close in memory. */
export function edgesOf(
  { instance, from, to }: Subproblem,
  flow: Flow,
  { classes, isActive }: ActiveModes,
  { entries, nodes: nodeCount }: Chains,
): Edges {
  const { length } = entries.modes;
  const perEdge = (): Int32Array => new Int32Array(length);
  const [modes, units, nodes] = [perEdge(), perEdge(), perEdge()];
  const [firstSibling, endSibling, nextAtNode] = [perEdge(), perEdge(), perEdge()];
  const costs = new Float64Array(length);
  const firstEdge = new Int32Array(instance.classes.count).fill(-1);
  for (let entry = 0, end = 0; entry < length; entry++) {
    const jobClass = entries.classes[entry];
    if (firstEdge[jobClass] < 0) {
      firstEdge[jobClass] = end;
      for (let mode = from[jobClass]; mode < to[jobClass]; mode++) if (isActive[mode]) modes[end++] = mode;
      for (let edge = firstEdge[jobClass]; edge < end; edge++) endSibling[edge] = end;
    }
    let edge = firstEdge[jobClass];
    while (modes[edge] !== entries.modes[entry]) edge++;
    firstSibling[edge] = firstEdge[jobClass];
    nodes[edge] = entries.nodes[entry];
    costs[edge] = instance.classes.cost[modes[edge]];
    units[edge] = flow.units[modes[edge]];
  }

  // The order of a node's list decides between tied paths.
  const firstAtNode = new Int32Array(nodeCount).fill(-1);
  for (const jobClass of classes) {
    const first = firstEdge[jobClass];
    for (let edge = first; edge < endSibling[first]; edge++) {
      nextAtNode[edge] = firstAtNode[nodes[edge]];
      firstAtNode[nodes[edge]] = edge;
    }
  }
  return { modes, costs, units, nodes, firstSibling, endSibling, firstAtNode, nextAtNode };
}
