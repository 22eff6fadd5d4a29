import { DAY, MINUTE } from "@duewindow/core/internal";
import { bottomAxis, horizontalAxis, type Range } from "../charts/axis.js";
import { bottomDateAxis, dateTicks } from "../charts/date-axis.js";
import type { Content } from "../markup/markup.js";
import type { Dates } from "../view/dates.js";
import type { PlanView } from "../view/plan-view.js";
import type { Span } from "../view/times.js";
import { isGrouped, type Positions } from "./lanes.js";

/** One end of a span in the picture. One that lies outside the plot is held at its edge. */
export interface Edge {
  readonly x: number;
  readonly beyond?: "left" | "right";
}

/** Where times lie across a Gantt chart: evenly in working time or, with a calendar, in real time. */
export interface TimeScale {
  edges(span: Span): [Edge, Edge];
  /** Where the grid lines stand. */
  readonly grid: readonly number[];
  /** The stretches in which the machine is closed, as far as they are wide enough to see. */
  readonly closed: readonly Range[];
  /** Whether some closed time is too short to see. */
  readonly hidesClosed: boolean;
  axis(y: number): Content;
}

/** A plain plan's window is shown whole, unless it closes this many times later than the work ends. */
const FAR_OFF = 2;
/** To show windows, a chart reaches past its work by up to this share of it. More would squeeze the bars. */
const REACH = 0.2;
/** Narrower stripes of closed time would only grey the whole chart. */
const THINNEST_CLOSED = 1.5;
/** A plot this many days long has no room for a closed week, so its closed time is not even listed. */
const MOST_SHADED_DAYS = 5000;

function edgeAt(value: number, [low, high]: Range, place: (value: number) => number): Edge {
  if (value < low) return { x: place(low), beyond: "left" };
  return value > high ? { x: place(high), beyond: "right" } : { x: place(value) };
}

/** The times that a plain plan's chart covers, in every panel. */
function plainDomain({ plan, stop }: PlanView): Range {
  let [busy, due] = [stop?.end ?? 0, 0];
  for (const row of plan.schedule) {
    busy = Math.max(busy, row.end, row.dueStart);
    due = Math.max(due, row.dueEnd);
  }
  return [0, busy > 0 && due > FAR_OFF * busy ? (1 + REACH) * busy : Math.max(busy, due)];
}

/** The times or instants that one panel covers: its own work, and the ends of windows that lie near it. */
function panelDomain(view: PlanView, [from, to]: Positions): Range {
  const rangeOf = (span: Span): Range => view.dates?.instantsOf(span) ?? [span.start, span.end];
  const start = view.plan.schedule[from - 1]?.end ?? 0;
  const [first, last] = rangeOf({ ...view.job(to - 1).run, start, startsAt: undefined });
  const reach = REACH * (last - first);
  const earliest = Math.max(first - reach, rangeOf(view.whole)[0]);
  const dues = (isGrouped(view) ? [] : view.jobs(from, to)).map(({ due }) => rangeOf(due)[1]);
  const near = dues.filter((due) => due >= earliest && due <= last + reach);
  return [Math.min(first, ...near), Math.max(last, ...near)];
}

function numberScale(domain: Range, plot: Range, width: number): TimeScale {
  const axis = horizontalAxis(domain, plot);
  return {
    edges: ({ start, end }) => [edgeAt(start, domain, axis.place), edgeAt(end, domain, axis.place)],
    grid: axis.ticks.map(({ value }) => axis.place(value)),
    closed: [],
    hidesClosed: false,
    axis: (y) => bottomAxis(axis, "Time", plot, y, width),
  };
}

function datedScale([from, last]: Range, dates: Dates, plot: Range, width: number): TimeScale {
  const to = Math.max(last, from + MINUTE);
  const domain: Range = [from, to];
  const place = (instant: number): number =>
    plot[0] + ((Math.min(to, Math.max(from, instant)) - from) / (to - from)) * (plot[1] - plot[0]);
  const ticks = dateTicks(domain, plot, width, dates);
  const isListed = to - from <= MOST_SHADED_DAYS * DAY;
  const all = isListed
    ? dates.closedBetween(from, to).map((span): Range => [place(span.from), place(span.to)])
    : [];
  const closed = all.filter(([left, right]) => right - left >= THINNEST_CLOSED);
  return {
    edges(span) {
      const [start, end] = dates.instantsOf(span);
      return [edgeAt(start, domain, place), edgeAt(end, domain, place)];
    },
    grid: ticks.map(({ x }) => x),
    closed,
    hidesClosed: closed.length < all.length,
    axis: (y) => bottomDateAxis(ticks, plot, y),
  };
}

/** One scale for the same panel of all the given plans, across the `plot` of a chart that is `width` wide. */
export function timeScaleOf(
  views: readonly PlanView[],
  panel: Positions,
  plot: Range,
  width: number,
): TimeScale {
  const domains = views.map((view) => (view.isPlain ? plainDomain(view) : panelDomain(view, panel)));
  const domain: Range = [
    Math.min(...domains.map(([from]) => from)),
    Math.max(...domains.map(([, to]) => to)),
  ];
  const [{ dates }] = views;
  return dates ? datedScale(domain, dates, plot, width) : numberScale(domain, plot, width);
}
