// Branch and bound in real numbers, as dynamic programming over the sets of jobs that have run (Held and Karp, 1962).
//
// Plans grow one job at a time, all of one length together. Partial plans with the same set and the same setup of the
// machine compete, and each is pruned once its cost and a curve's bound on the rest reach the best plan's. What waiting
// can save is kept as a linear piece in each label, so no grid is needed. A shared window is priced exactly, because
// the rate of each gap depends only on which quoted jobs have run.
//
// A layer keeps at most `width` labels, those with the least bounds. If none was cut, the search is a proof. Otherwise
// it is a beam search, and the least bound that it cut is a bound on the region.
import { STOP } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import { cellOf, priceAt } from "../curves/bound.js";
import type { Side } from "../instance.js";
import { Layer } from "./layer.js";
import type { Outlook, SideOutlook } from "./outlook.js";

/** A layer has room for this many times `width` labels, since those that are cut or dominated stay in place. */
const ROOM = 6;

const TICKS = { option: 22, job: 2, label: 120, sorted: 60 };

/**
 * One search of one region. Fields that start at 0.5 only tell the compiler to expect fractions; each is set before
 * use.
 */
export class SubsetSearch {
  private present: Layer;
  private next: Layer;
  /** For each finished layer, its labels' parents and steps. */
  private readonly trail: { parent: Int32Array; step: Int32Array }[] = [];
  /**
   * Labels of the next layer need a bound below this, and `leastCut` is the least that it has been for lack of room.
   */
  private threshold = 0.5;
  private leastCut = Number.POSITIVE_INFINITY;
  private labelsAtLastCut = 0;

  /** The state being continued: its set, the jobs still to run, and the sums of its quoted jobs' rates. */
  private readonly set: Int32Array;
  private readonly remaining: Int32Array;
  private remainingCount = 0;
  private earlinessBefore = 0.5;
  /** For each remaining job, the sums over the other remaining quoted jobs. */
  private readonly otherTardiness: Float64Array;
  private readonly otherQuoteRates: Float64Array;

  /** The continuation under way, for `emit`. */
  private parent = 0;
  private step = 0;
  private job = 0;
  private setup = 0;
  private side: SideOutlook;
  private prices: Float64Array;
  /** What the bound gains beyond the curve's: a constant, and a rate for each unit of time that has passed. */
  private boundExtra = 0.5;
  private boundRate = 0.5;

  constructor(
    private readonly context: Context,
    private readonly outlook: Outlook,
    private readonly width: number,
  ) {
    const size = context.instance.jobs.length;
    const words = Math.ceil(size / 32);
    [this.present, this.next] = [new Layer(ROOM * width, words), new Layer(ROOM * width, words)];
    this.set = new Int32Array(words);
    this.remaining = new Int32Array(size);
    this.otherTardiness = new Float64Array(size);
    this.otherQuoteRates = new Float64Array(size);
    this.side = outlook.before;
    this.prices = outlook.before.prices[0];
  }

  /** Hands the best plan that it finds to the incumbent, and returns a bound on the region. */
  run(until: number): number {
    const { instance, incumbent, budget } = this.context;
    const { entry, frozenCost, jobs } = instance;
    const first = this.present.add(
      this.present.stateOf(this.set, 2 * entry.family),
      entry.time,
      entry.time,
      frozenCost,
      0,
    );
    this.present.bound[first] = Number.NEGATIVE_INFINITY;
    let limit = incumbent.target;
    for (let done = 0; done < jobs.length && this.present.labels > 0; done++) {
      this.threshold = incumbent.target;
      this.labelsAtLastCut = 0;
      this.next.clear();
      for (let state = 0; state < this.present.states; state++) {
        this.continueState(state, done, limit);
        if (budget.spent > until)
          return Math.min(
            this.leastCut,
            this.present.bound.subarray(0, this.present.labels).reduce((a, b) => Math.min(a, b), limit),
          );
      }
      this.cutToWidth();
      limit = this.threshold;
      [this.present, this.next] = [this.next, this.present];
      const { parent, step, labels } = this.present;
      this.trail.push({ parent: parent.slice(0, labels), step: step.slice(0, labels) });
      budget.spend(this.present.capacity);
    }
    const target = incumbent.target;
    return Math.min(this.leastCut, target, this.finish());
  }

  /** Offers the cheapest complete plan, and returns its cost. */
  private finish(): number {
    const { present, trail } = this;
    const { instance, incumbent } = this.context;
    const { makespan } = instance.problem.rates;
    let [best, least] = [-1, Number.POSITIVE_INFINITY];
    for (let label = 0; label < present.labels; label++) {
      const end = present.slope[label] > makespan ? present.to[label] : present.from[label];
      const cost = present.costAt(label, end) + makespan * end;
      if (cost < least) [best, least] = [label, cost];
    }
    if (best < 0) return least;
    const backwards: number[] = [];
    for (const { parent, step } of trail.toReversed()) {
      backwards.push(...(step[best] < 0 ? [~step[best], STOP] : [step[best]]));
      best = parent[best];
    }
    incumbent.offer(Int32Array.from([...instance.problem.frozenModes, ...backwards.reverse()]));
    return least;
  }

  private cutToWidth(): void {
    const { next, width } = this;
    this.labelsAtLastCut = next.labels;
    if (next.labels <= width) return;
    const cut = next.bound.slice(0, next.labels).sort()[width];
    this.context.budget.spend(TICKS.sorted * next.labels);
    this.lowerThreshold(cut);
  }

  private lowerThreshold(bound: number): void {
    if (bound >= this.threshold) return;
    this.threshold = bound;
    this.leastCut = Math.min(this.leastCut, bound);
  }

  /** Continues each label of a state whose bound is within the limit, by each job that is left. */
  private continueState(state: number, done: number, limit: number): void {
    const { present, outlook } = this;
    const { instance } = this.context;
    const { stops, frozenCount, book } = instance;
    const { region, stopFrom, stopTo } = outlook.options;
    const isAfter = (present.setups[state] & 1) === 1;
    const family = present.setups[state] >> 1;
    const jobsBefore = frozenCount + done;
    let isRead = false;
    for (let label = present.firstLabel[state]; label >= 0; label = present.nextLabel[label]) {
      if (present.bound[label] > limit) continue;
      if (!isRead) this.readState(state);
      isRead = true;
      this.parent = label;
      const [from, to, cost, slope] = [
        present.from[label],
        present.to[label],
        present.cost[label],
        present.slope[label],
      ];
      if (isAfter || !region.stop || jobsBefore < stops.last) {
        this.boundExtra = isAfter || !region.stop ? 0 : outlook.curve.jobBeforeStop * (done + 1);
        this.continueLabel(from, to, cost, slope, family, isAfter ? "after" : "before");
      }
      if (isAfter || !region.stop || jobsBefore < stops.first || from > stopTo) continue;
      // A stop that starts before the region's range belongs to another region. Its best start is `to` at the latest.
      if (to < stopFrom * (1 - 1e-12)) continue;
      this.boundExtra = 0;
      this.continueLabel(
        instance.stopEnd(from),
        instance.stopEnd(to),
        cost + book.stopCost,
        slope / book.stopGrowth,
        family,
        "stopping",
      );
    }
  }

  private readState(state: number): void {
    const { set, remaining, otherTardiness, otherQuoteRates, present } = this;
    const { book, jobs, entry } = this.context.instance;
    for (let word = 0; word < set.length; word++) set[word] = present.sets[state * set.length + word];
    let count = 0;
    this.earlinessBefore = entry.earlinessBefore;
    for (let index = 0; index < jobs.length; index++) {
      if ((set[index >> 5] & (1 << index)) === 0) remaining[count++] = index;
      else if (!book.promised[jobs[index]]) this.earlinessBefore += book.earlinessRate[jobs[index]];
    }
    this.remainingCount = count;
    if (!book.sharesWindow) return;
    // Sums from both ends leave each job out without a subtraction, which could lose the small rates.
    for (const [first, direction] of [
      [0, 1],
      [count - 1, -1],
    ]) {
      let [tardiness, quoteRates] = [0, 0];
      for (let at = first; at >= 0 && at < count; at += direction) {
        otherTardiness[at] = tardiness + (direction > 0 ? 0 : otherTardiness[at]);
        otherQuoteRates[at] = quoteRates + (direction > 0 ? 0 : otherQuoteRates[at]);
        tardiness += book.promised[jobs[remaining[at]]] ? 0 : book.tardinessRate[jobs[remaining[at]]];
        quoteRates += book.quoteRate[jobs[remaining[at]]];
      }
    }
  }

  private continueLabel(
    from: number,
    to: number,
    cost: number,
    slope: number,
    family: number,
    where: "before" | "stopping" | "after",
  ): void {
    const { remaining, remainingCount, outlook } = this;
    const { instance, budget } = this.context;
    const { book, problem, jobs } = instance;
    const { changeovers } = book;
    const { first, modes, time: times }: Side = where === "before" ? instance.before : instance.after;
    this.side = where === "before" ? outlook.before : outlook.after;
    const { charged, constant } = this.side;
    const row = cellOf(outlook.curve, from) * jobs.length;
    let chargedAll = 0;
    for (let at = 0; at < remainingCount; at++) chargedAll += charged[row + remaining[at]];
    if (chargedAll === Number.POSITIVE_INFINITY) return;
    const latestEnd = outlook.options.latestEnd(where === "before" ? 0 : outlook.options.firstAfter);

    for (let at = 0; at < remainingCount; at++) {
      const job = jobs[remaining[at]];
      const own = changeovers.familyOfJob[job];
      this.prices = this.side.prices[own];
      let linearRate = book.quoteRate[job];
      this.boundRate = 0;
      if (book.sharesWindow) {
        const isQuoted = !book.promised[job];
        const nextGap = book.gapRate(
          this.earlinessBefore + (isQuoted ? book.earlinessRate[job] : 0),
          this.otherTardiness[at],
        );
        linearRate = isQuoted
          ? book.gapRate(this.earlinessBefore, this.otherTardiness[at] + book.tardinessRate[job]) - nextGap
          : 0;
        this.boundRate = Math.max(0, nextGap - this.otherQuoteRates[at]);
      }
      const ownTimeRate =
        book.measuresStarts && !book.promised[job] ? problem.rates.windowStart - linearRate : 0;
      linearRate += problem.rates.flowTime;
      // The others' charges can only have risen by the time that this job ends. The margin covers the subtraction.
      const othersAtLeast =
        chargedAll - charged[row + remaining[at]] - 1e-12 * Math.abs(chargedAll) + constant + this.boundExtra;
      for (let option = first[job]; option < first[job + 1]; option++) {
        const mode = modes[option];
        const busy = changeovers.time(family, own) + times[mode];
        const fixed = cost + changeovers.cost(family, own) + problem.cost[mode] + ownTimeRate * times[mode];
        this.job = remaining[at];
        this.step = where === "stopping" ? ~mode : mode;
        this.setup = 2 * own + (where === "before" ? 0 : 1);
        // The cost is convex in the job's end. Each piece on which it falls becomes a label, or else its first point.
        let end = Math.max(from + busy, book.release[job] + times[mode]);
        for (let isFirst = true; end <= latestEnd; isFirst = false) {
          let rate = linearRate;
          let pieceEnd = latestEnd;
          if (end < to + busy) [rate, pieceEnd] = [rate - slope, Math.min(pieceEnd, to + busy)];
          if (end < book.dueStart[job])
            [rate, pieceEnd] = [rate - book.earlinessRate[job], Math.min(pieceEnd, book.dueStart[job])];
          else if (end < book.dueEnd[job]) pieceEnd = Math.min(pieceEnd, book.dueEnd[job]);
          else rate += book.tardinessRate[job];
          const falls = rate < 0 && pieceEnd > end;
          if (!falls && !isFirst) break;
          const last = falls ? pieceEnd : end;
          const least =
            fixed + slope * Math.max(0, to + busy - last) + linearRate * last + book.missCost(job, last);
          if (
            least + priceAt(outlook.curve, this.prices, end) + this.boundRate * end + othersAtLeast <
            this.threshold
          ) {
            this.emit(end, last, least, falls ? -rate : 0);
          }
          if (!falls) break;
          end = pieceEnd;
        }
      }
    }
    budget.spend(remainingCount * (TICKS.job + (TICKS.option * modes.length) / jobs.length));
  }

  /** Adds a label to the next layer, less its times at which no better plan can follow. */
  private emit(from: number, to: number, cost: number, slope: number): void {
    const { outlook, side, remaining, remainingCount, next, set, job } = this;
    const { curve } = outlook;
    const { instance, budget } = this.context;
    const firstCell = cellOf(curve, from);
    const row = firstCell * instance.jobs.length;
    let rest = side.constant + this.boundExtra;
    for (let at = 0; at < remainingCount; at++)
      if (remaining[at] !== job) rest += side.charged[row + remaining[at]];
    budget.spent += TICKS.job * remainingCount;

    // The bound is linear between the points of the grid.
    let [bound, useful, wasOpen] = [Number.POSITIVE_INFINITY, from, false];
    for (let cell = firstCell, time = from; ; ) {
      const ahead = rest + priceAt(curve, this.prices, time) + this.boundRate * time;
      const here = cost + slope * (to - time) + ahead;
      bound = Math.min(bound, here);
      if (wasOpen || here < this.threshold) useful = time;
      wasOpen = here < this.threshold;
      if (time >= to || cost + ahead >= this.threshold) break;
      time =
        ++cell < curve.before.length ? Math.max(time, Math.min(to, curve.origin + cell * curve.step)) : to;
      budget.spent += TICKS.job * 3;
    }
    if (bound >= this.threshold) return;
    if (next.labels === next.capacity) {
      this.leastCut = Math.min(this.leastCut, bound);
      return;
    }
    set[job >> 5] ^= 1 << job;
    const label = next.add(
      next.stateOf(set, this.setup),
      from,
      useful,
      cost + slope * (to - useful),
      useful > from ? slope : 0,
    );
    set[job >> 5] ^= 1 << job;
    budget.spent += TICKS.label;
    if (label < 0) return;
    next.parent[label] = this.parent;
    next.step[label] = this.step;
    next.bound[label] = bound;
    if (next.labels >= this.labelsAtLastCut + this.width && next.labels >= 2 * this.width) this.cutToWidth();
  }
}
