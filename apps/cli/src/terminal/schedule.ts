import { columnFormat, formatNumber, type PlanView, type TimedJob } from "@duewindow/report/text";
import { shortenedHint, shownIndices, withGaps } from "./shorten.js";
import type { Display } from "./style.js";
import { type Column, type Row, tableLines } from "./table.js";

const COLUMNS: readonly Column[] = [["#", "right"], ["Job"], ["Mode"], ["Start", "right"], ["End", "right"]];
const DUE_COLUMNS: readonly Column[] = [
  ["Due from", "right"],
  ["Due by", "right"],
];

/** The jobs in order, with the stop in its place. Windows are shown only where they differ from job to job. */
export function scheduleLines(view: PlanView, display: Display): Promise<string[]> {
  const { stop, size } = view;
  const shown = shownIndices(size, display, stop?.jobsBefore);
  const showsDue = !view.hasOneWindow;
  const timesOf = ({ run, due }: TimedJob): number[] => [
    run.start,
    run.end,
    ...(showsDue ? [due.start, due.end] : []),
  ];
  const format = columnFormat(shown.flatMap((at) => timesOf(view.job(at))));
  const rows = withGaps(shown, (at) => {
    const timed = view.job(at);
    const job: Row = {
      cells: [formatNumber(at + 1), timed.name, timed.mode, ...timesOf(timed).map(format), timed.outcome],
    };
    if (at !== stop?.jobsBefore) return job;
    return [
      {
        cells: ["", "(maintenance)", "", format(stop.start), format(stop.end)],
        style: "magenta",
      },
      job,
    ];
  });
  const columns: Column[] = [...COLUMNS, ...(showsDue ? DUE_COLUMNS : []), ["Outcome"]];
  return tableLines(columns, [...rows, ...shortenedHint(shown.length, size, "jobs")], display);
}
