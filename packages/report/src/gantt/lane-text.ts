import type { Stop } from "@duewindow/core";
import { displayName } from "../markup/names.js";
import { countOf, difference, formatNumber } from "../text/numbers.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised, listOf, stopPlace } from "../text/sentences.js";
import type { PlanView, TimedJob } from "../view/plan-view.js";
import type { Span, Times } from "../view/times.js";
import { holdsJobs, type JobLane, type Lane } from "./lanes.js";

/** The words of one row of the chart. */
export interface LaneText {
  readonly name: string;
  readonly mode: string;
  readonly outcome: string;
  readonly details: readonly string[];
}

function describeRun(run: Span, times: Times): string {
  return `From ${times.start(run)} to ${times.end(run)} (takes ${times.length(difference(run.end, run.start))})`;
}

export function jobDetails(job: TimedJob, times: Times): string[] {
  return [
    displayName(job.name),
    `Position ${formatNumber(job.position + 1)}, mode ${displayName(job.mode)}`,
    describeRun(job.run, times),
    `Due ${times.span(job.due)}`,
    capitalised(job.outcome),
  ];
}

function stopText(stop: Stop, times: Times): LaneText {
  const details = ["Maintenance stop", capitalised(stopPlace(stop.jobsBefore)), describeRun(stop, times)];
  return { name: "Maintenance", mode: "", outcome: "", details };
}

function groupText({ offset, jobs, counts, dueStart, dueEnd }: JobLane, times: Times): LaneText {
  const [first, last] = [jobs[0], jobs[jobs.length - 1]];
  const kinds = PUNCTUALITIES.filter((kind) => counts[kind] > 0);
  const tally = kinds.map((kind) => `${formatNumber(counts[kind])} ${PUNCTUALITY_WORDS[kind]}`);
  const name = `${formatNumber(offset + 1)}–${formatNumber(offset + jobs.length)}`;
  const worst = (miss: "earliness" | "tardiness"): string =>
    times.length(jobs.reduce((most, job) => Math.max(most, job[miss]), 0));
  return {
    name,
    mode: "",
    outcome: kinds.length === 1 ? tally[0] : "mixed",
    details: [
      `Positions ${name}`,
      `${countOf(jobs.length, "job")}: ${listOf(tally)}`,
      `First ${displayName(first.job)}, last ${displayName(last.job)}`,
      describeRun({ start: first.start, end: last.end }, times),
      `Due ${times.span({ start: dueStart, end: dueEnd })}`,
      ...(counts.early > 0 ? [`Early by up to ${worst("earliness")}`] : []),
      ...(counts.late > 0 ? [`Late by up to ${worst("tardiness")}`] : []),
    ],
  };
}

/** In a chart of groups, rows go by position, even where a group has one job. */
export function laneText(lane: Lane, view: PlanView, grouped: boolean): LaneText {
  const { times } = view;
  if (!holdsJobs(lane)) return stopText(lane, times);
  if (lane.jobs.length > 1) return groupText(lane, times);
  const job = view.job(lane.offset);
  const details = jobDetails(job, times);
  return grouped
    ? { ...groupText(lane, times), name: formatNumber(lane.offset + 1), details }
    : { name: displayName(job.name), mode: displayName(job.mode), outcome: job.outcome, details };
}
