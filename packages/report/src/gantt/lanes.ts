import type { ScheduleRow, Stop } from "@duewindow/core";
import { scaleLinear } from "d3-scale";
import { type Punctuality, punctualityOf } from "../text/punctuality.js";
import type { PlanView } from "../view/plan-view.js";

/** Up to this many jobs, each has a lane of its own. */
export const MOST_NAMED_JOBS = 40;
/** Up to this many jobs, each has a bar of its own. */
export const MOST_DRAWN_JOBS = 500;
const GROUPED_LANES = 16;
const MOST_CHANGES = 12;

/** Jobs that run one after another, and share a row of the chart. */
export interface JobLane {
  /** How many jobs run before these. */
  readonly offset: number;
  readonly jobs: readonly ScheduleRow[];
  readonly counts: Readonly<Record<Punctuality, number>>;
  /** From the first of the jobs' windows to open, to the last to close. */
  readonly dueStart: number;
  readonly dueEnd: number;
}

export type Lane = JobLane | Stop;

export const holdsJobs = (lane: Lane): lane is JobLane => "jobs" in lane;

/** The positions where early turns to on time, or on time to late; none if that happens all the time. */
export function punctualityChanges(schedule: readonly ScheduleRow[]): number[] {
  const changes: number[] = [];
  for (let at = 1; at < schedule.length; at++) {
    if (punctualityOf(schedule[at]) !== punctualityOf(schedule[at - 1])) changes.push(at);
    if (changes.length > MOST_CHANGES) return [];
  }
  return changes;
}

function jobLane(schedule: readonly ScheduleRow[], offset: number, end: number): JobLane {
  const jobs = schedule.slice(offset, end);
  const counts = { early: 0, onTime: 0, late: 0 };
  let [dueStart, dueEnd] = [Infinity, 0];
  for (const job of jobs) {
    counts[punctualityOf(job)]++;
    dueStart = Math.min(dueStart, job.dueStart);
    dueEnd = Math.max(dueEnd, job.dueEnd);
  }
  return { offset, jobs, counts, dueStart, dueEnd };
}

/** The rows of a chart. Many jobs are grouped by round numbers, and no group spans the stop or a change of colour. */
export function lanesOf({ plan: { schedule }, size, stop }: PlanView): Lane[] {
  const regular =
    size <= MOST_NAMED_JOBS ? schedule.keys() : scaleLinear().domain([0, size]).ticks(GROUPED_LANES);
  const cuts = new Set([...regular, ...punctualityChanges(schedule), stop?.jobsBefore ?? 0, size]);
  return [...cuts]
    .sort((a, b) => a - b)
    .flatMap((cut, at, sorted): Lane[] => [
      ...(stop?.jobsBefore === cut ? [stop] : []),
      ...(cut < size ? [jobLane(schedule, cut, sorted[at + 1])] : []),
    ]);
}
