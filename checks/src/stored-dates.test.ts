import { evaluate, parseProblem, verify } from "@duewindow/core";
import { expect, test } from "vitest";
import { duewindow, readJson } from "./testing/repository.js";

// Users hold files like these: a problem with a calendar, and its plan with dates. Never change one.
const path = (name) => `checks/fixtures/dated/${name}`;
const [problem, solution] = ["problem", "solution"].map((name) => readJson(path(`${name}.json`)));

test("the problem opens whole, and gives the stored plan its stored dates", () => {
  expect(parseProblem(problem)).toMatchObject(problem);
  expect(verify(problem, solution).issues).toEqual([]);
  const datesOf = ({ schedule }) =>
    schedule.map((row) => [row.startsAt, row.endsAt, row.dueStartsAt, row.dueEndsAt]);
  expect(datesOf(evaluate(problem, solution))).toEqual(datesOf(solution));
});

test.each(["solution.json", "solution.xlsx"])(
  "%s gives a later day its promises and its earlier ends",
  (name) => {
    const flags = [
      "--start",
      "2027-03-26",
      "--promised",
      path(name),
      "--initial",
      path(name),
      "--format",
      "json",
    ];
    const { schedule, changes } = JSON.parse(duewindow("solve", path("problem.json"), ...flags));
    const promisesOf = (rows) => Object.fromEntries(rows.map((row) => [row.job, row.dueEndsAt]));
    expect(promisesOf(schedule)).toEqual(promisesOf(solution.schedule));
    expect(changes.ends).toContainEqual(
      expect.objectContaining({ job: "SO-1", was: solution.schedule[0].endsAt }),
    );
  },
);
