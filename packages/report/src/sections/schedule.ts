import type { Stop } from "@duewindow/core";
import { punctualityChanges } from "../gantt/lanes.js";
import { type Content, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { note } from "../page/blocks.js";
import { type Column, type Row, table } from "../page/table.js";
import { columnFormat, countOf, formatNumber } from "../text/numbers.js";
import type { PlanView, TimedJob } from "../view/plan-view.js";
import type { Times } from "../view/times.js";

const MOST_LISTED_JOBS = 500;
const FIRST_JOBS = 25;
/** Jobs listed on each side of the stop, of a change in punctuality, and before the end. */
const NEIGHBOURS = 3;

/** The positions to list: all of them, or the start and the places where something happens. */
function listedPositions({ plan: { schedule }, stop }: PlanView): number[] {
  if (schedule.length <= MOST_LISTED_JOBS) return [...schedule.keys()];
  const positions = new Set(Array(FIRST_JOBS).keys());
  for (const place of [...punctualityChanges(schedule), stop?.jobsBefore ?? 0, schedule.length]) {
    for (let at = place - NEIGHBOURS; at < place + NEIGHBOURS; at++) positions.add(at);
  }
  return [...positions].filter((at) => at >= 0 && at < schedule.length).sort((a, b) => a - b);
}

interface Field {
  readonly column: Column;
  readonly cell: (job: TimedJob, formatTime: (time: number) => string, times: Times) => Content;
  /** Left out where the table has only half the page. */
  readonly extra?: boolean;
}

const FIELDS: readonly Field[] = [
  { column: ["Job", "name"], cell: (job) => displayName(job.name) },
  { column: ["Mode", "name"], cell: (job) => displayName(job.mode) },
  { column: ["Start", "number desk"], cell: (job, formatTime) => formatTime(job.run.start), extra: true },
  { column: ["End", "number"], cell: (job, formatTime) => formatTime(job.run.end) },
  { column: ["Due", "number"], cell: (job, _, times) => times.span(job.due), extra: true },
  {
    column: ["Result"],
    cell: (job) => tag("span", { class: `outcome ${job.punctuality}` }, job.outcome),
  },
];

function stopRow(stop: Stop, times: Times): Row {
  return { style: "stop", cells: ["", `Maintenance stop, ${times.span(stop)}`] };
}

/** A plan's jobs in order, with its stop. A `brief` table fits half the page. */
export function scheduleTable(view: PlanView, brief = false): Content {
  const fields = FIELDS.filter(({ extra }) => !(brief && extra));
  const positions = listedPositions(view);
  const formatTime = columnFormat(positions.map((at) => view.job(at).run.end));
  const rows: Row[] = [];
  let next = 0;
  for (const at of positions) {
    if (at > next) rows.push({ style: "gap", cells: ["", `${countOf(at - next, "job")} not listed`] });
    if (view.stop?.jobsBefore === at) rows.push(stopRow(view.stop, view.times));
    rows.push({
      cells: [formatNumber(at + 1), ...fields.map(({ cell }) => cell(view.job(at), formatTime, view.times))],
    });
    next = at + 1;
  }
  if (view.stop?.jobsBefore === next) rows.push(stopRow(view.stop, view.times));
  return table([["#", "number"], ...fields.map(({ column }) => column)], rows);
}

/** Says what `scheduleTable` leaves out, if anything. */
export function scheduleNote({ size }: PlanView): Content {
  return (
    size > MOST_LISTED_JOBS &&
    note(
      "Listed are the first and last jobs, and those next to the stop or to a change between early, on time and late.",
      `An export as xlsx, CSV or JSON has all ${countOf(size, "job")}.`,
    )
  );
}
