/**
 * Finds the best stop by best-first search with Lagrangian bounds. A stop is open while its bound is below the best
 * cost. Each step visits a stop near the open one with the lowest bound, and the multipliers found there raise the
 * bounds of all stops, until none is open. A visit is a quick estimate while estimates can still close stops, and an
 * exact solve after that.
 *
 * The plan and the bounds are valid at every checkpoint, so a search that runs out of time still has both.
 */
import type { Progress } from "../../model/options.js";
import { Bounds } from "./bounds.js";
import type { Assignment, Engine } from "./engine.js";
import type { Instance } from "./instance.js";
import { Interpolation } from "./interpolation.js";
import { type CostsSeen, middleOfRun, vertexNear } from "./next-stop.js";

/** Costs within this share of each other are a tie. It lies well above rounding and well below `optimal`. */
const TIE = 1e-12;
/** Neighbouring stops differ ever less as jobs grow in number, so a tie between stops widens with each job. */
const TIE_PER_JOB = 2e-15;
/** It stays below half of the tolerance of `optimal`, which leaves the rest for rounding. */
const WIDEST_TIE = 4e-10;
/**
 * Estimates cannot tell the best stop from those within about this many of it. A stop k away from the best costs
 * about (k / jobs)² more, as a share, which turns this into a resolution of costs.
 */
const UNRESOLVED_STOPS = 16;
/** In a small problem that formula would call for exact solves everywhere, though estimates do this well. */
const COARSEST_RESOLUTION = 1e-3;
/** Exact multipliers that prove less than their cost by more than this share were spoiled by rounding. */
const SOUND_MULTIPLIERS = 1e-10;
/** Each polish regains up to 16 digits, and the inputs span far fewer than eight times that in practice. */
const MOST_POLISHES = 8;
/** Lists that no bound rests on are freed this often. Finding them takes a pass over all stops. */
const LISTS_PER_CLEARING = 16;

/** How much is known of a stop. */
const Stage = { excluded: 0, unvisited: 1, estimated: 2, solved: 3 } as const;

/** An assignment and its stop. */
export interface Found {
  readonly stop: number;
  readonly assignment: Assignment;
}

export const costOf = (found: Found | undefined): number =>
  found?.assignment.cost ?? Number.POSITIVE_INFINITY;

export class Search {
  /** The cheapest stop solved. */
  best: Found | undefined;
  /** The cheapest stop estimated. */
  bestEstimate: Found | undefined;
  readonly bounds: Bounds;
  private readonly noStop: number;
  private readonly tie: number;
  /** Estimates cannot tell costs apart that are closer than this share. */
  private readonly resolution: number;
  private readonly stages: Uint8Array;
  private readonly estimatedCosts = new Map<number, number>();
  private readonly exactCosts = new Map<number, number>();
  private readonly interpolation = new Interpolation();
  /** The lists of multipliers, by label. */
  private readonly lists = new Map<number, Float64Array>();
  /**
   * How imprecise estimates have turned out to be. An estimate fails when its stop looks dearer than the best
   * estimate, yet its bound is too low to prove it. This is the gap between cost and bound at the last failure, as
   * a share of the cost.
   */
  private failedGap = 0;
  private listCount = 0;

  constructor(
    instance: Instance,
    private readonly engine: Engine,
    private readonly stops: Int32Array,
    private readonly checkpoint: () => void,
  ) {
    this.bounds = new Bounds(instance, stops, checkpoint);
    this.noStop = instance.size;
    this.tie = Math.min(WIDEST_TIE, Math.max(TIE, TIE_PER_JOB * instance.size));
    this.resolution = Math.min(COARSEST_RESOLUTION, (UNRESOLVED_STOPS / instance.size) ** 2);
    this.stages = new Uint8Array(instance.size + 1);
    for (let at = 0; at < stops.length; at++) this.stages[stops[at]] = Stage.unvisited;
  }

  run(onProgress?: (progress: Progress) => void): void {
    const total = this.stops.length;
    for (;;) {
      const { lowest, open } = this.findOpen();
      const lowerBound = Math.min(
        open > 0 ? this.bounds.values[lowest] : this.bounds.least,
        costOf(this.best),
      );
      onProgress?.({ done: total - open, total, cost: this.best?.assignment.cost, lowerBound });
      if (open === 0) return;
      this.checkpoint();
      if (total === 1) this.solve(lowest);
      else if (!this.interpolateAt(lowest)) this.visitNear(lowest);
    }
  }

  /** The lists of multipliers that the bounds rest on. */
  certificate(): Float64Array[] {
    this.dropUnusedLists();
    return [...this.lists.values()];
  }

  /** The bound at which a stop is closed. */
  private get closingBound(): number {
    return costOf(this.best) * (1 - this.tie);
  }

  /** Counts the open stops, and finds the one with the lowest bound. */
  private findOpen(): { lowest: number; open: number } {
    const { stops, stages, noStop, closingBound } = this;
    const { values } = this.bounds;
    const tiedCost = costOf(this.best) * (1 + TIE);
    let lowest = -1;
    let open = 0;
    // From the end, so that the plan without a stop is tried first. It also stays open on a tie, which it wins.
    for (let at = stops.length - 1; at >= 0; at--) {
      const stop = stops[at];
      if (stop === noStop ? values[stop] > tiedCost : values[stop] >= closingBound) continue;
      if (stages[stop] === Stage.solved) continue;
      open++;
      if (lowest < 0 || values[stop] < values[lowest]) lowest = stop;
    }
    return { lowest, open };
  }

  /** Tries to close a stop without a visit. False if there was nothing to try. */
  private interpolateAt(stop: number): boolean {
    return this.interpolation.tryAt(stop, (multipliers) => {
      this.tighten(stop, multipliers);
      return this.bounds.values[stop] >= Math.min(this.closingBound, costOf(this.bestEstimate));
    });
  }

  private learnFrom(stop: number, { multipliers, wasSlow }: Assignment): void {
    if (wasSlow) this.interpolation.add(stop, multipliers);
    this.tighten(stop, multipliers);
  }

  private visitNear(lowest: number): void {
    const { best, bestEstimate, stages, closingBound } = this;
    const { values } = this.bounds;
    const rival = Math.min(costOf(best), costOf(bestEstimate));
    // An estimate is worth making only at a stop whose bound is further below the rival than estimates are wrong,
    // and lower than what the best estimate proved for its own stop.
    const estimateBelow = Math.min(
      rival * (1 - Math.max(this.resolution, this.failedGap)),
      bestEstimate ? values[bestEstimate.stop] : rival,
    );
    const needsEstimate = (stop: number): boolean =>
      stages[stop] === Stage.unvisited && values[stop] < estimateBelow;
    const needsSolve = (stop: number): boolean =>
      (stages[stop] === Stage.unvisited || stages[stop] === Stage.estimated) && values[stop] < closingBound;

    if (this.engine.estimate && needsEstimate(lowest)) {
      const stop = this.nextStop(lowest, bestEstimate, this.estimatedCosts, needsEstimate);
      this.recordEstimate(stop, this.engine.estimate(stop, rival));
    } else if (!best && bestEstimate) {
      // The first exact solve goes where the estimates put the best stop.
      const vertex = vertexNear(this.estimatedCosts, bestEstimate.stop);
      this.solve(vertex !== undefined && needsSolve(vertex) ? vertex : bestEstimate.stop);
    } else this.solve(this.nextStop(lowest, best, this.exactCosts, needsSolve));
  }

  /** The open stop whose visit should teach the most, given the one with the lowest bound and the cheapest seen. */
  private nextStop(
    lowest: number,
    cheapest: Found | undefined,
    seen: CostsSeen,
    isOpen: (stop: number) => boolean,
  ): number {
    const { noStop, stages } = this;
    // Costs vary smoothly only between the ends of a run of stops.
    const isInside =
      lowest + 1 < noStop && stages[lowest - 1] > Stage.excluded && stages[lowest + 1] > Stage.excluded;
    if (!isInside || !cheapest || cheapest.stop === noStop) return lowest;
    const isOpenStop = (stop: number): boolean => stop < noStop && isOpen(stop);
    const vertex = vertexNear(seen, cheapest.stop);
    if (vertex !== undefined && isOpenStop(vertex)) return vertex;
    // The cheapest stop seen is near the best if dearer ones enclose it, or if the estimates have just led to it.
    const isNearBest = vertex !== undefined || (seen === this.exactCosts && seen.size === 1);
    return isNearBest ? middleOfRun(lowest, cheapest.stop, isOpenStop) : lowest;
  }

  private recordEstimate(stop: number, estimate: Assignment): void {
    this.stages[stop] = Stage.estimated;
    if (stop !== this.noStop) this.estimatedCosts.set(stop, estimate.cost);
    if (estimate.cost < costOf(this.bestEstimate)) this.bestEstimate = { stop, assignment: estimate };
    this.learnFrom(stop, estimate);
    const bound = this.bounds.values[stop];
    const hasFailed = this.bestEstimate?.stop !== stop && bound < costOf(this.bestEstimate);
    if (hasFailed) this.failedGap = 1 - bound / estimate.cost;
  }

  private solve(stop: number): void {
    let assignment = this.engine.solve(stop);
    for (let polishes = 0; ; polishes++) {
      this.keepIfBest({ stop, assignment });
      this.learnFrom(stop, assignment);
      const bound = this.bounds.values[stop];
      const isProved = bound >= assignment.cost * (1 - SOUND_MULTIPLIERS);
      if (isProved || bound > costOf(this.best) * (1 + TIE) || polishes === MOST_POLISHES) break;
      assignment = assignment.polish();
    }
    this.stages[stop] = Stage.solved;
    if (stop !== this.noStop) this.exactCosts.set(stop, assignment.cost);
  }

  private keepIfBest(found: Found): void {
    // Where a stop saves nothing, there is none.
    const favouringNoStop = (other: Found | undefined): number =>
      costOf(other) * (other?.stop === this.noStop ? 1 - TIE : 1);
    const margin = favouringNoStop(this.best) - favouringNoStop(found);
    if (margin > 0 || (margin === 0 && found.stop === this.noStop)) this.best = found;
  }

  private tighten(focus: number, multipliers: Float64Array): void {
    const label = this.listCount++;
    this.lists.set(label, multipliers);
    const target = this.best ? this.closingBound : costOf(this.bestEstimate) * (1 + this.resolution);
    this.bounds.tighten(multipliers, label, { target, refine: "to narrow", focus });
    if (this.listCount % LISTS_PER_CLEARING === 0) this.dropUnusedLists();
  }

  private dropUnusedLists(): void {
    const { sources } = this.bounds;
    const isUsed = new Uint8Array(this.listCount);
    for (let stop = 0; stop < sources.length; stop++) if (sources[stop] >= 0) isUsed[sources[stop]] = 1;
    for (const label of this.lists.keys()) if (!isUsed[label]) this.lists.delete(label);
  }
}
