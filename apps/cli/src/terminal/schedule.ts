import {
  columnsFor,
  formatNumber,
  type PlanView,
  reasonToWait,
  type Span,
  type TimedJob,
} from "@duewindow/report/text";
import { shortenedHint, shownIndices, withGaps } from "./shorten.js";
import type { Display, Style } from "./style.js";
import { type Column, type Row, tableLines } from "./table.js";

/** A row of the table: a job, or something else that the machine does. */
interface Entry {
  readonly name: string;
  readonly span: Span;
  readonly job?: TimedJob;
  readonly remark?: string;
  readonly style?: Style;
}

type Field = readonly [column: Column, cell: (entry: Entry) => string | undefined];

/** A job, after the stop, the wait and the changeover that lead up to it. */
function entriesOf(job: TimedJob, { stop }: PlanView): Entry[] {
  const { wait, changeover } = job;
  const entries: (Entry | false | undefined)[] = [
    stop?.jobsBefore === job.position && { name: "(maintenance)", span: stop, style: "magenta" },
    wait && { name: "(wait)", span: wait, remark: reasonToWait(job), style: "dim" },
    changeover && { name: "(changeover)", span: changeover, style: "dim" },
    { name: job.name, span: job.run, job, remark: job.outcome },
  ];
  return entries.filter((entry) => typeof entry === "object");
}

/** Windows are shown only where they differ from job to job, or are promises. */
function timeFields(view: PlanView, entries: readonly Entry[]): Field[] {
  const showsDue = !view.hasOneWindow || view.promised.length > 0;
  const splitsDue = showsDue && view.isPlain;
  const format = view.times.column(
    entries.flatMap(({ span, job }) => (splitsDue && job ? [span, job.due] : [span])),
  );
  const time = (heading: string): Column => (view.dates ? [heading] : [heading, "right"]);
  const run: Field[] = [
    [time("Start"), ({ span }) => format.start(span)],
    [time("End"), ({ span }) => format.end(span)],
  ];
  if (splitsDue) {
    return [
      ...run,
      [time("Due from"), ({ job }) => job && format.start(job.due)],
      [time("Due by"), ({ job }) => job && format.end(job.due)],
    ];
  }
  const { commitment, dueHeading } = columnsFor(view);
  const due = (job: TimedJob): string =>
    (commitment && job.commitment === "quoted" ? "quote " : "") + view.dueText(job);
  return showsDue ? [...run, [[dueHeading], ({ job }) => job && due(job)]] : run;
}

function fieldsOf(view: PlanView, entries: readonly Entry[]): Field[] {
  const shows = columnsFor(view);
  const fields: (Field | false)[] = [
    [["#", "right"], ({ job }) => job && formatNumber(job.position + 1)],
    [["Job"], ({ name, job }) => (job?.isFrozen ? `${name} (frozen)` : name)],
    shows.mode && [["Mode"], ({ job }) => job?.mode],
    shows.family && [["Family"], ({ job }) => job?.family],
    ...timeFields(view, entries),
    [["Outcome"], ({ remark }) => remark],
  ];
  return fields.filter((field) => field !== false);
}

/** The jobs in order, with the stop, the waits and the changeovers in their places. */
export function scheduleLines(view: PlanView, display: Display): Promise<string[]> {
  const shown = shownIndices(view.size, display, view.stop?.jobsBefore);
  const entries = new Map(shown.map((position) => [position, entriesOf(view.job(position), view)]));
  const fields = fieldsOf(view, [...entries.values()].flat());
  const rowOf = (entry: Entry): Row => ({
    cells: fields.map(([, cell]) => cell(entry) ?? ""),
    style: entry.style,
  });
  const rows = withGaps(shown, (position) => entries.get(position)?.map(rowOf) ?? []);
  const columns = fields.map(([column]) => column);
  return tableLines(columns, [...rows, ...shortenedHint(shown.length, view.size, "jobs")], display);
}
