import type { Evaluation, ScheduleRow, Stop } from "@duewindow/core";
import { punctualityChanges } from "../gantt/lanes.js";
import { type Content, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { note } from "../page/blocks.js";
import { type Column, type Row, table } from "../page/table.js";
import { columnFormat, countOf, formatNumber } from "../text/numbers.js";
import { outcomeOf, punctualityOf } from "../text/punctuality.js";
import { spanOf } from "../text/sentences.js";

const MOST_LISTED_JOBS = 500;
const FIRST_JOBS = 25;
/** Jobs listed on each side of the stop, of a change in punctuality, and before the end. */
const NEIGHBOURS = 3;

/** The positions to list: all of them, or the start and the places where something happens. */
function listedPositions({ schedule, maintenance }: Evaluation): number[] {
  if (schedule.length <= MOST_LISTED_JOBS) return [...schedule.keys()];
  const positions = new Set(Array(FIRST_JOBS).keys());
  for (const place of [...punctualityChanges(schedule), maintenance?.jobsBefore ?? 0, schedule.length]) {
    for (let at = place - NEIGHBOURS; at < place + NEIGHBOURS; at++) positions.add(at);
  }
  return [...positions].filter((at) => at >= 0 && at < schedule.length).sort((a, b) => a - b);
}

interface Field {
  readonly column: Column;
  readonly cell: (job: ScheduleRow, formatTime: (time: number) => string) => Content;
  /** Left out where the table has only half the page. */
  readonly extra?: boolean;
}

const FIELDS: readonly Field[] = [
  { column: ["Job", "name"], cell: (job) => displayName(job.job) },
  { column: ["Mode", "name"], cell: (job) => displayName(job.mode) },
  { column: ["Start", "number desk"], cell: (job, formatTime) => formatTime(job.start), extra: true },
  { column: ["End", "number"], cell: (job, formatTime) => formatTime(job.end) },
  { column: ["Due", "number"], cell: (job) => spanOf(job.dueStart, job.dueEnd), extra: true },
  {
    column: ["Result"],
    cell: (job) => tag("span", { class: `outcome ${punctualityOf(job)}` }, outcomeOf(job)),
  },
];

function stopRow({ start, end }: Stop): Row {
  return { style: "stop", cells: ["", `Maintenance stop, ${spanOf(start, end)}`] };
}

/** A plan's jobs in order, with its stop. A `brief` table fits half the page. */
export function scheduleTable(plan: Evaluation, brief = false): Content {
  const fields = FIELDS.filter(({ extra }) => !(brief && extra));
  const positions = listedPositions(plan);
  const formatTime = columnFormat(positions.map((at) => plan.schedule[at].end));
  const rows: Row[] = [];
  let next = 0;
  for (const at of positions) {
    if (at > next) rows.push({ style: "gap", cells: ["", `${countOf(at - next, "job")} not listed`] });
    if (plan.maintenance?.jobsBefore === at) rows.push(stopRow(plan.maintenance));
    rows.push({
      cells: [formatNumber(at + 1), ...fields.map(({ cell }) => cell(plan.schedule[at], formatTime))],
    });
    next = at + 1;
  }
  if (plan.maintenance?.jobsBefore === next) rows.push(stopRow(plan.maintenance));
  return table([["#", "number"], ...fields.map(({ column }) => column)], rows);
}

/** Says what `scheduleTable` leaves out, if anything. */
export function scheduleNote({ schedule }: Evaluation): Content {
  return (
    schedule.length > MOST_LISTED_JOBS &&
    note(
      "Listed are the first and last jobs, and those next to the stop or to a change between early, on time and late.",
      `An export as xlsx, CSV or JSON has all ${countOf(schedule.length, "job")}.`,
    )
  );
}
