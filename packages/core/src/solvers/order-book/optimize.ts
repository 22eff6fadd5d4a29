// One solve of one order book, as the rest of core sees it: the first plan, progress, the time limit and the answer.
import type { SolveOptions } from "../../model/options.js";
import type { PackedProblem } from "../../model/packed.js";
import { seededRandom } from "../../numeric/random.js";
import { fitToStop, type InitialPlan } from "../../plan/initial.js";
import { sequenceOfSteps, stepsOf } from "../../plan/steps.js";
import { type Clock, OutOfTime } from "../clock.js";
import type { Decision, SearchRequest } from "../solver.js";
import { Budget, defaultWork } from "./budget.js";
import { writeCurve } from "./check-certificate.js";
import type { Context } from "./context.js";
import { Incumbent } from "./incumbent.js";
import { Instance } from "./instance.js";
import { placeNewJobs, restoreOrder } from "./search/initial.js";
import { dispatchPlans } from "./search/starts.js";
import { Strategy } from "./strategy.js";

/** The shares of the work for fitting new jobs into an earlier plan, and for restoring its order where that is free. */
const [PLACING_SHARE, RESTORING_SHARE] = [0.05, 0.03];

/** Restoring gets this many ticks even at no effort, which is enough for a small book. */
const LEAST_RESTORING = 1e7;

/** The restored plan may cost this share more, which is only rounding. */
const SAME_COST = 1e-12;

/**
 * Progress is reported in this many parts. At a high effort a part is long, so it is also reported after this many
 * ticks.
 */
const [PROGRESS_PARTS, LONGEST_SILENCE] = [1_000, 1e8];

/** One search of one order book. */
export class OrderBookSearch {
  private readonly context: Context;
  private strategy: Strategy | undefined;
  private lastReported = { done: -1, spent: 0 };

  constructor(
    problem: PackedProblem,
    { effort = 1, seed = 1 }: SolveOptions,
    clock: Clock,
    private readonly request: SearchRequest,
  ) {
    const instance = new Instance(problem, request.jobsBefore);
    const incumbent = new Incumbent(instance, () => this.announce());
    const work = effort * (request.effortShare ?? 1) * defaultWork(instance.jobs.length);
    const budget = new Budget(work, clock, () => this.reportProgress());
    this.context = { instance, incumbent, budget, random: seededRandom(seed) };
  }

  run(): Decision {
    const { instance, incumbent } = this.context;
    const { request } = this;
    // With one position for the stop, the earlier plan may have had it elsewhere.
    const initial = request.initial && {
      ...request.initial,
      sequence: fitToStop(instance.problem, request.initial.sequence, instance.stops),
    };
    const starts = dispatchPlans(instance);
    incumbent.offer(initial ? stepsOf(initial.sequence) : starts[0]);
    let { steps } = incumbent;
    try {
      if (initial)
        incumbent.offer(placeNewJobs(this.context, initial, this.context.budget.after(PLACING_SHARE)));
      steps = incumbent.steps;
      for (const start of starts) incumbent.offer(start);
      if (instance.jobs.length === 0) incumbent.raiseBound(incumbent.cost);
      else {
        this.strategy = new Strategy(this.context);
        this.strategy.run(initial ? [steps, ...starts] : starts);
      }
      steps = initial ? this.nearestTo(initial) : incumbent.steps;
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      steps = incumbent.steps;
    }
    const { cost, provedBound: lowerBound } = incumbent;
    request.onProgress?.({ done: PROGRESS_PARTS, total: PROGRESS_PARTS, cost, lowerBound });
    return this.decide(steps);
  }

  private nearestTo(initial: InitialPlan): Int32Array {
    const { incumbent, budget } = this.context;
    const restored = restoreOrder(
      this.context,
      initial,
      budget.spent + Math.max(LEAST_RESTORING, RESTORING_SHARE * budget.total),
    );
    return incumbent.costOf(restored) <= incumbent.cost * (1 + SAME_COST) ? restored : incumbent.steps;
  }

  private decide(steps: Int32Array): Decision {
    const { instance, incumbent } = this.context;
    const curves = this.strategy?.partition.certificate ?? [];
    return {
      sequence: sequenceOfSteps(instance.book, steps),
      lowerBound: incumbent.provedBound,
      certificate: () => ({
        prices: [],
        curves: curves.map(({ region, curve }) => writeCurve(region, curve)),
      }),
    };
  }

  private announce(): void {
    const { steps } = this.context.incumbent;
    this.request.onDecision?.(() => this.decide(steps));
  }

  private reportProgress(): void {
    const { incumbent, budget } = this.context;
    const done = Math.min(
      PROGRESS_PARTS - 1,
      Math.floor((PROGRESS_PARTS * budget.spent) / budget.total) || 0,
    );
    if (done === this.lastReported.done && budget.spent < this.lastReported.spent + LONGEST_SILENCE) return;
    this.lastReported = { done, spent: budget.spent };
    this.request.onProgress?.({
      done,
      total: PROGRESS_PARTS,
      cost: incumbent.cost,
      lowerBound: incumbent.provedBound,
    });
  }
}
