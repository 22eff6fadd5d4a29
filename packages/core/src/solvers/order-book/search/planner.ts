// The local search as the rest of the solver uses it: hand it a plan, and the incumbent gets the best that comes of it.
//
// A small book is searched whole. In a large one every accepted move would time all jobs again, so it is searched one
// stretch at a time. A stretch keeps a few fixed jobs at each end, sees the rest of the plan as one rate for delay, and is
// taken over only if the whole plan then costs less.
import { STOP } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import { P } from "../tuning.js";
import { Annealing } from "./annealing.js";
import { IteratedSearch } from "./iterated.js";
import { Route } from "./route.js";
import { batched, planOf, sketchOf } from "./starts.js";

/** Up to this many jobs a plan is disturbed and mended whole, and up to the second number it still descends whole. */
const ITERATED_WHOLE_UP_TO = 250;
const DESCENDED_WHOLE_UP_TO = 2_500;

/** The jobs that move in a stretch, and the fixed ones at each end. */
const STRETCH = P.stretch ?? 48;
const MARGIN = 6;

/** A run ends after this many rounds without a new best, for each job. */
const PATIENCE_PER_JOB = P.patience ?? 20;

/** Improves plans. */
export class Planner {
  private readonly search: IteratedSearch;
  private readonly whole: Route;
  private annealing: Annealing | undefined;
  private runs = 0;

  constructor(private readonly context: Context) {
    this.search = new IteratedSearch(context);
    this.whole = new Route(context.instance);
  }

  /** Descends from a plan, and then disturbs it until `patience` rounds in a row have failed. Returns the result. */
  polish(plan: Int32Array, patience: number, until: number): Int32Array {
    const { search, context } = this;
    const { instance, incumbent, budget } = context;
    const { route } = search;
    const isSmall = instance.jobs.length <= ITERATED_WHOLE_UP_TO;
    incumbent.offer(plan);
    if (!isSmall) this.sweepStretches(plan, 0, until);
    route.load(isSmall ? plan : this.whole.plan);
    budget.spend(2 * route.refreshTicks);
    if (instance.jobs.length <= DESCENDED_WHOLE_UP_TO) {
      search.run(route.from, route.to, isSmall ? patience : 0, until, () => this.offerRoute());
    }
    return route.plan.slice();
  }

  /** Of a plan and its batchings by family, the cheapest. */
  batch(plan: Int32Array): Int32Array {
    const { instance, incumbent, budget } = this.context;
    const { matters, families } = instance.book.changeovers;
    if (!matters || 2 * families > plan.length) return plan;
    let [best, least] = [plan, incumbent.costOf(plan)];
    for (let length = 4; length < plan.length; length = Math.ceil(1.5 * length)) {
      const candidate = batched(instance, plan, length);
      const cost = incumbent.costOf(candidate);
      budget.spend(plan.length * (150 + 10 * Math.min(families, length)));
      if (cost < least) [best, least] = [candidate, cost];
      else if (cost > 1.2 * least) break;
    }
    return best;
  }

  /** Searches on from the best plan, and now and then afresh, until it is proved or the budget has spent up to `until`. */
  improve(until: number): void {
    const { instance, incumbent, budget } = this.context;
    const size = instance.jobs.length;
    while (budget.spent < until && !incumbent.isProved) {
      if (size <= ITERATED_WHOLE_UP_TO && instance.book.changeovers.matters && !P.ils) this.anneal(until);
      else if (size <= ITERATED_WHOLE_UP_TO)
        this.polish(this.runs++ === 0 ? incumbent.steps : this.restart(), PATIENCE_PER_JOB * size, until);
      else {
        // Rounds cost much more than a descent, so they start only once descents gain little.
        const before = incumbent.cost;
        this.polish(incumbent.steps, 0, until);
        if (incumbent.cost > before * (1 - 1e-4)) this.sweepStretches(incumbent.steps, STRETCH / 8, until);
      }
    }
  }

  private anneal(until: number): void {
    const { instance, incumbent, budget } = this.context;
    const { route } = this.search;
    this.annealing ??= new Annealing(this.context, route);
    route.load(instance.mayStop && this.runs++ % 2 === 1 ? this.restart() : incumbent.steps);
    const length = (P.run ?? 1e5) * instance.jobs.length ** 2;
    const runs = Math.max(1, Math.round((until - budget.spent) / length));
    this.annealing.run(budget.spent + (until - budget.spent) / runs, () => this.offerRoute());
    this.polish(route.plan.slice(), 0, Number.POSITIVE_INFINITY);
  }

  /** Hands the searched route to the incumbent, and says whether that settles the book. */
  private offerRoute(): boolean {
    const { instance, incumbent } = this.context;
    const { route } = this.search;
    if (instance.frozenCost + route.cost < incumbent.cost) incumbent.offer(route.plan);
    return incumbent.isProved;
  }

  /** The best plan, shuffled by a random amount, and sometimes with its stop elsewhere or left out. */
  private restart(): Int32Array {
    const { instance, incumbent, random } = this.context;
    const size = incumbent.steps.length;
    const sketch = sketchOf(instance, incumbent.steps);
    const spread = size * (P.spread ?? 0.5) * random();
    const keys = sketch.keys.map((key) => key + spread * (random() - 0.5));
    const elsewhere = random() < 0.25 ? undefined : size * random();
    return planOf(instance, { ...sketch, keys, stopKey: random() < 0.5 ? sketch.stopKey : elsewhere });
  }

  /** One pass of overlapping stretches over a plan, which leaves the result in `whole`. */
  private sweepStretches(plan: Int32Array, patience: number, until: number): void {
    const { search, whole, context } = this;
    const { budget, incumbent, random } = context;
    const { route } = search;
    whole.load(plan);
    try {
      for (
        let start = whole.from - Math.floor((random() * STRETCH) / 2);
        start < whole.to && budget.spent < until;
        start += STRETCH / 2
      ) {
        const [first, last] = [Math.max(whole.from, start), Math.min(whole.to, start + STRETCH)];
        const to = Math.min(whole.to, last + MARGIN);
        route.loadStretch(
          whole,
          Math.max(whole.from, first - MARGIN),
          whole.steps[to - 1] === STOP ? to + 1 : to,
        );
        const before = route.cost;
        search.run(first, last, patience, until);
        budget.spend(route.refreshTicks);
        if (route.cost < before) this.adopt(first, last);
      }
    } finally {
      // A pass can take seconds, and a time limit must not lose it.
      incumbent.offer(whole.plan);
    }
  }

  private adopt(first: number, last: number): void {
    const { whole } = this;
    const [kept, before] = [whole.steps.slice(first, last), whole.cost];
    whole.steps.set(this.search.route.steps.subarray(first, last), first);
    whole.refresh();
    const isWorse = whole.cost > before;
    if (isWorse) {
      whole.steps.set(kept, first);
      whole.refresh();
    }
    this.context.budget.spend((isWorse ? 2 : 1) * whole.refreshTicks);
  }
}
