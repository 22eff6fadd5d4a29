// Finds a good price curve, by Lagrangian relaxation of "each job runs once" on a grid of times.
//
// For given multipliers, the cheapest way to fill the machine from a time on, with any jobs any number of times, follows
// from one pass backwards. A job's end rarely falls on the grid, so the value there is interpolated. Those values never
// fall with time, and are the curve. Following the choices forwards counts each job's runs, which steer the multipliers.
// Nothing here needs to be exact, since `curveBound` works the bound out afresh from the curve.
import { Ascent } from "../ascent.js";
import type { Context } from "../context.js";
import type { Options } from "../options.js";
import type { Sketch } from "../search/starts.js";
import { P } from "../tuning.js";
import { interpolate, type PriceCurve } from "./bound.js";

/** What a pass costs for each option and time of the grid. */
export const TICKS_PER_CHOICE = 4.5;

/** An option shorter than this share of a step would be run absurdly often. It counts as taking no time. */
const INSTANT = 0.02;

/** The weight of the newest pass in the averages from which a plan is sketched. */
const SKETCH_WEIGHT = 0.05;

/** The ascent ends once this many passes have closed less than this share of the gap. */
const [STALL_PASSES, STALL_SHARE] = [P.cstall ?? 30, P.cshare ?? 0.02];

const [WAIT, LEAVE] = [-1, -2];

/** One side of the stop: its options, its part of the grid, and the last pass over it. */
interface Layer {
  readonly firstOption: number;
  readonly endOption: number;
  readonly firstCell: number;
  readonly lastCell: number;
  readonly value: Float64Array;
  /** An option, `WAIT`, or `LEAVE` for the stop or the end of the plan. */
  readonly choice: Int32Array;
  readonly flow: Float64Array;
}

/** The relaxation of one region on one grid. Its multipliers are one for each free job, and last `jobBeforeStop`. */
export class Relaxation {
  private readonly origin: number;
  private readonly before: Layer;
  private readonly after: Layer | undefined;
  /** For each option: its time in whole steps and the remainder, its first start, and its cost less its multiplier. */
  private readonly wholeSteps: Int32Array;
  private readonly remainder: Float64Array;
  private readonly firstStart: Int32Array;
  private readonly netBase: Float64Array;
  /** For each job, the least cost of an option that takes no time. Its multiplier never exceeds that. */
  private readonly ceilings: Float64Array;
  private readonly subgradient: Float64Array;
  /** Running averages: the runs of each option, the sum of each job's starts, and the start of the stop. */
  private readonly meanRuns: Float64Array;
  private readonly meanStarts: Float64Array;
  private meanStop = 0;

  constructor(
    private readonly options: Options,
    private readonly step: number,
  ) {
    const { instance, count, firstAfter, time, horizon, region } = options;
    const origin = instance.entry.time;
    this.origin = origin;
    const cells = Math.ceil((horizon - origin) / step) + 1;
    const layer = (firstOption: number, endOption: number, from: number, to: number): Layer => ({
      firstOption,
      endOption,
      firstCell: Math.min(cells, Math.floor((from - origin) / step)),
      lastCell: Math.min(cells, Math.ceil((to - origin) / step)),
      value: new Float64Array(cells + 2),
      choice: new Int32Array(cells + 2),
      flow: new Float64Array(cells + 2),
    });
    this.before = layer(0, firstAfter, origin, region.stop ? options.stopTo : horizon);
    this.after = region.stop
      ? layer(firstAfter, count, instance.stopEnd(options.stopFrom), horizon)
      : undefined;

    this.wholeSteps = Int32Array.from(time, (own) => Math.min(cells + 1, Math.floor(own / step)));
    this.remainder = time.map((own) => own / step - Math.floor(own / step));
    this.firstStart = Int32Array.from(time, (own, option) =>
      Math.min(cells + 1, Math.round((options.earliestEnd[option] - own - origin) / step - (P.early ?? 0.2))),
    );
    this.netBase = new Float64Array(count);
    this.ceilings = new Float64Array(instance.jobs.length).fill(Number.POSITIVE_INFINITY);
    for (let option = 0; option < count; option++) {
      if (time[option] >= INSTANT * step) continue;
      this.firstStart[option] = cells + 1;
      const [from, to] = [options.earliestEnd[option], options.latestEnd(option)];
      const ends = [from, to, options.dueStart[option], options.dueEnd[option]].filter(
        (end) => end >= from && end <= to,
      );
      this.ceilings[options.job[option]] = Math.min(
        this.ceilings[options.job[option]],
        ...ends.map((end) => options.cost(option, end)),
      );
    }
    this.subgradient = new Float64Array(instance.jobs.length + 1);
    this.meanRuns = new Float64Array(count);
    this.meanStarts = new Float64Array(instance.jobs.length);
  }

  /** What one pass costs. */
  get ticks(): number {
    const size = (layer?: Layer): number =>
      layer ? (layer.endOption - layer.firstOption + 8) * (layer.lastCell - layer.firstCell + 1) : 0;
    return TICKS_PER_CHOICE * (size(this.before) + size(this.after));
  }

  /** Improves the multipliers until they stall, close the gap, or the budget has spent up to `until`. */
  ascend(start: Float64Array, { incumbent, budget }: Context, until: number): Float64Array {
    const { options } = this;
    const scales = new Float64Array(start.length);
    for (let option = 0; option < options.count; option++)
      scales[options.job[option]] = (Math.max(options.time[option], this.step) / this.step) ** (P.scale ?? 1);
    scales[start.length - 1] = 1 / start.length;
    const constant = options.frozenCost();
    const ascent = new Ascent(start, scales);
    // Aiming a little past the best plan carries the bound over it, where the region has no better one.
    const goal = incumbent.cost * (P.over ?? 1.01);
    do {
      const value = constant + this.pass(ascent.trial);
      this.follow(ascent.trial);
      ascent.report(value, this.subgradient, goal);
      budget.spend(this.ticks);
    } while (
      budget.spent < until &&
      ascent.value < incumbent.cost * 1.005 &&
      !ascent.hasStalled(STALL_PASSES, STALL_SHARE, incumbent.cost)
    );
    return ascent.best;
  }

  /** The relaxation's value, without the frozen jobs. */
  valueAt(multipliers: Float64Array): number {
    return this.pass(multipliers);
  }

  /** The curve for these multipliers. */
  curve(multipliers: Float64Array): PriceCurve {
    this.pass(multipliers);
    const pricesOf = ({ value, firstCell, lastCell }: Layer): Float64Array =>
      value.map((_, cell) => value[Math.max(firstCell, Math.min(lastCell, cell))] - value[firstCell]);
    const { origin, step, before, after } = this;
    return {
      origin,
      step,
      before: pricesOf(before),
      after: after && pricesOf(after),
      jobBeforeStop: after ? multipliers[multipliers.length - 1] : 0,
    };
  }

  /** Each job at its mean start and in its usual mode, over the last passes. */
  sketch(): Sketch {
    const { options, meanRuns, meanStarts } = this;
    const { book, jobs } = options.instance;
    const [runs, most] = [new Float64Array(jobs.length), new Float64Array(jobs.length)];
    const modes = new Int32Array(book.size).fill(-1);
    for (let option = 0; option < options.count; option++) {
      const job = options.job[option];
      runs[job] += meanRuns[option];
      if (meanRuns[option] > most[job])
        [most[job], modes[jobs[job]]] = [meanRuns[option], options.mode[option]];
    }
    const keys = new Float64Array(book.size);
    jobs.forEach((job, index) => {
      keys[job] =
        runs[index] > 0 ? meanStarts[index] / runs[index] : Math.min(book.dueEnd[job], options.horizon);
    });
    return { keys, modes, stopKey: this.after && this.meanStop / this.meanWeight };
  }

  /** The sum of the averages' weights, which starts at zero. */
  private meanWeight = 0;

  /** Fills the layers, and returns the relaxation's value without the frozen jobs. */
  private pass(multipliers: Float64Array): number {
    const { options, before, after, origin, step, ceilings } = this;
    const { instance } = options;
    const { book, problem, stops, frozenCount } = instance;
    const size = ceilings.length;
    const jobBeforeStop = after ? multipliers[size] : 0;
    let total = 0;
    for (let job = 0; job < size; job++) {
      multipliers[job] = Math.min(multipliers[job], ceilings[job]);
      total += multipliers[job];
    }
    for (let option = 0; option < options.count; option++) {
      this.netBase[option] =
        options.base[option] -
        multipliers[options.job[option]] +
        (option < options.firstAfter ? jobBeforeStop : 0);
    }
    const last = after ?? before;
    for (let cell = last.firstCell; cell <= last.lastCell; cell++)
      last.value[cell] = problem.rates.makespan * (origin + cell * step);
    this.fill(last);
    if (!after) return total + before.value[0];

    const firstStop = Math.min(before.lastCell, Math.floor((options.stopFrom - origin) / step));
    before.value.fill(Number.POSITIVE_INFINITY, 0, firstStop);
    for (let cell = firstStop; cell <= before.lastCell; cell++)
      before.value[cell] = interpolate(after.value, this.cellAfterStop(cell));
    this.fill(before);
    return (
      total +
      before.value[0] +
      book.stopCost -
      jobBeforeStop * ((jobBeforeStop > 0 ? stops.last : stops.first) - frozenCount)
    );
  }

  private cellAfterStop(cell: number): number {
    const { origin, step, after = this.before } = this;
    const place = (this.options.instance.stopEnd(origin + cell * step) - origin) / step;
    return Math.max(after.firstCell, Math.min(after.lastCell, place));
  }

  /** On entry the layer's values are those of leaving it. */
  private fill({ firstOption, endOption, firstCell, lastCell, value, choice }: Layer): void {
    const { origin, step, wholeSteps, remainder, firstStart, netBase } = this;
    const { time, linearRate, earlyRate, dueStart, lateRate, dueEnd } = this.options;
    choice[lastCell] = LEAVE;
    for (let cell = lastCell - 1; cell >= firstCell; cell--) {
      let least = Math.min(value[cell], value[cell + 1]);
      let chosen = value[cell] <= value[cell + 1] ? LEAVE : WAIT;
      const start = origin + cell * step;
      for (let option = firstOption; option < endOption; option++) {
        const next = cell + wholeSteps[option];
        if (cell < firstStart[option] || next >= lastCell) continue;
        const end = start + time[option];
        let cost = netBase[option] + linearRate[option] * end;
        if (end > dueEnd[option]) cost += lateRate[option] * (end - dueEnd[option]);
        else if (end < dueStart[option]) cost += earlyRate[option] * (dueStart[option] - end);
        // An option shorter than a step is repeated until it fills the step.
        const total =
          next === cell
            ? cost / remainder[option] + value[cell + 1]
            : cost + value[next] + remainder[option] * (value[next + 1] - value[next]);
        if (total < least) {
          least = total;
          chosen = option;
        }
      }
      value[cell] = least;
      choice[cell] = chosen;
    }
  }

  /** Follows the last pass's choices from time zero, for the subgradient and the averages. */
  private follow(multipliers: Float64Array): void {
    const { options, before, after, subgradient, meanRuns, meanStarts, ceilings } = this;
    const { stops, frozenCount } = options.instance;
    const size = ceilings.length;
    subgradient.fill(1);
    for (let option = 0; option < meanRuns.length; option++) meanRuns[option] *= 1 - SKETCH_WEIGHT;
    for (let job = 0; job < size; job++) meanStarts[job] *= 1 - SKETCH_WEIGHT;
    this.meanStop *= 1 - SKETCH_WEIGHT;
    this.meanWeight += SKETCH_WEIGHT * (1 - this.meanWeight);
    before.flow.fill(0);
    after?.flow.fill(0);
    before.flow[0] = 1;
    const jobsBefore = frozenCount + this.followLayer(before, after);
    if (after) this.followLayer(after, undefined);
    for (let job = 0; job < size; job++)
      if (multipliers[job] >= ceilings[job]) subgradient[job] = Math.min(0, subgradient[job]);

    const price = multipliers[size];
    const limit =
      price > 0
        ? stops.last
        : price < 0
          ? stops.first
          : Math.max(stops.first, Math.min(stops.last, jobsBefore));
    subgradient[size] = after ? jobsBefore - limit : 0;
    // Where a limit is far from binding, its price belongs at zero, and must not swing the other multipliers about.
    if (Math.abs(subgradient[size]) > 1 && subgradient[size] * price < 0)
      subgradient[size] = Math.sign(subgradient[size]);
  }

  /** Returns the runs of all jobs in the layer. */
  private followLayer({ firstCell, lastCell, choice, flow }: Layer, next: Layer | undefined): number {
    const { options, wholeSteps, remainder, origin, step } = this;
    let total = 0;
    for (let cell = firstCell; cell <= lastCell; cell++) {
      const [share, option] = [flow[cell], choice[cell]];
      if (share === 0) continue;
      if (option === WAIT) flow[cell + 1] += share;
      else if (option !== LEAVE) {
        const isShort = wholeSteps[option] === 0;
        const runs = isShort ? share / remainder[option] : share;
        spread(flow, cell + (isShort ? 1 : wholeSteps[option] + remainder[option]), share);
        total += runs;
        this.subgradient[options.job[option]] -= runs;
        this.meanRuns[option] += SKETCH_WEIGHT * runs;
        this.meanStarts[options.job[option]] +=
          SKETCH_WEIGHT * runs * (origin + cell * step + options.time[option] / 2);
      } else if (next) {
        spread(next.flow, this.cellAfterStop(cell), share);
        this.meanStop += SKETCH_WEIGHT * share * (origin + cell * step);
      }
    }
    return total;
  }
}

/** Adds an amount to the two cells around a place, by nearness. */
function spread(flow: Float64Array, place: number, amount: number): void {
  const below = Math.floor(place);
  flow[below] += amount * (1 - (place - below));
  flow[below + 1] += amount * (place - below);
}
