import { expect, test } from "vitest";
import { applySettings, generateProblem, maintenanceProfile, profileSchema, solve } from "../index.js";
import { expectClose, failureOf } from "../testing/assertions.js";
import { bestCostByStop } from "../testing/exhaustive.js";
import { feasibleProblems } from "../testing/problems.js";
import { smallBook } from "../testing/small-book.js";

test.each(["hungarian", "flow"])("with %s, it equals exhaustive search at every position", (method) => {
  for (const problem of feasibleProblems(200, { modes: 2 })) {
    const { best, noStop, positions, sampled } = profileSchema.parse(maintenanceProfile(problem, { method }));
    const byStop = bestCostByStop(problem);
    const points = noStop ? [noStop, ...positions] : positions;
    expect(new Set(points.map(({ jobsBefore }) => jobsBefore))).toEqual(new Set(byStop.keys()));
    for (const { jobsBefore, cost } of points) expectClose(cost, byStop.get(jobsBefore));
    expect(best.jobsBefore).toBe(solve(problem, { method }).maintenance?.jobsBefore ?? null);
    expect(sampled).toBe(false);
  }
});

test("a large problem gets a sample with both ends and the best position", () => {
  const problem = generateProblem({ family: "interior", jobs: 2000 });
  const { best, positions, sampled } = maintenanceProfile(problem, { points: 3 });
  expect(sampled).toBe(true);
  expect(positions.map(({ jobsBefore }) => jobsBefore)).toEqual([0, best.jobsBefore, 1000, 1999]);
  const fixed = applySettings(problem, { required: true, minJobsBefore: 1000, maxJobsBefore: 1000 });
  expectClose(positions[2].cost, solve(fixed).cost.total);
});

test("a profile of more positions than the flow engine remembers is still exact", () => {
  const problem = generateProblem({ family: "interior", jobs: 300 });
  const { positions } = maintenanceProfile(problem, { points: 300 });
  expect(positions.filter(({ status }) => status === "optimal")).toHaveLength(300);
  const fixed = applySettings(problem, { required: true, minJobsBefore: 290, maxJobsBefore: 290 });
  expectClose(positions[290].cost, solve(fixed, { method: "hungarian" }).cost.total);
});

test("refuses a bad number of points", () => {
  expect(
    failureOf(() => maintenanceProfile(generateProblem({ jobs: 3 }), { points: 0 })).issues[0].path,
  ).toBe("points");
});

test("an order book's profile has the optimum of each position", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const book = applySettings(smallBook(seed, 4), { baseDuration: 1 });
    const { best, positions } = maintenanceProfile(book);
    expectClose(best.cost, solve(book).cost.total);
    expect(positions.length).toBeGreaterThan(2);
    for (const { jobsBefore, cost } of positions) {
      const fixed = applySettings(book, {
        required: true,
        minJobsBefore: jobsBefore,
        maxJobsBefore: jobsBefore,
      });
      expectClose(cost, solve(fixed).cost.total);
    }
  }
});

test("a point that beats an unproved plan becomes the best, and is not called proved", () => {
  const book = generateProblem({ family: "workshop", jobs: 5 });
  const solution = { status: "feasible", schedule: solve(book).schedule.toReversed() };
  const { best } = maintenanceProfile(book, { solution });
  expect(best).toMatchObject({ status: "feasible", cost: expect.closeTo(solve(book).cost.total, 6) });
});

test("its best costs no more than an initial plan, even with no time", () => {
  const book = generateProblem({ family: "workshop", jobs: 8 });
  const initial = solve(book);
  expect(maintenanceProfile(book, { timeLimit: 0 }).best.cost).toBeGreaterThan(initial.cost.total);
  expectClose(maintenanceProfile(book, { timeLimit: 0, initial }).best.cost, initial.cost.total);
});

test.each([
  ["the paper's problem", generateProblem({ family: "interior", jobs: 120 })],
  ["an order book", generateProblem({ family: "workshop", jobs: 40 })],
])("workers that share the profile of %s get the same result", (_, problem) => {
  const options = { effort: 0.02, points: 6 };
  const solution = solve(problem, { effort: 0.02 });
  const priced = [];
  for (const choices of [[6, 1, 4], { from: 2, to: 4 }, [0, 5, 7, 1]]) {
    maintenanceProfile(problem, { ...options, solution, choices, onPoint: (point) => priced.push(point) });
  }
  expect(priced).toHaveLength(7);
  expect(maintenanceProfile(problem, { ...options, solution, priced, choices: [] })).toEqual(
    maintenanceProfile(problem, options),
  );
});
