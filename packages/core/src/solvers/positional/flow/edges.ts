import type { Chains } from "./chains.js";
import type { OpenOptions } from "./near-ties.js";
import type { FlowState, Task } from "./state.js";

/** The open options, each as an edge to the node of its time. The edges of one kind are siblings and lie together. */
export interface Edges {
  readonly options: Int32Array;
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

export function edgesOf(task: Task, state: FlowState, { kinds, isOpen }: OpenOptions, chains: Chains): Edges {
  const options = new Int32Array(chains.nodeOf.size);
  const firstSibling = new Int32Array(options.length);
  const endSibling = new Int32Array(options.length);
  let end = 0;
  for (const kind of kinds) {
    const first = end;
    for (let option = task.from[kind]; option < task.to[kind]; option++) {
      if (isOpen[option]) options[end++] = option;
    }
    firstSibling.fill(first, first, end);
    endSibling.fill(end, first, end);
  }

  const nodes = options.map((option) => chains.nodeOf.get(option) ?? -1);
  const firstAtNode = new Int32Array(chains.nodes).fill(-1);
  const nextAtNode = new Int32Array(options.length);
  nodes.forEach((node, edge) => {
    nextAtNode[edge] = firstAtNode[node];
    firstAtNode[node] = edge;
  });
  const costs = Float64Array.from(options, (option) => task.instance.kinds.cost[option]);
  const units = options.map((option) => state.units[option]);
  return { options, costs, units, nodes, firstSibling, endSibling, firstAtNode, nextAtNode };
}
