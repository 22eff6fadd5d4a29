// Bounds all plans by cutting them into regions, each with a price curve of its own. The bound is that of the weakest
// region. A relaxation gains by mixing plans that stop, or open their window, at different times, so the weakest region is
// halved where it is widest, and sharpened on a finer grid once it is narrow.
import { isDate } from "../../../model/problem.js";
import type { Context } from "../context.js";
import { Options } from "../options.js";
import { ANY_TIME, type Region, type Span, windowSpans } from "../region.js";
import type { Sketch } from "../search/starts.js";
import { P, trace } from "../tuning.js";
import {
  type CurveBound,
  curveBound,
  MOST_CURVES,
  mostPoints,
  type PriceCurve,
  TICKS_PER_POINT,
} from "./bound.js";
import { busyUntil } from "./busy-until.js";
import { type FluidRates, solveFluid } from "./fluid.js";
import { LATTICE_TICKS } from "./lattice.js";
import { startingMultipliers, withStopMultiplier } from "./multipliers.js";
import { Relaxation } from "./relaxation.js";

/** A region with the best curve found for it. */
export interface Part {
  readonly region: Region;
  curve: PriceCurve;
  bound: number;
  /** Where the next ascent starts. */
  multipliers: Float64Array;
  /** Where the next fluid model starts. */
  fluidRates?: FluidRates;
  /** How often its grid has been halved. */
  sharpened: number;
}

/** The first grid has this many steps in a mean job, and it is halved at most so often. */
const [STEPS_PER_JOB, MOST_SHARPENINGS] = [P.steps ?? 4, 3];

/** The curve that is kept is drawn on a grid this much finer than the ascent's, which loses less between its points. */
const FINAL_FINENESS = 4;

/** An ascent is worth starting if this many passes are affordable. */
const FEWEST_PASSES = P.fewest ?? 30;

/** From this many jobs on, the fluid model gives a better start than the best plan's own delay rates. */
const FLUID_FROM = P.fluid ?? 300;

/** Past this many jobs a pass over a grid as fine as the jobs is too dear, and the fluid model is nearly exact anyway. */
const ASCENT_UP_TO = 2_000;

/** A span is not halved below this share of a mean job, for a window's edge. The stop's start matters less. */
const [NARROWEST_EDGE, NARROWEST_STOP] = [0.05, P.narrow ?? 0.03];

/** The regions of one solve, in an order in which neighbours merge back into the whole. */
export class Partition {
  readonly parts: Part[];

  /** `onSketch` receives the plan that each curve suggests. */
  constructor(
    private readonly context: Context,
    private readonly onSketch: (sketch: Sketch) => void,
  ) {
    const { instance } = context;
    const stops = [...(instance.stops.mayOmit ? [null] : []), ...(instance.mayStop ? [ANY_TIME] : [])];
    this.parts = stops.map((stop) => {
      const level = new Float64Array(1);
      const curve = {
        origin: instance.entry.time,
        step: 1,
        before: level,
        after: stop ? level : undefined,
        jobBeforeStop: 0,
      };
      const { bound, multipliers } = curveBound(new Options(instance, { stop }), curve);
      return {
        region: { stop },
        curve,
        bound,
        multipliers: withStopMultiplier(multipliers, 0),
        sharpened: 0,
      };
    });
    this.publish();
  }

  /** The parts that may still hold a better plan, the weakest first. */
  get open(): Part[] {
    return this.parts
      .filter(({ bound }) => bound < this.context.incumbent.target)
      .sort((one, other) => one.bound - other.bound);
  }

  /** Gives each open part its first real curve. */
  start(until: number): void {
    const { budget, instance } = this.context;
    const { open } = this;
    for (const [at, part] of open.entries()) {
      const share = (until - budget.spent) / (open.length - at);
      if (instance.jobs.length < FLUID_FROM)
        part.multipliers = startingMultipliers(
          this.context,
          new Options(instance, part.region),
          part.multipliers,
        );
      this.improve(part, budget.spent + share);
    }
  }

  /** Works on the weakest part until nothing is left to gain, or the budget has spent up to `until`. */
  refine(until: number, edges: "with the window's edges" | "by the stop alone"): void {
    const { budget } = this.context;
    // No single curve may take more than this, since only many of them together raise the bound.
    const slice = (until - budget.spent) / 16;
    for (let [part] = this.open; part && budget.spent < until; [part] = this.open) {
      const halves =
        this.parts.length < MOST_CURVES
          ? this.halve(part.region, edges === "with the window's edges")
          : undefined;
      if (halves) {
        const children = halves.map((region) => ({ ...part, region }));
        this.parts.splice(this.parts.indexOf(part), 1, ...children);
        for (const child of children) this.improve(child, budget.spent + slice);
      } else if (part.sharpened < this.mostSharpenings) {
        part.sharpened++;
        this.improve(
          part,
          this.parts.length > 2
            ? Math.min(until, budget.spent + 2 * slice)
            : budget.spent + (until - budget.spent) / 2,
        );
      } else return;
    }
  }

  /** A fluid model gains only from more work, which a region gets once it is the last of many. */
  private get mostSharpenings(): number {
    const { jobs, mayStop } = this.context.instance;
    return jobs.length > ASCENT_UP_TO ? Number(mayStop) : MOST_SHARPENINGS;
  }

  private publish(): void {
    this.context.incumbent.raiseBound(Math.min(...this.parts.map(({ bound }) => bound)));
  }

  private halve(region: Region, withEdges: boolean): [Region, Region] | undefined {
    const { instance } = this.context;
    const { book, meanTime } = instance;
    const { stopFrom, stopTo, horizon } = new Options(instance, region);
    const { start, end } = region.window ?? { start: ANY_TIME, end: ANY_TIME };
    const reachable = windowSpans(book, region.window, horizon);
    const axes: { span: Span; reach: Span; narrowest: number; region: (span: Span) => Region }[] = [];
    if (region.stop) {
      axes.push({
        span: region.stop,
        reach: { from: stopFrom, to: stopTo },
        narrowest: Math.max(1, NARROWEST_STOP * instance.jobs.length),
        region: (stop) => ({ ...region, stop }),
      });
    }
    if (withEdges && book.sharesWindow) {
      const narrowest = NARROWEST_EDGE;
      axes.push({
        span: start,
        reach: reachable.start,
        narrowest,
        region: (span) => ({ ...region, window: { start: span, end } }),
      });
      if (!isDate(book.problem.window))
        axes.push({
          span: end,
          reach: reachable.end,
          narrowest,
          region: (span) => ({ ...region, window: { start, end: span } }),
        });
    }
    const width = ({ reach, narrowest }: (typeof axes)[number]): number =>
      (reach.to - reach.from) / (narrowest * meanTime);
    const [widest] = axes.filter((axis) => width(axis) > 1).sort((one, other) => width(other) - width(one));
    if (!widest) return undefined;
    const middle = (widest.reach.from + widest.reach.to) / 2;
    if (!(middle > widest.reach.from && middle < widest.reach.to)) return undefined;
    return [
      widest.region({ from: widest.span.from, to: middle }),
      widest.region({ from: middle, to: widest.span.to }),
    ];
  }

  /** Looks for a better curve, and keeps it if it is. */
  private improve(part: Part, until: number): void {
    const { context } = this;
    const { instance, budget } = context;
    const options = new Options(instance, part.region);
    const span = options.horizon - instance.entry.time;
    budget.spend(200 * options.count);
    if (!(span > 0) || (part.region.stop && options.stopFrom > options.stopTo)) return;
    const allowed = until - budget.spent;
    // A quarter of the work may go to drawing and checking the final curve.
    const points = Math.floor(
      Math.min(
        mostPoints(options.count),
        Math.max(128, allowed / 4 / (options.count * (TICKS_PER_POINT + LATTICE_TICKS.scanned))),
      ),
    );
    const isTooLarge = instance.jobs.length > ASCENT_UP_TO;
    if (isTooLarge || (instance.jobs.length >= FLUID_FROM && part.sharpened === 0)) {
      const fluid = solveFluid(
        options,
        busyUntil(context, options),
        points,
        budget,
        budget.spent + (isTooLarge ? 0.6 : 0.2) * allowed,
        part.fluidRates,
      );
      part.fluidRates = fluid.rates;
      this.offer(part, options, fluid.curve);
      // Only a region near the weakest can hold the best plan.
      if (
        part.bound < 1.03 * Math.max(context.incumbent.lowerBound, 0.9 * context.incumbent.cost) ||
        part === this.open[0]
      )
        fluid.sketches().forEach(this.onSketch);
    }
    if (isTooLarge) return;
    if (part.bound >= context.incumbent.target) return;

    const affordable = (until - budget.spent) / (FEWEST_PASSES * LATTICE_TICKS.scanned * options.count);
    const wanted = Math.max(64, (span / instance.meanTime) * STEPS_PER_JOB) * 2 ** part.sharpened;
    const cells = Math.min(wanted, affordable, points);
    // On a grid coarser than the jobs, the ascent cannot improve on the fluid model.
    if (!(cells >= 8) || (instance.jobs.length >= FLUID_FROM && cells < instance.jobs.length)) return;
    const relaxation = new Relaxation(options, span / cells);
    part.multipliers = relaxation.ascend(part.multipliers, context, until);
    const fine = new Relaxation(options, span / Math.min(points, FINAL_FINENESS * cells));
    budget.spend(fine.ticks);
    this.offer(part, options, fine.curves(part.multipliers)[0], "keep the multipliers");
    if (part.bound < context.incumbent.target) this.onSketch(relaxation.sketch());
  }

  private offer(
    part: Part,
    options: Options,
    curve: PriceCurve,
    multipliers?: "keep the multipliers",
  ): CurveBound {
    const found = curveBound(options, curve, () =>
      this.context.budget.spend(TICKS_PER_POINT * curve.before.length),
    );
    if (!multipliers && Number.isFinite(found.bound))
      part.multipliers = withStopMultiplier(found.multipliers, curve.jobBeforeStop);
    // A half keeps its parent's curve until it has a better one. That curve bounds it at least as well.
    if (found.bound > part.bound) [part.curve, part.bound] = [curve, found.bound];
    if (P.log > 1)
      trace(
        "  curve",
        JSON.stringify(part.region),
        curve.before.length,
        found.bound,
        this.context.incumbent.cost,
      );
    this.publish();
    return found;
  }
}
