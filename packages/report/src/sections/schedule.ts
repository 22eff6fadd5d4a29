import { punctualityChanges } from "../gantt/lanes.js";
import { type Content, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { note } from "../page/blocks.js";
import { type Column, inWords, type Row, table, unbroken } from "../page/table.js";
import { countOf, formatNumber } from "../text/numbers.js";
import { reasonToWait } from "../text/order-book.js";
import { columnsFor } from "../view/columns.js";
import type { PlanView, TimedJob } from "../view/plan-view.js";

const MOST_LISTED_JOBS = 500;
/** Of a longer plan, the first jobs. Those of an order book are the work of the coming days. */
const FIRST_JOBS = { plain: 25, orderBook: 200 };
/** Jobs listed on each side of the stop, of a change in punctuality, and before the end. */
const NEIGHBOURS = 3;
/** A family's name is repeated in the row of each changeover to it, so it is cut shorter than a job's. */
const LONGEST_FAMILY = 40;

/** The positions to list: all of them, or the first ones and those near where something happens. */
function listedPositions({ plan: { schedule }, size, stop, isOrderBook }: PlanView): number[] {
  if (size <= MOST_LISTED_JOBS) return [...schedule.keys()];
  const positions = new Set(Array(isOrderBook ? FIRST_JOBS.orderBook : FIRST_JOBS.plain).keys());
  for (const event of [...punctualityChanges(schedule), stop?.jobsBefore ?? 0, size]) {
    for (let at = event - NEIGHBOURS; at < event + NEIGHBOURS; at++) positions.add(at);
  }
  return [...positions].filter((at) => at >= 0 && at < size).sort((a, b) => a - b);
}

type Field = readonly [column: Column, cell: (job: TimedJob) => Content];

const badge = (word: string): Content => tag("span", { class: `badge ${word}` }, word);

function fieldsOf(view: PlanView, jobs: readonly TimedJob[], brief: boolean): Field[] {
  const shows = columnsFor(view);
  const format = view.times.column(jobs.map(({ run }) => run));
  const date = (text: string): Content => (brief ? text : unbroken(text));
  const time = view.dates ? "time" : "number";
  // A phone has no room for the mode beside two dates.
  const mode: Column = ["Mode", view.dates ? "name desk" : "name"];
  const fields: (Field | false)[] = [
    [["Job", "name"], (job) => [inWords(displayName(job.name)), job.isFrozen && [" ", badge("frozen")]]],
    shows.mode && [mode, (job) => inWords(displayName(job.mode))],
    shows.family &&
      !brief && [["Family", "name desk"], (job) => inWords(displayName(job.family ?? "", LONGEST_FAMILY))],
    !brief && [["Start", `${time} desk`], (job) => unbroken(format.start(job.run))],
    [["End", time], (job) => date(format.end(job.run))],
    !brief && [
      [shows.dueHeading, view.isPlain ? "number" : "time"],
      (job) => [
        shows.commitment && job.commitment === "quoted" && [badge("quote"), " "],
        date(view.dueText(job)),
      ],
    ],
    [["Result"], (job) => tag("span", { class: `outcome ${job.punctuality}` }, job.outcome)],
  ];
  return fields.filter((field) => field !== false);
}

/** What the machine does between the job before and this one. */
function rowsBefore(job: TimedJob, { stop, times }: PlanView): Row[] {
  const { wait, changeover, family } = job;
  const row = (style: Row["style"], text: string): Row => ({ style, cells: ["", text] });
  const target = family === undefined ? "" : ` to ${displayName(family, LONGEST_FAMILY)}`;
  return [
    stop?.jobsBefore === job.position && row("stop", `Maintenance stop, ${times.span(stop)}`),
    wait && row("between", `${`Wait ${reasonToWait(job)}`.trimEnd()}, ${times.span(wait)}`),
    changeover && row("between", `Changeover${target}, ${times.span(changeover)}`),
  ].filter((each) => typeof each === "object");
}

/** A plan's jobs in order, with its stop, waits and changeovers. A `brief` table fits half the page. */
export function scheduleTable(view: PlanView, brief = false): Content {
  const jobs = listedPositions(view).map((position) => view.job(position));
  const fields = fieldsOf(view, jobs, brief);
  const rows = jobs.flatMap((job, at): Row[] => {
    const skipped = job.position - (at > 0 ? jobs[at - 1].position + 1 : 0);
    const gap: Row = { style: "gap", cells: ["", `${countOf(skipped, "job")} not listed`] };
    return [
      ...(skipped > 0 ? [gap] : []),
      ...rowsBefore(job, view),
      { cells: [formatNumber(job.position + 1), ...fields.map(([, cell]) => cell(job))] },
    ];
  });
  return table([["#", "number"], ...fields.map(([column]) => column)], rows);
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
