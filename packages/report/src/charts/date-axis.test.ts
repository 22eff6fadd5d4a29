import { openCalendar } from "@duewindow/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Dates } from "../view/dates.js";
import { dateTicks } from "./date-axis.js";
import { textWidth } from "./text-fit.js";

const HOUR = 3_600_000;
const berlin = new Dates(openCalendar({ start: "2027-03-01", timeZone: "Europe/Berlin", unit: "hour" }));
const ticksOf = (from, hours, width = 600) =>
  dateTicks([Date.parse(from), Date.parse(from) + hours * HOUR], [0, width], width + 60, berlin);

it("leaves out the hour that the clocks skip", () => {
  const ticks = ticksOf("2027-03-28T00:00+01:00", 8);
  expect(ticks.slice(0, 4).map(({ x, label }) => [x, label])).toEqual([
    [0, "00:00"],
    [75, "01:00"],
    [150, "03:00"],
    [225, "04:00"],
  ]);
});

it("begins weeks on Mondays, and names each month once", () => {
  const ticks = ticksOf("2027-03-17T00:00+01:00", 24 * 50);
  expect(ticks.slice(1, 4).map(({ label }) => label)).toEqual(["Mon 22", "Mon 29", "Mon 5"]);
  expect(ticks.map(({ heading }) => heading).filter(Boolean)).toEqual(["Mar 2027", "Apr 2027", "May 2027"]);
});

it("has labels, and none on another, from a minute to a century", () => {
  const hours = fc.integer({ min: -170, max: 590 }).map((power) => 10 ** (power / 100));
  const start = fc.nat(500_000).map((minutes) => new Date(Date.UTC(2027, 0, 1, 0, minutes)).toISOString());
  const holds = (from, length, width) => {
    const labelled = ticksOf(from, length, width).filter(({ label }) => label);
    return (
      labelled.length > 0 &&
      labelled.every(({ x, label }, at) => x + textWidth(label) <= (labelled[at + 1]?.x ?? width + 60))
    );
  };
  fc.assert(fc.property(start, hours, fc.integer({ min: 200, max: 800 }), holds), { seed: 1, numRuns: 200 });
});
