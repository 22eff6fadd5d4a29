import { DAY, HOUR, MINUTE } from "@duewindow/core/internal";
import type { Content } from "../markup/markup.js";
import { dayOfMonth, formatClock, formatDay, midnightOf, monthOf, weekdayOf, yearOf } from "../text/dates.js";
import type { Range } from "./axis.js";
import { label, line } from "./svg.js";
import { textWidth } from "./text-fit.js";
import { COLOURS } from "./theme.js";

/** Turns instants into wall times and back. Both are milliseconds since 1970. */
export interface Zone {
  wallAt(instant: number): number;
  instantsAt(wall: number): number[];
}

/** A way to divide the axis. Its functions take wall times. */
interface Division {
  /** About how long one part is. */
  readonly length: number;
  /** The widest label that a tick can get. */
  readonly widest: string;
  /** Where part number `index` begins, counted from the one that holds `wall`. */
  readonly begin: (wall: number, index: number) => number;
  readonly label: (wall: number) => string;
  /** The larger unit, which is written under a tick where it changes. */
  readonly heading: (wall: number) => string;
}

export interface DateTick {
  readonly x: number;
  readonly label: string;
  readonly heading: string;
}

/** 5 January 1970 was a Monday. Counting from there makes weeks begin on Mondays. */
const FIRST_MONDAY = 4 * DAY;
const AVERAGE_MONTH = 30.4 * DAY;
/** A label stands this far to the right of its tick, inside the stretch that it names. */
const LABEL_INDENT = 3;
const LABEL_GAP = 7;

const steps =
  (length: number): Division["begin"] =>
  (wall, index) =>
    FIRST_MONDAY + (Math.floor((wall - FIRST_MONDAY) / length) + index) * length;

const byClock = (length: number): Division => ({
  length,
  widest: "00:00  ",
  begin: steps(length),
  label: (wall) => formatClock(wall - midnightOf(wall)),
  heading: (wall) => formatDay(wall, false),
});

const byDays = (days: number, withWeekday: boolean): Division => ({
  length: days * DAY,
  widest: withWeekday ? "Wed 30" : "30",
  begin: steps(days * DAY),
  label: (wall) => `${withWeekday ? `${weekdayOf(wall)} ` : ""}${dayOfMonth(wall)}`,
  heading: (wall) => `${monthOf(wall)} ${yearOf(wall)}`,
});

const byMonths = (months: number): Division => ({
  length: months * AVERAGE_MONTH,
  widest: months < 12 ? "May" : "2000",
  begin(wall, index) {
    const month = (yearOf(wall) - 1970) * 12 + new Date(wall).getUTCMonth();
    return Date.UTC(1970, (Math.floor(month / months) + index) * months);
  },
  label: (wall) => (months < 12 ? monthOf(wall) : String(yearOf(wall))),
  heading: (wall) => (months < 12 ? String(yearOf(wall)) : ""),
});

/** From the finest to the coarsest. */
const DIVISIONS: readonly Division[] = [
  ...[1, 5, 15, 30].map((minutes) => byClock(minutes * MINUTE)),
  ...[1, 2, 3, 6].map((hours) => byClock(hours * HOUR)),
  byDays(1, true),
  byDays(1, false),
  byDays(7, true),
  byDays(7, false),
  ...[1, 3, 6].map(byMonths),
  ...[1, 2, 5, 10, 20, 50, 100, 500, 2000].map((years) => byMonths(12 * years)),
];

/** Blanks each text that would run into the next one, or over the right edge. */
function thinned(ticks: readonly DateTick[], part: "label" | "heading", right: number): DateTick[] {
  let free = right;
  return ticks
    .toReversed()
    .map((tick) => {
      if (!tick[part] || tick.x + LABEL_INDENT + textWidth(tick[part]) > free) return { ...tick, [part]: "" };
      free = tick.x - 1;
      return tick;
    })
    .reverse();
}

/**
 * The ticks of an axis that runs evenly through the instants of `domain`, at the finest division of the
 * calendar that has room for its labels. No label reaches past `width`.
 */
export function dateTicks([from, to]: Range, [left, right]: Range, width: number, zone: Zone): DateTick[] {
  const scale = (right - left) / (to - from);
  const fits = ({ length, widest }: Division): boolean => length * scale >= textWidth(widest) + LABEL_GAP;
  const division = DIVISIONS.find(fits) ?? DIVISIONS[DIVISIONS.length - 1];
  const opening = zone.wallAt(from);
  const ticks: DateTick[] = [];
  let lastHeading = "";
  for (let index = 0; ; index++) {
    const begin = division.begin(opening, index);
    // The axis mostly opens inside a part, and its first tick then names the opening moment.
    const [wall, instant] = index === 0 ? [opening, from] : [begin, zone.instantsAt(begin)[0]];
    // The clocks skip some wall times in spring.
    if (instant === undefined || (index > 0 && instant <= from)) continue;
    if (instant > to) return thinned(thinned(ticks, "label", width), "heading", width);
    const x = left + (instant - from) * scale;
    const heading = division.heading(wall);
    ticks.push({ x, label: division.label(wall), heading: heading === lastHeading ? "" : heading });
    lastHeading = heading;
  }
}

/** Draws a date axis under a plot. It takes the same height as `bottomAxis`. */
export function bottomDateAxis(ticks: readonly DateTick[], [left, right]: Range, y: number): Content {
  return [
    line(left, y, right, y, { stroke: COLOURS.axis }),
    ticks.map((tick) => [
      line(tick.x, y, tick.x, y + (tick.heading ? 36 : tick.label ? 18 : 4), { stroke: COLOURS.axis }),
      tick.label && label(tick.x + LABEL_INDENT, y + 12, tick.label, { class: "tick", fill: COLOURS.muted }),
      tick.heading && label(tick.x + LABEL_INDENT, y + 30, tick.heading),
    ]),
  ];
}
