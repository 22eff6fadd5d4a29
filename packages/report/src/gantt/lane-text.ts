import type { Stop } from "@duewindow/core";
import { displayName } from "../markup/names.js";
import { countOf, difference, formatNumber } from "../text/numbers.js";
import { reasonToWait } from "../text/order-book.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised, listOf, stopPlace } from "../text/words.js";
import type { PlanView, TimedJob } from "../view/plan-view.js";
import type { Span, Times } from "../view/times.js";
import { holdsJobs, isGrouped, type JobLane, type Lane } from "./lanes.js";

/** The words of one row of the chart. */
export interface LaneText {
  readonly name: string;
  readonly mode: string;
  readonly outcome: string;
  /** The outcome is a missed promise. */
  readonly isAlert?: boolean;
  readonly details: readonly string[];
}

const LONGEST_FAMILY = 40;

const lengthOf = ({ start, end }: Span, times: Times): string => times.length(difference(end, start));

function describeRun(run: Span, times: Times): string {
  return `From ${times.start(run)} to ${times.end(run)} (takes ${lengthOf(run, times)})`;
}

export function jobDetails(job: TimedJob, view: PlanView): string[] {
  const { times, promised } = view;
  const { family, release, wait, changeover } = job;
  const due = promised.length > 0 ? capitalised(job.commitment) : "Due";
  return [
    displayName(job.name),
    `Position ${formatNumber(job.position + 1)}, mode ${displayName(job.mode)}${job.isFrozen ? ", frozen" : ""}`,
    family !== undefined && `Family ${displayName(family, LONGEST_FAMILY)}`,
    release && `Release ${times.start(release)}`,
    wait && `After a wait of ${lengthOf(wait, times)} ${reasonToWait(job)}`.trimEnd(),
    changeover && `After a changeover of ${lengthOf(changeover, times)}`,
    describeRun(job.run, times),
    `${due} ${view.dueText(job)}`,
    capitalised(job.outcome),
  ].filter((text) => typeof text === "string");
}

function stopText(stop: Stop, times: Times): LaneText {
  const details = ["Maintenance stop", capitalised(stopPlace(stop.jobsBefore)), describeRun(stop, times)];
  return { name: "Maintenance", mode: "", outcome: "", details };
}

function groupText({ offset, size, counts, worst, run, due }: JobLane, view: PlanView): LaneText {
  const { times } = view;
  const [first, last] = [offset, offset + size - 1].map((at) => displayName(view.job(at).name));
  const present = PUNCTUALITIES.filter((each) => counts[each] > 0);
  const tally = present.map((each) => `${formatNumber(counts[each])} ${PUNCTUALITY_WORDS[each]}`);
  const name = [...new Set([offset + 1, offset + size].map(formatNumber))].join("–");
  const mixed = counts.late > 0 ? `${formatNumber(counts.late)} of ${formatNumber(size)} late` : "none late";
  return {
    name: offset < view.frozenCount ? `${name} (frozen)` : name,
    mode: "",
    outcome: present.length === 1 ? tally[0] : mixed,
    details: [
      `Positions ${name}`,
      `${countOf(size, "job")}: ${listOf(tally)}`,
      `First ${first}, last ${last}`,
      describeRun(run, times),
      `Due ${times.span(due)}`,
      ...(counts.early > 0 ? [`Early by up to ${times.length(worst.early)}`] : []),
      ...(counts.late > 0 ? [`Late by up to ${times.length(worst.late)}`] : []),
    ],
  };
}

/** In a chart of groups, rows go by position, even where a group has one job. */
export function laneText(lane: Lane, view: PlanView): LaneText {
  if (!holdsJobs(lane)) return stopText(lane, view.times);
  if (lane.size > 1) return groupText(lane, view);
  const job = view.job(lane.offset);
  const details = jobDetails(job, view);
  if (isGrouped(view)) return { ...groupText(lane, view), details };
  const isNewQuote = view.promised.length > 0 && job.commitment === "quoted";
  return {
    name: displayName(job.name),
    mode: displayName(job.mode),
    outcome: isNewQuote ? `quote, ${job.outcome}` : job.outcome,
    isAlert: job.commitment === "promised" && job.punctuality === "late",
    details,
  };
}
