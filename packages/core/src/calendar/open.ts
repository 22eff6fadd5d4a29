import { DuewindowError, type Issue, isFull } from "../model/errors.js";
import { grouped, quote, schemaIssues } from "../model/issues.js";
import { LIMITS } from "../model/limits.js";
import { CalendarFault, readDate } from "./date-text.js";
import { readClosures, readShifts } from "./list-text.js";
import { type Calendar, type CalendarInput, type Closure, calendarSchema, type Shift } from "./schema.js";
import { TimeZone } from "./time-zone.js";
import { commonDayLength, readTimeOfDay, type Span, weekOf } from "./week.js";
import { readInstant, Translator, type WorkingCalendar } from "./working-calendar.js";

const SECONDS_PER_UNIT = { second: 1, minute: 60, hour: 3600 } as const;

/** Starts in these years keep every date inside the horizon to four digits. */
const [FIRST_YEAR, LAST_YEAR] = [1900, 9800];

/** Runs one step of reading a calendar. Its fault becomes an issue at `path`, and its result undefined. */
function attempt<Value>(path: string, issues: Issue[], read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CalendarFault)) throw error;
    if (!isFull(issues)) issues.push({ path: `calendar.${path}`, message: error.message });
    return undefined;
  }
}

function atMost<Item>(most: number, items: Item[]): Item[] {
  if (items.length <= most) return items;
  throw new CalendarFault(`${grouped(items.length)} entries are more than the limit of ${grouped(most)}`);
}

function checkShifts(given: string | Shift[], issues: Issue[]): Shift[] | undefined {
  const isText = typeof given === "string";
  const shifts = attempt("shifts", issues, () => {
    const list = isText ? atMost(LIMITS.shifts, readShifts(given)) : given;
    if (list.length > 0) return list;
    throw new CalendarFault("with no shift there is no working time; leave this out to work round the clock");
  });
  const known = issues.length;
  shifts?.forEach((shift, at) => {
    for (const key of ["from", "to"] as const) {
      attempt(isText ? "shifts" : `shifts[${at}].${key}`, issues, () => readTimeOfDay(shift[key]));
    }
  });
  return issues.length === known ? shifts : undefined;
}

function readClosure(closure: Closure, zone: TimeZone): Span {
  const { from, to } = typeof closure === "string" ? { from: closure, to: closure } : closure;
  const span = { from: readInstant(from, "start", zone), to: readInstant(to, "end", zone) };
  if (typeof closure === "string" && !readDate(closure).isBare) {
    throw new CalendarFault(
      `${quote(closure)} is a moment; close a whole day, or a span from one time to another`,
    );
  }
  if (span.to > span.from || from === to) return span;
  throw new CalendarFault(`the span ends at ${quote(to)}, which is not after its start at ${quote(from)}`);
}

function readStart(text: string, zone: TimeZone): number {
  if (/^(now|today)$/i.test(text)) {
    throw new CalendarFault(`a problem needs a fixed date; ${quote(text)} works only as the setting start`);
  }
  const start = readInstant(text, "start", zone);
  const year = Number(text.slice(0, 4));
  if (year >= FIRST_YEAR && year <= LAST_YEAR) return start;
  throw new CalendarFault(`${quote(text)} is not in the years ${FIRST_YEAR} to ${LAST_YEAR}`);
}

/**
 * The hours in a working day: `hoursPerDay` if it is given, 24 without shifts, and otherwise the length that all
 * working days share. It is undefined where they differ, or the shifts cannot be read.
 *
 * @example
 * hoursPerDayOf({ shifts: "Mon-Fri 06:00-22:00" }); // 16
 */
export function hoursPerDayOf({
  shifts,
  hoursPerDay,
}: Pick<CalendarInput, "shifts" | "hoursPerDay">): number | undefined {
  if (hoursPerDay !== undefined) return hoursPerDay;
  if (shifts === undefined) return 24;
  const list = calendarSchema.shape.shifts.safeParse(shifts).success ? checkShifts(shifts, []) : undefined;
  return list && commonDayLength(weekOf(list));
}

function secondsPerUnitOf(calendar: Calendar): number {
  if (calendar.unit !== "day") return SECONDS_PER_UNIT[calendar.unit];
  const hours = hoursPerDayOf(calendar);
  if (hours !== undefined) return hours * SECONDS_PER_UNIT.hour;
  throw new CalendarFault("is required, since the unit is a day and the working days differ in length");
}

/** Checks a calendar that has the right shape. It adds its faults to `issues`, and returns a translator if it has none. */
export function checkCalendar(input: CalendarInput, issues: Issue[]): Translator | undefined {
  const { shifts: givenShifts, closed: givenClosed, ...rest } = calendarSchema.parse(input);
  const calendar: Calendar = rest;
  const faults: Issue[] = [];
  const zone = attempt("timeZone", faults, () => new TimeZone(calendar.timeZone)) ?? new TimeZone("UTC");
  const start = attempt("start", faults, () => readStart(calendar.start, zone));
  if (givenShifts !== undefined) calendar.shifts = checkShifts(givenShifts, faults);
  const secondsPerUnit = attempt("hoursPerDay", faults, () => secondsPerUnitOf(calendar));

  const isText = typeof givenClosed === "string";
  const closed = isText
    ? attempt("closed", faults, () => atMost(LIMITS.closures, readClosures(givenClosed)))
    : givenClosed;
  if (closed) calendar.closed = closed;
  const closures = (closed ?? []).flatMap(
    (closure, at) =>
      attempt(isText ? "closed" : `closed[${at}]`, faults, () => readClosure(closure, zone)) ?? [],
  );
  issues.push(...faults);
  if (faults.length > 0 || start === undefined || secondsPerUnit === undefined) return undefined;

  const week = calendar.shifts && weekOf(calendar.shifts);
  const translator = new Translator(calendar, secondsPerUnit, { start, zone, week, closures });
  if (translator.reaches(0)) return translator;
  const message = `there is no working time in the ${LIMITS.calendarYears} years after the start`;
  issues.push({ path: closures.length > 0 ? "calendar.closed" : "calendar.shifts", message });
  return undefined;
}

/**
 * Checks a problem's `calendar`, and returns what translates between its times and dates.
 *
 * @throws DuewindowError `INVALID_INPUT` for an impossible date, an unknown zone or a calendar with no working time.
 * @example
 * const calendar = openCalendar({ start: "2027-03-05T14:00", unit: "hour", shifts: "Mon-Fri 08:00-16:00" });
 * calendar.dateOf(3, "end"); // "2027-03-08T09:00:00+00:00"
 */
export function openCalendar(calendar: CalendarInput): WorkingCalendar {
  const issues = schemaIssues(calendarSchema, calendar, "calendar");
  const translator = issues.length === 0 && checkCalendar(calendar, issues);
  if (translator) return translator;
  throw new DuewindowError("INVALID_INPUT", issues);
}
