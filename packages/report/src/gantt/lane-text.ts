import type { ScheduleRow, Stop } from "@duewindow/core";
import { displayName } from "../markup/names.js";
import { countOf, difference, formatNumber } from "../text/numbers.js";
import { outcomeOf, PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised, listOf, spanOf, stopPlace } from "../text/sentences.js";
import { holdsJobs, type JobLane, type Lane } from "./lanes.js";

/** The words of one row of the chart. */
export interface LaneText {
  readonly name: string;
  readonly mode: string;
  readonly outcome: string;
  readonly details: readonly string[];
}

function describeRun(start: number, end: number): string {
  return `From ${formatNumber(start)} to ${formatNumber(end)} (takes ${formatNumber(difference(end, start))})`;
}

export function jobDetails(job: ScheduleRow, position: number): string[] {
  return [
    displayName(job.job),
    `Position ${formatNumber(position + 1)}, mode ${displayName(job.mode)}`,
    describeRun(job.start, job.end),
    `Due ${spanOf(job.dueStart, job.dueEnd)}`,
    capitalised(outcomeOf(job)),
  ];
}

function stopText({ jobsBefore, start, end }: Stop): LaneText {
  const details = ["Maintenance stop", capitalised(stopPlace(jobsBefore)), describeRun(start, end)];
  return { name: "Maintenance", mode: "", outcome: "", details };
}

function groupText({ offset, jobs, counts, dueStart, dueEnd }: JobLane): LaneText {
  const [first, last] = [jobs[0], jobs[jobs.length - 1]];
  const kinds = PUNCTUALITIES.filter((kind) => counts[kind] > 0);
  const tally = kinds.map((kind) => `${formatNumber(counts[kind])} ${PUNCTUALITY_WORDS[kind]}`);
  const name = `${formatNumber(offset + 1)}–${formatNumber(offset + jobs.length)}`;
  const worst = (miss: "earliness" | "tardiness"): string =>
    formatNumber(jobs.reduce((most, job) => Math.max(most, job[miss]), 0));
  return {
    name,
    mode: "",
    outcome: kinds.length === 1 ? tally[0] : "mixed",
    details: [
      `Positions ${name}`,
      `${countOf(jobs.length, "job")}: ${listOf(tally)}`,
      `First ${displayName(first.job)}, last ${displayName(last.job)}`,
      describeRun(first.start, last.end),
      `Due ${spanOf(dueStart, dueEnd)}`,
      ...(counts.early > 0 ? [`Early by up to ${worst("earliness")}`] : []),
      ...(counts.late > 0 ? [`Late by up to ${worst("tardiness")}`] : []),
    ],
  };
}

/** In a chart of groups, rows go by position, even where a group has one job. */
export function laneText(lane: Lane, grouped: boolean): LaneText {
  if (!holdsJobs(lane)) return stopText(lane);
  if (lane.jobs.length > 1) return groupText(lane);
  const [job] = lane.jobs;
  const details = jobDetails(job, lane.offset);
  return grouped
    ? { ...groupText(lane), name: formatNumber(lane.offset + 1), details }
    : { name: displayName(job.job), mode: displayName(job.mode), outcome: outcomeOf(job), details };
}
