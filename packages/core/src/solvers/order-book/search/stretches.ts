// Searches a large plan one stretch at a time, since every move that is made would otherwise time all its jobs again.
//
// A stretch keeps a few fixed jobs at each end, and sees the rest of the plan as one rate for delay. That rate holds
// only for small delays, so a stretch is taken over only if the whole plan then costs less.
import { STOP } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import type { IteratedSearch } from "./iterated.js";
import { Route } from "./route.js";

/** The jobs that move in a stretch, and the fixed ones at each end. */
export const STRETCH = 48;
const MARGIN = 6;

/** A plan of this many jobs outgrows the processor's nearest caches, and takes twice as long a job to time. */
const JOBS_IN_CACHE = 8_000;

/** Passes of stretches over one book's plans. */
export class Stretches {
  private readonly whole: Route;

  constructor(
    private readonly context: Context,
    private readonly search: IteratedSearch,
  ) {
    this.whole = new Route(context.instance);
  }

  /** One pass over a plan, with this patience in each stretch. The result is good until the next pass. */
  sweep(plan: Int32Array, patience: number, until: number): Int32Array {
    const { whole } = this;
    const { budget, incumbent, random } = this.context;
    whole.load(plan);
    try {
      // Stretches overlap by half, so that a job can travel through many of them.
      const stride = STRETCH / 2;
      for (
        let start = whole.from - Math.floor(random() * stride);
        start < whole.to && budget.spent < until;
        start += stride
      )
        this.improve(Math.max(whole.from, start), Math.min(whole.to, start + STRETCH), patience, until);
    } finally {
      // A pass can take seconds, and a time limit must not lose it.
      incumbent.offer(whole.plan);
    }
    return whole.plan;
  }

  private improve(first: number, last: number, patience: number, until: number): void {
    const { whole, search } = this;
    const { route } = search;
    const to = Math.min(whole.to, last + MARGIN);
    route.loadStretch(
      whole,
      Math.max(whole.from, first - MARGIN),
      whole.steps[to - 1] === STOP ? to + 1 : to,
    );
    const before = route.cost;
    search.run(first, last, patience, until);
    this.context.budget.spend(route.refreshTicks);
    if (route.cost < before) this.adopt(first, last);
  }

  private adopt(first: number, last: number): void {
    const { whole } = this;
    const [kept, before] = [whole.steps.slice(first, last), whole.cost];
    whole.steps.set(this.search.route.steps.subarray(first, last), first);
    whole.refresh();
    const isWorse = whole.cost > before;
    if (isWorse) {
      whole.steps.set(kept, first);
      whole.refresh();
    }
    this.context.budget.spend((isWorse ? 2 : 1) * whole.refreshTicks * (1 + whole.to / JOBS_IN_CACHE));
  }
}
