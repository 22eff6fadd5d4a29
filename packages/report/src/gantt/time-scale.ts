import { bottomAxis, horizontalAxis, type Range } from "../charts/axis.js";
import { bottomDateAxis, dateTicks } from "../charts/date-axis.js";
import type { Content } from "../markup/markup.js";
import { MINUTE } from "../text/dates.js";
import type { Dates } from "../view/dates.js";
import type { PlanView } from "../view/plan-view.js";
import type { Span } from "../view/times.js";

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

/** A window that closes this many times later than the work ends would squeeze the bars. */
const FAR_OFF = 2;
/** The chart then ends at this multiple of the work, and the window runs off its edge. */
const CUT_OFF = 1.2;
/** Narrower stripes of closed time would only grey the whole chart. */
const THINNEST_CLOSED = 1.5;
/** A plot this many days long has no room for a closed week, so its closed time is not even listed. */
const MOST_SHADED_DAYS = 5000;

/** The last time worth showing, from where the work ends and where the last window closes. */
function horizonOf(busy: number, due: number, isPlain: boolean): number {
  const isFarOff = busy > 0 && due > (isPlain ? FAR_OFF : CUT_OFF) * busy;
  return isFarOff ? CUT_OFF * busy : Math.max(busy, due);
}

function edgeAt(value: number, [low, high]: Range, place: (value: number) => number): Edge {
  if (value < low) return { x: place(low), beyond: "left" };
  return value > high ? { x: place(high), beyond: "right" } : { x: place(value) };
}

function numberScale(views: readonly PlanView[], plot: Range, width: number): TimeScale {
  const horizons = views.map(({ plan, stop, isPlain }) => {
    let [busy, due] = [stop?.end ?? 0, 0];
    for (const row of plan.schedule) {
      busy = Math.max(busy, row.end, isPlain ? row.dueStart : 0);
      due = Math.max(due, row.dueEnd);
    }
    return horizonOf(busy, due, isPlain);
  });
  const domain: Range = [0, Math.max(...horizons)];
  const axis = horizontalAxis(domain, plot);
  return {
    edges: ({ start, end }) => [edgeAt(start, domain, axis.place), edgeAt(end, domain, axis.place)],
    grid: axis.ticks.map(({ value }) => axis.place(value)),
    closed: [],
    hidesClosed: false,
    axis: (y) => bottomAxis(axis, "Time", plot, y, width),
  };
}

/** The instants that the charts of the given plans cover. */
function datedDomain(views: readonly PlanView[], dates: Dates): Range {
  const [from] = dates.instantsOf(views[0].whole);
  const horizons = views.map((view) => {
    const last = view.plan.schedule.reduce(
      (most, row, at, rows) => (row.dueEnd > rows[most].dueEnd ? at : most),
      0,
    );
    const [busy, due] = [view.whole, view.job(last).due].map((span) => dates.instantsOf(span)[1] - from);
    return horizonOf(busy, due, false);
  });
  return [from, from + Math.max(MINUTE, ...horizons)];
}

function datedScale(views: readonly PlanView[], dates: Dates, plot: Range, width: number): TimeScale {
  const domain = datedDomain(views, dates);
  const [from, to] = domain;
  const place = (instant: number): number =>
    plot[0] + ((Math.min(to, Math.max(from, instant)) - from) / (to - from)) * (plot[1] - plot[0]);
  const ticks = dateTicks(domain, plot, width, dates);
  const isListed = to - from <= MOST_SHADED_DAYS * 24 * 60 * MINUTE;
  const all = isListed
    ? dates.closedBetween(from, to).map(([start, end]): Range => [place(start), place(end)])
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

/** One scale for all the given plans, across the `plot` of a chart that is `width` wide. */
export function timeScaleOf(views: readonly PlanView[], plot: Range, width: number): TimeScale {
  const [{ dates }] = views;
  return dates ? datedScale(views, dates, plot, width) : numberScale(views, plot, width);
}
