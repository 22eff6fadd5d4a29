// Bounds all plans by cutting them into regions, each with a price curve of its own. The bound is that of the weakest
// region. A relaxation gains by mixing plans that stop, or open their window, at different times, so the weakest region
// is halved where it is widest, and sharpened on a finer grid once it is narrow.
import type { Context } from "../context.js";
import { Options } from "../options.js";
import { ANY_TIME, type Region } from "../region.js";
import type { Sketch } from "../search/starts.js";
import {
  type CurveBound,
  curveBound,
  MOST_CURVES,
  mostPoints,
  type PriceCurve,
  TICKS_PER_POINT,
} from "./bound.js";
import { busyUntil } from "./busy-until.js";
import { type FluidRates, ratesOfPlan, solveFluid } from "./fluid.js";
import { type Cuts, halve } from "./halve.js";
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
const [STEPS_PER_JOB, MOST_SHARPENINGS] = [4, 3];

/** The curve that is kept is drawn on a grid this much finer than the ascent's, which loses less between its points. */
const FINAL_FINENESS = 4;

/** An ascent is worth starting if this many passes are affordable. */
const FEWEST_PASSES = 30;

/** From this many jobs on, the fluid model gives a better start than the best plan's own delay rates. */
const FLUID_FROM = 300;

/**
 * Past this many jobs a pass over a grid as fine as the jobs is too dear, and the fluid model is nearly exact anyway.
 */
const ASCENT_UP_TO = 2_000;

/**
 * An ascent's grid has at least the first number of steps where that is affordable, and is useless below the second.
 */
const [USUAL_FEWEST_CELLS, FEWEST_CELLS] = [64, 8];

/** A curve has at least this many points. */
const FEWEST_POINTS = 128;

/**
 * The shares of a curve's work that go to drawing and checking it, and to its fluid model, alone or ahead of an ascent.
 */
const SHARES = { drawing: 0.25, fluidAlone: 0.6, fluidFirst: 0.2 };

/** A half gets this share of the work for refining, since only many curves together raise the bound. */
const SLICE = 1 / 16;

/**
 * Only a region whose bound is within this factor of the weakest is worth a sketch. A fair bound is the second share of
 * the cost.
 */
const [NEAR_WEAKEST, FAIR_BOUND] = [1.03, 0.9];

/** What it costs to list a region's options, for each. */
const TICKS_PER_OPTION = 200;

/** The regions of one solve, in an order in which neighbours merge back into the whole. */
export class Partition {
  readonly parts: Part[];
  /** The regions and curves as they were when they gave their best bound. */
  certificate: Pick<Part, "region" | "curve">[] = [];
  private certifiedBound = Number.NEGATIVE_INFINITY;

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
  refine(until: number, cuts: Cuts): void {
    const { budget, instance } = this.context;
    const slice = SLICE * (until - budget.spent);
    for (let [part] = this.open; part && budget.spent < until; [part] = this.open) {
      const halves = this.parts.length < MOST_CURVES ? halve(instance, part.region, cuts) : undefined;
      if (halves) {
        const children = halves.map((region) => this.halfOf(part, region));
        this.parts.splice(this.parts.indexOf(part), 1, ...children);
        for (const child of children) this.improve(child, budget.spent + slice);
      } else if (part.sharpened < this.mostSharpenings) {
        part.sharpened++;
        // A finer grid costs twice as much. Where nothing has been cut, no other part is waiting for work.
        const ticks = this.parts.length > 2 ? 2 * slice : (until - budget.spent) / 2;
        this.improve(part, Math.min(until, budget.spent + ticks));
      } else return;
    }
  }

  /** A fluid model gains only from more work, which a region gets once it is the last of many. */
  private get mostSharpenings(): number {
    const { jobs, mayStop } = this.context.instance;
    return jobs.length > ASCENT_UP_TO ? Number(mayStop) : MOST_SHARPENINGS;
  }

  /** A half keeps its parent's curve until it has a better one. */
  private halfOf(part: Part, region: Region): Part {
    if (!region.window) return { ...part, region };
    // The tangents that stand in for a quote move with the region, so the same curve can prove less in a half.
    return {
      ...part,
      region,
      bound: this.boundOf(new Options(this.context.instance, region), part.curve).bound,
    };
  }

  private boundOf(options: Options, curve: PriceCurve): CurveBound {
    return curveBound(options, curve, () => this.context.budget.spend(TICKS_PER_POINT * curve.before.length));
  }

  private publish(): void {
    const weakest = Math.min(...this.parts.map(({ bound }) => bound));
    if (weakest < this.certifiedBound) return;
    this.certifiedBound = weakest;
    this.certificate = this.parts.map(({ region, curve }) => ({ region, curve }));
    this.context.incumbent.raiseBound(weakest);
  }

  /** Looks for a better curve, and keeps it if it is. */
  private improve(part: Part, until: number): void {
    const { instance, budget, incumbent } = this.context;
    const size = instance.jobs.length;
    const options = new Options(instance, part.region);
    budget.spend(TICKS_PER_OPTION * options.count);
    if (!(options.horizon > instance.entry.time) || options.missesStop) return;
    const allowed = until - budget.spent;
    const affordable =
      (SHARES.drawing * allowed) / (options.count * (TICKS_PER_POINT + LATTICE_TICKS.scanned));
    const points = Math.floor(Math.min(mostPoints(options.count), Math.max(FEWEST_POINTS, affordable)));
    if (size > ASCENT_UP_TO) {
      this.improveByFluid(part, options, points, budget.spent + SHARES.fluidAlone * allowed);
      return;
    }
    if (size >= FLUID_FROM && part.sharpened === 0)
      this.improveByFluid(part, options, points, budget.spent + SHARES.fluidFirst * allowed);
    if (part.bound < incumbent.target) this.improveByAscent(part, options, points, until);
  }

  private improveByFluid(part: Part, options: Options, points: number, until: number): void {
    const { context } = this;
    const { budget, incumbent } = context;
    const busy = busyUntil(context, options);
    const [allowed, before] = [until - budget.spent, part.bound];
    let fluid = solveFluid(options, busy, points, budget, until, part.fluidRates);
    let found = this.offer(part, options, fluid.curve);
    // In a book that only just fits, the first rounds push the rates far too high, and they come down too slowly.
    if (!part.fluidRates && found.bound < before) {
      fluid = solveFluid(
        options,
        busy,
        points,
        budget,
        budget.spent + allowed / 2,
        ratesOfPlan(context, busy),
      );
      found = this.offer(part, options, fluid.curve);
    }
    const { curve, rates, sketches } = fluid;
    const { bound, multipliers } = found;
    part.fluidRates = rates;
    if (Number.isFinite(bound)) part.multipliers = withStopMultiplier(multipliers, curve.jobBeforeStop);
    const isPromising =
      part.bound < NEAR_WEAKEST * Math.max(incumbent.lowerBound, FAIR_BOUND * incumbent.cost);
    if (isPromising || part === this.open[0]) sketches().forEach(this.onSketch);
  }

  private improveByAscent(part: Part, options: Options, points: number, until: number): void {
    const { context } = this;
    const { instance, budget, incumbent } = context;
    const size = instance.jobs.length;
    const span = options.horizon - instance.entry.time;
    const affordable = (until - budget.spent) / (FEWEST_PASSES * LATTICE_TICKS.scanned * options.count);
    const wanted =
      Math.max(USUAL_FEWEST_CELLS, (span / instance.meanTime) * STEPS_PER_JOB) * 2 ** part.sharpened;
    const cells = Math.min(wanted, affordable, points);
    // On a grid coarser than the jobs, the ascent cannot improve on the fluid model.
    if (!(cells >= FEWEST_CELLS) || (size >= FLUID_FROM && cells < size)) return;
    const relaxation = new Relaxation(options, span / cells);
    part.multipliers = relaxation.ascend(
      part.multipliers,
      context,
      until,
      part.sharpened > 0 ? "thorough" : "quick",
    );
    const fine = new Relaxation(options, span / Math.min(points, FINAL_FINENESS * cells));
    budget.spend(fine.ticks);
    this.offer(part, options, fine.curves(part.multipliers)[0]);
    if (part.bound < incumbent.target) this.onSketch(relaxation.sketch());
  }

  private offer(part: Part, options: Options, curve: PriceCurve): CurveBound {
    const found = this.boundOf(options, curve);
    if (found.bound > part.bound) [part.curve, part.bound] = [curve, found.bound];
    this.publish();
    return found;
  }
}
