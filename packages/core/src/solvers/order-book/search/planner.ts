// The local search as the rest of the solver uses it: hand it a plan, and the incumbent gets the best that comes of it.
import type { Context } from "../context.js";
import { Annealing } from "./annealing.js";
import { IteratedSearch } from "./iterated.js";
import { batched, planOf, sketchOf } from "./starts.js";
import { STRETCH, Stretches } from "./stretches.js";

/** Up to this many jobs a plan is disturbed and mended whole, and up to the second number it still descends whole. */
const ITERATED_WHOLE_UP_TO = 250;
const DESCENDED_WHOLE_UP_TO = 2_500;

/** A run ends after this many rounds without a new best, for each job. In a stretch it ends after the second number. */
const [PATIENCE_PER_JOB, PATIENCE_IN_STRETCH] = [20, STRETCH / 8];

/** Rounds cost much more than a descent, so in a large book they start only once a pass saves less than this share. */
const LITTLE_GAIN = 1e-4;

/** A run of annealing takes about this many ticks times the square of the jobs. More runs beat longer ones. */
const ANNEALING_TICKS = 1e5;

/** Rounds of batching start this long and grow by this factor, until one costs the third number times the best. */
const BATCHING = { shortest: 4, growth: 1.5, hopeless: 1.2 };
const BATCHING_TICKS = { job: 150, family: 10 };

/**
 * A restart moves jobs by up to this share of the plan. These shares of restarts move the stop, and of those drop it.
 */
const RESTART = { spread: 0.5, movesStop: 0.5, dropsStop: 0.25 };

/** Improves plans. */
export class Planner {
  private readonly search: IteratedSearch;
  private stretches: Stretches | undefined;
  private annealing: Annealing | undefined;
  private runs = 0;

  constructor(private readonly context: Context) {
    this.search = new IteratedSearch(context);
  }

  /** Descends from a plan, and then disturbs it until `patience` rounds in a row have failed. Returns the result. */
  polish(plan: Int32Array, patience: number, until: number): Int32Array {
    const { search, context } = this;
    const { instance, incumbent, budget } = context;
    const { route } = search;
    const isSmall = instance.jobs.length <= ITERATED_WHOLE_UP_TO;
    incumbent.offer(plan);
    route.load(isSmall ? plan : this.sweepStretches(plan, 0, until));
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
    for (let length = BATCHING.shortest; length < plan.length; length = Math.ceil(BATCHING.growth * length)) {
      const candidate = batched(instance, plan, length);
      const cost = incumbent.costOf(candidate);
      budget.spend(plan.length * (BATCHING_TICKS.job + BATCHING_TICKS.family * Math.min(families, length)));
      if (cost < least) [best, least] = [candidate, cost];
      else if (cost > BATCHING.hopeless * least) break;
    }
    return best;
  }

  /**
   * Searches on from the best plan, and now and then afresh, until it is proved or the budget has spent up to `until`.
   */
  improve(until: number): void {
    const { instance, incumbent, budget } = this.context;
    const size = instance.jobs.length;
    while (budget.spent < until && !incumbent.isProved) {
      if (size <= ITERATED_WHOLE_UP_TO && instance.book.changeovers.matters) this.anneal(until);
      else if (size <= ITERATED_WHOLE_UP_TO)
        this.polish(this.runs++ === 0 ? incumbent.steps : this.restart(), PATIENCE_PER_JOB * size, until);
      else {
        const before = incumbent.cost;
        this.polish(incumbent.steps, 0, until);
        if (incumbent.cost > before * (1 - LITTLE_GAIN))
          this.sweepStretches(incumbent.steps, PATIENCE_IN_STRETCH, until);
      }
    }
  }

  private anneal(until: number): void {
    const { instance, incumbent, budget } = this.context;
    const { route } = this.search;
    this.annealing ??= new Annealing(this.context, route);
    route.load(instance.mayStop && this.runs++ % 2 === 1 ? this.restart() : incumbent.steps);
    const length = ANNEALING_TICKS * instance.jobs.length ** 2;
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
    const spread = size * RESTART.spread * random();
    const keys = sketch.keys.map((key) => key + spread * (random() - 0.5));
    const elsewhere = random() < RESTART.dropsStop ? undefined : size * random();
    return planOf(instance, {
      ...sketch,
      keys,
      stopKey: random() < RESTART.movesStop ? elsewhere : sketch.stopKey,
    });
  }

  private sweepStretches(plan: Int32Array, patience: number, until: number): Int32Array {
    this.stretches ??= new Stretches(this.context, this.search);
    return this.stretches.sweep(plan, patience, until);
  }
}
