// Solves an order book: decides which method works when, and for how long.
//
// The local search finds plans. Price curves bound any book, and suggest plans too. What gap is left goes to the network where
// the times lie on a grid, and otherwise to narrower regions and the search over subsets. Every method stops as soon as the
// bound meets the best plan. All shares are of counted work, so the clock can cut a solve short but never changes its course.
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
import { familyCurves } from "./curves/by-family.js";
import { type Part, Partition } from "./curves/partition.js";
import { Incumbent } from "./incumbent.js";
import { Instance } from "./instance.js";
import { DiscreteBook, type Grid, timesOf } from "./network/discrete.js";
import { costUnit, timeStep } from "./network/grid.js";
import { Sublimation } from "./network/sublimation.js";
import { Options } from "./options.js";
import { placeNewJobs, restoreOrder } from "./search/initial.js";
import { Planner } from "./search/planner.js";
import { dispatchPlans, planOf, type Sketch, stopVariants } from "./search/starts.js";
import { Outlook } from "./subsets/outlook.js";
import { SubsetSearch } from "./subsets/search.js";

import { P, trace } from "./tuning.js";

/** Up to this many free jobs, with this many modes on each side, a book is proved whatever the effort. */
const ALWAYS_PROVED = { jobs: 6, modes: 12 };

/** Up to this many free jobs the search over subsets is quicker than the network, and past the second it is hopeless. */
const SUBSETS_FIRST_UP_TO = P.subsets ?? 14;
const SUBSETS_UP_TO = 200;

/** The widths of the search over subsets. The last keeps its two layers under about 250 MB. */
const WIDTHS = [64, 512, 4_096, 32_768, 200_000];

/** The most entries in the network's table of costs, which take 8 bytes each. */
const MOST_NETWORK_CELLS = 12e6;

/** Progress is reported in this many parts. */
const PROGRESS_PARTS = 1_000;

/** One search of one order book. */
export class OrderBookSearch {
  private readonly context: Context;
  private readonly planner: Planner;
  private partition: Partition | undefined;
  private grid: Grid | undefined;
  /** Regions that the search over subsets has bounded better than their curves do. */
  private readonly searchedBounds = new Map<Part, number>();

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
    this.planner = new Planner(this.context);
  }

  run(): Decision {
    const { instance, incumbent } = this.context;
    const { request } = this;
    // With one place for the stop, the earlier plan may have had it elsewhere.
    const initial = request.initial && {
      ...request.initial,
      sequence: fitToStop(instance.problem, request.initial.sequence, instance.stops),
    };
    const starts = dispatchPlans(instance);
    incumbent.offer(initial ? stepsOf(initial.sequence) : starts[0]);
    let { steps } = incumbent;
    try {
      if (initial) incumbent.offer(placeNewJobs(this.context, initial, this.context.budget.after(0.05)));
      steps = incumbent.steps;
      for (const start of starts) incumbent.offer(start);
      if (instance.jobs.length === 0) incumbent.raiseBound(incumbent.cost);
      else this.solve(initial ? [steps, ...starts] : starts);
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
    const restored = restoreOrder(this.context, initial, budget.spent + Math.max(1e7, 0.03 * budget.total));
    return incumbent.costOf(restored) <= incumbent.cost * (1 + 1e-12) ? restored : incumbent.steps;
  }

  private solve(starts: Int32Array[]): void {
    const { instance, incumbent, budget } = this.context;
    const size = instance.jobs.length;
    const step = timeStep(instance);
    if (step > 0) this.grid = { step, isExact: true };
    incumbent.costUnit = costUnit(instance, step) || 0;
    const partition = new Partition(this.context, (sketch) => this.trySketch(sketch));
    this.partition = partition;
    const log = (name: string): void => {
      if (P.log)
        trace(name, incumbent.cost, incumbent.lowerBound, (budget.spent / 1e6) | 0, partition.parts.length);
    };

    const stages: (() => void)[] = [
      () => this.firstPlans(starts),
      () => partition.start(budget.after(size > 300 && !instance.mayStop ? 0.35 : 0.1)),
      () =>
        size <= SUBSETS_FIRST_UP_TO &&
        this.searchSubsets(this.isAlwaysProved ? Number.POSITIVE_INFINITY : budget.after(0.3)),
      () => !instance.book.sharesWindow && this.runNetwork(this.grid, budget.after(0.85)),
      () => size <= 300 && this.planner.improve(budget.after(0.2)),
      () => partition.refine(budget.after(this.boundShare(0.45)), "by the stop alone"),
      () => size <= SUBSETS_UP_TO && instance.book.changeovers.matters && this.seeChangeovers(budget.after(P.fshare ?? 0.35)),
      () => size <= SUBSETS_UP_TO && this.searchSubsets(budget.after(instance.book.sharesWindow ? 0.4 : 0.8)),
      () => instance.book.sharesWindow && partition.refine(budget.after(0.5), "with the window's edges"),
      () => instance.book.changeovers.matters && this.runNetwork(this.roundedGrid(), budget.after(0.7)),
      () => this.planner.improve(budget.total),
    ];
    log("start");
    for (const [at, stage] of stages.entries())
      if (!incumbent.isProved) {
        stage();
        log(`stage ${at}`);
      }
  }

  private outlooks = new Map<Part, Outlook>();

  private seeChangeovers(until: number): void {
    const { context, partition, searchedBounds } = this;
    const { budget, incumbent } = context;
    const open = partition?.open ?? [];
    for (const [at, part] of open.entries()) {
      const found = familyCurves(context, part.region, budget.spent + (until - budget.spent) / (open.length - at));
      if (!found) continue;
      const outlook = new Outlook(found.options, found.curves);
      budget.spend(outlook.ticks);
      if (P.log) trace("  family", outlook.bound, part.bound, incumbent.cost);
      this.outlooks.set(part, outlook);
      searchedBounds.set(part, outlook.bound);
    }
  }

  private get isAlwaysProved(): boolean {
    const { jobs, before, after } = this.context.instance;
    return (
      jobs.length <= ALWAYS_PROVED.jobs &&
      Math.max(before.modes.length, after.modes.length) <= ALWAYS_PROVED.modes
    );
  }

  /** Curves cannot see changeovers, so where those matter, finer ones would gain little. */
  private boundShare(share: number): number {
    return this.context.instance.book.changeovers.matters ? share / 10 : share;
  }

  private firstPlans(starts: Int32Array[]): void {
    const { instance, incumbent, budget } = this.context;
    const { planner } = this;
    const size = instance.jobs.length;
    const until = budget.after(size > 300 ? 0.03 : 0.1);
    for (const start of starts) if (!incumbent.isProved) planner.polish(planner.batch(start), 0, until);
    for (const variant of stopVariants(instance, incumbent.steps)) {
      if (!incumbent.isProved && budget.spent < until)
        planner.polish(variant, Math.ceil(size * (P.first ?? 0.5)), until);
    }
  }

  private trySketch(sketch: Sketch): void {
    const { instance, budget } = this.context;
    const plan = this.planner.batch(planOf(instance, sketch));
    if (P.log) trace("  sketch", this.context.incumbent.costOf(plan));
    if (instance.jobs.length > 300) this.context.incumbent.offer(plan);
    else this.planner.polish(plan, P.skp ?? 5, budget.after(0.02));
  }

  /** How many entries the network of a grid has before any pruning. */
  private networkCells(step: number): number {
    const { instance } = this.context;
    const { families, matters } = instance.book.changeovers;
    const perSide = matters ? families ** 2 : 0;
    return (
      timesOf(instance, step) *
      (instance.before.modes.length + instance.after.modes.length + (instance.mayStop ? 2 : 1) * perSide)
    );
  }

  /** The finest grid whose network is affordable, unless it is too coarse to beat the curves or has been tried. */
  private roundedGrid(): Grid | undefined {
    const { instance, budget } = this.context;
    const step =
      ((instance.meanTime / 100) * this.networkCells(instance.meanTime / 100)) /
      Math.min(MOST_NETWORK_CELLS, budget.left / 5_000);
    const wasTried = this.grid && this.grid.step >= step && !instance.book.sharesWindow;
    return step < instance.meanTime / 8 && !wasTried
      ? { step: Math.max(step, instance.meanTime / 50), isExact: false }
      : undefined;
  }

  private runNetwork(grid: Grid | undefined, until: number): void {
    const { context, planner } = this;
    const { instance, incumbent, budget } = context;
    const [weakest] = this.partition?.open ?? [];
    if (
      !grid ||
      !weakest ||
      this.networkCells(grid.step) > Math.min(MOST_NETWORK_CELLS, (until - budget.spent) / 400)
    )
      return;
    const helper = {
      trySketch: (sketch: Sketch): void => this.trySketch(sketch),
      search: (ticks: number): void => planner.improve(budget.spent + ticks),
    };
    // An attempt that had to lower its ceiling may succeed once a better plan is known.
    for (
      let cost = Number.POSITIVE_INFINITY;
      incumbent.cost < cost && !incumbent.isProved && budget.spent < until;
    ) {
      cost = incumbent.cost;
      const book = new DiscreteBook(instance, grid, incumbent.costUnit, cost);
      new Sublimation(context, book, weakest.multipliers, helper, until).run();
    }
  }

  /** Searches every open region, at growing widths, while that pays. */
  private searchSubsets(until: number): void {
    const { context, partition, searchedBounds } = this;
    const { instance, incumbent, budget } = context;
    if (!partition) return;
    const boundOf = (part: Part): number => Math.max(part.bound, searchedBounds.get(part) ?? 0);
    const size = instance.jobs.length;
    for (const width of this.isAlwaysProved ? [512, 50_000] : WIDTHS) {
      const [started, gap] = [budget.spent, incumbent.cost - incumbent.lowerBound];
      for (const part of partition.open) {
        if (boundOf(part) >= incumbent.target || budget.spent >= until) continue;
        let outlook = this.outlooks.get(part);
        if (!outlook) {
          outlook = new Outlook(new Options(instance, part.region), { ready: [part.curve], free: [part.curve] });
          budget.spend(outlook.ticks);
        }
        const bound = new SubsetSearch(context, outlook, width).run(until);
        searchedBounds.set(part, Math.max(bound, boundOf(part)));
        incumbent.raiseBound(Math.min(...partition.parts.map(boundOf)));
      }
      if (P.log)
        trace(
          "width",
          width,
          incumbent.cost,
          incumbent.lowerBound,
          (budget.spent / 1e6) | 0,
          partition.open.length,
        );
      const isStuck = !P.go && size > 40 && incumbent.cost - incumbent.lowerBound > 0.95 * gap && width > WIDTHS[0];
      if (incumbent.isProved || isStuck || 2 * (budget.spent - started) > until - budget.spent) return;
    }
  }

  private decide(steps: Int32Array): Decision {
    const { instance, incumbent } = this.context;
    const curves = this.partition?.parts.map(({ region, curve }) => ({ region, curve })) ?? [];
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

  private lastReported = -1;

  private reportProgress(): void {
    const { incumbent, budget } = this.context;
    const done = Math.min(
      PROGRESS_PARTS - 1,
      Math.floor((PROGRESS_PARTS * budget.spent) / budget.total) || 0,
    );
    if (done === this.lastReported) return;
    this.lastReported = done;
    this.request.onProgress?.({
      done,
      total: PROGRESS_PARTS,
      cost: incumbent.cost,
      lowerBound: incumbent.provedBound,
    });
  }
}
