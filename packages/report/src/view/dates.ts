import { applySettings, type OrderBookInput, openCalendar, type WorkingCalendar } from "@duewindow/core";
import { DAY, SECOND } from "@duewindow/core/internal";
import { formatClock } from "../text/dates.js";
import type { Context } from "./context.js";
import type { Span } from "./times.js";

/** A problem's calendar, as charts and sentences need it. An instant is a count of milliseconds since 1970. */
export class Dates {
  readonly timeZone: string;
  /** The milliseconds in one unit of working time. */
  readonly unitLength: number;

  constructor(private readonly calendar: WorkingCalendar) {
    this.timeZone = calendar.calendar.timeZone;
    this.unitLength = calendar.secondsPerUnit * SECOND;
  }

  /** When a span starts and ends. Its own dates come first, since a promise keeps those that it was given. */
  instantsOf({ start, end, startsAt, endsAt }: Span): [start: number, end: number] {
    const last = endsAt ? Date.parse(endsAt) : this.calendar.instantOf(end, "end");
    const first = startsAt ? Date.parse(startsAt) : this.calendar.instantOf(start, "start");
    return [Math.min(first, last), last];
  }

  /** A job's release, as a span of no length. */
  releaseOf(release: number | string): Span {
    const { calendar } = this;
    const isDate = typeof release === "string";
    const instant = isDate ? calendar.read(release, "start") : calendar.instantOf(release, "start");
    const [time, date] = [isDate ? calendar.timeOf(instant) : release, calendar.write(instant)];
    return { start: time, end: time, startsAt: date, endsAt: date };
  }

  closedBetween(from: number, to: number): { from: number; to: number }[] {
    return this.calendar.closedBetween(from, to);
  }

  wallAt(instant: number): number {
    return instant + this.calendar.offsetAt(instant);
  }

  /** The instants at which the clocks show a wall time: two when they go back, and none when they skip it. */
  instantsAt(wall: number): number[] {
    const offsets = new Set([wall - DAY, wall + DAY].map((nearby) => this.calendar.offsetAt(nearby)));
    return [...offsets].map((offset) => wall - offset).filter((instant) => this.wallAt(instant) === wall);
  }

  /** The offset from UTC, such as "+02:00", where the wall time alone would leave the instant in doubt. */
  offsetInDoubt(instant: number): string | undefined {
    if (this.instantsAt(this.wallAt(instant)).length < 2) return undefined;
    const offset = this.calendar.offsetAt(instant);
    return `${offset < 0 ? "-" : "+"}${formatClock(Math.abs(offset))}`;
  }
}

/** The calendar of the problem or, where that is not given, of the settings. */
export function datesOf({ problem, settings }: Context): Dates | undefined {
  const { calendar } = problem ?? applySettings<Partial<OrderBookInput>>({}, settings);
  return calendar && new Dates(openCalendar(calendar));
}
