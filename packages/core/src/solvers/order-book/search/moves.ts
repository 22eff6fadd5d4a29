// Prices and makes the moves of the local search.
//
// Every move has four cuts a < b <= c < d, and turns the parts [a, b) [b, c) [c, d) into [c, d) [b, c) [a, b). With an
// empty middle that is the insertion of a job or a block, and otherwise a swap. A move is estimated first, and only the
// few that the estimate lets through are priced exactly.
import { Timer } from "../../../plan/best-times.js";
import { STOP } from "../../../plan/steps.js";
import type { Budget } from "../budget.js";
import { Estimator } from "./estimator.js";
import { type Route, TICKS_PER_STEP } from "./route.js";

/** A move must save this share of the cost, so that rounding cannot make the search circle. */
const LEAST_GAIN = 1e-12;

/** The moves of one route. */
export class Moves {
  readonly estimator: Estimator;
  /** The route's steps, with the move under way made in them. */
  private readonly trial: Int32Array;
  private readonly timer: Timer;

  constructor(
    private readonly route: Route,
    private readonly budget: Budget,
  ) {
    this.estimator = new Estimator(route, budget);
    this.trial = new Int32Array(route.steps.length);
    this.timer = new Timer(route.instance.book);
  }

  /**
   * Makes the move if it changes the cost by less than the margin, and says whether it did. By default it must save.
   */
  tryMove(
    a: number,
    b: number,
    c: number,
    d: number,
    margin = -LEAST_GAIN * Math.abs(this.route.cost),
  ): boolean {
    const { estimator } = this;
    estimator.estimate(a, b, c, d);
    if (!(estimator.change < margin) || !estimator.survivesKinks(margin)) return false;
    estimator.write(this.trial, a, b, c, d);
    return this.commitIfCheaper(a, d, margin);
  }

  /** Makes the move whatever it costs, unless a constraint forbids it. The route is left to be refreshed. */
  force(a: number, b: number, c: number, d: number): boolean {
    const { estimator, trial } = this;
    estimator.estimate(a, b, c, d);
    if (estimator.change === Number.POSITIVE_INFINITY) return false;
    estimator.write(trial, a, b, c, d);
    for (let at = a; at < d; at++) this.route.steps[at] = trial[at];
    return true;
  }

  /** Gives a job another mode if that changes the cost by less than the margin, and says whether it did. */
  tryModes(at: number, margin = -LEAST_GAIN * Math.abs(this.route.cost)): boolean {
    const { steps, stopAt, delayRate, instance } = this.route;
    const { book, problem } = instance;
    const present = steps[at];
    const job = book.jobOfMode[present];
    const { first, modes, time } = at > stopAt ? instance.after : instance.before;
    const ownRate =
      problem.rates.flowTime + book.tardinessRate[job] + (book.promised[job] ? 0 : problem.rates.windowStart);
    this.budget.spent += TICKS_PER_STEP.plain * (first[job + 1] - first[job]);
    for (let option = first[job]; option < first[job + 1]; option++) {
      const mode = modes[option];
      const longer = time[mode] - time[present];
      // The extra time delays the jobs after it, or makes this one start sooner. Hope for the better of the two.
      const rate =
        longer > 0
          ? Math.min(delayRate[at], delayRate[at + 1])
          : Math.max(delayRate[at], delayRate[at + 1] + ownRate);
      if (mode === present || !(problem.cost[mode] - problem.cost[present] + rate * longer < margin))
        continue;
      this.trial[at] = mode;
      if (this.commitIfCheaper(at, at + 1, margin)) return true;
    }
    return false;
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
