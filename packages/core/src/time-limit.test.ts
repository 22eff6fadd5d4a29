import { afterEach, expect, test, vi } from "vitest";
import { generateProblem, maintenanceProfile, solve, sweep, verify } from "./index.js";
import { feasibleProblems } from "./testing/problems.js";

/** Makes each look at the clock take one second, so that a limit falls on a known checkpoint. */
function tickOnEachLook() {
  let looks = 0;
  vi.spyOn(performance, "now").mockImplementation(() => 1000 * looks++);
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ["flow", 600],
  ["hungarian", 30],
])("the %s engine has a valid plan and an honest bound wherever time runs out", (method, jobs) => {
  const problem = generateProblem({ family: "interior", jobs });
  const optimum = solve(problem).cost.total;
  tickOnEachLook();
  const bounds = new Set();
  for (let timeLimit = 0, status = "feasible"; status !== "optimal"; timeLimit += 2) {
    const solution = solve(problem, { method, timeLimit, certificate: true });
    expect(solution.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-12));
    expect(solution.stats.seconds).toBeLessThanOrEqual(timeLimit + 2);
    ({ status } = solution);
    expect(verify(problem, solution).verdict).toBe(status === "optimal" ? "optimal" : "unproved");
    bounds.add(solution.lowerBound);
  }
  expect(bounds.size).toBeGreaterThan(3);
});

test("with no time at all, the plan still meets every constraint", () => {
  for (const problem of feasibleProblems(300, { jobs: 20 })) {
    expect(verify(problem, solve(problem, { timeLimit: 0, certificate: true })).issues).toEqual([]);
  }
});

test("a profile leaves out the positions that it had no time for", () => {
  const problem = generateProblem({ family: "interior", jobs: 100 });
  tickOnEachLook();
  const { positions, sampled } = maintenanceProfile(problem, { timeLimit: 400 });
  expect(sampled).toBe(true);
  expect(positions.length).toBeGreaterThan(1);
  expect(new Set(positions.map(({ status }) => status))).toEqual(new Set(["optimal"]));
});

test("a sweep marks the rows that it had no time to prove", () => {
  tickOnEachLook();
  const { rows } = sweep(generateProblem({ jobs: 100 }), { tardiness: "1:30" }, { timeLimit: 300 });
  expect([rows.length, rows[0].status, rows.at(-1).status]).toEqual([30, "optimal", "feasible"]);
});
