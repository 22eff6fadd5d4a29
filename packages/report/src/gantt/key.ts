import { type LegendEntry, swatch } from "../charts/legend.js";
import { line } from "../charts/svg.js";
import { COLOURS, PUNCTUALITY_COLOURS } from "../charts/theme.js";
import type { Attributes } from "../markup/markup.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised } from "../text/words.js";
import type { PlanView } from "../view/plan-view.js";
import { isGrouped, MOST_DRAWN_JOBS } from "./lanes.js";
import { type DrawnWindow, pointer, STYLES, sideOf } from "./marks.js";
import { hasRelease } from "./row.js";
import type { TimeScale } from "./time-scale.js";

const upright = (name: string, style: Attributes): LegendEntry => ({
  name,
  sample: (x, y) => line(x, y - 7, x, y + 7, style),
});

const FROZEN: LegendEntry = {
  name: "Frozen",
  sample: (x, y) => [swatch("", COLOURS.accent).sample(x, y), line(x - 6, y, x + 6, y, STYLES.frozen)],
};
const WAIT: LegendEntry = { name: "Wait", sample: (x, y) => line(x - 6, y, x + 7, y, STYLES.wait) };
const RELEASE: LegendEntry = {
  name: "Release",
  sample: (x, y) => pointer(x + 3, y, "right", { fill: COLOURS.ink }),
};

const OUTSIDE: LegendEntry = {
  name: "Due outside the chart",
  sample: (x, y) => pointer(x - 3, y, "left", { fill: COLOURS.windowEdge }),
};

/** A window, and the scale of its panel. */
export type ScaledWindow = Omit<DrawnWindow, "strip"> & { readonly scale: TimeScale };

function windowEntries(view: PlanView, windows: readonly ScaledWindow[]): LegendEntry[] {
  const isShaded = ({ span, isDeadline }: ScaledWindow): boolean =>
    !isDeadline && (span.end > span.start || span.endsAt !== span.startsAt);
  const [quotes, others] = [true, false].map((isQuote) =>
    windows.filter(({ isSetApart = false }) => isSetApart === isQuote),
  );
  const shade = (name: string): LegendEntry => swatch(name, COLOURS.window, COLOURS.windowEdge);
  if (windows.length === 0) return [];
  if (view.promised.length > 0) {
    return [
      others.some(isShaded) && shade("Promise"),
      !others.every(isShaded) && upright("Promised by", STYLES.deadline),
      quotes.length > 0 &&
        (quotes.some(isShaded)
          ? swatch("Quote", COLOURS.quote, COLOURS.quoteEdge)
          : upright("Quote", STYLES.quoteEdge)),
    ].filter((entry) => entry !== false);
  }
  if (!windows.some(isShaded)) return [upright("Due date", STYLES.edge)];
  const noun = view.plan.schedule.some((row) => row.dueEnd > row.dueStart) ? "window" : "due date";
  return [shade(!view.commonWindow && isGrouped(view) ? `Span of the ${noun}s` : capitalised(noun))];
}

/** The key of a chart: the colours of jobs, and whatever else the chart shows. */
export function keyOf(
  view: PlanView,
  windows: readonly ScaledWindow[],
  scales: readonly TimeScale[],
): LegendEntry[] {
  const isDrawn = view.size <= MOST_DRAWN_JOBS;
  const drawn = isDrawn ? view.book : [];
  const others = [
    isDrawn && view.frozenCount > 0 && FROZEN,
    drawn.some(({ changeover }) => changeover) && swatch("Changeover", COLOURS.changeover),
    drawn.some(({ wait }) => wait) && WAIT,
    view.stop !== null && swatch("Maintenance", COLOURS.stop, COLOURS.muted),
    !isGrouped(view) && drawn.some(hasRelease) && RELEASE,
    scales.some(({ closed }) => closed.length > 0) && swatch("Closed", COLOURS.closed),
  ];
  return [
    ...PUNCTUALITIES.filter((each) => view.isPlain || view.counts[each] > 0).map((each) =>
      swatch(capitalised(PUNCTUALITY_WORDS[each]), PUNCTUALITY_COLOURS[each]),
    ),
    ...others.filter((entry) => entry !== false),
    ...windowEntries(view, windows),
    ...(windows.some((window) => sideOf(window, window.scale)) ? [OUTSIDE] : []),
  ];
}
