import { fail } from "../model/errors.js";
import { quote } from "../model/issues.js";
import { LIMITS } from "../model/limits.js";
import { CalendarFault, DAY, DateWriter, readDate, SECOND } from "./date-text.js";
import type { Calendar } from "./schema.js";
import type { TimeZone } from "./time-zone.js";
import type { Span } from "./week.js";
import { type Edge, HORIZON, type WorkingHours, WorkingSpans } from "./working-spans.js";

export const HORIZON_TEXT = `the calendar's horizon, ${LIMITS.calendarYears} years from its start`;

/** Less than this past a whole second is rounding in a sum of times, even at the horizon. */
const NOISE_SECONDS = 1e-5;

/**
 * The instant of a date as a user writes it. A bare date is its beginning as a start, and the next midnight as an end.
 *
 * @throws CalendarFault where the text is no date, or one that the zone's clocks skip.
 */
export function readInstant(text: string, edge: Edge, zone: TimeZone): number {
  const { wallTime, isBare, offset } = readDate(text);
  if (offset !== undefined) return wallTime - offset;
  if (isBare) return zone.instantOf(edge === "end" ? wallTime + DAY : wallTime);
  const instant = zone.instantOf(wallTime);
  if (zone.wallTimeOf(instant) === wallTime) return instant;
  throw new CalendarFault(`${quote(text)} does not exist in ${zone.name}: the clocks go forward past it`);
}

/**
 * Translates between a problem's times, which count working time from the calendar's start, and dates. An instant is
 * a count of milliseconds since 1970, as `Date` has it. On the edge of a break, a `start` is after the break and an
 * `end` before it.
 */
export interface WorkingCalendar {
  readonly calendar: Calendar;
  /** The length of one unit of the problem's times. */
  readonly secondsPerUnit: number;
  /**
   * The instant of a time, rounded up to the second.
   *
   * @throws DuewindowError `TOO_LARGE` past the horizon, `LIMITS.calendarYears`.
   */
  instantOf(time: number, edge: Edge): number;
  /** The date of a time: `write(instantOf(time, edge))`. */
  dateOf(time: number, edge: Edge): string;
  /** The time of an instant. All through a break it stands still. */
  timeOf(instant: number): number;
  /**
   * The instant of ISO 8601 text. A bare date is its beginning as a `start`, and the next midnight as an `end`.
   *
   * @throws DuewindowError `INVALID_INPUT` where there is no such date, or it lies past the horizon.
   */
  read(date: string, edge: Edge): number;
  /** An instant as ISO 8601 in the calendar's zone, with the offset, to the second. */
  write(instant: number): string;
  /** The milliseconds by which the zone's clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number;
  /** The spans without work between two instants, in order. */
  closedBetween(from: number, to: number): Span[];
}

/** A `WorkingCalendar`, with the questions that the core asks before it trusts a figure. */
export class Translator implements WorkingCalendar {
  private readonly spans: WorkingSpans;
  private readonly writer = new DateWriter();

  constructor(
    readonly calendar: Calendar,
    readonly secondsPerUnit: number,
    private readonly hours: WorkingHours,
  ) {
    this.spans = new WorkingSpans(hours);
  }

  /**
   * Dates are rounded up to the second, so that a quote which comes back as a promise is still kept. But less than half
   * a second never carries a date over a break.
   */
  private findInstant(time: number, edge: Edge): number | undefined {
    const seconds = time * this.secondsPerUnit;
    if (!(Math.abs(seconds) * SECOND <= HORIZON)) return undefined;
    const whole = Math.round(seconds);
    const nearest = this.spans.instantAfter(whole * SECOND, edge);
    if (nearest === undefined || seconds - whole <= NOISE_SECONDS) return nearest;
    const next = this.spans.instantAfter((whole + 1) * SECOND, edge);
    return next === nearest + SECOND ? next : nearest;
  }

  /** Whether a time lies inside the horizon. */
  reaches(time: number): boolean {
    return this.findInstant(time, time < 0 ? "start" : "end") !== undefined;
  }

  instantOf(time: number, edge: Edge): number {
    // The last moment of work has no later side, and the first no earlier one.
    const instant = this.findInstant(time, edge) ?? this.findInstant(time, edge === "end" ? "start" : "end");
    if (instant !== undefined) return instant;
    const needed = `${Number(time.toPrecision(6))} ${this.calendar.unit}s of working time`;
    const message = `the plan runs past ${HORIZON_TEXT}: it takes at least ${needed}; check the unit, the shifts and the closures`;
    return fail("TOO_LARGE", "calendar", message);
  }

  dateOf(time: number, edge: Edge): string {
    return this.write(this.instantOf(time, edge));
  }

  timeOf(instant: number): number {
    return this.spans.workedUntil(instant) / SECOND / this.secondsPerUnit;
  }

  /** `read`, which returns the fault in place of throwing it. */
  tryRead(date: string, edge: Edge): number | CalendarFault {
    try {
      const instant = readInstant(date, edge, this.hours.zone);
      if (Math.abs(instant - this.hours.start) <= HORIZON) return instant;
      return new CalendarFault(`${quote(date)} lies past ${HORIZON_TEXT}`);
    } catch (error) {
      if (error instanceof CalendarFault) return error;
      throw error;
    }
  }

  read(date: string, edge: Edge): number {
    const instant = this.tryRead(date, edge);
    return typeof instant === "number" ? instant : fail("INVALID_INPUT", "", instant.message);
  }

  write(instant: number): string {
    return this.writer.write(instant, this.offsetAt(instant));
  }

  offsetAt(instant: number): number {
    return this.hours.zone.offsetAt(instant);
  }

  closedBetween(from: number, to: number): Span[] {
    return this.spans.breaksWithin({ from, to });
  }
}
