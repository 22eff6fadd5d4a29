import { HORIZON_TEXT, type Translator } from "../calendar/working-calendar.js";
import type { Edge } from "../calendar/working-spans.js";
import type { Issue } from "./errors.js";
import { isRecord, quote } from "./issues.js";
import { edgeOf, JOB_FIELD_NAMES, JOB_FIELDS, type JobField } from "./job-fields.js";

/** What a job's times are checked against: the problem's calendar, none, or one whose own faults hide theirs. */
export type CalendarState = Translator | "none" | "faulty";

const TIME_FIELDS = JOB_FIELD_NAMES.flatMap((name) => {
  const { columns }: JobField = JOB_FIELDS[name];
  const times = columns.filter(({ type }) => type === "time");
  return times.length > 0 ? [{ name, columns: times }] : [];
});

function momentFault(moment: unknown, edge: Edge, calendar: CalendarState): string | undefined {
  if (calendar === "faulty") return undefined;
  if (typeof moment === "string") {
    if (calendar === "none")
      return `is the text ${quote(moment)}; give a number, or a calendar to read dates by`;
    const instant = calendar.tryRead(moment, edge);
    return typeof instant === "number" ? undefined : instant.message;
  }
  if (calendar === "none" || typeof moment !== "number" || calendar.reaches(moment)) return undefined;
  return `${moment} lies past ${HORIZON_TEXT}`;
}

/** Whether a window of two sound moments ends before it starts. */
function isReversed(start: number | string, end: number | string, calendar: CalendarState): boolean {
  if (typeof start === "number" && typeof end === "number") return start > end;
  if (typeof calendar === "string") return false;
  if (typeof start === "string" && typeof end === "string") {
    // A bare date's end is the next midnight, which is no longer part of it.
    return (
      calendar.read(start, "start") > Math.max(calendar.read(end, "start"), calendar.read(end, "end") - 1)
    );
  }
  return timeOfMoment(start, "start", calendar) > timeOfMoment(end, "end", calendar);
}

function timeOfMoment(moment: number | string, edge: Edge, calendar: Translator): number {
  return typeof moment === "number" ? moment : calendar.timeOf(calendar.read(moment, edge));
}

/** Adds the faults in the dates and times of a job that has the right shape. */
export function checkTimes(
  job: Record<string, unknown>,
  index: number,
  calendar: CalendarState,
  issues: Issue[],
): void {
  const known = issues.length;
  for (const { name, columns } of TIME_FIELDS) {
    const field = job[name];
    if (field === undefined) continue;
    // One value for a whole window is checked once, as its end.
    for (const column of isRecord(field) ? columns : columns.slice(-1)) {
      const part = isRecord(field) ? column.part : undefined;
      const message = momentFault(isRecord(field) ? field[part ?? ""] : field, edgeOf(column), calendar);
      if (message) issues.push({ path: `jobs[${index}].${name}${part ? `.${part}` : ""}`, message });
    }
  }
  if (issues.length > known || !isRecord(job.due)) return;
  const { start, end } = job.due as { start?: number | string; end: number | string };
  if (start === undefined || !isReversed(start, end, calendar)) return;
  issues.push({
    path: `jobs[${index}].due`,
    message: `the window ends at ${end}, before it starts at ${start}`,
  });
}
