// A first price curve for a large book, from its fluid model.
//
// Cut time into a hundred or so periods, and let each job pour its work into any of them. That is a transport problem,
// and the dual of a period's capacity is what a unit of machine time is worth there. Each job is smeared over its
// cheaper choices by a softmin, and a period's rate moves with the logarithm of its overload (Sinkhorn's iteration,
// with momentum). The smear narrows as the rates settle. The work is linear in the jobs, and the curve gets better the
// more there are.
//
// Periods are measured as if there were no stop. A moment after the stop is the end of a stop that starts at that
// period, so both sides share the periods, and the curves that result favour no start of the stop over another.
import type { Budget } from "../budget.js";
import type { Context } from "../context.js";
import type { Options } from "../options.js";
import { dispatched } from "../search/dispatch.js";
import { Route } from "../search/route.js";
import type { Sketch } from "../search/starts.js";
import { interpolate, type PriceCurve } from "./bound.js";

/** The work grows with both. The curve's slope runs smoothly through the periods, so few of them lose little. */
const [PERIODS, ROUNDS] = [128, 160];

/** The rates of a wider region spare this many of the first rounds, which are the dearest. */
const SKIPPED_ROUNDS = 90;

/**
 * The smear's first and last width, as shares of a scale. That starts at the dearest rate that machine time could have.
 */
const FIRST_SMEAR = 0.05;
const LAST_SMEAR = 6e-4;

/**
 * In a book with room to spare the rates stay far below that. The scale follows them down, to this many times the
 * highest.
 */
const HEADROOM = 3;

/** It falls by at most this factor at a scan, so that the rates can keep up. */
const FASTEST_NARROWING = 2;

/** The share of a rate's last move that it makes again. */
const MOMENTUM = 0.8;

/** A choice that is dearer than the best by this many smears gets nothing. */
const NEGLIGIBLE = 8;

/**
 * Every so many rounds an option looks at all periods, and notes those within this many smears for the rounds between.
 */
const ROUNDS_PER_SCAN = 10;
const WORTH_WATCHING = 30;

/**
 * The rounds use as many jobs as are affordable, and at least this many. The sample grows for the last share of them.
 */
const SMALLEST_SAMPLE = 300;
const FINAL_SHARE = 0.4;

/** Until it is known, an option is taken to watch this share of the periods. */
const WATCHED_SHARE = 0.75;

/** Rates rise more readily than they fall, so a start from a plan takes only this share of its rates. */
const SHARE_OF_PLAN = 0.15;

const TICKS_PER_CHOICE = 14;

/** What a unit of machine time is worth in each period of this length. */
export interface FluidRates {
  readonly rates: Float64Array;
  readonly length: number;
}

/** The fluid model of one region. */
class Fluid {
  readonly rates = new Float64Array(PERIODS);
  private readonly load = new Float64Array(PERIODS);
  private readonly optionsOfJob: number[][];
  /** For each option, the periods that are open to it, and those that it watches. */
  private readonly open: Int32Array;
  private readonly watched: Int32Array;
  private readonly costs: Float64Array;
  private smear = 0;

  constructor(
    private readonly options: Options,
    private readonly length: number,
    private readonly budget: Budget,
  ) {
    const { instance, count, firstAfter, earliestEnd, time, region } = options;
    const { book, entry } = instance;
    this.optionsOfJob = Array.from(instance.jobs, () => []);
    this.open = new Int32Array(2 * count);
    const periodOf = (moment: number): number =>
      Math.max(0, Math.min(PERIODS - 1, Math.floor((moment - entry.time) / length)));
    for (let option = 0; option < count; option++) {
      const start = earliestEnd[option] - time[option];
      const isAfter = option >= firstAfter;
      this.open[2 * option] = periodOf(isAfter ? (start - book.stopBase) / book.stopGrowth : start);
      this.open[2 * option + 1] = region.stop && !isAfter ? periodOf(options.stopTo) + 1 : PERIODS;
      this.optionsOfJob[options.job[option]].push(option);
    }
    this.watched = this.open.slice();
    this.costs = new Float64Array(
      PERIODS * this.optionsOfJob.reduce((most, own) => Math.max(most, own.length), 0),
    );
  }

  solve(until: number, start?: FluidRates): void {
    const { options, rates, load, optionsOfJob, budget } = this;
    for (let period = 0; start && period < PERIODS - 1; period++)
      rates[period] = interpolate(start.rates, ((period + 0.5) * this.length) / start.length - 0.5);
    const { lateRate, earlyRate, linearRate, time } = options;
    const dearest = optionsOfJob.reduce(
      (sum, [option]) => sum + lateRate[option] + earlyRate[option] + Math.abs(linearRate[option]),
      0,
    );
    const workOf = (stride: number): number =>
      optionsOfJob.reduce((sum, [option], job) => sum + (job % stride ? 0 : time[option]), 0);
    let scale = (start && Math.min(dearest, HEADROOM * Math.max(...rates))) || dearest;
    const velocity = new Float64Array(PERIODS);
    const firstRound = start ? SKIPPED_ROUNDS : 0;
    const fullWork = TICKS_PER_CHOICE * options.count * PERIODS * WATCHED_SHARE * (ROUNDS - firstRound);
    const affordableStride = Math.ceil(fullWork / Math.max(1, until - budget.spent));
    const widestStride = Math.min(Math.ceil(optionsOfJob.length / SMALLEST_SAMPLE), affordableStride);
    let [stride, weight, ticksPerRound] = [widestStride, workOf(1) / workOf(widestStride), 0];
    for (let round = firstRound; round < ROUNDS && dearest > 0 && weight > 0; round++) {
      const scans = round % ROUNDS_PER_SCAN === 0;
      if (scans && round >= (1 - FINAL_SHARE) * ROUNDS) {
        const wanted = (ticksPerRound * stride * (ROUNDS - round)) / Math.max(1, until - budget.spent);
        stride = Math.max(1, Math.min(stride, Math.ceil(wanted)));
        weight = workOf(1) / workOf(stride);
      }
      const started = budget.spent;
      if (scans && round > 0)
        scale = Math.min(dearest, Math.max(HEADROOM * Math.max(...rates), scale / FASTEST_NARROWING));
      this.smear = scale * FIRST_SMEAR * (LAST_SMEAR / FIRST_SMEAR) ** (round / (ROUNDS - 1));
      load.fill(0);
      for (let job = 0; job < optionsOfJob.length; job += stride)
        this.pour(optionsOfJob[job], this.smear, scans);
      ticksPerRound = (scans ? 0 : ticksPerRound) + (budget.spent - started) / ROUNDS_PER_SCAN;
      // The last period takes whatever is left, and stays free.
      for (let period = 0; period < PERIODS - 1; period++) {
        // The clamp keeps an empty period, or one that every job wants, from throwing its rate far off.
        const overload = Math.max(-1, Math.min(1, Math.log((weight * load[period]) / this.length)));
        velocity[period] = MOMENTUM * velocity[period] + this.smear * overload;
        rates[period] += velocity[period];
        if (rates[period] < 0) [rates[period], velocity[period]] = [0, 0];
      }
    }
  }

  /** Each job in one of its choices, drawn by their shares, so that the periods stay about evenly loaded. */
  sketch(): Sketch & { modes: Int32Array } {
    const { options, optionsOfJob, open, costs, length } = this;
    const { book, jobs, entry } = options.instance;
    const [keys, modes] = [new Float64Array(book.size), new Int32Array(book.size)];
    for (const [index, own] of optionsOfJob.entries()) {
      const job = jobs[index];
      [keys[job], modes[job]] = [Math.min(book.dueEnd[job], options.horizon), options.mode[own[0]]];
      // Multiples of the golden ratio spread more evenly than random numbers.
      let left = this.pour(own, this.smear, true) * ((0.5 + index * 0.618_033_988_75) % 1);
      let choice = 0;
      for (const option of own) {
        for (let period = open[2 * option]; period < open[2 * option + 1] && left > 0; period++, choice++) {
          left -= costs[choice];
          if (left > 0) continue;
          // Within its period a job leans towards the neighbour that it likes better.
          const sooner = period > open[2 * option] ? costs[choice - 1] : 0;
          const later = period + 1 < open[2 * option + 1] ? costs[choice + 1] : 0;
          const start =
            entry.time + (period + 0.5 + (later - sooner) / (2 * (sooner + costs[choice] + later))) * length;
          [keys[job], modes[job]] = [
            option < options.firstAfter ? start : options.instance.stopEnd(start),
            options.mode[option],
          ];
        }
      }
    }
    return { keys, modes, stopKey: options.region.stop ? options.stopFrom : undefined };
  }

  /** Adds one job's work to the loads. It leaves the choices' weights in `costs`, and returns their sum. */
  private pour(own: readonly number[], smear: number, scans: boolean): number {
    const { options, length, rates, load, costs, watched } = this;
    const { book, problem, entry } = options.instance;
    const periods = scans ? this.open : watched;
    let least = Number.POSITIVE_INFINITY;
    let width = 0;
    let choices = 0;
    for (const option of own) {
      const time = options.time[option];
      const growth = option < options.firstAfter ? 1 : book.stopGrowth;
      const firstEnd =
        (option < options.firstAfter ? 0 : book.stopBase) + growth * (entry.time + length / 2) + time / 2;
      width += (smear * time) / own.length;
      for (let period = periods[2 * option]; period < periods[2 * option + 1]; period++) {
        const end = Math.max(firstEnd + growth * period * length, options.earliestEnd[option]);
        const cost = options.cost(option, end) + time * (rates[period] / growth + problem.rates.makespan);
        costs[choices++] = cost;
        if (cost < least) least = cost;
      }
    }
    this.budget.spend(TICKS_PER_CHOICE * (choices + 8));
    if (width === 0 || choices === 0) return 0;

    let total = 0;
    let choice = 0;
    for (const option of own) {
      let first = PERIODS;
      let last = 0;
      for (let period = periods[2 * option]; period < periods[2 * option + 1]; period++, choice++) {
        const excess = (costs[choice] - least) / width;
        if (excess < WORTH_WATCHING) {
          first = Math.min(first, period);
          last = period + 1;
        }
        costs[choice] = excess < NEGLIGIBLE ? Math.exp(-excess) : 0;
        total += costs[choice];
      }
      if (scans) watched.set([first, last], 2 * option);
    }
    choice = 0;
    for (const option of own) {
      const scale = options.time[option] / (option < options.firstAfter ? 1 : book.stopGrowth) / total;
      for (let period = periods[2 * option]; period < periods[2 * option + 1]; period++)
        load[period] += scale * costs[choice++];
    }
    return total;
  }
}

/**
 * A curve with this many steps up to the time `busyUntil`, whose slope runs through the periods' rates, and the plans
 * that those suggest.
 */
export function solveFluid(
  options: Options,
  busyUntil: number,
  steps: number,
  budget: Budget,
  until: number,
  start?: FluidRates,
): { curve: PriceCurve; rates: FluidRates; sketches(): Sketch[] } {
  const { book, entry, problem } = options.instance;
  const origin = entry.time;
  const length = (busyUntil - origin) / PERIODS;
  const fluid = new Fluid(options, length, budget);
  fluid.solve(until, start);
  const step = (busyUntil - origin) / steps;
  const pricesOf = (base: number, growth: number): Float64Array => {
    const prices = new Float64Array(steps + 1);
    for (let cell = 0; cell < steps; cell++) {
      const period = ((origin + (cell + 0.5) * step - base) / growth - origin) / length - 0.5;
      prices[cell + 1] =
        prices[cell] + step * (interpolate(fluid.rates, period) / growth + problem.rates.makespan);
    }
    return prices;
  };
  const after = options.region.stop ? pricesOf(book.stopBase, book.stopGrowth) : undefined;
  return {
    curve: { origin, step, before: pricesOf(0, 1), after, jobBeforeStop: 0 },
    rates: { rates: fluid.rates, length },
    sketches() {
      const wished = fluid.sketch();
      return [wished, dispatched(options.instance, wished, length)];
    },
  };
}

/** A cautious start for the model up to `busyUntil`, from what a delay costs the best plan. */
export function ratesOfPlan({ instance, incumbent }: Context, busyUntil: number): FluidRates {
  const route = new Route(instance);
  route.load(incumbent.steps);
  const { freeAt, delayRate, from, to } = route;
  const length = (busyUntil - instance.entry.time) / PERIODS;
  const rates = new Float64Array(PERIODS);
  for (let period = 0, at = from; period < PERIODS; period++) {
    while (at < to && freeAt[at + 1] < instance.entry.time + (period + 0.5) * length) at++;
    if (at < to) rates[period] = SHARE_OF_PLAN * Math.max(0, delayRate[at] - instance.problem.rates.makespan);
  }
  return { rates, length };
}
