import { CLOCK_NOISE } from "../../../model/book.js";
import type { Instance } from "../instance.js";

/** A step that fits more often than this into the horizon is no use, and could fit by chance. */
const MOST_STEPS = 1e6;

/** Likewise for the unit of cost, which must also stay far above the rounding in a bound. */
const MOST_COST_UNITS = 1e10;

/** Collects figures, and keeps the largest step of which all are whole multiples. */
class CommonStep {
  /** Zero until a figure other than zero has come, and NaN once there is no step. */
  step = 0;
  private largest = 0;

  constructor(private readonly mostSteps: number) {}

  /** `size` is that of the numbers from which the figure was worked out, which decides how much of it is rounding. */
  add(figure: number, size = Math.abs(figure)): void {
    const value = Math.abs(figure);
    if (Number.isNaN(this.step) || value <= CLOCK_NOISE * size) return;
    this.largest = Math.max(this.largest, size);
    const most = this.mostSteps * (this.step / this.largest);
    this.step =
      this.step === 0
        ? value
        : this.step / denominatorOf(value / this.step, (CLOCK_NOISE * size) / this.step, most);
    if (this.largest > this.mostSteps * this.step) this.step = Number.NaN;
  }
}

/** The denominator of the simplest fraction within `error` of a ratio, from its continued fraction; NaN past `most`. */
function denominatorOf(ratio: number, error: number, most: number): number {
  let [previous, denominator, rest] = [0, 1, ratio];
  while (Math.abs(ratio * denominator - Math.round(ratio * denominator)) > error * denominator) {
    rest = 1 / (rest - Math.floor(rest));
    [previous, denominator] = [denominator, Math.floor(rest) * denominator + previous];
    if (!(denominator <= most)) return Number.NaN;
  }
  return denominator;
}

function forEachChangeover({ book, entry }: Instance, visit: (time: number, cost: number) => void): void {
  const { changeovers, problem } = book;
  if (!changeovers.matters || !problem.changeovers) return;
  if (changeovers.families > 100) {
    for (const { time = 0, cost = 0 } of [problem.changeovers, ...(problem.changeovers.pairs ?? [])])
      visit(time, cost);
    return;
  }
  for (const from of [entry.family, ...Array(changeovers.families).keys()]) {
    for (let to = 0; to < changeovers.families; to++)
      visit(changeovers.time(from, to), changeovers.cost(from, to));
  }
}

/**
 * A step such that every order has a best timing with all its times a whole number of steps after the frozen jobs; or
 * NaN. Each time of such a timing is tied by a chain of jobs to that moment, to a release or to the edge of a promise.
 */
export function timeStep(instance: Instance): number {
  const { book, jobs, entry, before, after, mayWait, mayStop } = instance;
  const common = new CommonStep(MOST_STEPS);
  for (const { modes, time } of [before, after]) for (const mode of modes) common.add(time[mode]);
  forEachChangeover(instance, (time) => common.add(time));
  for (const job of jobs) {
    const anchors =
      mayWait && book.promised[job]
        ? [book.earlinessRate[job] > 0 ? book.dueStart[job] : 0, book.dueEnd[job]]
        : [];
    const horizon = mayStop ? instance.stopEnd(instance.latestStop) : instance.horizon;
    for (const anchor of [book.release[job], ...anchors])
      if (anchor > entry.time && anchor < horizon) common.add(anchor - entry.time, anchor);
  }
  if (!mayStop) return common.step;

  // A chain may cross the stop, which stretches it; and with waiting it may cross it backwards, which shrinks it.
  const stopEnd = instance.stopEnd(entry.time);
  const step = common.step;
  common.add(stopEnd - entry.time, stopEnd);
  const withStop = common.step;
  common.add(step * book.stopGrowth);
  if (mayWait) common.add(withStop / book.stopGrowth);
  return common.step;
}

/** A unit of which the cost of every plan on the time step is a whole multiple; or NaN. */
export function costUnit(instance: Instance, step: number): number {
  const { book, problem, jobs, entry, before, after } = instance;
  if (book.sharesWindow || !(step > 0)) return Number.NaN;
  const common = new CommonStep(MOST_COST_UNITS);
  const addRate = (rate: number, zeroAt: number): void => {
    common.add(rate * step);
    common.add(rate * (zeroAt - entry.time), rate * (Math.abs(zeroAt) + entry.time));
  };
  for (const { modes } of [before, after]) for (const mode of modes) common.add(problem.cost[mode]);
  forEachChangeover(instance, (_, cost) => common.add(cost));
  if (instance.mayStop) common.add(book.stopCost);
  addRate(problem.rates.flowTime, 0);
  addRate(problem.rates.makespan, 0);
  for (const job of jobs) {
    addRate(book.quoteRate[job], 0);
    if (!book.promised[job]) continue;
    addRate(book.tardinessRate[job], book.dueEnd[job]);
    if (book.dueStart[job] > entry.time) addRate(book.earlinessRate[job], book.dueStart[job]);
  }
  common.add(instance.frozenCost);
  return common.step;
}
