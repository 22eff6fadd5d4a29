import { expect, test } from "vitest";
import { openCalendar } from "../index.js";
import { dice } from "../testing/problems.js";

// The reference lists every minute of some weeks, and reads each one's wall clock from Intl.

const MINUTE = 60_000;
const DAY = 1440;
const DAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

/** Each has a clock change in its weeks, apart from the last. Lord Howe's is half an hour, and Santiago's at midnight. */
const PLACES = [
  ["Europe/Berlin", "2027-03-26"],
  ["America/Chicago", "2027-11-04"],
  ["Australia/Lord_Howe", "2027-10-05"],
  ["America/Santiago", "2027-04-02"],
  ["America/Santiago", "2027-09-03"],
  ["Asia/Kathmandu", "2028-02-27"],
];

function clocksOf(timeZone, date) {
  const first = Date.parse(date) / MINUTE - 12 * DAY;
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  const offsets = Array.from({ length: 24 * 48 }, (_, half) =>
    format.format((first + 30 * half) * MINUTE).slice(-6),
  );
  const offsetOf = (at) => offsets[Math.floor(at / 30)];
  const walls = Array.from(
    { length: 24 * DAY },
    (_, at) => first + at - (at % 30 ? Number.NaN : Date.parse(`1970-01-01T00:00${offsetOf(at)}`) / MINUTE),
  );
  for (let at = 1; at < walls.length; at++) if (at % 30) walls[at] = walls[at - 1] + 1;
  const firstShowing = new Map(walls.map((wall, at) => [wall, at]).reverse());
  // A skipped time is counted on from a time before the change.
  const minuteOf = (wall) => firstShowing.get(wall) ?? firstShowing.get(wall - 120) + 120;
  const wallText = (wall) => new Date(wall * MINUTE).toISOString().slice(0, 16);
  const textOf = (at) => `${wallText(walls[at])}:00${offsetOf(at)}`;
  return { first, minuteOf, wallText, textOf };
}

function drawCalendar({ below, chance }, { first, minuteOf, wallText, textOf }) {
  const works = new Array(24 * DAY).fill(false);
  const shifts = Array.from({ length: 1 + below(3) }, () => {
    const days = DAYS.filter((_, day) => day === 0 || chance(0.6));
    const [from, to] = [0, 1].map(() => (chance(0.5) ? 30 * below(8) : below(DAY)));
    for (let midnight = first + DAY; midnight < first + 22 * DAY; midnight += DAY) {
      if (!days.includes(DAYS[new Date(midnight * MINUTE).getUTCDay()])) continue;
      works.fill(true, minuteOf(midnight + from), minuteOf(midnight + to + (to > from ? 0 : DAY)));
    }
    return { days, from: wallText(from).slice(11), to: wallText(to).slice(11) };
  });
  const closed = Array.from({ length: below(4) }, () => {
    if (chance(0.5)) {
      const midnight = first + (8 + below(8)) * DAY;
      works.fill(false, minuteOf(midnight), minuteOf(midnight + DAY));
      return wallText(midnight).slice(0, 10);
    }
    const from = 8 * DAY + below(8 * DAY);
    const to = from + 1 + below(DAY);
    works.fill(false, from, to);
    return { from: textOf(from), to: textOf(to) };
  });
  return { shifts, closed, works };
}

test.each(PLACES)("a calendar in %s around %s agrees with one listed minute by minute", (timeZone, date) => {
  const clocks = clocksOf(timeZone, date);
  const { first, textOf } = clocks;
  const die = dice(Date.parse(date) % 9973);
  const [low, high] = [4 * DAY, 20 * DAY];
  for (let round = 0; round < 12; round++) {
    const { shifts, closed, works } = drawCalendar(die, clocks);
    const start = 11 * DAY + die.below(2 * DAY);
    const calendar = openCalendar({ start: textOf(start), timeZone, unit: "minute", shifts, closed });
    const zero = works.slice(0, start).filter(Boolean).length;
    const [found, expected] = [[], []];
    for (let at = low, time = works.slice(0, low).filter(Boolean).length - zero; at < high; at++) {
      if (works[at] !== works[at - 1] || works[at] !== works[at + 1] || die.chance(0.002)) {
        found.push(calendar.timeOf(calendar.read(textOf(at), "start")));
        expected.push(time);
        if (works[at]) found.push(calendar.dateOf(time, "start"));
        if (works[at]) expected.push(textOf(at));
        if (works[at] && time !== -1) found.push(calendar.dateOf(time + 1, "end"));
        if (works[at] && time !== -1) expected.push(textOf(at + 1));
      }
      time += works[at];
    }
    expect(found).toEqual(expected);
    expect(found.length).toBeGreaterThan(10);

    const open = new Array(works.length).fill(true);
    for (const { from, to } of calendar.closedBetween((first + low) * MINUTE, (first + high) * MINUTE)) {
      open.fill(false, from / MINUTE - first, to / MINUTE - first);
    }
    expect(open.slice(low, high).join()).toBe(works.slice(low, high).join());
  }
});
