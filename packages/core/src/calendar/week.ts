import { quote } from "../model/issues.js";
import { CalendarFault, DAY, HOUR, MINUTE } from "./date-text.js";
import { type Shift, WEEKDAYS } from "./schema.js";

/** A stretch of time: from one instant to another, or between two times counted from a midnight. */
export interface Span {
  from: number;
  to: number;
}

/** For each day from Monday, the shifts that begin on it. A night shift ends later than 24 hours after midnight. */
export type Week = readonly (readonly Span[])[];

/** A wall-clock time such as `08:30`, as the time since midnight. */
export function readTimeOfDay(text: string): number {
  const match = /^(\d\d?):([0-5]\d)$/.exec(text);
  const time = match ? Number(match[1]) * HOUR + Number(match[2]) * MINUTE : Number.NaN;
  if (time <= DAY) return time;
  throw new CalendarFault(`${quote(text)} is not a time of day; write it as 08:30, from 00:00 to 24:00`);
}

export function weekOf(shifts: readonly Shift[]): Week {
  const spans = shifts.map((shift): Span => {
    const [from, to] = [readTimeOfDay(shift.from), readTimeOfDay(shift.to)];
    return { from, to: to > from ? to : to + DAY };
  });
  return WEEKDAYS.map((day) => spans.filter((_, at) => shifts[at].days.includes(day)));
}

/** The same time as the given spans, in rising order, with no two that touch and none that is empty. */
export function merged(spans: readonly Span[]): Span[] {
  const union: Span[] = [];
  for (const { from, to } of spans.toSorted((one, other) => one.from - other.from)) {
    if (to <= from) continue;
    const last = union.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else union.push({ from, to });
  }
  return union;
}

/** The hours of a working day, if all are equally long. A night shift counts for the day on which it begins. */
export function commonDayLength(week: Week): number | undefined {
  const lengths = week.map((spans, day) => {
    const nightEnd = Math.max(0, ...(week.at(day - 1) ?? []).map(({ to }) => to - DAY));
    const own = merged(spans.map(({ from, to }) => ({ from: Math.max(from, nightEnd), to })));
    return own.reduce((sum, { from, to }) => sum + to - from, 0);
  });
  const distinct = [...new Set(lengths.filter((length) => length > 0))];
  return distinct.length === 1 ? distinct[0] / HOUR : undefined;
}
