import type { Evaluation, Settings } from "@duewindow/core";
import { BOTTOM_AXIS_HEIGHT, bottomAxis } from "../charts/axis.js";
import { type LegendEntry, legend, swatch } from "../charts/legend.js";
import { centredLabel, type Drawing, label, line, picture } from "../charts/svg.js";
import { fitText } from "../charts/text-fit.js";
import { COLOURS, PUNCTUALITY_COLOURS, WIDTHS } from "../charts/theme.js";
import { type Markup, tag } from "../markup/markup.js";
import { countOf } from "../text/numbers.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised, describePunctuality } from "../text/sentences.js";
import { PlanView } from "../view/plan-view.js";
import type { Times } from "../view/times.js";
import { type LaneText, laneText } from "./lane-text.js";
import { holdsJobs, type Lane, lanesOf, MOST_DRAWN_JOBS, MOST_NAMED_JOBS } from "./lanes.js";
import { type Layout, layoutOf } from "./layout.js";
import { drawLane, type Strip, WINDOW_EDGE, windowEdges, windowShade } from "./marks.js";

/** A plan, ready to be drawn at any width. */
interface Rows {
  readonly view: PlanView;
  readonly lanes: readonly Lane[];
  readonly texts: readonly LaneText[];
}

interface DrawnWindow {
  readonly start: number;
  readonly end: number;
  readonly strip: Strip;
}

const HEADING_HEIGHT = 20;
const MARGIN = 16;

const isGrouped = ({ size }: PlanView): boolean => size > MOST_NAMED_JOBS;

function keyOf({ view, lanes }: Rows, shared: boolean): LegendEntry[] {
  const entries = PUNCTUALITIES.map((kind) =>
    swatch(capitalised(PUNCTUALITY_WORDS[kind]), PUNCTUALITY_COLOURS[kind]),
  );
  if (view.stop) entries.push(swatch("Maintenance", COLOURS.stop, COLOURS.muted));
  const name = (noun: string): string =>
    !shared && isGrouped(view) ? `Span of the ${noun}s` : capitalised(noun);
  if (view.plan.schedule.some((job) => job.dueEnd > job.dueStart)) {
    return [...entries, swatch(name("window"), COLOURS.window, COLOURS.windowEdge)];
  }
  return lanes.filter(holdsJobs).some((lane) => lane.dueEnd > lane.dueStart)
    ? [...entries, swatch(name("due date"), COLOURS.window, COLOURS.windowEdge)]
    : [...entries, { name: "Due date", sample: (x, y) => line(x, y - 7, x, y + 7, WINDOW_EDGE) }];
}

function windowHeading(
  { start, end }: DrawnWindow,
  times: Times,
  { time, left, width }: Layout,
  y: number,
): Markup {
  const text = fitText(`Due ${times.span({ start, end })}`, width - left);
  const centre = (time.place(start) + time.place(end)) / 2;
  return centredLabel(centre, y, text, [left, width], { fill: COLOURS.windowEdge });
}

function draw(rows: Rows, layout: Layout, margin?: number): Markup {
  const { view, lanes, texts } = rows;
  const { width, time } = layout;
  const shared = view.commonWindow;
  const key = legend(keyOf(rows, shared !== null), width);
  const top = key.height + HEADING_HEIGHT;
  const height = lanes.length <= 14 ? 26 : 20;
  const bottom = top + lanes.length * height;
  const stripOf = (at: number): Strip => ({ top: top + at * height, height });
  const windows: DrawnWindow[] = shared
    ? [{ ...shared, strip: { top, height: bottom - top } }]
    : lanes.flatMap((lane, at) => {
        const strip = { top: stripOf(at).top + 1, height: height - 2 };
        return holdsJobs(lane) ? { start: lane.dueStart, end: lane.dueEnd, strip } : [];
      });
  const headingY = top - HEADING_HEIGHT / 2;

  return picture(
    { width, height: bottom + BOTTOM_AXIS_HEIGHT, margin },
    `Gantt chart of ${countOf(view.size, "job")}. ${describePunctuality(view)}`,
    key.marks,
    label(0, headingY, isGrouped(view) ? "Positions" : "Job", { "font-weight": "600" }),
    layout.modeWidth > 0 && label(layout.modeLeft, headingY, "Mode", { "font-weight": "600" }),
    shared !== null && windowHeading(windows[0], view.times, layout, headingY),
    windows.map(({ start, end, strip }) => windowShade(start, end, layout, strip)),
    time.ticks.map(({ value }) =>
      line(time.place(value), top, time.place(value), bottom, { stroke: COLOURS.rule }),
    ),
    lanes.map((_, at) =>
      line(0, stripOf(at).top, width, stripOf(at).top, { stroke: COLOURS.rule, opacity: 0.6 }),
    ),
    bottomAxis(time, "Time", [layout.left, layout.right], bottom, width),
    lanes.map((lane, at) =>
      drawLane(lane, view, texts[at], layout, stripOf(at), view.size <= MOST_DRAWN_JOBS),
    ),
    tag(
      "g",
      { "pointer-events": "none" },
      windows.map(({ start, end, strip }) => windowEdges(start, end, layout, strip)),
    ),
  );
}

/** For each plan, a function that draws its chart at a width. The charts share their time scale. */
export function ganttCharts(views: readonly PlanView[]): Drawing[] {
  const all = views.map((view): Rows => {
    const lanes = lanesOf(view);
    return { view, lanes, texts: lanes.map((lane) => laneText(lane, view, isGrouped(view))) };
  });
  const texts = all.flatMap((rows) => rows.texts);
  return all.map((rows) => (width, margin) => draw(rows, layoutOf(views, texts, width), margin));
}

/** How to read the chart of a plan. */
export function ganttCaption(view: PlanView): string {
  const rule = "A job is on time when its bar ends inside its window or on its due date.";
  if (!isGrouped(view)) return rule;
  const bars = view.size <= MOST_DRAWN_JOBS ? "row" : "bar";
  return `Each ${bars} holds a group of jobs that run one after another. A job is on time when it ends inside its window or on its due date.`;
}

/**
 * A plan's Gantt chart as an SVG document. Past 40 jobs its rows hold groups, so its size is bounded.
 *
 * @example
 * ganttSvg(solve(problem), { settings: settingsOf(problem) });
 */
export function ganttSvg(evaluation: Evaluation, { settings }: { readonly settings: Settings }): string {
  const [chart] = ganttCharts([new PlanView(evaluation, { settings })]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${chart(WIDTHS.full, MARGIN).source}\n`;
}
