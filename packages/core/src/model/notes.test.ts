import { expect, test, vi } from "vitest";
import {
  applySettings,
  compare,
  countSweepRows,
  evaluate,
  solve,
  sweep,
  templateProblem,
  verify,
} from "../index.js";
import { failureOf } from "../testing/assertions.js";

const problem = templateProblem();
const { schedule } = solve(problem);

test("a plan with stop for maintenance is priced without one, and told so", () => {
  const plan = { schedule, stop: { jobsBefore: 2 } };
  const notes = [`The plan's key "stop" was ignored, so it has no maintenance. Did you mean "maintenance"?`];
  expect(evaluate(problem, plan)).toMatchObject({ notes, maintenance: null });
  expect(compare(problem, plan).notes).toEqual(notes);
  expect(solve(problem, { initial: plan }).notes).toEqual(notes);
});

test.each([
  { author: "Kim" },
  { stop: null },
  { stop: "at noon", maintenance: { jobsBefore: 2 } },
  solve(problem),
])("other keys of a plan pass without a word (%#)", (keys) =>
  expect(evaluate(problem, { schedule, ...keys })).not.toHaveProperty("notes"),
);

test.each([
  [{ tardines: 1000 }, ['"tardines" is not a setting, and was ignored; did you mean "tardiness"?']],
  [{ window_start: 1 }, [expect.stringContaining('"windowStart"')]],
  [{ output: "plan.csv", title: "Week 9", method: "flow", timeLimit: 1 }, []],
])("the settings %j change nothing, and warn of %j", (settings, expected) => {
  const warnings = [];
  expect(applySettings(problem, settings, { onWarning: (message) => warnings.push(message) })).toEqual(
    problem,
  );
  expect(warnings).toEqual(expected);
});

test("a misspelt setting reaches the console by default", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  applySettings(problem, { tardines: 1000 });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('did you mean "tardiness"?'));
  warn.mockRestore();
});

test("limits that leave the stop no room are noted on each result", () => {
  const crossed = applySettings(problem, { minJobsBefore: 3, maxJobsBefore: 1 });
  const solution = solve(crossed);
  const results = [
    solution,
    evaluate(crossed, solution),
    verify(crossed, solution),
    sweep(crossed, { tardiness: [1] }),
  ];
  for (const { notes } of results) {
    expect(notes).toEqual([expect.stringContaining("minJobsBefore (3) is above maxJobsBefore (1)")]);
  }
  expect(sweep(crossed, { minJobsBefore: [3, 0] })).not.toHaveProperty("notes");
  expect(solve(applySettings(crossed, { minJobsBefore: 1 }))).not.toHaveProperty("notes");
});

test("a stop that is not required need not exist", () => {
  const { maintenance: _, ...withoutStop } = problem;
  expect(applySettings(withoutStop, { required: false })).toEqual(withoutStop);
  expect(failureOf(() => countSweepRows(withoutStop, { required: [false, true] })).message).toContain(
    "baseDuration",
  );
});
