import { expect, test } from "vitest";
import { applySettings, generateProblem, maintenanceProfile, profileSchema, solve } from "../index.js";
import { expectClose, failureOf } from "../testing/assertions.js";
import { bestCostByStop } from "../testing/exhaustive.js";
import { feasibleProblems } from "../testing/problems.js";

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
