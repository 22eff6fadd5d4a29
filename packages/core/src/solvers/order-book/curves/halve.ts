import { isDate } from "../../../model/problem.js";
import type { Instance } from "../instance.js";
import { Options } from "../options.js";
import { ANY_TIME, type Region, type Span, windowSpans } from "../region.js";

/** What a region may be cut by. */
export type Cuts = "by the stop alone" | "with the window's edges";

/** The span of a window's edge is not halved below this share of a mean job. */
const NARROWEST_EDGE = 0.05;

/** The stop's start matters less. Its span is not halved below this share of all the work, or below one job. */
const NARROWEST_STOP = 0.03;

/** One way to cut a region. */
interface Axis {
  readonly span: Span;
  /** The part of the span that a best plan can use. */
  readonly reach: Span;
  /** In mean jobs. */
  readonly narrowest: number;
  narrowed(span: Span): Region;
}

function axesOf(instance: Instance, region: Region, cuts: Cuts): Axis[] {
  const { book, jobs } = instance;
  const { stopFrom, stopTo, horizon } = new Options(instance, region);
  const axes: Axis[] = [];
  if (region.stop) {
    const narrowest = Math.max(1, NARROWEST_STOP * jobs.length);
    axes.push({
      span: region.stop,
      reach: { from: stopFrom, to: stopTo },
      narrowest,
      narrowed: (stop) => ({ ...region, stop }),
    });
  }
  if (cuts === "by the stop alone" || !book.sharesWindow) return axes;
  const window = region.window ?? { start: ANY_TIME, end: ANY_TIME };
  const reach = windowSpans(book, region.window, horizon);
  for (const edge of isDate(book.problem.window) ? (["start"] as const) : (["start", "end"] as const)) {
    const narrowed = (span: Span): Region => ({ ...region, window: { ...window, [edge]: span } });
    axes.push({ span: window[edge], reach: reach[edge], narrowest: NARROWEST_EDGE, narrowed });
  }
  return axes;
}

/** A region cut in two where it is widest; or nothing, if it is narrow every way. */
export function halve(instance: Instance, region: Region, cuts: Cuts): [Region, Region] | undefined {
  const width = ({ reach, narrowest }: Axis): number =>
    (reach.to - reach.from) / (narrowest * instance.meanTime);
  const [widest] = axesOf(instance, region, cuts)
    .filter((axis) => width(axis) > 1)
    .sort((one, other) => width(other) - width(one));
  if (!widest) return undefined;
  const { span, reach, narrowed } = widest;
  const middle = (reach.from + reach.to) / 2;
  if (!(middle > reach.from && middle < reach.to)) return undefined;
  return [narrowed({ from: span.from, to: middle }), narrowed({ from: middle, to: span.to })];
}
