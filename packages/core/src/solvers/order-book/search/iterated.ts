// Iterated local search (Lourenço, Martin and Stützle, 2003): disturb a local optimum with a few random moves, descend
// again, and go on from the result if it is not much dearer. How much dearer is drawn as in simulated annealing.
import { STOP } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import { Descent } from "./descent.js";
import { Route } from "./route.js";

/** A disturbance has up to this many moves. */
const MOST_KICKS = 3;

/**
 * The longest block that a disturbance moves, and how far at most, except for a share of the moves that go anywhere.
 */
const KICK_BLOCK = 6;
const KICK_REACH = 12;
const FAR_KICK_SHARE = 0.3;

/** The share of a disturbance's moves that change a mode. */
const MODE_KICK_SHARE = 0.2;

/** The temperature, as a share of what a failed round typically loses. */
const TEMPERATURE = 0.3;

/** The typical loss moves by this factor after each failed round. */
const LOSS_ADJUSTMENT = 1.05;

/** A new best must be cheaper by this share. */
const NEW_BEST = 1e-11;

/** The search of one route, which its caller loads. */
export class IteratedSearch {
  readonly route: Route;
  readonly descent: Descent;
  private readonly current: Int32Array;
  private readonly best: Int32Array;

  constructor(private readonly context: Context) {
    this.route = new Route(context.instance);
    this.descent = new Descent(this.route, context.budget);
    this.current = new Int32Array(this.route.steps.length);
    this.best = new Int32Array(this.route.steps.length);
  }

  /**
   * Improves the steps from `first` up to `last`, and leaves the best order found in the route. It ends after
   * `patience` rounds without a new best, once the budget has spent up to `until`, or when `onBest` returns true.
   */
  run(first: number, last: number, patience: number, until: number, onBest = (): boolean => false): void {
    const { route, descent, current, best } = this;
    const { budget, random } = this.context;
    const copy = (source: Int32Array, target: Int32Array): void => {
      for (let at = first; at < last; at++) target[at] = source[at];
    };
    const restore = (source: Int32Array): void => {
      copy(source, route.steps);
      route.refresh();
      budget.spend(route.refreshTicks);
    };
    descent.wakeRange(first, last);
    descent.run(until);
    if (onBest() || patience === 0 || last - first < 2) return;
    copy(route.steps, current);
    copy(route.steps, best);
    let [currentCost, bestCost, typicalLoss] = [route.cost, route.cost, 0];
    for (let failures = 0; failures < patience && budget.spent < until; failures++) {
      this.disturb(first, last);
      descent.run(until);
      if (route.cost < bestCost - NEW_BEST * Math.abs(bestCost)) {
        // A move shifts jobs that it does not wake, so a new best gets one look at every job.
        descent.wakeRange(first, last);
        descent.run(until);
        copy(route.steps, best);
        [bestCost, failures] = [route.cost, -1];
        if (onBest()) return;
      }
      const loss = route.cost - currentCost;
      // This follows the median of the losses, which a few ruinous rounds cannot distort.
      if (loss > 0)
        typicalLoss =
          typicalLoss === 0
            ? loss
            : typicalLoss * (loss > typicalLoss ? LOSS_ADJUSTMENT : 1 / LOSS_ADJUSTMENT);
      if (loss <= -TEMPERATURE * typicalLoss * Math.log(random())) {
        copy(route.steps, current);
        currentCost = route.cost;
      } else restore(current);
    }
    restore(best);
  }

  private disturb(first: number, last: number): void {
    const { route, descent } = this;
    const { random, budget } = this.context;
    const below = (count: number): number => Math.floor(random() * count);
    let cut = first + below(last - first);
    for (let kicks = 1 + below(MOST_KICKS); kicks > 0; kicks--) {
      if (random() < MODE_KICK_SHARE) this.changeMode(Math.min(cut, last - 1));
      const block = 1 + below(KICK_BLOCK);
      const passed = 1 + below(random() < FAR_KICK_SHARE ? last - first : KICK_REACH);
      const [ahead, behind] = random() < 0.5 ? [block, passed] : [passed, block];
      const b = Math.max(first + 1, Math.min(last - 1, cut));
      const [a, d] = [Math.max(first, b - ahead), Math.min(last, b + behind)];
      if (descent.moves.force(a, b, b, d)) descent.wakeMove(a, b, b, d);
      route.refresh();
      budget.spend(route.refreshTicks);
      cut = a + below(d - a + 1);
    }
  }

  private changeMode(at: number): void {
    const { steps, stopAt, instance } = this.route;
    if (steps[at] === STOP) return;
    const job = instance.book.jobOfMode[steps[at]];
    const { first, modes } = at > stopAt ? instance.after : instance.before;
    steps[at] = modes[first[job] + Math.floor(this.context.random() * (first[job + 1] - first[job]))];
    this.descent.wakeCut(at);
  }
}
