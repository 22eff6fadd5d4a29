import { hoverArea, label, withDetails } from "../charts/svg.js";
import { fitText } from "../charts/text-fit.js";
import { COLOURS } from "../charts/theme.js";
import type { Content, Markup } from "../markup/markup.js";
import { PUNCTUALITIES } from "../text/punctuality.js";
import type { PlanView, TimedJob } from "../view/plan-view.js";
import { jobDetails, type LaneText } from "./lane-text.js";
import { holdsJobs, isGrouped, type JobLane, type Lane, MOST_DRAWN_JOBS } from "./lanes.js";
import { COLUMN_GAP, type Layout } from "./layout.js";
import { bar, jobStyle, layeredBar, middleOf, pointer, STYLES, type Strip, thread } from "./marks.js";
import type { TimeScale } from "./time-scale.js";

/** A narrower bar would vanish under the line that parts it from the next. */
const THINNEST_PARTED_BAR = 2.5;
/** One late job in a group of a thousand still gets this share of the group's bar. */
const THINNEST_LAYER = 0.12;

/** A job's bar, after the wait and the changeover that lead up to it. */
function jobMarks(job: TimedJob, scale: TimeScale, strip: Strip): Content {
  const { wait, changeover, run } = job;
  return [
    wait && thread(wait, scale, strip, { class: "wait", ...STYLES.wait }),
    changeover && bar(changeover, scale, strip, { class: "changeover", fill: COLOURS.changeover }),
    bar(run, scale, strip, jobStyle(job.punctuality)),
    job.isFrozen && thread(run, scale, strip, { class: "frozen", ...STYLES.frozen }),
  ];
}

/** Whether a job's release lies inside the plan, where it can matter. */
export const hasRelease = ({ release }: TimedJob): boolean => release !== undefined && release.start > 0;

/** A job with a row to itself also shows its release, and how far back a missed promise lies. */
function singleJob(job: TimedJob, scale: TimeScale, strip: Strip): Content {
  const { release, due, run } = job;
  const released = release && hasRelease(job) && scale.edges(release)[0];
  const delay = { start: due.end, startsAt: due.endsAt, end: run.end, endsAt: run.endsAt };
  return [
    job.commitment === "promised" && job.punctuality === "late" && thread(delay, scale, strip, STYLES.delay),
    jobMarks(job, scale, strip),
    released &&
      !released.beyond &&
      pointer(released.x, middleOf(strip), "right", { class: "release", fill: COLOURS.ink }),
  ];
}

/** One bar for a group, in a layer for its early, its on-time and its late jobs. */
function groupBar({ run, counts, size }: JobLane, scale: TimeScale, strip: Strip): Content {
  const present = PUNCTUALITIES.filter((each) => counts[each] > 0);
  const rest = 1 - THINNEST_LAYER * present.length;
  const layers = present.map((each) => [each, THINNEST_LAYER + (rest * counts[each]) / size] as const);
  return layeredBar(run, layers, scale, strip);
}

function separateBars({ offset, size }: JobLane, view: PlanView, scale: TimeScale, strip: Strip): Content {
  return view.jobs(offset, offset + size).map((job, at) => {
    const [left, right] = scale.edges(job.run);
    const isParted = at > 0 && right.x - left.x >= THINNEST_PARTED_BAR;
    return withDetails(
      jobDetails(job, view),
      jobMarks(job, scale, strip),
      isParted && bar(job.run, scale, strip, { x: left.x, width: 0.6, fill: COLOURS.paper }),
    );
  });
}

/** One row of the chart: its words and its bars. */
export function drawLane(
  lane: Lane,
  text: LaneText,
  view: PlanView,
  layout: Layout,
  scale: TimeScale,
  strip: Strip,
): Content {
  const { nameWidth, modeWidth, right } = layout;
  const middle = middleOf(strip);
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
      layout.hasOutcomes &&
        label(right + 2 * COLUMN_GAP, middle, text.outcome, text.isAlert ? { fill: COLOURS.alert } : muted),
      bars,
    );
  if (!holdsJobs(lane)) {
    return row(bar(lane, scale, strip, { class: "stop", fill: COLOURS.stop, stroke: COLOURS.muted }));
  }
  if (lane.size === 1)
    return row((isGrouped(view) ? jobMarks : singleJob)(view.job(lane.offset), scale, strip));
  return view.size <= MOST_DRAWN_JOBS
    ? [row(), separateBars(lane, view, scale, strip)]
    : row(groupBar(lane, scale, strip));
}
