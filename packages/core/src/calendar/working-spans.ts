import { LIMITS } from "../model/limits.js";
import { DAY } from "./date-text.js";
import type { TimeZone } from "./time-zone.js";
import { merged, type Span, type Week } from "./week.js";

// The machine works in spans of elapsed time: its shifts, joined where they meet, less the closures. Each span is
// listed with the working time from the calendar's start to its beginning, so one binary search translates either
// way. The list covers a few weeks at first, and is made anew, several times as long, when a question reaches past it.

/** How far from its start a calendar reaches, in each direction. */
export const HORIZON = Math.ceil(LIMITS.calendarYears * 365.25) * DAY;

/** Most plans end within this time, and listing it takes well under a millisecond. */
const FIRST_REACH = 64 * DAY;

/** With this factor, the lists that are thrown away cost a third of the last one. */
const GROWTH = 4;

/** 1 January 1970, day 0, was a Thursday. */
const weekdayOf = (day: number): number => (((day + 3) % 7) + 7) % 7;

/** Which side of a break a time on its edge belongs to: a start is after the break, and an end before it. */
export type Edge = "start" | "end";

/** What says when the machine works. Without a week it works round the clock. */
export interface WorkingHours {
  readonly start: number;
  readonly zone: TimeZone;
  readonly week: Week | undefined;
  readonly closures: readonly Span[];
}

/** How many of the rising values are at most `limit`. */
function countUpTo(values: Float64Array, limit: number): number {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function shiftsWithin({ zone, week }: WorkingHours, range: Span): Span[] {
  if (!week) return [range];
  const spans: Span[] = [];
  // A shift that reaches into the range may begin two dates earlier, by the zone's offset and its own length.
  for (let day = Math.floor(range.from / DAY) - 2; day * DAY < range.to + DAY; day++) {
    for (const { from, to } of week[weekdayOf(day)]) {
      spans.push({
        from: Math.max(range.from, zone.instantOf(day * DAY + from)),
        to: Math.min(range.to, zone.instantOf(day * DAY + to)),
      });
    }
  }
  return merged(spans);
}

/** What is left of some spans without the holes. Both lists are merged. */
function without(spans: readonly Span[], holes: readonly Span[]): Span[] {
  const left: Span[] = [];
  let next = 0;
  for (let { from, to } of spans) {
    while (next < holes.length && holes[next].to <= from) next++;
    for (let hole = next; hole < holes.length && holes[hole].from < to; hole++) {
      if (holes[hole].from > from) left.push({ from, to: holes[hole].from });
      from = holes[hole].to;
    }
    if (from < to) left.push({ from, to });
  }
  return left;
}

/** Translates between instants and working time, both in milliseconds. */
export class WorkingSpans {
  private readonly closures: Span[];
  private behind = FIRST_REACH;
  private ahead = FIRST_REACH;
  private spans: Span[] = [];
  private opens = new Float64Array(0);
  /** The working time at which each span opens, and last the one at which the final span closes. */
  private worked = new Float64Array(1);

  constructor(private readonly hours: WorkingHours) {
    this.closures = merged(hours.closures);
    this.list();
  }

  private list(): void {
    const { start } = this.hours;
    const range = { from: start - this.behind, to: start + this.ahead };
    const spans = without(shiftsWithin(this.hours, range), this.closures);
    this.spans = spans;
    this.opens = Float64Array.from(spans, ({ from }) => from);
    this.worked = new Float64Array(spans.length + 1);
    this.worked[0] = spans.reduce((sum, { from, to }) => sum - Math.max(0, Math.min(to, start) - from), 0);
    for (const [at, { from, to }] of spans.entries()) this.worked[at + 1] = this.worked[at] + to - from;
  }

  /** Lists more time in one direction. It returns false once the list has reached the horizon. */
  private extend(direction: "behind" | "ahead"): boolean {
    if (this[direction] === HORIZON) return false;
    this[direction] = Math.min(HORIZON, this[direction] * GROWTH);
    this.list();
    return true;
  }

  private cover(instant: number): void {
    const { start } = this.hours;
    const direction = instant < start ? "behind" : "ahead";
    while (Math.abs(instant - start) > this[direction]) if (!this.extend(direction)) return;
  }

  /** The working time from the start to an instant, which is negative for an earlier one. */
  workedUntil(instant: number): number {
    this.cover(instant);
    const at = countUpTo(this.opens, instant) - 1;
    return at < 0
      ? this.worked[0]
      : Math.min(this.worked[at] + instant - this.opens[at], this.worked[at + 1]);
  }

  /** The instant at which this much work has been done, or undefined past the horizon. */
  instantAfter(work: number, edge: Edge): number | undefined {
    // An end is in the span that holds the last millisecond of work before it. Nothing ends before time zero begins.
    const held = edge === "end" && work !== 0 ? work - 1 : work;
    while (held < this.worked[0]) if (!this.extend("behind")) return undefined;
    while (held >= this.worked[this.spans.length]) if (!this.extend("ahead")) return undefined;
    const at = countUpTo(this.worked, held) - 1;
    return this.opens[at] + work - this.worked[at];
  }

  /** The spans without work inside a range, in order. */
  breaksWithin(range: Span): Span[] {
    this.cover(range.from);
    this.cover(range.to);
    const first = Math.max(0, countUpTo(this.opens, range.from) - 1);
    return without([range], this.spans.slice(first, countUpTo(this.opens, range.to)));
  }
}
