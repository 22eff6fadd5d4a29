import { box, hoverArea, label, line, withDetails } from "../charts/svg.js";
import { fitText } from "../charts/text-fit.js";
import { COLOURS, PUNCTUALITY_COLOURS } from "../charts/theme.js";
import type { Attributes, Content, Markup } from "../markup/markup.js";
import { PUNCTUALITIES, type Punctuality } from "../text/punctuality.js";
import type { PlanView } from "../view/plan-view.js";
import { jobDetails, type LaneText } from "./lane-text.js";
import { holdsJobs, type JobLane, type Lane } from "./lanes.js";
import { COLUMN_GAP, type Layout } from "./layout.js";

/** A horizontal strip of the chart. */
export interface Strip {
  readonly top: number;
  readonly height: number;
}

/** Even a job that takes no time can be seen. */
const THINNEST_BAR = 2;
/** A narrower bar would vanish under the line that parts it from the next. */
const THINNEST_PARTED_BAR = 2.5;
export const WINDOW_EDGE = { stroke: COLOURS.windowEdge, "stroke-width": 1.25 };

function bar(start: number, end: number, { time }: Layout, strip: Strip, style: Attributes): Markup {
  const [left, right] = [time.place(start), time.place(end)];
  const width = Math.max(THINNEST_BAR, right - left);
  return box((left + right - width) / 2, strip.top + strip.height * 0.18, width, strip.height * 0.64, style);
}

function jobBar(start: number, end: number, kind: Punctuality, layout: Layout, strip: Strip): Markup {
  return bar(start, end, layout, strip, { class: kind, fill: PUNCTUALITY_COLOURS[kind] });
}

/** A window's shade, which lies behind the bars. */
export function windowShade(start: number, end: number, { time }: Layout, { top, height }: Strip): Markup {
  const left = time.place(start);
  return box(left, top, time.place(end) - left, height, { class: "window", fill: COLOURS.window });
}

/** A window's edges, which lie in front of the bars. */
export function windowEdges(start: number, end: number, layout: Layout, { top, height }: Strip): Content {
  return [...new Set([start, end])]
    .filter((edge) => edge <= layout.horizon)
    .map(layout.time.place)
    .map((x) => line(x, top, x, top + height, WINDOW_EDGE));
}

function groupBar({ jobs, counts }: JobLane, layout: Layout, strip: Strip): Markup {
  const commonest = PUNCTUALITIES.reduce((a, b) => (counts[b] >= counts[a] ? b : a));
  return jobBar(jobs[0].start, jobs[jobs.length - 1].end, commonest, layout, strip);
}

function separateBars({ jobs, offset }: JobLane, view: PlanView, layout: Layout, strip: Strip): Content {
  const { place } = layout.time;
  return view.jobs(offset, offset + jobs.length).map((job, at) => {
    const left = place(job.run.start);
    const isParted = at > 0 && place(job.run.end) - left >= THINNEST_PARTED_BAR;
    return withDetails(
      jobDetails(job, view.times),
      jobBar(job.run.start, job.run.end, job.punctuality, layout, strip),
      isParted &&
        bar(job.run.start, job.run.start, layout, strip, { x: left, width: 0.6, fill: COLOURS.paper }),
    );
  });
}

/** One row: its words and its bar. With `separate`, the jobs of a group keep their own bars and details. */
export function drawLane(
  lane: Lane,
  view: PlanView,
  text: LaneText,
  layout: Layout,
  strip: Strip,
  separate: boolean,
): Content {
  const { nameWidth, modeWidth, right } = layout;
  const middle = strip.top + strip.height / 2;
  const muted = { fill: COLOURS.muted };
  const row = (...bars: Content[]): Markup =>
    withDetails(
      text.details,
      hoverArea(0, strip.top, layout.width, strip.height),
      label(
        0,
        middle,
        fitText(text.name, nameWidth),
        holdsJobs(lane) ? {} : { ...muted, "font-style": "italic" },
      ),
      modeWidth > 0 && label(layout.modeLeft, middle, fitText(text.mode, modeWidth), muted),
      layout.hasOutcomes && label(right + 2 * COLUMN_GAP, middle, text.outcome, muted),
      bars,
    );
  if (!holdsJobs(lane)) {
    return row(
      bar(lane.start, lane.end, layout, strip, { class: "stop", fill: COLOURS.stop, stroke: COLOURS.muted }),
    );
  }
  return separate && lane.jobs.length > 1
    ? [row(), separateBars(lane, view, layout, strip)]
    : row(groupBar(lane, layout, strip));
}
