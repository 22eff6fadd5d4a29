import type { Evaluation } from "@duewindow/core";
import { BOTTOM_AXIS_HEIGHT } from "../charts/axis.js";
import { legend } from "../charts/legend.js";
import { centredLabel, type Drawing, label, line, picture } from "../charts/svg.js";
import { fitText } from "../charts/text-fit.js";
import { COLOURS, WIDTHS } from "../charts/theme.js";
import { type Content, type Markup, tag } from "../markup/markup.js";
import { countOf } from "../text/numbers.js";
import { describePunctuality } from "../text/sentences.js";
import type { Context } from "../view/context.js";
import { PlanView } from "../view/plan-view.js";
import type { Span } from "../view/times.js";
import { keyOf, type ScaledWindow } from "./key.js";
import { type LaneText, laneText } from "./lane-text.js";
import { holdsJobs, isGrouped, type Lane, lanesOf, liesIn, MOST_DRAWN_JOBS, panelsOf } from "./lanes.js";
import { type Layout, layoutOf } from "./layout.js";
import { closedShade, type DrawnWindow, type Strip, windowEdges, windowShade } from "./marks.js";
import { drawLane } from "./row.js";
import type { TimeScale } from "./time-scale.js";

/** A plan, ready to be drawn at any width. */
interface Chart {
  readonly view: PlanView;
  /** Every lane in order, with its words. */
  readonly texts: ReadonlyMap<Lane, LaneText>;
  readonly panels: readonly (readonly Lane[])[];
}

const HEADING_HEIGHT = 20;
const MARGIN = 16;
/** A chart of up to this many lanes has room for taller ones. */
const FEW_LANES = 14;
const LANE_HEIGHTS = { roomy: 26, tight: 20 };

function chartOf(view: PlanView): Chart {
  const lanes = lanesOf(view);
  const texts = new Map(lanes.map((lane) => [lane, laneText(lane, view)]));
  return { view, texts, panels: panelsOf(view).map((panel) => lanes.filter((lane) => liesIn(lane, panel))) };
}

/** The window of a lane. A group's promises have nothing in common, so their span is not drawn. */
function windowOf(lane: Lane, view: PlanView): Omit<DrawnWindow, "strip">[] {
  if (!holdsJobs(lane)) return [];
  if (isGrouped(view)) return view.isOrderBook ? [] : [{ span: lane.due }];
  const { due, commitment, isDeadline } = view.job(lane.offset);
  return [{ span: due, isDeadline, isSetApart: view.promised.length > 0 && commitment === "quoted" }];
}

function windowHeading(
  window: Span,
  { times }: PlanView,
  { left, width }: Layout,
  scale: TimeScale,
  y: number,
): Markup {
  const text = fitText(`Due ${times.span(window)}`, width - left);
  const [start, end] = scale.edges(window);
  return centredLabel((start.x + end.x) / 2, y, text, [left, width], { fill: COLOURS.windowEdge });
}

/** One panel's lanes under their headings and over an axis, from height `y` down. */
function drawPanel(chart: Chart, panel: number, layout: Layout, y: number): [Content, bottom: number] {
  const { view, texts } = chart;
  const { width } = layout;
  const [lanes, scale] = [chart.panels[panel], layout.scales[panel]];
  const { commonWindow } = view;
  const height = texts.size <= FEW_LANES ? LANE_HEIGHTS.roomy : LANE_HEIGHTS.tight;
  const top = y + HEADING_HEIGHT;
  const plot: Strip = { top, height: lanes.length * height };
  const bottom = top + plot.height;
  const stripOf = (at: number): Strip => ({ top: top + at * height, height });
  const windows: DrawnWindow[] = commonWindow
    ? [{ span: commonWindow, strip: plot }]
    : lanes.flatMap((lane, at) => {
        const strip = { top: stripOf(at).top + 1, height: height - 2 };
        return windowOf(lane, view).map((window) => ({ ...window, strip }));
      });
  const headingY = top - HEADING_HEIGHT / 2;
  const marks = [
    label(0, headingY, isGrouped(view) ? "Positions" : "Job", { "font-weight": "600" }),
    layout.modeWidth > 0 && label(layout.modeLeft, headingY, "Mode", { "font-weight": "600" }),
    commonWindow !== null && windowHeading(commonWindow, view, layout, scale, headingY),
    windows.map((window) => windowShade(window, scale)),
    scale.grid.map((x) => line(x, top, x, bottom, { stroke: COLOURS.rule })),
    lanes.map((_, at) =>
      line(0, stripOf(at).top, width, stripOf(at).top, { stroke: COLOURS.rule, opacity: 0.6 }),
    ),
    scale.axis(bottom),
    lanes.map((lane, at) => drawLane(lane, texts.get(lane) as LaneText, view, layout, scale, stripOf(at))),
    tag(
      "g",
      { "pointer-events": "none" },
      closedShade(scale, plot),
      windows.map((window) => windowEdges(window, scale)),
    ),
  ];
  return [marks, bottom + BOTTOM_AXIS_HEIGHT];
}

function windowsOf({ view, panels }: Chart, { scales }: Layout): ScaledWindow[] {
  if (view.commonWindow) return [{ span: view.commonWindow, scale: scales[0] }];
  return panels.flatMap((lanes, panel) =>
    lanes.flatMap((lane) => windowOf(lane, view)).map((window) => ({ ...window, scale: scales[panel] })),
  );
}

/** The given panels one under another, below the key if the first is among them. */
function draw(chart: Chart, panels: readonly number[], layout: Layout, margin?: number): Markup {
  const { view } = chart;
  const key = legend(
    panels[0] === 0 ? keyOf(view, windowsOf(chart, layout), layout.scales) : [],
    layout.width,
  );
  let height = key.height;
  const drawn = panels.map((panel) => {
    const [marks, bottom] = drawPanel(chart, panel, layout, height);
    height = bottom;
    return marks;
  });
  const description = `Gantt chart of ${countOf(view.size, "job")}. ${describePunctuality(view)}`;
  return picture({ width: layout.width, height, margin }, description, key.marks, drawn);
}

/** The layout of the given charts at each width, made once. */
function layoutsOf(charts: readonly Chart[]): (width: number) => Layout {
  const views = charts.map(({ view }) => view);
  const texts = charts.flatMap((chart) => [...chart.texts.values()]);
  const layouts = new Map<number, Layout>();
  return (width) => {
    const layout = layouts.get(width) ?? layoutOf(views, texts, width);
    layouts.set(width, layout);
    return layout;
  };
}

function captionOf(view: PlanView, { scales }: Layout): string {
  const bars = view.size <= MOST_DRAWN_JOBS ? "row" : "bar";
  return [
    isGrouped(view) && `Each ${bars} holds a group of jobs that run one after another.`,
    `A job is on time when ${isGrouped(view) ? "it" : "its bar"} ends inside its window or on its due date.`,
    scales.length > 1 && !view.isPlain && "Each panel covers its own stretch of time.",
    scales.some(({ closed }) => closed.length > 0) && "Work pauses in closed time.",
    scales.some(({ hidesClosed }) => hidesClosed) && "Closed time that is too short to see is not shaded.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * For each plan the panels of its chart, as functions that draw them at a width, and how to read them. The
 * plans share their time scales.
 */
export function ganttCharts(views: readonly PlanView[]): { panels: Drawing[][]; caption: string } {
  const charts = views.map(chartOf);
  const layoutAt = layoutsOf(charts);
  return {
    panels: charts.map((chart) =>
      chart.panels.map((_, panel) => (width) => draw(chart, [panel], layoutAt(width))),
    ),
    caption: captionOf(views[0], layoutAt(views.length > 1 ? WIDTHS.half : WIDTHS.full)),
  };
}

/**
 * A plan's Gantt chart as an SVG document. Past 200 jobs its rows hold groups, so its size is bounded.
 *
 * @param evaluation What `solve` or `evaluate` returned.
 * @param context The settings and, to show promises and frozen jobs, the problem.
 * @example
 * ganttSvg(solve(problem), { settings: settingsOf(problem), problem });
 */
export function ganttSvg(evaluation: Evaluation, context: Context): string {
  const chart = chartOf(new PlanView(evaluation, context));
  const svg = draw(chart, [...chart.panels.keys()], layoutsOf([chart])(WIDTHS.full), MARGIN);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg.source}\n`;
}
