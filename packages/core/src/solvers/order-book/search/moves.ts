// Prices and makes the moves of the local search.
//
// Every move has four cuts a < b <= c < d, and turns the parts [a, b) [b, c) [c, d) into [c, d) [b, c) [a, b). With an
// empty middle that is the insertion of a job or a block, and otherwise a swap. A move is first estimated in constant
// time: a single job is priced where it lands, in its best mode there, and a longer part by the tangent that the route's
// delay rates give. The estimate errs towards hope, and only the few moves that it lets through are priced exactly.
import { Timer } from "../../../plan/best-times.js";
import { STOP } from "../../../plan/steps.js";
import type { Budget } from "../budget.js";
import { type Route, TICKS_PER_STEP } from "./route.js";

/** A move must save this share of the cost, so that rounding cannot make the search circle. */
const LEAST_GAIN = 1e-12;

/** The most jobs that one move takes across the stop, since each must be priced singly. The stop itself may go any way. */
const MOST_CROSSING = 3;

/** The moves of one route. */
export class Moves {
  /** The route's steps, with the move under way made in them. */
  private readonly trial: Int32Array;
  /** The mode that the estimate chose for each job that it priced singly, by its present position. */
  private readonly chosen: Int32Array;
  private readonly timer: Timer;
  /** A move is made if it changes the cost by less than this share. */
  private readonly marginShare: number;
  /** The machine as the estimate goes along: when it is free, and the change of cost so far. */
  private clock = 0.5;
  private change = 0.5;
  private family = 0;
  private afterStop = false;

  constructor(
    private readonly route: Route,
    private readonly budget: Budget,
    ties?: "accept ties",
  ) {
    this.marginShare = ties ? LEAST_GAIN / 1_000 : -LEAST_GAIN;
    this.trial = new Int32Array(route.steps.length);
    this.chosen = new Int32Array(route.steps.length);
    this.timer = new Timer(route.instance.book);
  }

  /** Makes the move if it saves anything, and says whether it did. */
  tryMove(a: number, b: number, c: number, d: number): boolean {
    const margin =
      this.marginShare * Math.abs(this.route.cost) + Number.MIN_VALUE * Math.sign(this.marginShare);
    if (!(this.estimate(a, b, c, d) < margin)) return false;
    this.write(a, b, c, d);
    return this.commitIfCheaper(a, d, margin);
  }

  /** Makes the move whatever it costs, unless a constraint forbids it. The route is left to be refreshed. */
  force(a: number, b: number, c: number, d: number): boolean {
    if (this.estimate(a, b, c, d) === Number.POSITIVE_INFINITY) return false;
    this.write(a, b, c, d);
    this.route.steps.set(this.trial.subarray(a, d), a);
    return true;
  }

  /** Gives a job another mode if that saves anything, and says whether it did. */
  tryModes(at: number): boolean {
    const { steps, stopAt, delayRate, instance, cost } = this.route;
    const { book, problem } = instance;
    const [present, job] = [steps[at], book.jobOfMode[steps[at]]];
    const { first, modes, time } = at > stopAt ? instance.after : instance.before;
    const margin = -LEAST_GAIN * Math.abs(cost);
    const ownRate =
      problem.rates.flowTime + book.tardinessRate[job] + (book.promised[job] ? 0 : problem.rates.windowStart);
    for (let option = first[job]; option < first[job + 1]; option++) {
      const mode = modes[option];
      const longer = time[mode] - time[present];
      // The extra time delays the jobs after it, or makes this one start sooner. Hope for the better of the two.
      const rate =
        longer > 0
          ? Math.min(delayRate[at], delayRate[at + 1])
          : Math.max(delayRate[at], delayRate[at + 1] + ownRate);
      if (!(problem.cost[mode] - problem.cost[present] + rate * longer < margin)) continue;
      this.trial[at] = mode;
      if (this.commitIfCheaper(at, at + 1, margin)) return true;
    }
    return false;
  }

  /** About what the move changes the cost by; infinite where it breaks a constraint. */
  estimate(a: number, b: number, c: number, d: number): number {
    const { route } = this;
    const { stopAt, delayRate, to } = route;
    if (stopAt >= a && stopAt < d && !this.mayMoveStop(a, b, c, d)) return Number.POSITIVE_INFINITY;
    this.clock = route.freeAt[a];
    this.family = route.familyBefore[a];
    this.afterStop = stopAt < a;
    this.change = 0;
    // The last part no longer stands behind the first, so its own share of the delay rate is taken out.
    this.addPart(c, d, Math.max(0, delayRate[a] - delayRate[c] + delayRate[d]));
    if (b < c) this.addPart(b, c, delayRate[c]);
    this.addPart(a, b, delayRate[d]);
    let rest = d;
    if (rest === stopAt) this.addStop(rest++);
    if (rest === to) return this.change + delayRate[to] * (this.clock - route.freeAt[to]);
    return this.addJunction(rest) * delayRate[rest] + this.change;
  }

  private mayMoveStop(a: number, b: number, c: number, d: number): boolean {
    const { stopAt, instance } = this.route;
    const movedTo = stopAt + (stopAt < b ? d - b : stopAt < c ? d - c - (b - a) : a - c);
    if (movedTo < instance.stops.first || movedTo > instance.stops.last) return false;
    const stopPart = stopAt < b ? b - a : stopAt < c ? c - b : d - c;
    return (stopPart === 1 && b === c) || d - a - stopPart <= MOST_CROSSING;
  }

  /** Adds the steps from `from` up to `to`. `exitRate` is about what a later end of theirs will cost. */
  private addPart(from: number, to: number, exitRate: number): void {
    const { route } = this;
    const { stopAt } = route;
    let first = from;
    if (first === stopAt) this.addStop(first++);
    if (this.isPricedSingly(first, to, this.afterStop)) {
      for (let at = first; at < to; at++) this.addJob(at, exitRate);
      return;
    }
    const delay = this.addJunction(first);
    const idle = route.idleBefore[to] - route.idleBefore[first];
    let shift = idle === 0 ? delay : Math.max(0, delay - idle);
    if (stopAt > first && stopAt < to) {
      shift *= route.instance.book.stopGrowth;
      this.afterStop = true;
    }
    this.change += route.delayRate[first] * delay - route.delayRate[to] * shift;
    this.clock = route.freeAt[to] + shift;
    this.family = route.familyBefore[to];
  }

  private isPricedSingly(from: number, to: number, afterStop: boolean): boolean {
    return to - from <= 1 || afterStop !== from > this.route.stopAt;
  }

  private addStop(at: number): void {
    this.chosen[at] = STOP;
    this.clock = this.route.instance.stopEnd(this.clock);
    this.afterStop = true;
  }

  /** Swaps the changeover into the job at this position for the new one. Returns by how much the job is delayed. */
  private addJunction(at: number): number {
    const { familyBefore, freeAt, instance } = this.route;
    const { changeovers } = instance.book;
    const { family } = this;
    const old = familyBefore[at];
    if (old === family) return this.clock - freeAt[at];
    const own = familyBefore[at + 1];
    this.change += changeovers.cost(family, own) - changeovers.cost(old, own);
    return this.clock + changeovers.time(family, own) - freeAt[at] - changeovers.time(old, own);
  }

  private addJob(at: number, exitRate: number): void {
    const { route } = this;
    const { instance } = route;
    const { book } = instance;
    const job = book.jobOfMode[route.steps[at]];
    const own = route.familyBefore[at + 1];
    const start = Math.max(this.clock + book.changeovers.time(this.family, own), book.release[job]);
    const soonestEnd = book.earlinessRate[job] > exitRate ? book.dueStart[job] : 0;
    const { first, modes, time } = this.afterStop ? instance.after : instance.before;
    let least = Number.POSITIVE_INFINITY;
    let cost = least;
    for (let option = first[job]; option < first[job + 1]; option++) {
      const mode = modes[option];
      const end = Math.max(start + time[mode], soonestEnd);
      const ownCost = route.jobCost(job, mode, time[mode], end);
      if (ownCost + exitRate * end >= least) continue;
      least = ownCost + exitRate * end;
      cost = ownCost;
      this.clock = end;
      this.chosen[at] = mode;
    }
    this.change +=
      cost + book.changeovers.cost(this.family, own) - (route.costBefore[at + 1] - route.costBefore[at]);
    this.family = own;
  }

  /** Writes the move just estimated into `trial`. */
  private write(a: number, b: number, c: number, d: number): void {
    this.afterStop = this.route.stopAt < a;
    this.writePart(c, d, a);
    this.writePart(b, c, a + d - c);
    this.writePart(a, b, a + d - b);
  }

  private writePart(from: number, to: number, target: number): void {
    const { trial, route } = this;
    const first = from === route.stopAt && from < to ? from + 1 : from;
    if (first > from) trial[target] = STOP;
    const source = this.isPricedSingly(first, to, this.afterStop || first > from) ? this.chosen : route.steps;
    for (let at = first; at < to; at++) trial[target + at - from] = source[at];
    this.afterStop ||= route.stopAt >= from && route.stopAt < to;
  }

  /** Takes the steps from `from` up to `to` out of `trial`, if they change the cost by less than `margin`. */
  private commitIfCheaper(from: number, to: number, margin: number): boolean {
    const { route, trial } = this;
    const change = route.needsTimer
      ? this.changeWithWaiting(from, to)
      : this.changeWithoutWaiting(from, to, margin);
    if (!(change < margin)) return false;
    for (let at = from; at < to; at++) route.steps[at] = trial[at];
    route.refresh();
    this.budget.spend(route.refreshTicks);
    return true;
  }

  private changeWithWaiting(from: number, to: number): number {
    const { route, trial, timer } = this;
    for (let at = route.from; at < from; at++) trial[at] = route.steps[at];
    for (let at = to; at < route.to; at++) trial[at] = route.steps[at];
    timer.time(trial, route.from, route.to, route.around);
    this.budget.spend((route.to - route.from) * TICKS_PER_STEP.timed);
    return timer.cost(trial, route.from, route.to, route.around) - route.cost;
  }

  /** Runs the changed steps, and the others only until the tangent settles the matter. Then it returns that tangent. */
  private changeWithoutWaiting(from: number, to: number, margin: number): number {
    const { route, trial } = this;
    const { steps, freeAt, costBefore, familyBefore, delayRate, instance } = route;
    const { book, problem } = instance;
    const { changeovers } = book;
    let clock = freeAt[from];
    let family = familyBefore[from];
    let cost = costBefore[from];
    let times = route.stopAt < from ? problem.timeAfter : problem.time;
    for (let at = from; ; at++) {
      if (at >= to && (family === familyBefore[at] || at === route.to)) {
        const tangent = cost - costBefore[at] + delayRate[at] * (clock - freeAt[at]);
        if (tangent >= margin || clock === freeAt[at] || at === route.to) {
          this.budget.spent += (at - from + 2) * TICKS_PER_STEP.plain;
          return tangent;
        }
      }
      const mode = at < to ? trial[at] : steps[at];
      if (mode === STOP) {
        clock = instance.stopEnd(clock);
        cost += book.stopCost;
        times = problem.timeAfter;
        continue;
      }
      const job = book.jobOfMode[mode];
      const next = changeovers.familyOfJob[job];
      clock = Math.max(clock + changeovers.time(family, next), book.release[job]) + times[mode];
      cost += changeovers.cost(family, next) + route.jobCost(job, mode, times[mode], clock);
      family = next;
    }
  }
}
