import type { ScheduleRow, Stop } from "@duewindow/core";
import { scaleLinear } from "d3-scale";
import { type Punctuality, punctualityOf } from "../text/punctuality.js";
import type { PlanView } from "../view/plan-view.js";
import { type Span, spanBetween } from "../view/times.js";

/** Up to this many jobs, each has a lane of its own. */
const MOST_NAMED_JOBS = 200;
/** Up to this many jobs, each has a bar of its own. */
export const MOST_DRAWN_JOBS = 500;
/** A chart of more jobs is cut into panels, each of which fits a screen or a printed page with its axis. */
const MOST_JOBS_IN_PANEL = 40;
const GROUPED_LANES = 16;
/** Past this many changes between early, on time and late, they are too common to mark. */
const MOST_CHANGES = 12;

/** Jobs that run one after another, and share a row of the chart. */
export interface JobLane {
  /** How many jobs run before these. */
  readonly offset: number;
  readonly size: number;
  readonly counts: Readonly<Record<Punctuality, number>>;
  /** The most by which any of them is early, and late. */
  readonly worst: Readonly<Record<"early" | "late", number>>;
  readonly run: Span;
  /** From the first of the jobs' windows to open, to the last to close. */
  readonly due: Span;
}

export type Lane = JobLane | Stop;

export const holdsJobs = (lane: Lane): lane is JobLane => "offset" in lane;

export const isGrouped = ({ size }: PlanView): boolean => size > MOST_NAMED_JOBS;

/** The positions where early turns to on time, or on time to late; none if that happens all the time. */
export function punctualityChanges(schedule: readonly ScheduleRow[]): number[] {
  const changes: number[] = [];
  for (let at = 1; at < schedule.length; at++) {
    if (punctualityOf(schedule[at]) !== punctualityOf(schedule[at - 1])) changes.push(at);
    if (changes.length > MOST_CHANGES) return [];
  }
  return changes;
}

function jobLane(view: PlanView, offset: number, end: number): JobLane {
  const { schedule } = view.plan;
  const counts = { early: 0, onTime: 0, late: 0 };
  const worst = { early: 0, late: 0 };
  let [opens, closes] = [offset, offset];
  for (let at = offset; at < end; at++) {
    const row = schedule[at];
    counts[punctualityOf(row)]++;
    worst.early = Math.max(worst.early, row.earliness);
    worst.late = Math.max(worst.late, row.tardiness);
    if (row.dueStart < schedule[opens].dueStart) opens = at;
    if (row.dueEnd > schedule[closes].dueEnd) closes = at;
  }
  const run = spanBetween(view.job(offset).run, view.job(end - 1).run);
  const due = spanBetween(view.job(opens).due, view.job(closes).due);
  return { offset, size: end - offset, counts, worst, run, due };
}

/**
 * The rows of a chart. Many jobs are grouped by round numbers, and no group spans the stop, the end of the
 * frozen jobs or a change of colour.
 */
export function lanesOf(view: PlanView): Lane[] {
  const { plan, size, stop, frozenCount } = view;
  const regular = isGrouped(view)
    ? scaleLinear().domain([0, size]).ticks(GROUPED_LANES)
    : plan.schedule.keys();
  const cuts = new Set([
    ...regular,
    ...punctualityChanges(plan.schedule),
    stop?.jobsBefore ?? 0,
    frozenCount,
    size,
  ]);
  return [...cuts]
    .sort((a, b) => a - b)
    .flatMap((cut, at, sorted): Lane[] => [
      ...(stop?.jobsBefore === cut ? [stop] : []),
      ...(cut < size ? [jobLane(view, cut, sorted[at + 1])] : []),
    ]);
}

/** The jobs of a panel: from one position up to, but not including, another. */
export type Positions = readonly [from: number, to: number];

/** Panels of about equal length. Two plans of the same jobs are cut at the same positions. */
export function panelsOf(view: PlanView): Positions[] {
  const count = isGrouped(view) ? 1 : Math.ceil(view.size / MOST_JOBS_IN_PANEL);
  const cut = (panel: number): number => Math.ceil((panel * view.size) / count);
  return Array.from({ length: count }, (_, panel) => [cut(panel), cut(panel + 1)]);
}

/** Whether a lane lies in a panel. The stop goes with the job that follows it. */
export function liesIn(lane: Lane, [from, to]: Positions): boolean {
  const position = holdsJobs(lane) ? lane.offset : lane.jobsBefore;
  return position >= from && position < to;
}
