import { DAY, formatClock, formatDay, formatLength, MINUTE, midnightOf, yearOf } from "../text/dates.js";
import type { Dates } from "./dates.js";
import type { Span, Times } from "./times.js";

/** One end of a span, to the minute. */
interface Reading {
  /** The wall time at which its day begins. */
  readonly day: number;
  readonly sinceMidnight: number;
  /** Its offset from UTC, in the one hour of the year that the clock shows twice. */
  readonly offset: string;
}

const isSame = (one: Reading, other: Reading): boolean =>
  one.day + one.sinceMidnight === other.day + other.sinceMidnight && one.offset === other.offset;

/**
 * Times as dates and clock times, to the minute. Sentences give the year. Tables give it only for a date
 * outside `year`, which is undefined where the result itself spans several.
 */
export function dateTimes(dates: Dates, year: number | undefined): Times {
  const read = (text: string, isEnd: boolean): Reading => {
    const wall = Math.round(dates.wallOf(text) / MINUTE) * MINUTE;
    // Work that ends at midnight belongs to the day before, and ends at 24:00.
    const day = midnightOf(isEnd ? wall - MINUTE : wall);
    return { day, sinceMidnight: wall - day, offset: dates.repeatedOffset(text) };
  };
  const startOf = (span: Span): Reading => read(dates.startsAt(span), false);
  const endOf = (span: Span): Reading => read(dates.endsAt(span), span.end !== 0 || span.start !== 0);

  const dayText = ({ day }: Reading, withYear = false): string =>
    formatDay(day, withYear || yearOf(day) !== year);
  const clockText = ({ sinceMidnight, offset }: Reading): string =>
    formatClock(sinceMidnight) + (offset && ` (UTC${offset})`);
  const text = (reading: Reading, withYear = false): string =>
    `${dayText(reading, withYear)} ${clockText(reading)}`;
  const between = (from: Reading, to: Reading, withYear = false): string =>
    `${text(from, withYear)} to ${from.day === to.day ? clockText(to) : text(to, withYear)}`;

  // A span of no length on the edge of a break would start after the break and end before it.
  const isMoment = (span: Span): boolean => span.start === span.end || isSame(startOf(span), endOf(span));
  const start = (span: Span): string => text(span.start === span.end ? endOf(span) : startOf(span));
  const end = (span: Span): string => text(endOf(span));
  const deadline = (span: Span): string => {
    const to = read(dates.endsAt(span), true);
    return to.sinceMidnight === DAY ? dayText(to) : text(to);
  };
  return {
    start,
    end,
    span: (span) => (isMoment(span) ? end(span) : between(startOf(span), endOf(span))),
    promise(span) {
      const [from, to] = [startOf(span), read(dates.endsAt(span), true)];
      if (dates.isInstant(span) || isSame(from, to)) return text(to);
      if (from.sinceMidnight > 0 || to.sinceMidnight < DAY) return between(from, to);
      return from.day === to.day ? dayText(to) : `${dayText(from)} to ${dayText(to)}`;
    },
    deadline,
    isMoment,
    moment: (span) => text(endOf(span), true),
    phrase: (span) =>
      isMoment(span) ? `on ${text(endOf(span), true)}` : `from ${between(startOf(span), endOf(span), true)}`,
    length: (length) => formatLength(length * dates.unitLength),
    column: () => ({ start, end }),
  };
}
