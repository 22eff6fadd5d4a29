import type { Evaluation, ScheduleRow } from "@duewindow/core";
import { columnFormat, formatNumber, outcomeOf } from "@duewindow/report/text";
import { shortenedHint, shownIndices, withGaps } from "./shorten.js";
import type { View } from "./style.js";
import { type Column, type Row, tableLines } from "./table.js";

const COLUMNS: readonly Column[] = [["#", "right"], ["Job"], ["Mode"], ["Start", "right"], ["End", "right"]];
const DUE_COLUMNS: readonly Column[] = [
  ["Due from", "right"],
  ["Due by", "right"],
];

/** The jobs in order, with the stop in its place. Windows are shown only where they differ from job to job. */
export function scheduleLines({ schedule, maintenance }: Evaluation, view: View): Promise<string[]> {
  const shown = shownIndices(schedule.length, view, maintenance?.jobsBefore);
  const [first] = schedule;
  const showsDue = schedule.some((row) => row.dueStart !== first.dueStart || row.dueEnd !== first.dueEnd);
  const timesOf = (row: ScheduleRow): number[] => [
    row.start,
    row.end,
    ...(showsDue ? [row.dueStart, row.dueEnd] : []),
  ];
  const format = columnFormat(shown.flatMap((at) => timesOf(schedule[at])));
  const rows = withGaps(shown, (at) => {
    const row = schedule[at];
    const job: Row = {
      cells: [formatNumber(at + 1), row.job, row.mode, ...timesOf(row).map(format), outcomeOf(row)],
    };
    if (at !== maintenance?.jobsBefore) return job;
    return [
      {
        cells: ["", "(maintenance)", "", format(maintenance.start), format(maintenance.end)],
        style: "magenta",
      },
      job,
    ];
  });
  const columns: Column[] = [...COLUMNS, ...(showsDue ? DUE_COLUMNS : []), ["Outcome"]];
  return tableLines(columns, [...rows, ...shortenedHint(shown.length, schedule.length, "jobs")], view);
}
