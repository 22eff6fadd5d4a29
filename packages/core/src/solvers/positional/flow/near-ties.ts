/**
 * Keeps the exact method small. Under good potentials nearly every job is far from a tie between two modes, and will
 * keep its choice. So only the modes nearest to a tie are made active, the network is solved for those, and more are
 * let in until no job would gain from an inactive mode. This is column generation: the last check is over all modes,
 * so the result is optimal for the whole subproblem.
 */
import { Selector } from "../../../numeric/select.js";
import { type Flow, firstTaken, VALUE_TIE } from "./flow.js";
import type { Subproblem } from "./subproblem.js";

/** A network of this many job classes costs less than one pass over a large problem, and mostly suffices. */
const FIRST_QUOTA = 128;
/** The quota grows by this factor each round, so that rounds are few even if every job must be let in. */
const QUOTA_GROWTH = 3;

/** The modes that the exact method may move jobs between. */
export interface ActiveModes {
  /** By mode. */
  readonly isActive: Uint8Array;
  /** The job classes that have active modes. */
  readonly classes: readonly number[];
}

/** How the jobs' choices stand against a flow's potentials. */
export interface Survey {
  /** By job class, the value of its cheapest mode. */
  readonly multipliers: Float64Array;
  /** By job class, the least `distance` to an inactive mode. */
  readonly distances: Float64Array;
  /** The number of job classes that would gain from an inactive mode. */
  readonly movers: number;
  /** Whether they would gain no more than rounding. */
  readonly isOptimal: boolean;
}

/** A growing set of active modes. */
export class NearTies implements ActiveModes {
  readonly isActive: Uint8Array;
  readonly classes: number[] = [];
  private readonly isListed: Uint8Array;
  private quota = FIRST_QUOTA;

  constructor(private readonly subproblem: Subproblem) {
    const { count, time } = subproblem.instance.classes;
    this.isActive = new Uint8Array(time.length);
    this.isListed = new Uint8Array(count);
  }

  survey({ units, potentials }: Flow): Survey {
    const { from, to, instance } = this.subproblem;
    const { count, sizes, cost, time, firstAfter } = instance.classes;
    const { isActive } = this;
    const multipliers = new Float64Array(count);
    const distances = new Float64Array(count);
    let movers = 0;
    let gain = 0;
    let magnitude = 0;
    for (let jobClass = 0; jobClass < count; jobClass++) {
      const chosen = firstTaken(units, from[jobClass]);
      const value = cost[chosen] + potentials[chosen];
      const split = firstAfter[jobClass];
      let least = value;
      let leastInactive = value;
      let nearest = Number.POSITIVE_INFINITY;
      for (let mode = from[jobClass], end = to[jobClass]; mode < end; mode++) {
        const other = cost[mode] + potentials[mode];
        if (other < least) least = other;
        if (mode === chosen || isActive[mode]) continue;
        if (other < leastInactive) leastInactive = other;
        const apart = distance(other - value, time[chosen], time[mode], chosen < split === mode < split);
        if (apart < nearest) nearest = apart;
      }
      multipliers[jobClass] = least;
      // A class whose jobs are divided between modes must be free to move them.
      const isDivided = units[chosen] < sizes[jobClass];
      distances[jobClass] = isDivided && !isActive[chosen] ? Number.NEGATIVE_INFINITY : nearest;
      movers += +(nearest < 0);
      gain += sizes[jobClass] * (value - leastInactive);
      magnitude += sizes[jobClass] * Math.abs(value);
    }
    return { multipliers, distances, movers, isOptimal: gain <= VALUE_TIE * magnitude };
  }

  /** Activates every mode that the survey found to beat a job's choice, and a growing quota of the nearest others. */
  widen(flow: Flow, { distances }: Survey): void {
    const reach = this.nextReach(distances);
    for (let jobClass = 0; jobClass < distances.length; jobClass++) {
      if (!(distances[jobClass] > reach)) this.activate(flow, jobClass, reach);
    }
  }

  /** Activates every mode that could beat a job's choice if the slopes moved by this many ranks. */
  widenByRanks(flow: Flow, ranks: number): void {
    const { size, weights, byWeight, classes } = this.subproblem.instance;
    const reach = (ranks * (weights[byWeight[size - 1]] - weights[byWeight[0]])) / size;
    for (let jobClass = 0; jobClass < classes.count; jobClass++) this.activate(flow, jobClass, reach);
  }

  /** Activates a class's modes that are within reach or taken, if that gives it a choice. */
  private activate({ units, potentials }: Flow, jobClass: number, reach: number): void {
    const { isActive } = this;
    const { from, to, instance } = this.subproblem;
    const { cost, time, firstAfter } = instance.classes;
    const chosen = firstTaken(units, from[jobClass]);
    const value = cost[chosen] + potentials[chosen];
    const split = firstAfter[jobClass];
    let hasChoice = false;
    for (let mode = from[jobClass], end = to[jobClass]; mode < end; mode++) {
      if (mode === chosen) continue;
      const excess = cost[mode] + potentials[mode] - value;
      const apart = distance(excess, time[chosen], time[mode], chosen < split === mode < split);
      if (units[mode] === 0 && !(apart <= reach)) continue;
      isActive[mode] = 1;
      hasChoice = true;
    }
    if (!hasChoice) return;
    isActive[chosen] = 1;
    if (!this.isListed[jobClass]) this.classes.push(jobClass);
    this.isListed[jobClass] = 1;
  }

  /** The distance within which the quota of job classes lies. */
  private nextReach(distances: Float64Array): number {
    const { length } = distances;
    if (length <= FIRST_QUOTA) return Number.POSITIVE_INFINITY;
    const wanted = Math.min(this.quota, length);
    this.quota *= QUOTA_GROWTH;
    return Math.max(0, new Selector(length).select(distances, new Int32Array(length).fill(1), wanted).value);
  }
}

/** The first active modes for a flow that is nearly optimal. */
export function nearestTies(subproblem: Subproblem, flow: Flow): NearTies {
  const ties = new NearTies(subproblem);
  ties.widen(flow, ties.survey(flow));
  return ties;
}

/**
 * How far a mode is from a tie with the chosen one: by how much the potential's slopes would have to be wrong to make
 * up its excess in value. The error acts over the times between the two, which across the stop run through zero.
 */
function distance(excess: number, chosenTime: number, otherTime: number, isSameSide: boolean): number {
  const between = isSameSide ? Math.abs(otherTime - chosenTime) : otherTime + chosenTime;
  return between > 0 ? excess / between : excess > 0 ? Number.POSITIVE_INFINITY : excess;
}
