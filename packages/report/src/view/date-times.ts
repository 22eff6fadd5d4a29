import { DAY, MINUTE } from "@duewindow/core/internal";
import { formatClock, formatDay, formatLength, midnightOf, yearOf } from "../text/dates.js";
import type { Dates } from "./dates.js";
import type { Span, Times } from "./times.js";

/** One end of a span, to the minute. */
interface Reading {
  readonly instant: number;
  /** The wall time at which its day begins. */
  readonly day: number;
  readonly sinceMidnight: number;
}

/**
 * Times as dates and clock times, to the minute. Sentences give the year. Tables give it only for a date
 * outside `year`, which is undefined where the result itself spans several.
 */
export function dateTimes(dates: Dates, year: number | undefined): Times {
  const toMinute = (instant: number): number => Math.round(instant / MINUTE) * MINUTE;
  const opening = toMinute(dates.instantsOf({ start: 0, end: 0 })[1]);
  const read = (instant: number, closesDay: boolean): Reading => {
    const wall = dates.wallAt(instant);
    const day = midnightOf(closesDay ? wall - MINUTE : wall);
    return { instant, day, sinceMidnight: wall - day };
  };
  const startOf = (span: Span): Reading => read(toMinute(dates.instantsOf(span)[0]), false);
  // What ends at midnight belongs to the day before, and ends at 24:00.
  const lastOf = (span: Span): Reading => read(toMinute(dates.instantsOf(span)[1]), true);
  // No work lies before the plan opens, so work that ends there stays with its own day.
  const endOf = (span: Span): Reading => {
    const last = lastOf(span);
    return last.instant === opening ? read(opening, false) : last;
  };

  const dayText = ({ day }: Reading, withYear = false): string =>
    formatDay(day, withYear || yearOf(day) !== year);
  const clockText = ({ instant, sinceMidnight }: Reading): string => {
    const offset = dates.offsetInDoubt(instant);
    return formatClock(sinceMidnight) + (offset ? ` (UTC${offset})` : "");
  };
  const text = (reading: Reading, withYear = false): string =>
    `${dayText(reading, withYear)} ${clockText(reading)}`;
  const between = (from: Reading, to: Reading, withYear = false): string =>
    `${text(from, withYear)} to ${from.day === to.day ? clockText(to) : text(to, withYear)}`;

  const isMoment = (span: Span): boolean => startOf(span).instant === endOf(span).instant;
  const start = (span: Span): string => text(startOf(span));
  const end = (span: Span): string => text(endOf(span));
  return {
    start,
    end,
    span: (span) => (isMoment(span) ? end(span) : between(startOf(span), endOf(span))),
    promise(span) {
      if (isMoment(span)) return start(span);
      const [from, to] = [startOf(span), lastOf(span)];
      if (from.sinceMidnight > 0 || to.sinceMidnight < DAY) return between(from, to);
      return from.day === to.day ? dayText(to) : `${dayText(from)} to ${dayText(to)}`;
    },
    deadline(span) {
      const to = lastOf(span);
      return to.sinceMidnight === DAY ? dayText(to) : text(to);
    },
    isMoment,
    moment: (span) => text(endOf(span), true),
    phrase: (span) =>
      isMoment(span) ? `on ${text(endOf(span), true)}` : `from ${between(startOf(span), endOf(span), true)}`,
    length: (length) => formatLength(length * dates.unitLength),
    column: () => ({ start, end }),
  };
}
