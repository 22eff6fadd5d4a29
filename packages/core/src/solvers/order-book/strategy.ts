// Decides which method works on an order book when, and for how long.
//
// The local search finds plans. Price curves bound any book, and suggest plans too. What gap is left goes to the
// network where the times lie on a grid, and otherwise to narrower regions and the search over subsets. Every method
// stops as soon as the bound meets the best plan. All shares are of counted work, so the clock can cut a solve short
// but never changes its course.
import type { Context } from "./context.js";
import { Partition } from "./curves/partition.js";
import { attemptNetwork, roundedGrid } from "./network/attempt.js";
import type { Grid } from "./network/discrete.js";
import { costUnit, timeStep } from "./network/grid.js";
import { Planner } from "./search/planner.js";
import { planOf, type Sketch, stopVariants } from "./search/starts.js";
import { Widening } from "./subsets/widening.js";

/** Up to this many free jobs, with this many modes on each side, a book is proved whatever the effort. */
const ALWAYS_PROVED = { jobs: 6, modes: 12 };

/**
 * Up to this many free jobs the search over subsets is quicker than the network, and past the second it is hopeless.
 */
const [SUBSETS_FIRST_UP_TO, SUBSETS_UP_TO] = [14, 200];

/** Past this many jobs a network has room only once sharper curves and a longer search have narrowed the gap. */
const PREPARED_FROM = 120;

/** Past this many jobs a descent is dear, and the curves suggest better plans than the dispatch rules do. */
const LARGE_FROM = 300;

/**
 * The share of the work that is left which each stage may take. They come from the benchmark's sets, taken together.
 */
const SHARES = {
  firstPlans: 0.1,
  firstPlansOfLarge: 0.03,
  /** Of that, what the dispatch rules' plans may take before the stop is tried elsewhere. */
  startsWithStop: 0.3,
  firstCurves: 0.1,
  /** Without a stop there is only one region, so its first curve is its last. */
  onlyCurveOfLarge: 0.35,
  earlySubsets: 0.3,
  curvesForNetwork: 0.3,
  searchForNetwork: 0.3,
  network: 0.85,
  search: 0.06,
  /** Curves say little of a shared window until its regions are narrow, so they suggest poor plans. */
  searchWithSharedWindow: 0.25,
  stopRegions: 0.45,
  /** Plain curves cannot see changeovers, so where those matter, finer ones gain little. */
  stopRegionsWithChangeovers: 0.2,
  familyCurves: 0.35,
  subsets: 0.8,
  /** A shared window keeps work back for its own regions. */
  subsetsWithSharedWindow: 0.4,
  windowRegions: 0.5,
  roundedNetwork: 0.7,
  sketch: 0.02,
};

/** How many failed rounds end the search from a first plan, for each job, and from a sketch. */
const PATIENCE = { firstPlanPerJob: 0.5, sketch: 5 };

/** The stages of one solve. */
export class Strategy {
  readonly partition: Partition;
  private readonly planner: Planner;
  private readonly widening: Widening;
  private readonly size: number;

  constructor(private readonly context: Context) {
    this.size = context.instance.jobs.length;
    this.planner = new Planner(context);
    this.partition = new Partition(context, (sketch) => this.trySketch(sketch));
    this.widening = new Widening(context, this.partition, () =>
      this.planner.polish(context.incumbent.steps, PATIENCE.sketch, context.budget.after(SHARES.sketch)),
    );
  }

  /** Works from these plans until the book is proved or the budget is spent. */
  run(starts: readonly Int32Array[]): void {
    const { context, planner, partition, widening, size } = this;
    const { instance, incumbent, budget } = context;
    const { sharesWindow, changeovers } = instance.book;
    const step = timeStep(instance);
    incumbent.costUnit = costUnit(instance, step) || 0;
    // A network prices a shared window only roughly, so it cannot prove such a book.
    const exactGrid = step > 0 && !sharesWindow ? { step, isExact: true } : undefined;
    const isLarge = size > LARGE_FROM;
    const stage = (applies: boolean, share: number, work: (until: number) => void): void => {
      if (applies && !incumbent.isProved) work(budget.after(share));
    };

    stage(true, isLarge ? SHARES.firstPlansOfLarge : SHARES.firstPlans, (until) =>
      this.firstPlans(starts, until),
    );
    stage(true, isLarge && !instance.mayStop ? SHARES.onlyCurveOfLarge : SHARES.firstCurves, (until) =>
      partition.start(until),
    );
    stage(size <= SUBSETS_FIRST_UP_TO, SHARES.earlySubsets, (until) =>
      widening.search(this.isAlwaysProved ? Number.POSITIVE_INFINITY : until),
    );
    const preparesNetwork = exactGrid !== undefined && size > PREPARED_FROM && !isLarge;
    stage(preparesNetwork, SHARES.curvesForNetwork, (until) => partition.refine(until, "by the stop alone"));
    stage(preparesNetwork, SHARES.searchForNetwork, (until) => planner.improve(until));
    stage(true, SHARES.network, (until) => this.runNetwork(exactGrid, until));
    stage(!isLarge, sharesWindow ? SHARES.searchWithSharedWindow : SHARES.search, (until) =>
      planner.improve(until),
    );
    const seesFamilies = size <= SUBSETS_UP_TO && changeovers.matters;
    stage(
      instance.mayStop || !seesFamilies,
      seesFamilies ? SHARES.stopRegionsWithChangeovers : SHARES.stopRegions,
      (until) => partition.refine(until, "by the stop alone"),
    );
    stage(seesFamilies, SHARES.familyCurves, (until) => widening.seeChangeovers(until));
    stage(size <= SUBSETS_UP_TO, sharesWindow ? SHARES.subsetsWithSharedWindow : SHARES.subsets, (until) =>
      widening.search(until),
    );
    stage(sharesWindow, SHARES.windowRegions, (until) => partition.refine(until, "with the window's edges"));
    stage(changeovers.matters, SHARES.roundedNetwork, (until) =>
      this.runNetwork(roundedGrid(context, exactGrid), until),
    );
    stage(true, 1, (until) => planner.improve(until));
  }

  private get isAlwaysProved(): boolean {
    const { before, after } = this.context.instance;
    return (
      this.size <= ALWAYS_PROVED.jobs &&
      Math.max(before.modes.length, after.modes.length) <= ALWAYS_PROVED.modes
    );
  }

  private firstPlans(starts: readonly Int32Array[], until: number): void {
    const { instance, incumbent, budget } = this.context;
    const { planner } = this;
    // In a large book the work may last for only one descent, so the cheapest plans go first.
    const cheapestFirst = (plans: readonly Int32Array[]): Int32Array[] =>
      plans
        .map((plan) => ({ plan, cost: incumbent.costOf(plan) }))
        .sort((one, other) => one.cost - other.cost)
        .map(({ plan }) => plan);
    const startsUntil = instance.mayStop
      ? budget.spent + SHARES.startsWithStop * (until - budget.spent)
      : until;
    for (const start of cheapestFirst(starts))
      if (!incumbent.isProved) planner.polish(planner.batch(start), 0, startsUntil);
    // Every position of the stop gets a descent before any gets rounds.
    const variants = cheapestFirst(stopVariants(instance, incumbent.steps));
    const descended = instance.mayStop
      ? variants.map((variant) =>
          incumbent.isProved || budget.spent >= until ? variant : planner.polish(variant, 0, until),
        )
      : variants;
    for (const variant of cheapestFirst(descended)) {
      if (!incumbent.isProved && budget.spent < until)
        planner.polish(variant, Math.ceil(PATIENCE.firstPlanPerJob * this.size), until);
    }
  }

  private trySketch(sketch: Sketch): void {
    const { instance, incumbent, budget } = this.context;
    const plan = this.planner.batch(planOf(instance, sketch));
    if (this.size > LARGE_FROM) incumbent.offer(plan);
    else this.planner.polish(plan, PATIENCE.sketch, budget.after(SHARES.sketch));
  }

  private runNetwork(grid: Grid | undefined, until: number): void {
    const { context, planner } = this;
    const [weakest] = this.partition.open;
    const helper = {
      trySketch: (sketch: Sketch): void => this.trySketch(sketch),
      search: (ticks: number): void => planner.improve(context.budget.spent + ticks),
    };
    if (grid && weakest) attemptNetwork(context, grid, weakest.multipliers, helper, until);
  }
}
