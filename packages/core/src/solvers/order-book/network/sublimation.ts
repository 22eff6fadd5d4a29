// Proves an order book by successive sublimation (Ibaraki, 1987; Tanaka, Fujikuma and Araki, 2009).
//
// The cheapest path of the network, with a multiplier paid back for each run of a job, bounds every plan. The
// multipliers are improved, and the arcs on which no path beats the best plan are dropped. When that stalls, a few jobs
// that the path misuses are made to run exactly once, by splitting the nodes. That goes on until the path is a plan or
// no path is left.
//
// Throughout, the network holds a best plan, unless none costs less than the ceiling. The ceiling is the best plan's
// cost, and is lowered when the network would outgrow its room. So a network that cannot finish still proves a bound.
import { STOP } from "../../../plan/steps.js";
import type { Ascent } from "../ascent/ascent.js";
import { DILATION_UP_TO, DilatingAscent } from "../ascent/dilation.js";
import { VolumeAscent } from "../ascent/volume.js";
import type { Context } from "../context.js";
import { type Sketch, sketchOf } from "../search/starts.js";
import { buildGraph } from "./build.js";
import type { DiscreteBook } from "./discrete.js";
import { type Graph, GraphFull, type Room, STOP_NODE } from "./graph.js";
import { limitsJobsBefore, type Rule, runsOnce, split } from "./split.js";

/** The cap on memory. A node takes 36 bytes and an arc 4, and two networks exist while one is split: under 400 MB. */
const ROOM: Room = { nodes: 3_000_000, arcs: 20_000_000 };

/** A network is kept small enough for this many passes of the work that is left. */
const AFFORDABLE_PASSES = 120;

/** The ascent stalls when this many passes close less than this share of the gap: at first, and after a split. */
const FIRST_STALL = { passes: 120, share: 0.03 };
const LATER_STALL = { passes: 30, share: 0.1 };

/** The network is pruned when the gap has shrunk to this share of what it was at the last pruning. */
const PRUNE_AT = 0.85;

/** The ascent aims this share of the gap past the ceiling, which it would otherwise only creep up to. */
const OVERSHOOT = 0.3;

/** A network without room has its ceiling lowered to this share of the gap. */
const LOWERED_SHARE = 0.6;

/**
 * After a stage the local search gets this share of its work. A stage under the second figure is not worth a sketch.
 */
const [SEARCH_SHARE, TICKS_WORTH_A_SKETCH] = [0.15, 2e6];

/** A split can multiply the nodes by two for each of these. */
const JOBS_PER_SPLIT = 3;

const TICKS = { arc: 1.5, node: 6, prune: 2.5, split: 9, table: 14 };

/** What the network needs from the local search. */
export interface Helper {
  /** Turns a sketch into a plan and improves that. */
  trySketch(sketch: Sketch): void;
  /** Searches for a better plan for about this many ticks. */
  search(ticks: number): void;
}

/** One attempt at a proof. All costs in it are in the discrete book's units, and leave out the frozen jobs. */
export class Sublimation {
  /** One for each job, and a zero for the nodes without one. */
  private multipliers: Float64Array;
  private graph: Graph | undefined;
  private loweredCeiling = Number.POSITIVE_INFINITY;
  private bound = Number.NEGATIVE_INFINITY;
  private readonly frozenCost: number;
  private readonly size: number;

  /** `start` holds multipliers in money, such as a curve's. */
  constructor(
    private readonly context: Context,
    private readonly book: DiscreteBook,
    start: Float64Array,
    private readonly helper: Helper,
    private readonly until: number,
    private readonly room: Room = ROOM,
  ) {
    this.size = context.instance.jobs.length;
    this.multipliers = start.map((multiplier, job) =>
      job < this.size && Number.isFinite(multiplier) ? multiplier / book.unit : 0,
    );
    this.frozenCost = book.options.frozenCost();
  }

  run(): void {
    const { context, book, helper } = this;
    const { budget, incumbent } = context;
    budget.spend(TICKS.table * book.cost.length);
    this.bound = (incumbent.lowerBound - this.frozenCost) / book.unit;
    this.grow((limit, room) => buildGraph(book, this.multipliers, limit, room, budget));
    const ascent = this.newAscent();
    for (let stall = FIRST_STALL; this.graph && budget.spent < this.until; stall = LATER_STALL) {
      const started = budget.spent;
      const path = this.ascend(this.graph, ascent, stall);
      if (!path) return;
      const rule = this.ruleBrokenBy(this.graph, path);
      if (!rule || budget.spent - started > TICKS_WORTH_A_SKETCH)
        helper.trySketch(this.sketchOfPath(this.graph, path));
      if (!rule) return;
      helper.search(SEARCH_SHARE * (budget.spent - started));
      if (incumbent.isProved) return;
      const graph = this.graph;
      this.grow((limit, room) => {
        graph.prune(this.multipliers, limit);
        budget.spend((TICKS.prune + TICKS.split) * this.passTicks(graph));
        return graph.nodes === 0 ? graph : split(graph, rule, this.multipliers, limit, room);
      });
    }
  }

  private newAscent(): Ascent {
    const { options, duration } = this.book;
    // A long job's multiplier is larger, and must move further.
    const scales = new Float64Array(this.size + 1);
    for (let option = 0; option < options.count; option++)
      scales[options.job[option]] = Math.max(1, duration[option]);
    return new (this.size <= DILATION_UP_TO ? DilatingAscent : VolumeAscent)(this.multipliers, scales);
  }

  private get ceiling(): number {
    return Math.min(this.loweredCeiling, (this.context.incumbent.target - this.frozenCost) / this.book.unit);
  }

  /** What a path must cost less than, under these multipliers. */
  private limitFor(multipliers: Float64Array): number {
    return (
      this.ceiling -
      multipliers.reduce((sum, multiplier) => sum + multiplier, 0) +
      this.roundingOf(multipliers)
    );
  }

  /** More than the rounding in the cost of a path. */
  private roundingOf(multipliers: Float64Array): number {
    return (
      4 *
      Number.EPSILON *
      Math.sqrt(this.size) *
      multipliers.reduce((sum, multiplier) => sum + Math.abs(multiplier), Math.abs(this.ceiling))
    );
  }

  private passTicks({ nodes, arcs }: Room): number {
    return TICKS.node * nodes + TICKS.arc * arcs;
  }

  private prove(bound: number): void {
    const { incumbent } = this.context;
    this.bound = Math.max(this.bound, Math.min(bound, this.ceiling));
    const reachesTarget = bound >= this.ceiling && this.ceiling < this.loweredCeiling;
    incumbent.raiseBound(reachesTarget ? incumbent.target : this.frozenCost + this.bound * this.book.unit);
  }

  /**
   * Replaces the graph by a larger one, and lowers the ceiling until that has room. Without a path, the graph is gone.
   */
  private grow(make: (limit: number, room: Room) => Graph): void {
    const { budget } = this.context;
    this.graph = undefined;
    while (!this.graph && budget.spent < this.until) {
      const ticks = Math.max(1e5, (this.until - budget.spent) / AFFORDABLE_PASSES);
      const room = {
        nodes: Math.min(this.room.nodes, Math.floor(ticks / TICKS.node)),
        arcs: Math.min(this.room.arcs, Math.floor(ticks / TICKS.arc)),
      };
      try {
        this.graph = make(this.limitFor(this.multipliers), room);
      } catch (error) {
        if (!(error instanceof GraphFull)) throw error;
        budget.spend(TICKS.split * TICKS.node * room.nodes);
        if (this.ceiling - this.bound < 1) return;
        this.loweredCeiling = this.bound + LOWERED_SHARE * (this.ceiling - this.bound);
      }
    }
    if (this.graph?.nodes !== 0) return;
    this.prove(Number.POSITIVE_INFINITY);
    this.graph = undefined;
  }

  /** Improves the multipliers, and returns the cheapest path under the best of them; or nothing, if no path is left. */
  private ascend(graph: Graph, ascent: Ascent, stall: typeof FIRST_STALL): number[] | undefined {
    const { budget } = this.context;
    ascent.resume();
    const subgradient = new Float64Array(this.size + 1);
    let gapAtPruning = Number.POSITIVE_INFINITY;
    for (
      let isLast = false;
      ;
      isLast = budget.spent >= this.until || ascent.hasStalled(stall.passes, stall.share, this.ceiling)
    ) {
      const multipliers = isLast ? ascent.best : ascent.trial;
      const limit = this.limitFor(multipliers);
      const value = this.ceiling + graph.shortest(multipliers) - limit;
      budget.spend(this.passTicks(graph));
      this.prove(value);
      if (value >= this.ceiling) return undefined;
      if (this.ceiling - value < PRUNE_AT * gapAtPruning) {
        gapAtPruning = this.ceiling - value;
        budget.spend(TICKS.prune * this.passTicks(graph));
        graph.prune(multipliers, limit);
        if (graph.nodes === 0) return undefined;
      }
      const path = graph.path();
      subgradient.fill(1);
      for (const node of path) subgradient[graph.job[node]]--;
      subgradient[this.size] = 0;
      if (isLast || subgradient.every((missing) => missing === 0)) {
        this.multipliers = multipliers.slice();
        return path;
      }
      const gap = this.ceiling - Math.max(value, ascent.value);
      ascent.report(value, subgradient, this.ceiling + OVERSHOOT * gap + 1);
      budget.spend(ascent.ticks);
    }
  }

  /** A rule that every plan keeps and this path breaks. If there is none, the path is a plan. */
  private ruleBrokenBy(graph: Graph, path: readonly number[]): Rule | undefined {
    const { size } = this;
    const { stops, frozenCount } = this.context.instance;
    const [runs, nodes] = [new Int32Array(size + 1), new Int32Array(size + 1)];
    let jobsBefore = Number.NaN;
    for (const node of path) {
      runs[graph.job[node]]++;
      if (graph.option[node] === STOP_NODE) jobsBefore = frozenCount;
      else if (graph.job[node] < size) jobsBefore++;
    }
    for (let node = 0; node < graph.nodes; node++) nodes[graph.job[node]]++;
    // A job with few nodes can run only within a short time, and so splits few nodes.
    const misused = Array.from({ length: size }, (_, job) => job).filter((job) => runs[job] !== 1);
    if (misused.length > 0)
      return runsOnce(misused.sort((one, other) => nodes[one] - nodes[other]).slice(0, JOBS_PER_SPLIT), size);
    if (!(jobsBefore < stops.first || jobsBefore > stops.last)) return undefined;
    return limitsJobsBefore(stops.first - frozenCount, stops.last - frozenCount, size, stops.mayOmit);
  }

  /** Each job where the path last runs it. One that the path misses keeps its position in the best plan. */
  private sketchOfPath(graph: Graph, path: readonly number[]): Sketch {
    const { instance, incumbent } = this.context;
    const { keys, modes } = sketchOf(instance, incumbent.steps);
    const steps = path
      .filter((node) => graph.job[node] < this.size || graph.option[node] === STOP_NODE)
      .reverse();
    const scale = (this.size + Number(incumbent.steps.includes(STOP))) / steps.length;
    let stopKey: number | undefined;
    steps.forEach((node, at) => {
      const key = instance.frozenCount + at * scale;
      if (graph.option[node] === STOP_NODE) stopKey = key;
      else {
        keys[instance.jobs[graph.job[node]]] = key;
        modes[instance.jobs[graph.job[node]]] = this.book.options.mode[graph.option[node]];
      }
    });
    return { keys, modes, stopKey };
  }
}
