// The cheapest way to fill the machine on one side of the stop, from each state and each time of a grid on.
//
// One pass backwards finds it. An arc's end rarely falls on the grid, so the value there is interpolated. Most arcs are
// far from being chosen at most times. A scan therefore notes those that come near, and the passes after it look at
// these alone. Changeovers need no such list: values never fall with time, so the long ones are ruled out without a
// look.
import {
  type Arcs,
  BASE,
  DUE_END,
  DUE_START,
  EARLY_RATE,
  LATE_RATE,
  LINEAR_RATE,
  SHAPE,
  TIME,
} from "./arcs.js";

/** The choices that are no arc: to wait for a step, and to leave for the stop or the end of the plan. */
export const [WAIT, LEAVE] = [-1, -2];

/** What a pass costs for each node, and for each arc that it scans or finds on a shortlist. */
export const LATTICE_TICKS = { node: 12, scanned: 7, listed: 5, changeover: 6 };

/** A shortlist saves nothing once it holds this share of all arcs, and an entry takes 12 bytes. */
const [LONGEST_SHARE, MOST_LISTED] = [0.5, 4e6];

/** Nor does it pay in states with fewer arcs than this. */
const FEWEST_ARCS = 4;

/** Times at `origin + cell * step`. */
export interface TimeGrid {
  readonly origin: number;
  readonly step: number;
  readonly cells: number;
}

/** A node is a state at a cell, and has the index `state * stride + cell`. */
export class Lattice {
  readonly stride: number;
  /** By node. Before a pass, `value` must hold what it costs to leave there. */
  readonly value: Float64Array;
  readonly choice: Int32Array;
  /** By arc: what is paid back for it, and how near it must come to being chosen, in units of a scan's margin. */
  readonly payback: Float64Array;
  readonly tolerance: Float64Array;
  /** Whether the last scan left a shortlist. */
  hasShortlist = false;
  /** By arc: the node at or before its end, less the cell of its start. */
  private readonly target: Int32Array;
  private readonly totals: Float64Array;
  private readonly costs: Float64Array;
  /** The shortlists of all nodes in the order of a pass: each one's end, and each entry's arc and cost. */
  private readonly listEnd: Int32Array;
  private listedArc = new Int32Array(0);
  private listedCost = new Float64Array(0);
  private listed = 0;
  /** By cell: the least value of a ready state. */
  private readonly leastReady: Float64Array;
  private changeoversSeen = 0;

  constructor(
    readonly arcs: Arcs,
    private readonly grid: TimeGrid,
    readonly firstCell: number,
    readonly lastCell: number,
  ) {
    this.stride = grid.cells + 2;
    const nodes = arcs.states * this.stride;
    this.value = new Float64Array(nodes);
    this.choice = new Int32Array(nodes).fill(LEAVE);
    this.listEnd = new Int32Array(nodes);
    this.leastReady = new Float64Array(this.stride);
    const column = (): Float64Array => new Float64Array(arcs.count);
    [this.payback, this.tolerance, this.totals, this.costs] = [
      column(),
      column().fill(1),
      column(),
      column(),
    ];
    this.target = arcs.nextState.map((state, arc) => state * this.stride + arcs.wholeSteps[arc]);
  }

  /** The arcs that are options. */
  private get optionArcs(): number {
    return this.arcs.first[this.arcs.readyStates];
  }

  get scanTicks(): number {
    return this.sharedTicks + LATTICE_TICKS.scanned * (this.lastCell - this.firstCell + 1) * this.optionArcs;
  }

  get quickTicks(): number {
    return this.sharedTicks + LATTICE_TICKS.listed * this.listed;
  }

  private get sharedTicks(): number {
    const nodes = (this.lastCell - this.firstCell + 1) * this.arcs.states;
    return LATTICE_TICKS.node * nodes + LATTICE_TICKS.changeover * this.changeoversSeen;
  }

  /** A pass over all arcs. With a margin above zero, it lists those that come within that of being chosen. */
  scan(margin: number): void {
    const { value, choice, stride, arcs, firstCell, lastCell, listEnd, totals } = this;
    const room = Math.min(MOST_LISTED, Math.ceil(LONGEST_SHARE * this.optionArcs * (lastCell - firstCell)));
    this.hasShortlist = margin > 0 && this.optionArcs >= FEWEST_ARCS * arcs.readyStates;
    if (this.hasShortlist && this.listedArc.length === 0)
      [this.listedArc, this.listedCost] = [
        new Int32Array(room + arcs.count),
        new Float64Array(room + arcs.count),
      ];
    this.listed = 0;
    this.beginPass();
    for (let cell = lastCell - 1; cell >= firstCell; cell--) {
      for (let state = 0; state < arcs.readyStates; state++) {
        const node = state * stride + cell;
        const arc = this.cheapestArc(state, cell);
        choice[node] = value[node] <= value[node + 1] ? LEAVE : WAIT;
        value[node] = Math.min(value[node], value[node + 1]);
        if (arc >= 0 && totals[arc] < value[node]) {
          choice[node] = arc;
          value[node] = totals[arc];
        }
        if (this.hasShortlist) this.listArcs(state, node, margin);
        listEnd[node] = this.listed;
        if (this.listed > room) this.hasShortlist = false;
      }
      if (arcs.states > 1) this.changeOver(cell);
    }
  }

  /** A pass over the last scan's shortlists. */
  quickPass(): void {
    const { value, choice, stride, firstCell, lastCell, listEnd, listedArc, listedCost, payback, target } =
      this;
    const { states, readyStates, remainder } = this.arcs;
    let entry = 0;
    this.beginPass();
    for (let cell = lastCell - 1; cell >= firstCell; cell--) {
      for (let state = 0, node = cell; state < readyStates; state++, node += stride) {
        let least = value[node];
        let chosen = LEAVE;
        if (value[node + 1] < least) {
          least = value[node + 1];
          chosen = WAIT;
        }
        for (const end = listEnd[node]; entry < end; entry++) {
          const arc = listedArc[entry];
          const next = target[arc] + cell;
          const below = value[next];
          const total = listedCost[entry] - payback[arc] + below + remainder[arc] * (value[next + 1] - below);
          if (total < least) {
            least = total;
            chosen = arc;
          }
        }
        value[node] = least;
        choice[node] = chosen;
      }
      if (states > 1) this.changeOver(cell);
    }
  }

  private beginPass(): void {
    this.changeoversSeen = 0;
    this.noteLeastReady(this.lastCell);
    this.leastReady[this.lastCell + 1] = this.leastReady[this.lastCell];
  }

  private noteLeastReady(cell: number): void {
    const { value, stride } = this;
    let least = value[cell];
    for (let state = 1; state < this.arcs.readyStates; state++)
      least = Math.min(least, value[state * stride + cell]);
    this.leastReady[cell] = least;
  }

  /** Fills the free states of a cell, once its ready states are known. */
  private changeOver(cell: number): void {
    const { value, choice, stride, target, leastReady } = this;
    const { states, readyStates, first, shapes, wholeSteps, remainder } = this.arcs;
    const stepsLeft = this.lastCell - cell;
    this.noteLeastReady(cell);
    let seen = 0;
    for (let state = readyStates; state < states; state++) {
      const node = state * stride + cell;
      let least = value[node];
      let chosen = LEAVE;
      if (value[node + 1] < least) {
        least = value[node + 1];
        chosen = WAIT;
      }
      for (let arc = first[state], last = first[state + 1]; arc < last; arc++, seen++) {
        const whole = wholeSteps[arc];
        const part = remainder[arc];
        if (whole + part > stepsLeft) break;
        const floor = leastReady[cell + whole];
        if (floor + part * (leastReady[cell + whole + 1] - floor) >= least) break;
        const next = target[arc] + cell;
        const total = shapes[SHAPE * arc + BASE] + value[next] + part * (value[next + 1] - value[next]);
        if (total < least) {
          least = total;
          chosen = arc;
        }
      }
      value[node] = least;
      choice[node] = chosen;
    }
    this.changeoversSeen += seen;
  }

  /** Fills `costs` and `totals` for the arcs of a node, and returns the one with the least total, or -1. */
  private cheapestArc(state: number, cell: number): number {
    const { value, payback, target, totals, costs, grid } = this;
    const { first, shapes, wholeSteps, remainder, runs, firstCell } = this.arcs;
    const start = grid.origin + cell * grid.step;
    const stepsLeft = this.lastCell - cell;
    let least = Number.POSITIVE_INFINITY;
    let cheapest = -1;
    for (let arc = first[state], last = first[state + 1]; arc < last; arc++) {
      if (cell < firstCell[arc] || wholeSteps[arc] + remainder[arc] > stepsLeft) {
        totals[arc] = Number.POSITIVE_INFINITY;
        continue;
      }
      const shape = SHAPE * arc;
      const end = start + shapes[shape + TIME];
      let cost = shapes[shape + BASE] + shapes[shape + LINEAR_RATE] * end;
      if (end > shapes[shape + DUE_END]) cost += shapes[shape + LATE_RATE] * (end - shapes[shape + DUE_END]);
      else if (end < shapes[shape + DUE_START])
        cost += shapes[shape + EARLY_RATE] * (shapes[shape + DUE_START] - end);
      cost *= runs[arc];
      const next = target[arc] + cell;
      const below = value[next];
      const total = cost - payback[arc] + below + remainder[arc] * (value[next + 1] - below);
      costs[arc] = cost;
      totals[arc] = total;
      if (total < least) {
        least = total;
        cheapest = arc;
      }
    }
    return cheapest;
  }

  private listArcs(state: number, node: number, margin: number): void {
    const { totals, costs, tolerance, listedArc, listedCost } = this;
    const { first } = this.arcs;
    const least = this.value[node];
    let { listed } = this;
    for (let arc = first[state], last = first[state + 1]; arc < last; arc++) {
      if (!(totals[arc] - least <= margin * tolerance[arc])) continue;
      listedArc[listed] = arc;
      listedCost[listed++] = costs[arc];
    }
    this.listed = listed;
  }
}
