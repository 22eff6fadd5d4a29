import * as z from "zod";
import { CalendarFault, DateWriter } from "./date-text.js";
import { writeClosures, writeShifts } from "./list-text.js";
import { closureSchema, shiftSchema } from "./schema.js";
import { hostZone, TimeZone } from "./time-zone.js";

type Unchecked = Record<string, unknown>;

/** How much of an ISO 8601 date and time each word for the present keeps. */
const PRESENT = new Map([
  ["today", "2027-03-04".length],
  ["now", "2027-03-04T08:00".length],
]);

/**
 * An unchecked calendar with a fixed date in place of a start of `now` or `today`, so that all that follows, and
 * whatever is saved, means the same moment. Where it names no zone it takes this computer's, whose clock the user means.
 */
export function withFixedStart(calendar: Unchecked): Unchecked {
  const word = typeof calendar.start === "string" ? calendar.start.trim().toLowerCase() : "";
  const length = PRESENT.get(word);
  if (length === undefined) return calendar;
  const { timeZone = hostZone() } = calendar;
  const now = Date.now();
  let offset = 0;
  try {
    offset = new TimeZone(String(timeZone)).offsetAt(now);
  } catch (error) {
    // The parser reports an unknown zone, with its place.
    if (!(error instanceof CalendarFault)) throw error;
  }
  const text = new DateWriter().write(now, offset);
  // In the hour that the clocks repeat, only the offset says which moment this is.
  const start = text.slice(0, length) + (word === "now" ? text.slice(-"+01:00".length) : "");
  return { ...calendar, start, timeZone };
}

/** An unchecked calendar with its lists as the text of their settings. A malformed list stays as it is. */
export function withListsAsText(calendar: Unchecked): Unchecked {
  const shifts = z.array(shiftSchema).safeParse(calendar.shifts).data;
  const closed = z.array(closureSchema).safeParse(calendar.closed).data;
  return {
    ...calendar,
    ...(shifts && { shifts: writeShifts(shifts) }),
    ...(closed && { closed: writeClosures(closed) }),
  };
}
