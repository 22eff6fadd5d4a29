// Estimates a move in constant time. It walks the parts in their new order, and then the rest of the route. A single
// job is priced where it lands, in its best mode there. A longer part keeps its inner times, and is priced by the
// tangent that the route's delay rates give. A tangent lies below a convex cost, so the estimate errs towards hope.
import { STOP } from "../../../plan/steps.js";
import type { Budget } from "../budget.js";
import type { Route } from "./route.js";
import { KINK_SHARE_WITH_WAITING } from "./screen.js";

/**
 * The most jobs that one move takes across the stop, since each must be priced singly. The stop itself may go any way.
 */
const MOST_CROSSING = 3;

const [TICKS_PER_ESTIMATE, TICKS_PER_KINK] = [70, 3];

/** The estimates of one route's moves. Results are left in fields, since returning a fraction allocates in V8. */
export class Estimator {
  /**
   * About what the last move changes the cost by; infinite where it breaks a constraint. V8 must see a fraction first.
   */
  change = 0.5;
  /** The mode chosen for each job that was priced singly, by its present position. */
  private readonly chosen: Int32Array;
  /** The parts that were priced by a tangent: their ranges, and by how much each is shifted. */
  private shiftedParts = 0;
  private readonly shiftedRange = new Int32Array(8);
  private readonly shiftOf = new Float64Array(4);

  constructor(
    private readonly route: Route,
    private readonly budget: Budget,
  ) {
    this.chosen = new Int32Array(route.steps.length);
  }

  estimate(a: number, b: number, c: number, d: number): void {
    const { route, shiftedRange, shiftOf } = this;
    const { stopAt, delayRate, freeAt, familyBefore, idleBefore, costBefore, instance } = route;
    const { book } = instance;
    const { changeovers } = book;
    this.budget.spent += TICKS_PER_ESTIMATE;
    this.change = Number.POSITIVE_INFINITY;
    if (stopAt >= a && stopAt < d && !this.mayMoveStop(a, b, c, d)) return;
    let clock = freeAt[a];
    let family = familyBefore[a];
    let afterStop = stopAt < a;
    let change = 0;
    let shifted = 0;
    for (let part = 0; part < 4; part++) {
      let from = part === 0 ? c : part === 1 ? b : part === 2 ? a : d;
      const to = part === 0 ? d : part === 1 ? c : part === 2 ? b : route.to;
      if (from === stopAt && from < to) {
        clock = instance.stopEnd(clock);
        afterStop = true;
        from++;
      }
      if (from === to) continue;

      if (part < 3 && (to - from === 1 || afterStop !== from > stopAt)) {
        // About what a later end will cost. The part that comes first no longer stands behind the others.
        const exitRate =
          part === 0
            ? Math.max(0, delayRate[a] - delayRate[c] + delayRate[d])
            : delayRate[part === 1 ? c : d];
        const { first, modes, time } = afterStop ? instance.after : instance.before;
        for (let at = from; at < to; at++) {
          const job = book.jobOfMode[route.steps[at]];
          const own = familyBefore[at + 1];
          const start = Math.max(clock + changeovers.time(family, own), book.release[job]);
          const soonestEnd = book.earlinessRate[job] > exitRate ? book.dueStart[job] : 0;
          let least = Number.POSITIVE_INFINITY;
          let cost = least;
          for (let option = first[job]; option < first[job + 1]; option++) {
            const mode = modes[option];
            const end = Math.max(start + time[mode], soonestEnd);
            const ownCost = route.jobCost(job, mode, time[mode], end);
            if (ownCost + exitRate * end >= least) continue;
            least = ownCost + exitRate * end;
            cost = ownCost;
            clock = end;
            this.chosen[at] = mode;
          }
          change += cost + changeovers.cost(family, own) - (costBefore[at + 1] - costBefore[at]);
          family = own;
        }
        continue;
      }

      let delay = clock - freeAt[from];
      const old = familyBefore[from];
      if (old !== family) {
        const own = familyBefore[from + 1];
        change += changeovers.cost(family, own) - changeovers.cost(old, own);
        delay += changeovers.time(family, own) - changeovers.time(old, own);
      }
      const idle = idleBefore[to] - idleBefore[from];
      let shift = idle === 0 ? delay : Math.max(0, delay - idle);
      shiftedRange[2 * shifted] = from;
      shiftedRange[2 * shifted + 1] = to;
      shiftOf[shifted++] = shift;
      if (stopAt > from && stopAt < to) {
        shift *= book.stopGrowth;
        afterStop = true;
      }
      change += delayRate[from] * delay - delayRate[to] * shift;
      clock = freeAt[to] + shift;
      family = familyBefore[to];
    }
    this.shiftedParts = shifted;
    this.change = change + delayRate[route.to] * (clock - freeAt[route.to]);
  }

  /**
   * Whether the last estimate stays below the margin once the tangents are corrected for the shifted jobs that become
   * late, or cease to be. That costs a short loop, and spares most exact pricings.
   */
  survivesKinks(margin: number): boolean {
    const { slack, lateRate, needsTimer } = this.route;
    // Where jobs wait by choice, new times can undo a part of the damage.
    const room = (margin - this.change) / (needsTimer ? KINK_SHARE_WITH_WAITING : 1);
    let excess = 0;
    let looked = 0;
    for (let part = this.shiftedParts - 1; part >= 0 && excess < room; part--) {
      const shift = this.shiftOf[part];
      const from = this.shiftedRange[2 * part];
      let at = shift === 0 ? from : this.shiftedRange[2 * part + 1];
      looked += at;
      while (at > from && excess < room) {
        const own = slack[--at];
        if (own >= 0 ? shift > own : shift < own) excess += lateRate[at] * Math.abs(shift - own);
      }
      looked -= at;
    }
    this.budget.spent += TICKS_PER_KINK * (looked + 5);
    return excess < room;
  }

  /** Writes the steps from `a` up to `d` as the move just estimated leaves them. */
  write(steps: Int32Array, a: number, b: number, c: number, d: number): void {
    const { stopAt } = this.route;
    this.writePart(steps, c, d, a, stopAt < a);
    this.writePart(steps, b, c, a + d - c, stopAt < a || (stopAt >= c && stopAt < d));
    this.writePart(steps, a, b, a + d - b, stopAt < a || (stopAt >= b && stopAt < d));
  }

  private writePart(steps: Int32Array, from: number, to: number, target: number, afterStop: boolean): void {
    const { route } = this;
    const first = from === route.stopAt && from < to ? from + 1 : from;
    if (first > from) steps[target] = STOP;
    const wasPricedSingly = to - first === 1 || (afterStop || first > from) !== first > route.stopAt;
    const source = wasPricedSingly ? this.chosen : route.steps;
    for (let at = first; at < to; at++) steps[target + at - from] = source[at];
  }

  private mayMoveStop(a: number, b: number, c: number, d: number): boolean {
    const { stopAt, instance } = this.route;
    const movedTo = stopAt + (stopAt < b ? d - b : stopAt < c ? d - c - (b - a) : a - c);
    if (movedTo < instance.stops.first || movedTo > instance.stops.last) return false;
    const stopPart = stopAt < b ? b - a : stopAt < c ? c - b : d - c;
    return (stopPart === 1 && b === c) || d - a - stopPart <= MOST_CROSSING;
  }
}
