// A first price curve for a large book, from its fluid model.
//
// Cut time into a hundred or so periods, and let each job pour its work into any of them. That is a transport problem,
// and the dual of a period's capacity is what a unit of machine time is worth there. Each job is smeared over its cheaper
// choices by a softmin, and a period's rate moves with the logarithm of its overload (Sinkhorn's iteration, with momentum).
// The smear narrows as the rates settle. The work is linear in the jobs, and the curve gets better the more there are.
import type { Budget } from "../budget.js";
import type { Options } from "../options.js";
import { P } from "../tuning.js";
import { interpolate, type PriceCurve } from "./bound.js";

const PERIODS = P.periods ?? 128;
const ROUNDS = P.rounds ?? 160;

/** The smear's first and last width, as shares of the dearest rate that machine time could have. */
const [FIRST_SMEAR, LAST_SMEAR] = [0.1, P.smear ?? 2e-4];
const MOMENTUM = P.momentum ?? 0.8;

/** A choice that is dearer than the best by this many smears gets nothing. */
const NEGLIGIBLE = 8;

/** The first rounds use a sample of about this many options, and only the last few all of them. */
const [SAMPLE, FULL_ROUNDS] = [P.sample ?? 4_000, P.full ?? 50];

const TICKS_PER_CHOICE = 6;

/** The share of each period for which the machine is on one side of the stop, if the stop starts anywhere in its range. */
function capacities(options: Options, length: number): Float64Array {
  const { instance, stopFrom, stopTo, region } = options;
  const capacity = new Float64Array(2 * PERIODS).fill(region.stop ? 0 : length, 0, PERIODS);
  const starts = 16;
  for (let at = 0; region.stop && at < starts; at++) {
    const start = stopFrom + ((at + 0.5) / starts) * (stopTo - stopFrom);
    for (let period = 0; period < PERIODS; period++) {
      const opens = instance.entry.time + period * length;
      capacity[period] += Math.max(0, Math.min(length, start - opens)) / starts;
      capacity[PERIODS + period] +=
        Math.max(0, Math.min(length, opens + length - instance.stopEnd(start))) / starts;
    }
  }
  return capacity;
}

/** The fluid model of one region. Its arrays hold the periods before the stop, and then those after it. */
class Fluid {
  readonly rates = new Float64Array(2 * PERIODS);
  readonly capacity: Float64Array;
  private readonly load = new Float64Array(2 * PERIODS);
  private readonly optionsOfJob: number[][];
  private readonly costs: Float64Array;

  constructor(
    private readonly options: Options,
    private readonly length: number,
  ) {
    this.capacity = capacities(options, length);
    this.optionsOfJob = Array.from(options.instance.jobs, () => []);
    for (let option = 0; option < options.count; option++)
      this.optionsOfJob[options.job[option]].push(option);
    this.costs = new Float64Array(
      PERIODS * this.optionsOfJob.reduce((most, own) => Math.max(most, own.length), 0),
    );
  }

  solve(budget: Budget, until: number): void {
    const { options, rates, load, capacity, optionsOfJob } = this;
    const { makespan } = options.instance.problem.rates;
    const dearest = optionsOfJob.reduce(
      (sum, [option]) =>
        sum + options.lateRate[option] + options.earlyRate[option] + Math.abs(options.linearRate[option]),
      0,
    );
    if (dearest === 0) return;
    const work = (options.count * PERIODS * TICKS_PER_CHOICE) / (options.region.stop ? 1.6 : 1);
    const allowed = Math.max(0, until - budget.spent);
    const stride = Math.max(1, options.count / SAMPLE, (2 * work * ROUNDS) / allowed);
    const fullRounds = Math.min(FULL_ROUNDS, Math.floor(allowed / 2 / work));
    const velocity = new Float64Array(rates.length);
    for (let round = 0; round < ROUNDS; round++) {
      const smear = dearest * FIRST_SMEAR * (LAST_SMEAR / FIRST_SMEAR) ** (round / (ROUNDS - 1));
      const every =
        round >= ROUNDS - fullRounds ? 1 : Math.min(Math.round(stride), Math.ceil(optionsOfJob.length / 100));
      load.fill(0);
      for (let job = 0; job < optionsOfJob.length; job += every) {
        this.pour(optionsOfJob[job], smear, every);
        budget.spend(work / optionsOfJob.length);
      }
      for (let period = 0; period < rates.length; period++) {
        if (capacity[period] === 0) continue;
        // The clamp keeps an empty period, or one that every job wants, from throwing its rate far off.
        const overload = Math.max(-1, Math.min(1, Math.log(load[period] / capacity[period])));
        velocity[period] = MOMENTUM * velocity[period] + smear * overload;
        rates[period] += velocity[period];
        if (rates[period] < 0) [rates[period], velocity[period]] = [0, 0];
      }
    }
    for (let period = 0; period < rates.length; period++)
      if (rates[period] > 0 || load[period] > capacity[period] / 2) rates[period] += makespan;
  }

  /** Adds one job's work to the loads, `weight` times. */
  private pour(own: readonly number[], smear: number, weight: number): void {
    const { options, length, rates, capacity, load, costs } = this;
    const { makespan } = options.instance.problem.rates;
    const origin = options.instance.entry.time;
    let [least, meanTime] = [Number.POSITIVE_INFINITY, 0];
    for (let at = 0; at < own.length; at++) {
      const option = own[at];
      const [time, earliestEnd] = [options.time[option], options.earliestEnd[option]];
      const side = option < options.firstAfter ? 0 : PERIODS;
      meanTime += time / own.length;
      for (let period = 0; period < PERIODS; period++) {
        const end = origin + (period + 0.5) * length + time / 2;
        const isOpen = capacity[side + period] > 0 && end + length / 2 >= earliestEnd;
        const cost = isOpen
          ? options.cost(option, Math.max(end, earliestEnd)) + time * (rates[side + period] + makespan)
          : Number.POSITIVE_INFINITY;
        costs[at * PERIODS + period] = cost;
        if (cost < least) least = cost;
      }
    }
    const width = smear * meanTime;
    if (width === 0 || least === Number.POSITIVE_INFINITY) return;
    let total = 0;
    for (let choice = 0; choice < own.length * PERIODS; choice++) {
      const excess = costs[choice] - least;
      costs[choice] = excess < NEGLIGIBLE * width ? Math.exp(-excess / width) : 0;
      total += costs[choice];
    }
    for (let at = 0; at < own.length; at++) {
      const side = own[at] < options.firstAfter ? 0 : PERIODS;
      const scale = (weight * options.time[own[at]]) / total;
      for (let period = 0; period < PERIODS; period++)
        load[side + period] += scale * costs[at * PERIODS + period];
    }
  }
}

/** A curve with about this many points, whose slope runs through the periods' rates. */
export function fluidCurve(options: Options, points: number, budget: Budget, until: number): PriceCurve {
  const origin = options.instance.entry.time;
  const span = options.horizon - origin;
  const fluid = new Fluid(options, span / PERIODS);
  fluid.solve(budget, until);
  const step = span / points;
  const pricesOf = (side: number): Float64Array => {
    const rates = fluid.rates.slice(side, side + PERIODS);
    const isOpen = (period: number): boolean => fluid.capacity[side + period] > 0;
    // A closed period borrows the rate of its open neighbour, so that the slope does not sag at the stop.
    for (let period = 1; period < PERIODS; period++) if (!isOpen(period)) rates[period] = rates[period - 1];
    for (let period = PERIODS - 2; period >= 0; period--)
      if (!isOpen(period) && side > 0) rates[period] = rates[period + 1];
    const prices = new Float64Array(points + 1);
    for (let cell = 0; cell < points; cell++)
      prices[cell + 1] = prices[cell] + step * interpolate(rates, ((cell + 0.5) / points) * PERIODS - 0.5);
    return prices;
  };
  return {
    origin,
    step,
    before: pricesOf(0),
    after: options.region.stop ? pricesOf(PERIODS) : undefined,
    jobBeforeStop: 0,
  };
}
