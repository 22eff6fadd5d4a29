// Finds a good price curve, by Lagrangian relaxation of "each job runs once" on a grid of times.
//
// For given multipliers, a lattice finds the cheapest way to fill the machine from each time on, with any jobs any
// number of times. Those values never fall with time, and are the curve. Following the choices forwards counts each
// job's runs, which steer the multipliers. Nothing here needs to be exact, since the bound is worked out afresh from
// the curve.
import { DILATION_UP_TO, DilatingAscent } from "../ascent/dilation.js";
import { VolumeAscent } from "../ascent/volume.js";
import type { Context } from "../context.js";
import type { Options } from "../options.js";
import type { Sketch } from "../search/starts.js";
import { Arcs, CHANGEOVER, INSTANT, type Setups } from "./arcs.js";
import { interpolate, type PriceCurve } from "./bound.js";
import { Filling } from "./filling.js";
import { Lattice, type TimeGrid } from "./lattice.js";

/**
 * An ascent ends once so many passes have closed less than this share of the gap. Dilation gains in bursts, and waits
 * longer.
 */
const [STALL_PASSES, STALL_SHARE] = [{ volume: 30, dilation: 60 }, 0.02];

/** The ascent aims this far past the best plan, and ends half-way, so that a region without a better plan is closed. */
const OVERSHOOT = 0.01;

/** A shortlist serves for at most this many passes, and is meant to serve for the second number. */
const [LONGEST_SERVICE, USUAL_SERVICE] = [16, 8];

/** Its margin is this many times the drift of the multipliers that is to be expected in those passes. */
const MARGIN_PER_DRIFT = 1.5;

/** What a pass costs for each option, apart from the lattices. */
const TICKS_PER_OPTION = 60;

/** The relaxation of one region on one grid. Its multipliers are one for each free job, and last `jobBeforeStop`. */
export class Relaxation {
  private readonly grid: TimeGrid;
  /** The side before the stop, and the one after it if the region has a stop. */
  private readonly sides: Lattice[];
  /** For each job, the least cost of an option that takes no time. Its multiplier never exceeds that. */
  private readonly ceilings: Float64Array;
  /** How far each multiplier moves for a unit of subgradient: a long job's is larger, and must move further. */
  private readonly scales: Float64Array;
  private readonly subgradient: Float64Array;
  private readonly filling: Filling;

  constructor(
    private readonly options: Options,
    step: number,
    setups: Setups = "ignored",
    horizon = options.horizon,
  ) {
    const { instance, count, firstAfter, time, region } = options;
    const size = instance.jobs.length;
    const origin = instance.entry.time;
    const cells = Math.ceil((horizon - origin) / step) + 1;
    this.grid = { origin, step, cells };
    const side = (firstOption: number, endOption: number, from: number, to: number): Lattice => {
      const own = Array.from({ length: endOption - firstOption }, (_, at) => firstOption + at);
      const firstCell = Math.min(cells, Math.floor((from - origin) / step));
      const lastCell = Math.min(cells, Math.ceil((to - origin) / step));
      return new Lattice(new Arcs(options, own, step, cells, setups), this.grid, firstCell, lastCell);
    };
    this.sides = [side(0, firstAfter, origin, region.stop ? Math.min(options.stopTo, horizon) : horizon)];
    if (region.stop) this.sides.push(side(firstAfter, count, instance.stopEnd(options.stopFrom), horizon));

    this.ceilings = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
    this.scales = new Float64Array(size + 1).fill(1 / (size + 1));
    for (let option = 0; option < count; option++) {
      const job = options.job[option];
      this.scales[job] = Math.max(time[option], step) / Math.max(instance.meanTime, step);
      if (time[option] < INSTANT * step)
        this.ceilings[job] = Math.min(this.ceilings[job], options.leastCost(option));
    }
    for (const { arcs, tolerance } of this.sides) {
      for (let arc = 0; arc < arcs.count; arc++)
        if (arcs.option[arc] !== CHANGEOVER)
          tolerance[arc] = arcs.runs[arc] * this.scales[options.job[arcs.option[arc]]];
    }
    this.subgradient = new Float64Array(size + 1);
    this.filling = new Filling(options, this.grid, this.sides, (cell) => this.cellAfterStop(cell));
  }

  /** What one pass over all arcs costs. */
  get ticks(): number {
    return this.sides.reduce((sum, side) => sum + side.scanTicks, 0);
  }

  /** Improves the multipliers until they stall, close the gap, or the budget has spent up to `until`. */
  ascend(
    start: Float64Array,
    { incumbent, budget }: Context,
    until: number,
    care: "quick" | "thorough",
  ): Float64Array {
    const { sides } = this;
    const constant = this.options.frozenCost();
    const dilates = care === "thorough" && start.length <= DILATION_UP_TO;
    const ascent = new (dilates ? DilatingAscent : VolumeAscent)(start, this.scales);
    const { trial } = ascent;
    const scanned = start.slice();
    const isListed = (): boolean => sides.every((side) => side.hasShortlist);
    let [margin, age] = [0, 1];
    // A pass over shortlists can overrate its multipliers, so the next scan looks at the best ones again.
    let isBestInDoubt = false;
    do {
      const drift = this.drift(scanned, trial);
      let value: number | undefined;
      if (age >= LONGEST_SERVICE || drift > margin || !isListed()) {
        // Multipliers wander like a random walk, whose reach grows with the root of the steps.
        margin = MARGIN_PER_DRIFT * drift * Math.sqrt(USUAL_SERVICE / age);
        age = 0;
        const multipliers = isBestInDoubt ? ascent.best : trial;
        const found = constant + this.pass(multipliers, (side) => side.scan(margin));
        scanned.set(multipliers);
        budget.spend(this.ticks);
        if (isBestInDoubt) ascent.value = found;
        else value = found;
        isBestInDoubt = false;
      }
      age++;
      const isQuick = value === undefined && isListed();
      if (value === undefined) {
        value = constant + this.pass(trial, (side) => (isQuick ? side.quickPass() : side.scan(0)));
        budget.spend(isQuick ? sides.reduce((sum, side) => sum + side.quickTicks, 0) : this.ticks);
      }
      this.findSubgradient(trial);
      budget.spend(TICKS_PER_OPTION * this.options.count + ascent.ticks);
      if (ascent.report(value, this.subgradient, incumbent.cost * (1 + OVERSHOOT))) isBestInDoubt = isQuick;
    } while (
      budget.spent < until &&
      ascent.value < incumbent.cost * (1 + OVERSHOOT / 2) &&
      !ascent.hasStalled(dilates ? STALL_PASSES.dilation : STALL_PASSES.volume, STALL_SHARE, incumbent.cost)
    );
    return ascent.best;
  }

  /** The furthest that a job's multiplier has moved, in units of its scale. */
  private drift(from: Float64Array, to: Float64Array): number {
    let most = 0;
    for (let job = 0; job < this.ceilings.length; job++)
      most = Math.max(most, Math.abs(to[job] - from[job]) / this.scales[job]);
    return most;
  }

  /** The relaxation's value, without the frozen jobs. */
  valueAt(multipliers: Float64Array): number {
    return this.pass(multipliers, (side) => side.scan(0));
  }

  /** The curve of each state under these multipliers. The machine's first state starts at a price of zero. */
  curves(multipliers: Float64Array): PriceCurve[] {
    this.valueAt(multipliers.slice());
    const { origin, step } = this.grid;
    const { states } = this.sides[0].arcs;
    return Array.from({ length: states }, (_, state) => {
      const [before, after] = this.sides.map(({ value, stride, firstCell, lastCell }) => {
        const zero = value[(states - 1) * stride + firstCell];
        const prices = new Float64Array(stride);
        for (let cell = 0; cell < stride; cell++)
          prices[cell] = value[state * stride + Math.max(firstCell, Math.min(lastCell, cell))] - zero;
        return prices;
      });
      return { origin, step, before, after, jobBeforeStop: after ? multipliers[multipliers.length - 1] : 0 };
    });
  }

  /** A plan that the last passes suggest. */
  sketch(): Sketch {
    return this.filling.sketch();
  }

  /** Fills the sides from the last to the first, and returns the relaxation's value without the frozen jobs. */
  private pass(multipliers: Float64Array, fill: (side: Lattice) => void): number {
    const { options, sides, ceilings } = this;
    const { book, stops, frozenCount } = options.instance;
    const [before, after] = sides;
    const jobBeforeStop = after ? multipliers[ceilings.length] : 0;
    let total = 0;
    for (let job = 0; job < ceilings.length; job++) {
      multipliers[job] = Math.min(multipliers[job], ceilings[job]);
      total += multipliers[job];
    }
    for (const side of sides.toReversed()) {
      const { option, runs, count } = side.arcs;
      const charge = side === before ? jobBeforeStop : 0;
      for (let arc = 0; arc < count; arc++)
        if (option[arc] !== CHANGEOVER)
          side.payback[arc] = runs[arc] * (multipliers[options.job[option[arc]]] - charge);
      if (side === before && after) this.leaveForStop(before, after);
      else this.leaveForGood(side);
      fill(side);
    }
    total += before.value[(before.arcs.states - 1) * before.stride];
    const jobsBefore = (jobBeforeStop > 0 ? stops.last : stops.first) - frozenCount;
    return after ? total + book.stopCost - jobBeforeStop * jobsBefore : total;
  }

  private leaveForGood({ value, stride, firstCell, lastCell }: Lattice): void {
    const { origin, step } = this.grid;
    const { makespan } = this.options.instance.problem.rates;
    if (makespan === 0) value.fill(0);
    for (let row = 0; makespan > 0 && row < value.length; row += stride)
      for (let cell = firstCell; cell <= lastCell; cell++)
        value[row + cell] = makespan * (origin + cell * step);
  }

  private leaveForStop({ value, stride, lastCell }: Lattice, after: Lattice): void {
    const { origin, step } = this.grid;
    const firstStop = Math.min(lastCell, Math.floor((this.options.stopFrom - origin) / step));
    for (let row = 0; row < value.length; row += stride) {
      value.fill(Number.POSITIVE_INFINITY, row, row + firstStop);
      for (let cell = firstStop; cell <= lastCell; cell++)
        value[row + cell] = interpolate(after.value, row + this.cellAfterStop(cell));
    }
  }

  private cellAfterStop(cell: number): number {
    const { origin, step } = this.grid;
    const { firstCell, lastCell } = this.sides[1];
    const end = (this.options.instance.stopEnd(origin + cell * step) - origin) / step;
    return Math.max(firstCell, Math.min(lastCell, end));
  }

  /** The subgradient of the last pass, which had these multipliers. */
  private findSubgradient(multipliers: Float64Array): void {
    const { filling, subgradient, ceilings } = this;
    const { stops, frozenCount } = this.options.instance;
    const size = ceilings.length;
    const jobsBefore = frozenCount + filling.follow();
    for (let job = 0; job < size; job++) {
      const missing = 1 - filling.runs[job];
      subgradient[job] = multipliers[job] >= ceilings[job] ? Math.min(0, missing) : missing;
    }

    const jobBeforeStop = multipliers[size];
    const nearest = Math.max(stops.first, Math.min(stops.last, jobsBefore));
    const limit = jobBeforeStop === 0 ? nearest : jobBeforeStop > 0 ? stops.last : stops.first;
    subgradient[size] = this.sides.length > 1 ? jobsBefore - limit : 0;
    // Where a limit is far from binding, its multiplier belongs at zero, and must not swing the others about.
    if (Math.abs(subgradient[size]) > 1 && subgradient[size] * jobBeforeStop < 0)
      subgradient[size] = Math.sign(subgradient[size]);
  }
}
