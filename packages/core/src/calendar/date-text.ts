import { quote } from "../model/issues.js";

// An instant is milliseconds since 1970 in UTC. A wall time is the same count for what a clock on the wall shows, as
// if it hung in UTC, so whole days and hours can be added to it without regard to any zone.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A fault in a date, a zone or a shift. Whoever catches it knows the place, and makes an issue of it. */
export class CalendarFault extends Error {}

/** A date as it was written. */
export interface WrittenDate {
  readonly wallTime: number;
  /** It has no time of day, and so stands for the whole day. */
  readonly isBare: boolean;
  /** How far its clock is ahead of UTC, where it says so. */
  readonly offset?: number;
}

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d{1,9})?))?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

/** Reads ISO 8601 text, to the nearest second. */
export function readDate(text: string): WrittenDate {
  const match = ISO_DATE.exec(text);
  if (!match) {
    throw new CalendarFault(`${quote(text)} is not a date; write it as 2027-03-04 or 2027-03-04T08:00`);
  }
  const [year, month, day, hour, minute, second, , , offsetHours, offsetMinutes] = match
    .slice(1)
    .map((part) => Number(part ?? 0));
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  const impossible = (reason: string): CalendarFault =>
    new CalendarFault(`${quote(text)} does not exist: ${reason}`);
  if (month < 1 || month > 12) throw impossible(`there is no month ${month}`);
  if (new Date(midnight).getUTCDate() !== day) throw impossible(`that month has no day ${day}`);
  const timeOfDay = hour * HOUR + minute * MINUTE + Math.round(second) * SECOND;
  if (minute > 59 || second >= 60 || timeOfDay > DAY) throw impossible("there is no such time of day");
  if (offsetHours > 23 || offsetMinutes > 59) throw impossible("there is no such offset");

  const [isUtc, sign] = [match[7], match[8]];
  const offset = (sign === "-" ? -1 : 1) * (offsetHours * HOUR + offsetMinutes * MINUTE);
  return {
    wallTime: midnight + timeOfDay,
    isBare: match[4] === undefined,
    offset: isUtc || sign ? offset : undefined,
  };
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, count) => String(count).padStart(2, "0"));

/** A time of day or the size of an offset, as `08:30`. */
function writeHoursAndMinutes(time: number): string {
  return `${TWO_DIGITS[Math.floor(time / HOUR)]}:${TWO_DIGITS[Math.floor(time / MINUTE) % 60]}`;
}

/** Writes instants as ISO 8601, to the second. A schedule's dates come in order, so it keeps the last day's text. */
export class DateWriter {
  private midnight = Number.NaN;
  private dayText = "";
  private offset = Number.NaN;
  private offsetText = "";

  write(instant: number, offset: number): string {
    const wallTime = instant + offset;
    const midnight = Math.floor(wallTime / DAY) * DAY;
    if (midnight !== this.midnight) {
      this.midnight = midnight;
      this.dayText = new Date(midnight).toISOString().slice(0, "2027-03-04T".length);
    }
    if (offset !== this.offset) {
      this.offset = offset;
      this.offsetText = (offset < 0 ? "-" : "+") + writeHoursAndMinutes(Math.abs(offset));
    }
    const time = wallTime - midnight;
    const seconds = TWO_DIGITS[Math.floor(time / SECOND) % 60];
    return `${this.dayText}${writeHoursAndMinutes(time)}:${seconds}${this.offsetText}`;
  }
}
