import { Selector } from "../../numeric/select.js";
import type { FlowState, Task } from "./state.js";

/** Choices that miss the cheapest by less than this share of all prices are rounding. */
const ROUNDING = 4 * Number.EPSILON;

/**
 * The options that the exact method may move jobs between. Nearly every job is far from a tie and keeps its
 * choice, so the network holds only those that are near one, and more are let in until no other wants to move.
 */
export class NearTies {
  /** By option, whether it is in the network. */
  readonly isOpen: Uint8Array;
  /** The kinds that have open options. */
  readonly kinds: number[] = [];
  private readonly isListed: Uint8Array;
  /** By kind, the least distance to an option that is not open. */
  private readonly distances: Float64Array;

  constructor(
    private readonly task: Task,
    private readonly state: FlowState,
  ) {
    const { rows } = task.instance.kinds;
    this.isOpen = new Uint8Array(state.units.length);
    this.isListed = new Uint8Array(rows);
    this.distances = new Float64Array(rows);
  }

  /** Prices each kind at its cheapest option, and says whether the jobs' choices are those. */
  survey(): { prices: Float64Array; isOptimal: boolean } {
    const { from, to, instance } = this.task;
    const { rows, counts, cost } = instance.kinds;
    const { units, potentials } = this.state;
    const { isOpen, distances } = this;
    const prices = new Float64Array(rows);
    let [missed, magnitude] = [0, 0];
    for (let kind = 0; kind < rows; kind++) {
      const chosen = this.chosenOption(kind);
      const value = cost[chosen] + potentials[chosen];
      let [least, leastClosed, nearest] = [value, value, Number.POSITIVE_INFINITY];
      for (let option = from[kind], end = to[kind]; option < end; option++) {
        const other = cost[option] + potentials[option];
        if (other < least) least = other;
        if (option === chosen || isOpen[option]) continue;
        if (other < leastClosed) leastClosed = other;
        const distance = units[option] > 0 ? Number.NEGATIVE_INFINITY : this.distance(kind, chosen, option);
        if (distance < nearest) nearest = distance;
      }
      prices[kind] = least;
      distances[kind] = nearest;
      missed += counts[kind] * (value - leastClosed);
      magnitude += counts[kind] * Math.abs(value);
    }
    return { prices, isOptimal: missed <= ROUNDING * magnitude };
  }

  /** Opens every option that the last survey found better than a choice, and the nearest of about `count` kinds. */
  widen(count: number): void {
    const { distances, isOpen, isListed } = this;
    const { from, to } = this.task;
    const rows = distances.length;
    const reach =
      count < rows
        ? Math.max(0, new Selector(rows).select(distances, new Int32Array(rows).fill(1), count).value)
        : Number.POSITIVE_INFINITY;
    for (let kind = 0; kind < rows; kind++) {
      if (distances[kind] > reach || to[kind] - from[kind] < 2) continue;
      if (!isListed[kind]) this.kinds.push(kind);
      isListed[kind] = 1;
      const chosen = this.chosenOption(kind);
      for (let option = from[kind]; option < to[kind]; option++) {
        if (this.state.units[option] > 0 || this.distance(kind, chosen, option) <= reach) isOpen[option] = 1;
      }
    }
  }

  private chosenOption(kind: number): number {
    let option = this.task.from[kind];
    while (this.state.units[option] === 0) option++;
    return option;
  }

  /** By how much the slopes would have to be wrong for another option to be the better. */
  private distance(kind: number, chosen: number, other: number): number {
    const { firstAfter, time, cost } = this.task.instance.kinds;
    const { potentials } = this.state;
    const isSameSide = chosen < firstAfter[kind] === other < firstAfter[kind];
    const between = isSameSide ? Math.abs(time[other] - time[chosen]) : time[other] + time[chosen];
    return (
      (cost[other] + potentials[other] - (cost[chosen] + potentials[chosen])) / (between + Number.MIN_VALUE)
    );
  }
}
