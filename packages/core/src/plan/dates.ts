import type { WorkingCalendar } from "../calendar/working-calendar.js";
import { isRecord } from "../model/issues.js";
import type { PackedProblem } from "../model/packed.js";
import type { JobInput } from "../model/parse.js";
import { isSlack } from "../model/problem.js";
import type { DueWindow, ScheduleRow, Stop } from "../model/solution.js";

/** The instants at which something starts and ends. */
type Instants = [start: number, end: number];

/**
 * On the edge of a break a start is after it and an end before it. Something of no length would then end before it
 * starts, so it lies wholly before the break: a due date there is the evening on which the work is done.
 */
function instantsOf(calendar: WorkingCalendar, start: number, end: number): Instants {
  const last = calendar.instantOf(end, "end");
  return [Math.min(calendar.instantOf(start, "start"), last), last];
}

/** A promise keeps the dates that it was given, even outside the shifts. */
function promisedInstants(calendar: WorkingCalendar, due: JobInput["due"], row: ScheduleRow): Instants {
  const { start, end } = isRecord(due) ? due : { start: due, end: due };
  const last = typeof end === "string" ? calendar.read(end, "end") : calendar.instantOf(row.dueEnd, "end");
  if (typeof start !== "string") return [Math.min(calendar.instantOf(row.dueStart, "start"), last), last];
  const first = calendar.read(start, "start");
  return [first, Math.max(first, last)];
}

/** A job of no length on the edge of a break lies after it, if it is not released before. */
function runInstants(calendar: WorkingCalendar, { release }: JobInput, row: ScheduleRow): Instants {
  const instants = instantsOf(calendar, row.start, row.end);
  if (typeof release !== "string" || calendar.read(release, "start") <= instants[1]) return instants;
  const start = calendar.instantOf(row.start, "start");
  return [start, start];
}

/** Writes instants, and reuses the last text: a job mostly starts as another ends, and many share one window. */
function repeatingWriter(calendar: WorkingCalendar): (instant: number) => string {
  let last = Number.NaN;
  let text = "";
  return (instant) => {
    if (instant !== last) text = calendar.write(instant);
    last = instant;
    return text;
  };
}

/** Gives each row its dates, if the problem has a calendar. `jobs` holds the job in each position. */
export function addRowDates(problem: PackedProblem, jobs: Int32Array, schedule: ScheduleRow[]): void {
  const { translator: calendar, isOrderBook } = problem;
  if (!calendar) return;
  const [writeRun, writeDueStart, writeDueEnd] = Array.from({ length: 3 }, () => repeatingWriter(calendar));
  schedule.forEach((row, at) => {
    const job = isOrderBook ? problem.jobs[jobs[at]] : undefined;
    const run = job ? runInstants(calendar, job, row) : instantsOf(calendar, row.start, row.end);
    const due =
      job?.due === undefined
        ? instantsOf(calendar, row.dueStart, row.dueEnd)
        : promisedInstants(calendar, job.due, row);
    row.startsAt = writeRun(run[0]);
    row.endsAt = writeRun(run[1]);
    row.dueStartsAt = writeDueStart(due[0]);
    row.dueEndsAt = writeDueEnd(due[1]);
  });
}

function withDates<Value extends DueWindow>(calendar: WorkingCalendar | undefined, value: Value): Value {
  if (!calendar) return value;
  const [startsAt, endsAt] = instantsOf(calendar, value.start, value.end).map((at) => calendar.write(at));
  return { ...value, startsAt, endsAt };
}

/** A plan's window and stop, with their dates if the problem has a calendar. Slack allowances are no dates. */
export function windowAndStop(
  { translator, window: kind }: PackedProblem,
  window: DueWindow | null,
  stop: Stop | null,
): { window: DueWindow | null; maintenance: Stop | null } {
  return {
    window: window && withDates(isSlack(kind) ? undefined : translator, window),
    maintenance: stop && withDates(translator, stop),
  };
}
