// Builds the time-indexed network of an order book, in which every plan is a path.
//
// A job node is an option and its end. Further nodes, by family and time, let the machine wait or change over, and the
// stop leads to a second layer. A path may repeat or miss jobs. Two rules leave arcs out, and keep at least one best
// plan:
//
// - Two jobs of one family follow each other directly only if swapping them is impossible or dearer, or costs the same and
//   they are in the order of their ranks. So no job follows itself.
// - After waiting, a job starts only where one step sooner is impossible or dearer.
//
// Breaking a rule can be mended without raising the cost, and each mending lowers the count of pairs out of rank, or
// else the sum of the ends. Nodes and arcs on which no path can come under the limit are never made.
import type { Budget } from "../budget.js";
import type { DiscreteBook } from "./discrete.js";
import { Graph, JUNCTION, type Room, STOP_NODE } from "./graph.js";

const NONE = -1;
const TICKS = { option: 6, pair: 7, node: 40 };

/** One side of the stop. The last three arrays are by time and then family, and hold a node or `NONE`. */
class Side {
  /** The job nodes that end at time t are `jobNodes[firstJobNode[t]]` up to `jobNodes[firstJobNode[t + 1]]`. */
  readonly jobNodes: number[] = [];
  readonly firstJobNode: Int32Array;
  /** The machine has just become free; has just been set up, or has come from the stop; has been waiting. */
  readonly free: Int32Array;
  readonly ready: Int32Array;
  readonly waiting: Int32Array;

  /** `onward` is a bound on the rest of a path from each time, which ignores changeovers. */
  constructor(
    readonly options: readonly number[],
    readonly onward: Float64Array,
    setups: number,
  ) {
    const table = (): Int32Array => new Int32Array(onward.length * setups).fill(NONE);
    [this.free, this.ready, this.waiting] = [table(), table(), table()];
    this.firstJobNode = new Int32Array(onward.length + 1);
  }
}

class Builder {
  readonly graph: Graph;
  private readonly noJob: number;
  /** The jobs' families, and one more for a machine that starts in none of them. */
  private readonly setups: number;
  private readonly finishes: number[] = [];
  private readonly mayIdle: boolean;

  constructor(
    private readonly book: DiscreteBook,
    private readonly multipliers: Float64Array,
    private readonly limit: number,
    room: Room,
    private readonly budget: Budget,
  ) {
    const { instance, firstEnd, duration, grid } = book;
    this.graph = new Graph(room);
    this.noJob = instance.jobs.length;
    this.setups = Math.max(instance.book.changeovers.families, instance.entry.family + 1);
    this.mayIdle =
      instance.mayWait || !grid.isExact || firstEnd.some((end, option) => end > duration[option]);
  }

  build(): Graph {
    const { book, graph } = this;
    const { instance, options, times } = book;
    const after = instance.mayStop ? this.sideOf(options.firstAfter, options.count, true) : undefined;
    const before = this.sideOf(0, options.firstAfter, instance.stops.mayOmit, after);
    const source = graph.addNode(this.noJob, JUNCTION, 0, 0);
    for (let time = 0; time < times; time++) {
      this.addTime(
        before,
        time,
        (family) => (time === 0 && family === instance.entry.family ? source : NONE),
        instance.stops.mayOmit,
      );
    }
    const stopCost = book.unitsOf(instance.book.stopCost);
    for (let time = 0, nextStart = 0; after && time < times; time++) {
      const starts: number[] = [];
      while (nextStart < times && book.stopEnd(nextStart) <= time) starts.push(nextStart++);
      const stopFor = (family: number): number =>
        this.join(
          starts.map((start) => before.free[start * this.setups + family]),
          after.onward[time],
          stopCost,
          STOP_NODE,
        );
      this.addTime(after, time, stopFor, true);
    }
    if (this.join(this.finishes, 0) === NONE) graph.nodes = 0;
    return graph;
  }

  private sideOf(firstOption: number, endOption: number, mayFinish: boolean, next?: Side): Side {
    const { book, multipliers } = this;
    const { times, duration, cost, rank, soonestFinish } = book;
    const { job } = book.options;
    const options = Array.from({ length: endOption - firstOption }, (_, at) => firstOption + at).sort(
      (one, other) => rank[job[one]] - rank[job[other]],
    );
    const hasChangeovers = book.instance.book.changeovers.matters;
    const instants = options.filter((option) => duration[option] === 0);
    const onward = new Float64Array(times);
    for (let time = times - 1; time >= 0; time--) {
      let least = mayFinish && time >= soonestFinish ? book.finishCost(time) : Number.POSITIVE_INFINITY;
      if ((this.mayIdle || hasChangeovers) && time + 1 < times) least = Math.min(least, onward[time + 1]);
      if (next && book.stopEnd(time) < times) least = Math.min(least, next.onward[book.stopEnd(time)]);
      for (const option of options) {
        const end = time + duration[option];
        if (end > time && end < times)
          least = Math.min(least, cost[option * times + end] - multipliers[job[option]] + onward[end]);
      }
      // A plan runs each of these at most once.
      for (const option of instants)
        least += Math.min(0, cost[option * times + time] - multipliers[job[option]]);
      onward[time] = least;
      this.budget.spend(TICKS.option * options.length);
    }
    return new Side(options, onward, this.setups);
  }

  /** A node without a job, with arcs from those of the given nodes that can still come under the limit. */
  private join(tails: readonly number[], onward: number, cost = 0, option = JUNCTION): number {
    const { graph } = this;
    graph.reserveArcs(tails.length);
    let least = Number.POSITIVE_INFINITY;
    for (const tail of tails) {
      if (tail === NONE || !(graph.fromSource[tail] + cost + onward < this.limit)) continue;
      graph.tail[graph.arcs++] = tail;
      least = Math.min(least, graph.fromSource[tail]);
    }
    this.budget.spent += TICKS.node;
    return least === Number.POSITIVE_INFINITY ? NONE : graph.addNode(this.noJob, option, cost, least + cost);
  }

  /**
   * Adds all nodes of one time. `entrance` gives the source or the stop that leaves the machine set up for a family.
   */
  private addTime(side: Side, time: number, entrance: (family: number) => number, mayFinish: boolean): void {
    const { book, setups } = this;
    const { free, ready, waiting, onward, jobNodes, firstJobNode } = side;
    const here = time * setups;
    for (let family = 0; family < setups; family++) {
      const earlier = here - setups + family;
      if (this.mayIdle && time > 0)
        waiting[here + family] = this.join([free[earlier], ready[earlier], waiting[earlier]], onward[time]);
      free[here + family] = entrance(family);
      ready[here + family] = free[here + family];
    }
    const instants: number[] = [];
    firstJobNode[time + 1] = jobNodes.length;
    for (const option of side.options) {
      if (book.duration[option] > 0) this.addJob(side, option, time);
      else instants.push(option);
    }
    this.addSetups(side, time, "all");
    // Jobs that take no time run in the order of their ranks. With changeovers, each of them may need a round of its
    // own.
    const rounds = book.instance.book.changeovers.matters ? instants.length : Math.min(1, instants.length);
    for (let round = 0; round < rounds; round++) {
      for (const option of instants) this.addJob(side, option, time);
      this.addSetups(side, time, "instant");
    }
    if (mayFinish && time >= book.soonestFinish)
      this.finishes.push(this.join(jobNodes.slice(firstJobNode[time]), 0, book.finishCost(time)));
    this.budget.spend(TICKS.option * side.options.length);
  }

  /** Frees the machine after the jobs that end at this time, and adds the changeovers that end now. */
  private addSetups(side: Side, time: number, which: "all" | "instant"): void {
    const { book, setups, graph } = this;
    const { instance } = book;
    const { changeovers } = instance.book;
    const { free, ready, onward } = side;
    if (!this.mayIdle && !instance.mayStop && !changeovers.matters) return;
    const here = time * setups;
    const ended: number[][] = Array.from({ length: setups }, (_, family) => [free[here + family]]);
    for (let at = side.firstJobNode[time]; at < side.jobNodes.length; at++)
      ended[book.family[graph.option[side.jobNodes[at]]]].push(side.jobNodes[at]);
    for (let family = 0; family < setups; family++)
      if (ended[family].length > 1) free[here + family] = this.join(ended[family], onward[time]);

    for (let to = 0; changeovers.matters && to < changeovers.families; to++) {
      const arrivals = [ready[here + to]];
      for (let from = 0; from < setups; from++) {
        const start = time - book.stepsIn(changeovers.time(from, to));
        if (
          from === to ||
          start < 0 ||
          (which === "instant" && start < time) ||
          free[start * setups + from] === NONE
        )
          continue;
        const cost = book.unitsOf(changeovers.cost(from, to));
        arrivals.push(
          cost === 0
            ? free[start * setups + from]
            : this.join([free[start * setups + from]], onward[time], cost),
        );
      }
      if (arrivals.length > 1) ready[here + to] = this.join(arrivals, onward[time]);
    }
  }

  private addJob(side: Side, option: number, end: number): void {
    const { book, graph } = this;
    const { times, cost, duration, family, rank } = book;
    const job = book.options.job[option];
    const start = end - duration[option];
    const own = cost[option * times + end];
    const net = own - this.multipliers[job];
    // A path must reach the job's start for less than this.
    const most = this.limit - net - side.onward[end];
    if (start < 0 || !(most > Number.NEGATIVE_INFINITY)) return;

    const { jobNodes, firstJobNode } = side;
    const [first, last] = [firstJobNode[start], firstJobNode[start + 1]];
    graph.reserveArcs(last - first + 2);
    const { fromSource, tail } = graph;
    let { arcs } = graph;
    let least = Number.POSITIVE_INFINITY;
    for (let at = first; at < last; at++) {
      const node = jobNodes[at];
      if (!(fromSource[node] < most)) continue;
      const previous = graph.option[node];
      const previousJob = graph.job[node];
      if (previousJob === job || family[previous] !== family[option]) continue;
      const swapped = cost[option * times + end - duration[previous]] + cost[previous * times + end];
      const asIs = graph.cost[node] + own;
      if (swapped < asIs || (swapped === asIs && rank[job] < rank[previousJob])) continue;
      tail[arcs++] = node;
      least = Math.min(least, fromSource[node]);
    }
    this.budget.spent += TICKS.pair * (last - first);

    const setup = start * this.setups + family[option];
    const mayHaveWaited = start > 0 && cost[option * times + end - 1] > own;
    for (let way = mayHaveWaited ? 2 : 1; way > 0; way--) {
      const node = way === 2 ? side.waiting[setup] : side.ready[setup];
      if (node === NONE || !(fromSource[node] < most)) continue;
      tail[arcs++] = node;
      least = Math.min(least, fromSource[node]);
    }
    if (arcs === graph.arcs) return;
    graph.arcs = arcs;
    firstJobNode[end + 1] = jobNodes.push(graph.addNode(job, option, own, least + net));
  }
}

/**
 * The network, with the paths that cost less than `limit` under the multipliers. It has no nodes if there is none.
 *
 * @throws GraphFull
 */
export function buildGraph(
  book: DiscreteBook,
  multipliers: Float64Array,
  limit: number,
  room: Room,
  budget: Budget,
): Graph {
  return new Builder(book, multipliers, limit, room, budget).build();
}
