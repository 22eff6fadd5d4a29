import type { Progress } from "../model/options.js";
import { Bounds } from "./bounds.js";
import type { Engine, Placement } from "./engine.js";
import type { Instance } from "./instance.js";

/** Costs within this share of each other are a tie. It lies well above rounding and well below `optimal`. */
const TIE = 1e-12;
/** Where that many positions tie, it grows with each one solved, up to this. */
const WIDEST_TIE = 1e-10;
const SOLVES_BEFORE_WIDENING = 16;
/** Estimates cannot tell costs apart that are closer than this share. */
const ESTIMATE_PRECISION = 1e-6;
const MOST_POLISHES = 8;
const REFINING_SHARE = 0.25;

const Stage = { unseen: 0, estimated: 1, solved: 2 } as const;

/** A placement and its stop position. */
export interface Found {
  readonly position: number;
  readonly placement: Placement;
}

/**
 * Best-first search over stop positions. It takes the position with the lowest bound, estimates or solves it,
 * and tightens every bound with the prices found, until no bound is below the best cost. Its fields are valid
 * at every checkpoint, so a search that runs out of time still has a plan and a bound.
 */
export class Search {
  /** The cheapest position solved. */
  best: Found | undefined;
  /** The position whose estimate was the cheapest. */
  promising: Found | undefined;
  readonly bounds: Bounds;
  private readonly stages: Uint8Array;
  private readonly priceLists = new Map<number, Float64Array>();
  private visits = 0;
  private solves = 0;

  constructor(
    private readonly instance: Instance,
    private readonly engine: Engine,
    private readonly positions: Int32Array,
    private readonly checkpoint: () => void,
  ) {
    this.bounds = new Bounds(instance, positions, checkpoint);
    this.stages = new Uint8Array(instance.size + 1);
  }

  run(onProgress?: (progress: Progress) => void): void {
    const total = this.positions.length;
    for (;;) {
      const { position, open } = this.lowestOpen();
      const cost = this.best?.placement.cost;
      onProgress?.({
        done: total - open,
        total,
        cost,
        lowerBound: Math.min(this.bounds.least, cost ?? Infinity),
      });
      if (open === 0) return;
      this.checkpoint();
      this.visit(position, open);
    }
  }

  /** The lists of prices that the bounds rest on. */
  certificate(): Float64Array[] {
    this.dropUnusedLists();
    return [...this.priceLists.values()];
  }

  private get bestCost(): number {
    return this.best?.placement.cost ?? Number.POSITIVE_INFINITY;
  }

  private get tie(): number {
    return Math.min(WIDEST_TIE, TIE * 2 ** Math.max(0, this.solves - SOLVES_BEFORE_WIDENING));
  }

  /** The least cost that the optimum is expected to have. */
  private get rival(): number {
    return Math.min(this.bestCost, this.promising?.placement.cost ?? Number.POSITIVE_INFINITY);
  }

  private lowestOpen(): { position: number; open: number } {
    const { positions, stages } = this;
    const { values } = this.bounds;
    const noStop = this.instance.size;
    const [toBeat, toTie] = [this.bestCost * (1 - this.tie), this.bestCost * (1 + TIE)];
    let lowest = -1;
    let open = 0;
    // From the end, so that no stop is tried first. It also stays open on a tie, which it wins.
    for (let at = positions.length - 1; at >= 0; at--) {
      const position = positions[at];
      if (stages[position] === Stage.solved) continue;
      if (position === noStop ? values[position] > toTie : values[position] >= toBeat) continue;
      open++;
      if (lowest < 0 || values[position] < values[lowest]) lowest = position;
    }
    return { position: lowest, open };
  }

  private visit(position: number, open: number): void {
    const { engine, rival } = this;
    const isCloseCall = this.bounds.values[position] >= rival * (1 - ESTIMATE_PRECISION);
    const isLastHope = open === 1 && !this.best;
    if (!engine.estimate || this.stages[position] === Stage.estimated || isCloseCall || isLastHope) {
      this.solve(position);
      return;
    }
    const placement = engine.estimate(position, rival);
    this.stages[position] = Stage.estimated;
    if (placement.cost < rival) this.promising = { position, placement };
    this.tighten(position, placement);
  }

  private solve(position: number): void {
    let placement = this.engine.solve(position);
    for (let polishes = 0; ; polishes++) {
      this.offer({ position, placement });
      this.tighten(position, placement);
      const toProve =
        position === this.instance.size ? placement.cost : Math.min(placement.cost, this.bestCost);
      const bound = this.bounds.values[position];
      const isSettled = bound >= toProve * (1 - WIDEST_TIE) || bound > this.bestCost * (1 + TIE);
      if (isSettled || polishes === MOST_POLISHES) break;
      placement = this.engine.polish(position, placement.cost);
    }
    this.stages[position] = Stage.solved;
    this.solves++;
  }

  private offer(found: Found): void {
    const noStop = this.instance.size;
    // Where a stop saves nothing, there is none.
    const margin = (found.position === noStop ? TIE : 0) - (this.best?.position === noStop ? TIE : 0);
    if (!this.best || found.placement.cost <= this.bestCost * (1 + margin)) {
      const isMereTie = found.placement.cost === this.bestCost && found.position !== noStop;
      if (!isMereTie) this.best = found;
    }
  }

  private tighten(focus: number, { prices }: Placement): void {
    const label = this.visits++;
    this.priceLists.set(label, prices);
    const target = Math.min(this.bestCost * (1 - this.tie), this.rival * (1 + ESTIMATE_PRECISION));
    this.bounds.tighten(prices, label, { target, share: REFINING_SHARE, focus });
    if (label % 16 === 15) this.dropUnusedLists();
  }

  private dropUnusedLists(): void {
    const isUsed = new Uint8Array(this.visits);
    for (const label of this.bounds.sources) if (label >= 0) isUsed[label] = 1;
    for (const label of this.priceLists.keys()) if (!isUsed[label]) this.priceLists.delete(label);
  }
}
