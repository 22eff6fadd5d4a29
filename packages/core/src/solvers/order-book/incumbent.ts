import { Timer } from "../../plan/best-times.js";
import type { Instance } from "./instance.js";

/** A plan must be cheaper by this share to replace the best one, so that rounding never reorders a plan. */
const WORTH_A_CHANGE = 1e-12;

/** A proof may leave open this share of the cost. It is well inside the tolerance of `optimal`. */
const PROOF_MARGIN = 2e-10;

/** The best plan so far, and the best bound. Every method reads its target here and hands in what it finds. */
export class Incumbent {
  /** Frozen jobs included. The array is replaced, and never changed. */
  steps: Int32Array = new Int32Array(0);
  cost = Number.POSITIVE_INFINITY;
  lowerBound = 0;
  /** Where the cost of some best plan is a multiple of this, a better plan must save at least as much. */
  costUnit = 0;
  private readonly timer: Timer;

  constructor(
    private readonly instance: Instance,
    private readonly onImproved: () => void,
  ) {
    this.timer = new Timer(instance.book);
  }

  /** Any plan that is better than the best one costs less than this. */
  get target(): number {
    // The hundredth keeps a plan that saves exactly one unit clear of the rounding in a bound.
    return this.cost - Math.max(PROOF_MARGIN * this.cost, 0.99 * this.costUnit);
  }

  get isProved(): boolean {
    return this.lowerBound >= this.target;
  }

  /** The bound to report. */
  get provedBound(): number {
    if (this.isProved) return this.cost;
    if (this.costUnit === 0) return this.lowerBound;
    return Math.max(this.lowerBound, this.costUnit * Math.ceil(this.lowerBound / this.costUnit - 0.01));
  }

  /** The cost of a whole plan at its best times. */
  costOf(steps: Int32Array): number {
    const { frozenCount, frozenCost, entry } = this.instance;
    this.timer.time(steps, frozenCount, steps.length, entry);
    return frozenCost + this.timer.cost(steps, frozenCount, steps.length, entry);
  }

  /** Keeps a copy of the plan if it is the best so far, and says whether it is. */
  offer(steps: Int32Array): boolean {
    const cost = this.costOf(steps);
    if (!(cost < this.cost * (1 - WORTH_A_CHANGE))) return false;
    this.steps = steps.slice();
    this.cost = cost;
    this.onImproved();
    return true;
  }

  raiseBound(bound: number): void {
    if (bound > this.lowerBound) this.lowerBound = Math.min(bound, this.cost);
  }
}
