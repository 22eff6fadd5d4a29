import { quote } from "@duewindow/core/internal";
import { counted, Faults, quoteAll, refuse } from "../faults.js";
import type { JobInput } from "../jobs/work.js";
import { note, type ReadOptions, type TableSource } from "../options.js";
import { askForStart } from "../read/dates.js";
import { openBook } from "../read/source.js";
import { NameFinder } from "./names.js";
import { readSchedule } from "./schedule.js";

type Moment = number | string;

/** The window that a schedule gave one job, on the schedule's clock and, with a calendar, as dates. */
interface Quote {
  readonly job: string;
  readonly place: string;
  readonly dueStart?: Moment;
  readonly dueEnd?: Moment;
  readonly dueStartsAt?: Moment;
  readonly dueEndsAt?: Moment;
}

const MOST_NAMED = 5;

function quotesOfSolution(json: unknown): Quote[] {
  const schedule: unknown = (json as { schedule?: unknown } | null)?.schedule;
  if (!Array.isArray(schedule))
    refuse("", "there is no schedule in it; give a solution, or an exported schedule");
  return schedule.map((row, at) => {
    const place = `schedule[${at}]`;
    const isSound = typeof row?.job === "string" && typeof row.dueEnd === "number";
    return isSound ? { ...row, place } : refuse(place, "a solution's row has a job and its dueEnd");
  });
}

async function quotesOfTable(source: TableSource, options: ReadOptions, names: NameFinder): Promise<Quote[]> {
  const headings = ["due_start", "due_end", "due_starts_at", "due_ends_at"];
  const isJob = (name: string): boolean => names.job(name) !== undefined;
  const { table, columns, rows } = await readSchedule(
    await openBook(source, options),
    headings,
    options,
    isJob,
  );
  if (!columns.has("due_end") && !columns.has("due_ends_at"))
    refuse(
      table.place(table.header.number),
      `there is no due_end or due_ends_at column, as an exported schedule has; ${table.listHeadings()}`,
    );
  return rows.map(({ row, job, figures }) => ({
    job,
    place: table.place(row),
    dueStart: figures.due_start,
    dueEnd: figures.due_end,
    dueStartsAt: figures.due_starts_at,
    dueEndsAt: figures.due_ends_at,
  }));
}

function windowOf(start: Moment | undefined, end: Moment): NonNullable<JobInput["due"]> {
  if (start === undefined) return { end };
  return start === end ? end : { start, end };
}

/** The jobs, with the window of an earlier schedule as the `due` of each that has none. */
export async function applyPromises(
  jobs: readonly JobInput[],
  source: TableSource | { readonly json: unknown },
  options: ReadOptions,
  hasCalendar: boolean,
): Promise<JobInput[]> {
  const names = new NameFinder(jobs);
  const isTable = typeof source === "string" || source instanceof Uint8Array;
  const quotes = isTable ? await quotesOfTable(source, options, names) : quotesOfSolution(source.json);
  const faults = new Faults();
  const dueOfJob = new Map<JobInput, JobInput["due"]>();
  let lacksDates = false;
  for (const { job: name, place, dueStart, dueEnd, dueStartsAt, dueEndsAt } of quotes) {
    const job = names.job(name);
    if (!job || job.due !== undefined) continue;
    // The numbers count from the earlier plan's start, so only the dates still hold on another day.
    const [start, end] = dueEndsAt === undefined ? [dueStart, dueEnd] : [dueStartsAt, dueEndsAt];
    const isDated = typeof end === "string";
    if (dueOfJob.has(job)) faults.add(place, `job ${quote(job.id)} is in the schedule twice`);
    else if (end === undefined)
      faults.add(place, `job ${quote(job.id)} has no window; delete its row to quote it afresh`);
    else if (dueEndsAt !== undefined && !isDated)
      faults.add(place, `due_ends_at is ${end}, and not a date; format the column as dates`);
    else if (isDated && !hasCalendar) askForStart(options, faults, "", "its dates need");
    else dueOfJob.set(job, windowOf(start, end));
    lacksDates ||= hasCalendar && !isDated;
  }
  faults.throwIfAny();
  const ids = [...dueOfJob.keys()].map(({ id }) => id);
  if (ids.length === 0)
    note(options, "", "it has a window for none of the jobs that lack a due date, so it promises nothing");
  else
    note(
      options,
      "",
      `its windows are kept as promises for ${counted(ids.length, "job")}: ${quoteAll(ids, MOST_NAMED)}`,
    );
  if (lacksDates) note(options, "", "it has no dates, so its times are counted from this plan's start");
  return jobs.map((job) => (dueOfJob.has(job) ? { ...job, due: dueOfJob.get(job) } : job));
}
