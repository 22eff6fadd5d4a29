/** The option of a node that is no job: one that only joins arcs or carries a cost, and the stop. */
export const [JUNCTION, STOP_NODE] = [-1, -2];

/** Thrown when a graph would outgrow its room. */
export class GraphFull extends Error {}

/** The most nodes and arcs of a graph. */
export interface Room {
  readonly nodes: number;
  readonly arcs: number;
}

function grown<Items extends Int32Array | Float64Array>(items: Items, length: number): Items {
  const larger = new (items.constructor as new (length: number) => Items)(length);
  larger.set(items);
  return larger;
}

/**
 * A network without cycles, whose costs lie on its nodes. Nodes are numbered so that every arc leads to a higher
 * number; the first is the source and the last the sink. A path pays each node's cost, less the multiplier of the
 * node's job.
 */
export class Graph {
  nodes = 0;
  arcs = 0;
  /** By node. A node without a job has the number after the last job's, whose multiplier is zero. */
  job = new Int32Array(1024);
  option = new Int32Array(1024);
  cost = new Float64Array(1024);
  /** The cheapest path from the source up to and including the node, and from after the node to the sink. */
  fromSource = new Float64Array(1024);
  toSink = new Float64Array(0);
  /** The arcs into node v come from `tail[firstArc[v]]` up to `tail[firstArc[v + 1]]`. */
  firstArc = new Int32Array(1025);
  tail = new Int32Array(4096);

  constructor(private readonly room: Room) {}

  /** Makes room for this many more arcs. */
  reserveArcs(count: number): void {
    if (this.arcs + count <= this.tail.length) return;
    if (this.arcs + count > this.room.arcs) throw new GraphFull();
    this.tail = grown(this.tail, Math.min(this.room.arcs, 2 * (this.arcs + count)));
  }

  /** Closes a node, whose arcs are those added since the last one. Returns its number. */
  addNode(job: number, option: number, cost: number, fromSource: number): number {
    if (this.nodes === this.job.length) {
      if (this.nodes >= this.room.nodes) throw new GraphFull();
      const length = Math.min(this.room.nodes, 2 * this.nodes);
      [this.job, this.option] = [grown(this.job, length), grown(this.option, length)];
      [this.cost, this.fromSource] = [grown(this.cost, length), grown(this.fromSource, length)];
      this.firstArc = grown(this.firstArc, length + 1);
    }
    const node = this.nodes++;
    this.job[node] = job;
    this.option[node] = option;
    this.cost[node] = cost;
    this.fromSource[node] = fromSource;
    this.firstArc[node + 1] = this.arcs;
    return node;
  }

  /** The cost of the cheapest path. It fills `fromSource`. */
  shortest(multipliers: Float64Array): number {
    const { nodes, job, cost, fromSource, firstArc, tail } = this;
    fromSource[0] = 0;
    for (let node = 1, arc = 0; node < nodes; node++) {
      let least = fromSource[tail[arc++]];
      for (const end = firstArc[node + 1]; arc < end; arc++) {
        const distance = fromSource[tail[arc]];
        if (distance < least) least = distance;
      }
      fromSource[node] = least + cost[node] - multipliers[job[node]];
    }
    return fromSource[nodes - 1];
  }

  /** The nodes of the path that `shortest` has found, from the sink backwards. */
  path(): number[] {
    const { fromSource, firstArc, tail } = this;
    const path: number[] = [];
    for (let node = this.nodes - 1; node > 0; ) {
      path.push(node);
      let best = tail[firstArc[node]];
      for (let arc = firstArc[node] + 1; arc < firstArc[node + 1]; arc++)
        if (fromSource[tail[arc]] < fromSource[best]) best = tail[arc];
      node = best;
    }
    return path;
  }

  /**
   * Drops every arc and node whose cheapest path costs `limit` or more, after `shortest` with the same multipliers. It
   * fills `toSink`. If no path is left, neither is any node.
   */
  prune(multipliers: Float64Array, limit: number): void {
    const { nodes, job, option, cost, fromSource, firstArc, tail } = this;
    if (this.toSink.length < nodes) this.toSink = new Float64Array(nodes);
    const { toSink } = this;
    toSink.fill(Number.POSITIVE_INFINITY, 0, nodes);
    toSink[nodes - 1] = 0;
    for (let node = nodes - 1; node > 0; node--) {
      if (!(fromSource[node] + toSink[node] < limit)) continue;
      const onward = toSink[node] + cost[node] - multipliers[job[node]];
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++)
        if (onward < toSink[tail[arc]]) toSink[tail[arc]] = onward;
    }

    const renumbered = new Int32Array(nodes).fill(-1);
    renumbered[0] = 0;
    let [kept, arcs] = [1, 0];
    for (let node = 1, from = 0; node < nodes; node++) {
      const [to, first] = [firstArc[node + 1], arcs];
      if (fromSource[node] + toSink[node] < limit) {
        const most = limit - (toSink[node] + cost[node] - multipliers[job[node]]);
        for (let arc = from; arc < to; arc++) {
          const previous = renumbered[tail[arc]];
          if (previous >= 0 && fromSource[previous] < most) tail[arcs++] = previous;
        }
      }
      from = to;
      if (arcs === first) continue;
      job[kept] = job[node];
      option[kept] = option[node];
      cost[kept] = cost[node];
      fromSource[kept] = fromSource[node];
      toSink[kept] = toSink[node];
      firstArc[kept + 1] = arcs;
      renumbered[node] = kept++;
    }
    this.nodes = renumbered[nodes - 1] > 0 ? kept : 0;
    this.arcs = this.nodes > 0 ? arcs : 0;
  }
}
