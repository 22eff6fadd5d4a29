import { Selector } from "../../../numeric/select.js";
import { type FlowState, type Task, VALUE_TIE } from "./state.js";

const FIRST_OPEN_KINDS = 128;
const WIDENING = 3;

/** The options that the exact method may move jobs between. */
export interface OpenOptions {
  /** By option, whether it is open. */
  readonly isOpen: Uint8Array;
  /** The kinds that have open options. */
  readonly kinds: readonly number[];
}

/**
 * Nearly every job is far from a tie and keeps its choice. So only those that are near one are opened, and more
 * are let in until no other wants to move.
 */
export class NearTies implements OpenOptions {
  readonly isOpen: Uint8Array;
  readonly kinds: number[] = [];
  /** The number of kinds that the last survey found better off with an option that is not open. */
  movers = 0;
  /** Whether the last survey found that they would gain no more than rounding. */
  isOptimal = false;
  /** By kind, the value of its cheapest option at the last survey. */
  readonly prices: Float64Array;
  private readonly isListed: Uint8Array;
  /** By kind, the least distance to an option that is not open. */
  private readonly distances: Float64Array;
  private quota = FIRST_OPEN_KINDS;

  constructor(
    private readonly task: Task,
    private readonly state: FlowState,
  ) {
    const { rows } = task.instance.kinds;
    this.isOpen = new Uint8Array(state.units.length);
    this.isListed = new Uint8Array(rows);
    this.prices = new Float64Array(rows);
    this.distances = new Float64Array(rows);
  }

  /** Prices each kind, and finds how near it is to a tie. */
  survey(): void {
    const { from, to, instance } = this.task;
    const { rows, counts, cost, time, firstAfter } = instance.kinds;
    const { units, potentials } = this.state;
    const { isOpen, distances, prices } = this;
    this.movers = 0;
    let missed = 0;
    let magnitude = 0;
    for (let kind = 0; kind < rows; kind++) {
      const chosen = this.chosenOption(kind);
      const value = cost[chosen] + potentials[chosen];
      const split = firstAfter[kind];
      let least = value;
      let leastClosed = value;
      let nearest = Number.POSITIVE_INFINITY;
      for (let option = from[kind], end = to[kind]; option < end; option++) {
        const other = cost[option] + potentials[option];
        if (other < least) least = other;
        if (option === chosen || isOpen[option]) continue;
        if (other < leastClosed) leastClosed = other;
        const apart = distance(other - value, time[chosen], time[option], chosen < split === option < split);
        if (apart < nearest) nearest = apart;
      }
      prices[kind] = least;
      // A kind whose jobs are divided must be free to move them.
      distances[kind] = units[chosen] < counts[kind] && !isOpen[chosen] ? Number.NEGATIVE_INFINITY : nearest;
      this.movers += +(nearest < 0);
      missed += counts[kind] * (value - leastClosed);
      magnitude += counts[kind] * Math.abs(value);
    }
    this.isOptimal = missed <= VALUE_TIE * magnitude;
  }

  /** Opens every option that the last survey found better than a choice, and a growing quota of the nearest. */
  widen(extra = 0): void {
    const { distances, isOpen, isListed } = this;
    const { from, to } = this.task;
    const { rows, cost, time, firstAfter } = this.task.instance.kinds;
    const { units, potentials } = this.state;
    const reach = this.nextReach(extra);
    for (let kind = 0; kind < rows; kind++) {
      if (distances[kind] > reach || to[kind] - from[kind] < 2) continue;
      if (!isListed[kind]) this.kinds.push(kind);
      isListed[kind] = 1;
      const chosen = this.chosenOption(kind);
      const split = firstAfter[kind];
      for (let option = from[kind]; option < to[kind]; option++) {
        const excess = cost[option] + potentials[option] - (cost[chosen] + potentials[chosen]);
        const apart = distance(excess, time[chosen], time[option], chosen < split === option < split);
        if (units[option] > 0 || apart <= reach) isOpen[option] = 1;
      }
    }
  }

  private nextReach(extra: number): number {
    const rows = this.distances.length;
    if (rows <= FIRST_OPEN_KINDS) return Number.POSITIVE_INFINITY;
    const count = Math.min(this.quota + extra, rows);
    this.quota *= WIDENING;
    return Math.max(0, new Selector(rows).select(this.distances, new Int32Array(rows).fill(1), count).value);
  }

  private chosenOption(kind: number): number {
    const { units } = this.state;
    let option = this.task.from[kind];
    while (units[option] === 0) option++;
    return option;
  }
}

/** By how much the slopes would have to be wrong for an option of higher value to be the better. */
function distance(excess: number, chosenTime: number, otherTime: number, isSameSide: boolean): number {
  const between = isSameSide ? Math.abs(otherTime - chosenTime) : otherTime + chosenTime;
  return between > 0 ? excess / between : excess > 0 ? Number.POSITIVE_INFINITY : excess;
}
