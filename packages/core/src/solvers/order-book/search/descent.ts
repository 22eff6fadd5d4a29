// Descent to a local optimum. It looks at one job at a time and makes the first move with it that saves anything. A job
// is looked at again only once a move has changed its neighbours (Bentley's "don't look" bits), so mending a small
// disturbance costs little however long the route is.
import { STOP } from "../../../plan/steps.js";
import type { Budget } from "../budget.js";
import { Moves } from "./moves.js";
import type { Route } from "./route.js";
import { Screen } from "./screen.js";

/** Blocks of up to this many jobs are inserted anywhere. Longer ones move only to make a changeover cheaper. */
const LONGEST_BLOCK = 2;

/** How far away a cheaper changeover is looked for. */
const CHANGEOVER_REACH = 64;

const TICKS_PER_ESTIMATE = 30;

/** The descent of one route. Steps outside the range from `first` up to `last` stay in place. */
export class Descent {
  readonly moves: Moves;
  first = 0;
  last = 0;
  /** 1 for each job that is to be looked at. The entry after the jobs' is for the stop. */
  private readonly isAwake: Uint8Array;
  private readonly screen: Screen;
  private estimates = 0;

  constructor(
    readonly route: Route,
    private readonly budget: Budget,
  ) {
    this.moves = new Moves(route, budget);
    this.screen = new Screen(route);
    this.isAwake = new Uint8Array(route.instance.book.size + 1);
  }

  /** Sets the range that may move, and marks every step in it to be looked at. */
  wakeRange(first: number, last: number): void {
    this.first = first;
    this.last = last;
    for (let at = first; at < last; at++) this.isAwake[this.entryOf(at)] = 1;
  }

  /** Marks the steps on both sides of a cut to be looked at. */
  wakeCut(at: number): void {
    if (at > this.first) this.isAwake[this.entryOf(at - 1)] = 1;
    if (at < this.last) this.isAwake[this.entryOf(at)] = 1;
  }

  /** Marks the steps beside the cuts of a move that has been made. */
  wakeMove(a: number, b: number, c: number, d: number): void {
    this.wakeCut(a);
    this.wakeCut(a + d - c);
    this.wakeCut(a + d - b);
    this.wakeCut(d);
  }

  /** Descends until no marked step is left, or the budget has spent up to `until`. */
  run(until: number): void {
    const { isAwake, budget } = this;
    for (let moved = true; moved; ) {
      moved = false;
      for (let at = this.first; at < this.last && budget.spent < until; at++) {
        if (!isAwake[this.entryOf(at)]) continue;
        isAwake[this.entryOf(at)] = 0;
        this.estimates = 1;
        if (this.improveAt(at)) moved = true;
        budget.spend(this.estimates * TICKS_PER_ESTIMATE);
      }
    }
  }

  private entryOf(at: number): number {
    const { book } = this.route.instance;
    const step = this.route.steps[at];
    return step === STOP ? book.size : book.jobOfMode[step];
  }

  private attempt(a: number, b: number, c: number, d: number): boolean {
    this.estimates++;
    if (!this.screen.mayGain(a, b, c, d)) return false;
    if (!this.moves.tryMove(a, b, c, d)) return false;
    this.wakeMove(a, b, c, d);
    return true;
  }

  private improveAt(at: number): boolean {
    const { route } = this;
    if (route.steps[at] !== STOP && this.moves.tryModes(at)) {
      this.wakeCut(at);
      this.wakeCut(at + 1);
      return true;
    }
    if (route.instance.book.changeovers.matters && this.cheapenChangeover(at)) return true;
    return this.insertOrSwap(at);
  }

  private insertOrSwap(at: number): boolean {
    const { first, last } = this;
    const longest = Math.min(LONGEST_BLOCK, last - at);
    for (let distance = 1; at + distance < last || at - distance >= first; distance++) {
      const ahead = at + distance;
      const behind = at - distance;
      for (let length = 1; length <= longest; length++) {
        const end = at + length;
        if (ahead + length <= last && this.attempt(at, end, end, ahead + length)) return true;
        if (behind >= first && this.attempt(behind, at, at, end)) return true;
      }
      if (distance === 1) continue;
      if (ahead < last && this.attempt(at, at + 1, ahead, ahead + 1)) return true;
      if (behind >= first && this.attempt(behind, behind + 1, at, at + 1)) return true;
    }
    return false;
  }

  /**
   * Tries each exchange of two neighbouring blocks that puts a cheaper changeover at the cut before this position. An
   * exchange that lowers the sum of its three changeovers has such a cut, as in Lin and Kernighan's gain criterion.
   */
  private cheapenChangeover(cut: number): boolean {
    const { familyBefore, delayRate, instance } = this.route;
    const { changeovers } = instance.book;
    const first = Math.max(this.first, cut - CHANGEOVER_REACH);
    const last = Math.min(this.last, cut + CHANGEOVER_REACH);
    const from = familyBefore[cut];
    // The small addition lets time count even where a delay is free at present.
    const rate = delayRate[cut] + Number.EPSILON;
    const present =
      changeovers.cost(from, familyBefore[cut + 1]) + rate * changeovers.time(from, familyBefore[cut + 1]);
    for (let next = first; next < last && present > 0; next++) {
      const to = familyBefore[next + 1];
      if (next === cut || changeovers.cost(from, to) + rate * changeovers.time(from, to) >= present) continue;
      if (next > cut) {
        for (let end = next + 1; end <= last; end++)
          if (this.isBatchEdge(end) && this.attempt(cut, next, next, end)) return true;
        for (let start = cut - 1; start >= first; start--)
          if (this.isBatchEdge(start) && this.attempt(start, cut, cut, next)) return true;
      } else {
        for (let middle = next + 1; middle < cut; middle++)
          if (this.isBatchEdge(middle) && this.attempt(next, middle, middle, cut)) return true;
      }
    }
    return false;
  }

  /** A block that starts or ends anywhere else would add a changeover there. */
  private isBatchEdge(at: number): boolean {
    const { familyBefore } = this.route;
    return at === this.last || at === this.first || familyBefore[at] !== familyBefore[at + 1];
  }
}
