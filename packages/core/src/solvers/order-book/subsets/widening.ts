// Runs the search over subsets on every region that may still hold a better plan, at growing widths, while that pays.
import type { Context } from "../context.js";
import { familyCurves } from "../curves/by-family.js";
import type { Part, Partition } from "../curves/partition.js";
import { Options } from "../options.js";
import { Outlook } from "./outlook.js";
import { SubsetSearch } from "./search.js";

/**
 * The first width, and the last, which keeps its two layers under about 250 MB. Each is this many times the one before.
 */
const [NARROWEST, WIDEST, WIDENING] = [64, 200_000, 4];

/** Up to this many jobs a wider search may always turn into a proof. */
const PROVABLE_JOBS = 40;

/**
 * Past that it must close this share of the gap, unless curves by family have brought the gap under the second share of
 * the cost.
 */
const [WORTHWHILE_GAIN, PROMISING_GAP] = [0.05, 0.1];

/** The searches over subsets of one solve. */
export class Widening {
  /** Regions that have been bounded better here than by their curves. */
  private readonly bounds = new Map<Part, number>();
  /** Outlooks that see changeovers. They are dear, and so are kept. */
  private readonly outlooks = new Map<Part, Outlook>();

  /** `onPlan` is told when a search has improved the best plan. */
  constructor(
    private readonly context: Context,
    private readonly partition: Partition,
    private readonly onPlan: () => void,
  ) {}

  /** Gives the open regions curves by family, as far as the work up to `until` goes. */
  seeChangeovers(until: number): void {
    const { context } = this;
    const { budget } = context;
    const { open } = this.partition;
    for (const [at, part] of open.entries()) {
      const found = familyCurves(
        context,
        part.region,
        budget.spent + (until - budget.spent) / (open.length - at),
      );
      if (!found) continue;
      const outlook = new Outlook(found.options, found.curves);
      budget.spend(outlook.ticks);
      if (outlook.bound > part.bound) this.outlooks.set(part, outlook);
      this.raise(part, outlook.bound);
    }
  }

  /**
   * Searches at growing widths, until the book is proved, the searches stop gaining, or the budget has spent up to
   * `until`.
   */
  search(until: number): void {
    const { instance, incumbent, budget } = this.context;
    for (let width = NARROWEST; ; ) {
      const [started, gap] = [budget.spent, incumbent.cost - incumbent.lowerBound];
      this.searchAt(width, until);
      const left = incumbent.cost - incumbent.lowerBound;
      const pays =
        width === NARROWEST ||
        instance.jobs.length <= PROVABLE_JOBS ||
        left < (1 - WORTHWHILE_GAIN) * gap ||
        (this.outlooks.size > 0 && left < PROMISING_GAP * incumbent.cost);
      // The work grows with the width, so the last search is as wide as can still finish.
      const growth = Math.min(
        WIDENING,
        WIDEST / width,
        (0.9 * (until - budget.spent)) / Math.max(1, budget.spent - started),
      );
      if (incumbent.isProved || !pays || !(growth > 1.5)) return;
      width = Math.floor(width * growth);
    }
  }

  private searchAt(width: number, until: number): void {
    const { context } = this;
    const { incumbent, budget } = context;
    for (const part of this.partition.open) {
      if (this.boundOf(part) >= incumbent.target || budget.spent >= until) continue;
      const { cost } = incumbent;
      this.raise(part, new SubsetSearch(context, this.outlookOf(part), width).run(until));
      if (incumbent.cost < cost && !incumbent.isProved) this.onPlan();
    }
  }

  private outlookOf(part: Part): Outlook {
    const kept = this.outlooks.get(part);
    if (kept) return kept;
    const { instance, budget } = this.context;
    const outlook = new Outlook(new Options(instance, part.region), {
      ready: [part.curve],
      free: [part.curve],
    });
    budget.spend(outlook.ticks);
    return outlook;
  }

  private boundOf(part: Part): number {
    return Math.max(part.bound, this.bounds.get(part) ?? 0);
  }

  private raise(part: Part, bound: number): void {
    if (bound > this.boundOf(part)) this.bounds.set(part, bound);
    this.context.incumbent.raiseBound(Math.min(...this.partition.parts.map((each) => this.boundOf(each))));
  }
}
