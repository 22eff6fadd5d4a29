import type { Progress } from "../../model/options.js";
import { coverRun, type Survey, vertexNear } from "./aim.js";
import { Bounds } from "./bounds.js";
import type { Engine, Placement } from "./engine.js";
import type { Instance } from "./instance.js";

/** Costs within this share of each other are a tie. It lies well above rounding and well below `optimal`. */
const TIE = 1e-12;
/** Neighbouring positions differ ever less as jobs grow in number, so a tie between stops widens with each job. */
const TIE_PER_JOB = 2e-15;
const WIDEST_TIE = 4e-10;
/** Estimates blur about this many positions around the best one, and at most this share of the cost. */
const BLURRED_POSITIONS = 16;
const WIDEST_BLUR = 1e-3;
/** Exact prices that fall short of their cost by more than this share were spoiled by rounding. */
const SOUND_PRICES = 1e-10;
const MOST_POLISHES = 8;
const REFINING_SHARE = 0.25;
const VISITS_PER_CLEARING = 16;

const Stage = { excluded: 0, unseen: 1, estimated: 2, solved: 3 } as const;

/** A placement and its stop position. */
export interface Found {
  readonly position: number;
  readonly placement: Placement;
}

export const costOf = (found: Found | undefined): number => found?.placement.cost ?? Number.POSITIVE_INFINITY;

/**
 * Best-first search over stop positions. It estimates or solves a position near the one with the lowest bound,
 * and tightens every bound with the prices found, until no bound is below the best cost. Its fields are valid
 * at every checkpoint, so a search that runs out of time still has a plan and a bound.
 */
export class Search {
  /** The cheapest position solved. */
  best: Found | undefined;
  /** The cheapest position estimated. */
  promising: Found | undefined;
  readonly bounds: Bounds;
  private readonly noStop: number;
  private readonly tie: number;
  /** Estimates cannot tell costs apart that are closer than this share. */
  private readonly blur: number;
  private readonly stages: Uint8Array;
  private readonly estimates = new Map<number, number>();
  private readonly optima = new Map<number, number>();
  private readonly priceLists = new Map<number, Float64Array>();
  /** The share of its cost left unproved by the last estimate that neither led nor closed its position. */
  private looseness = 0;
  private visits = 0;

  constructor(
    instance: Instance,
    private readonly engine: Engine,
    private readonly positions: Int32Array,
    private readonly checkpoint: () => void,
  ) {
    this.bounds = new Bounds(instance, positions, checkpoint);
    this.noStop = instance.size;
    this.tie = Math.min(WIDEST_TIE, Math.max(TIE, TIE_PER_JOB * instance.size));
    this.blur = Math.min(WIDEST_BLUR, (BLURRED_POSITIONS / instance.size) ** 2);
    this.stages = new Uint8Array(instance.size + 1);
    for (let at = 0; at < positions.length; at++) this.stages[positions[at]] = Stage.unseen;
  }

  run(onProgress?: (progress: Progress) => void): void {
    const total = this.positions.length;
    for (;;) {
      const { lowest, open } = this.findOpen();
      const lowerBound = Math.min(
        open > 0 ? this.bounds.values[lowest] : this.bounds.least,
        costOf(this.best),
      );
      onProgress?.({ done: total - open, total, cost: this.best?.placement.cost, lowerBound });
      if (open === 0) return;
      this.checkpoint();
      if (total === 1) this.solve(lowest);
      else this.visitNear(lowest);
    }
  }

  /** The lists of prices that the bounds rest on. */
  certificate(): Float64Array[] {
    this.dropUnusedLists();
    return [...this.priceLists.values()];
  }

  /** The bound at which a stop position is closed. */
  private get toBeat(): number {
    return costOf(this.best) * (1 - this.tie);
  }

  private findOpen(): { lowest: number; open: number } {
    const { positions, stages, noStop, toBeat } = this;
    const { values } = this.bounds;
    const toTie = costOf(this.best) * (1 + TIE);
    let [lowest, open] = [-1, 0];
    // From the end, so that no stop is tried first. It also stays open on a tie, which it wins.
    for (let at = positions.length - 1; at >= 0; at--) {
      const position = positions[at];
      if (stages[position] === Stage.solved) continue;
      if (position === noStop ? values[position] > toTie : values[position] >= toBeat) continue;
      open++;
      if (lowest < 0 || values[position] < values[lowest]) lowest = position;
    }
    return { lowest, open };
  }

  private visitNear(lowest: number): void {
    const { best, promising, stages, toBeat } = this;
    const { values } = this.bounds;
    const rival = Math.min(costOf(best), costOf(promising));
    // Estimates can close a position only where its bound is clearly low, given how loose they have been.
    const doubt = Math.min(
      rival * (1 - Math.max(this.blur, this.looseness)),
      promising ? values[promising.position] : rival,
    );
    if (this.engine.estimate && values[lowest] < doubt && stages[lowest] === Stage.unseen) {
      const isOpen = (position: number): boolean =>
        stages[position] === Stage.unseen && values[position] < doubt;
      const position = this.aim(lowest, promising, this.estimates, isOpen);
      this.record(position, this.engine.estimate(position, rival));
      return;
    }

    const isOpen = (position: number): boolean =>
      (stages[position] === Stage.unseen || stages[position] === Stage.estimated) &&
      values[position] < toBeat;
    if (!best && promising) {
      const vertex = vertexNear(this.estimates, promising.position);
      this.solve(vertex !== undefined && isOpen(vertex) ? vertex : promising.position);
    } else this.solve(this.aim(lowest, best, this.optima, isOpen));
  }

  /** The open position whose visit should teach the most, given where the lowest bound is. */
  private aim(
    lowest: number,
    leader: Found | undefined,
    survey: Survey,
    isOpen: (at: number) => boolean,
  ): number {
    const { noStop, stages } = this;
    // Costs vary smoothly only between the ends of a run of stop positions.
    const isInside =
      lowest + 1 < noStop && stages[lowest - 1] > Stage.excluded && stages[lowest + 1] > Stage.excluded;
    if (!isInside || !leader || leader.position === noStop) return lowest;
    const isOpenStop = (position: number): boolean => position < noStop && isOpen(position);
    const vertex = vertexNear(survey, leader.position);
    if (vertex !== undefined && isOpenStop(vertex)) return vertex;
    // A leader without dearer neighbours may be far from the best position, unless estimates have just led to it.
    const isEnclosed = vertex !== undefined || (survey === this.optima && survey.size === 1);
    return isEnclosed ? coverRun(lowest, leader.position, isOpenStop) : lowest;
  }

  private record(position: number, estimate: Placement): void {
    this.stages[position] = Stage.estimated;
    if (position !== this.noStop) this.estimates.set(position, estimate.cost);
    if (estimate.cost < costOf(this.promising)) this.promising = { position, placement: estimate };
    this.tighten(position, estimate);
    const bound = this.bounds.values[position];
    if (this.promising?.position !== position && bound < costOf(this.promising))
      this.looseness = 1 - bound / estimate.cost;
  }

  private solve(position: number): void {
    let placement = this.engine.solve(position);
    for (let polishes = 0; ; polishes++) {
      this.offer({ position, placement });
      this.tighten(position, placement);
      const bound = this.bounds.values[position];
      const isSettled = bound >= placement.cost * (1 - SOUND_PRICES) || bound > costOf(this.best) * (1 + TIE);
      if (isSettled || polishes === MOST_POLISHES) break;
      placement = this.engine.polish(position, placement.cost);
    }
    this.stages[position] = Stage.solved;
    if (position !== this.noStop) this.optima.set(position, placement.cost);
  }

  private offer(found: Found): void {
    // Where a stop saves nothing, there is none.
    const handicapped = (other: Found | undefined): number =>
      costOf(other) * (other?.position === this.noStop ? 1 - TIE : 1);
    const margin = handicapped(this.best) - handicapped(found);
    if (margin > 0 || (margin === 0 && found.position === this.noStop)) this.best = found;
  }

  private tighten(focus: number, { prices }: Placement): void {
    const label = this.visits++;
    this.priceLists.set(label, prices);
    const target = this.best ? this.toBeat : costOf(this.promising) * (1 + this.blur);
    this.bounds.tighten(prices, label, { target, share: REFINING_SHARE, focus });
    if (this.visits % VISITS_PER_CLEARING === 0) this.dropUnusedLists();
  }

  private dropUnusedLists(): void {
    const isUsed = new Uint8Array(this.visits);
    for (const label of this.bounds.sources) if (label >= 0) isUsed[label] = 1;
    for (const label of this.priceLists.keys()) if (!isUsed[label]) this.priceLists.delete(label);
  }
}
