import { expect, test } from "vitest";
import { evaluate, planChanges } from "../index.js";
import { failureOf } from "../testing/assertions.js";
import { dice, shuffled } from "../testing/problems.js";

const modes = [
  { id: "normal", time: 4 },
  { id: "rush", time: 2 },
];
const bookOf = (start, dues) => ({
  calendar: start && { start, unit: "hour", shifts: "Mon-Fri 08:00-16:00" },
  rates: { tardiness: 1 },
  maintenance: { baseDuration: 0 },
  jobs: Object.entries(dues).map(([id, end]) => ({ id, modes, due: { end } })),
});
/** A small letter runs in the rush mode, and a bar is the stop. */
const planOf = (order) => ({
  schedule: [...order.replace("|", "")].map((job) => ({
    job: job.toUpperCase(),
    mode: job < "a" ? "normal" : "rush",
  })),
  maintenance: order.includes("|") ? { jobsBefore: order.indexOf("|") } : null,
});

test("compares two days by their dates, though their times count from different starts", () => {
  const dues = { C: "2027-03-05T12:00", D: "2027-03-05T12:00", E: "2027-03-09", F: "2027-03-09" };
  const thursday = evaluate(bookOf("2027-03-04", { A: 4, B: 8, ...dues }), planOf("ABCDEF"));
  const book = bookOf("2027-03-05", { ...dues, G: "2027-03-31" });
  expect(planChanges(book, thursday, evaluate(book, planOf("DCeFG")))).toEqual({
    added: ["G"],
    removed: ["A", "B"],
    moved: ["D"],
    modes: [{ job: "E", was: "normal", now: "rush" }],
    ends: [
      { job: "D", was: "2027-03-05T16:00:00+00:00", now: "2027-03-05T12:00:00+00:00", by: -4 },
      { job: "C", was: "2027-03-05T12:00:00+00:00", now: "2027-03-05T16:00:00+00:00", by: 4 },
      { job: "E", was: "2027-03-08T12:00:00+00:00", now: "2027-03-08T10:00:00+00:00", by: -2 },
      { job: "F", was: "2027-03-08T16:00:00+00:00", now: "2027-03-08T14:00:00+00:00", by: -2 },
    ],
    newlyLate: ["C"],
    noLongerLate: ["D"],
    stop: null,
  });
});

const plain = bookOf(undefined, { A: 1, B: 1, C: 1, D: 1, E: 1, F: 1 });
const changesOf = (was, now) => planChanges(plain, planOf(was), evaluate(plain, planOf(now)));

test.each([
  ["ABCDEF", "AB|CDEF", "added"],
  ["AB|CDEF", "ABCDEF", "removed"],
  ["AB|CDEF", "ABC|DEF", "moved"],
  ["XYAB|CDE", "BFA|CDE", null],
])("from %s to %s the stop is %s", (was, now, stop) => expect(changesOf(was, now).stop).toBe(stop));

test("moves the fewest jobs that explain the new order", () => {
  const die = dice(1);
  const isSorted = (jobs) => jobs.join() === jobs.toSorted().join();
  for (let round = 0; round < 40; round++) {
    const order = shuffled([..."ABCDEF"], die);
    const kept = Array.from({ length: 64 }, (_, set) => order.filter((_, at) => set & (1 << at))).filter(
      isSorted,
    );
    const { moved } = changesOf("ABCDEF", order.join(""));
    expect(isSorted(order.filter((job) => !moved.includes(job)))).toBe(true);
    expect(moved.length).toBe(6 - Math.max(...kept.map(({ length }) => length)));
  }
});

test("claims nothing of lateness or dates that a bare plan does not state", () => {
  expect(changesOf("ABCDEF", "FABCDE")).toMatchObject({ ends: [], newlyLate: [], noLongerLate: [] });
});

test("refuses a current plan of another problem", () => {
  expect(failureOf(() => planChanges(plain, planOf("AB"), planOf("XY"))).input).toBe("solution");
});
