import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate, parseProblem, planChanges, solutionSchema, solve, verify } from "@duewindow/core";
import { readPlan, readProblem, readSolution } from "@duewindow/tables";
import { describe, expect, test } from "vitest";
import { duewindow, readJson, root } from "./testing/repository.js";

// Users hold files like these, written by version 0.2. Never change one: when a format changes, add a folder.
const path = (name) => `checks/fixtures/order-book/${name}`;
const stored = (name) => readJson(path(`${name}.json`));
const bytes = (name) => readFileSync(join(root, path(name)));

describe("an order book with every field", () => {
  const [problem, plan, solution] = ["problem", "plan", "solution"].map(stored);
  /** Confirmed by a mixed-integer model that shares no code with duewindow. */
  const OPTIMUM = 180.7;

  test("opens whole, and has the stored optimum", () => {
    expect(parseProblem(problem)).toMatchObject(problem);
    expect(solve(problem)).toMatchObject({ status: "optimal", cost: { total: expect.closeTo(OPTIMUM, 8) } });
  });

  test("the workbook is the same problem", async () => {
    const table = await readProblem(bytes("problem.xlsx"));
    expect(parseProblem(table.problem)).toEqual(parseProblem(problem));
  });

  test("the table, with its settings and changeovers, is the same problem", () => {
    const files = ["--settings", path("settings.csv"), "--changeovers", path("changeovers.csv")];
    const { cost } = JSON.parse(duewindow("solve", path("problem.csv"), ...files, "--format", "json"));
    expect(cost.total).toBeCloseTo(OPTIMUM, 8);
  });

  test("the plan has its stored cost, and differs from the solution as that says", () => {
    expect(evaluate(problem, plan).cost.total).toBeCloseTo(308.5, 8);
    expect(planChanges(problem, plan, solution)).toEqual(solution.changes);
  });

  test("the solution keeps its notes, its changes and its curves", () => {
    expect(Object.keys(solution)).toEqual(expect.arrayContaining(["notes", "changes", "certificate"]));
    expect(solutionSchema.parse(solution)).toEqual(solution);
  });

  test.each(["solution.csv", "solution.xlsx"])(
    "the exported %s is a plan and a valid solution",
    async (name) => {
      const asPlan = await readPlan(bytes(name), problem);
      expect(evaluate(problem, asPlan.plan).cost.total).toBeCloseTo(OPTIMUM, 8);
      const asSolution = await readSolution(bytes(name), problem);
      expect(verify(problem, asSolution.solution)).toMatchObject({
        valid: true,
        cost: expect.closeTo(OPTIMUM, 8),
      });
    },
  );
});

// The second certificate has every optional part of a curve. A later check may get more from the curves, but never less.
test.each([
  { prefix: "", bound: 130.69, optimum: 180.7 },
  { prefix: "unproved-", bound: 254.27, optimum: 778.707 },
])("the price curves of a stored solution still give a bound of $bound", ({ prefix, bound, optimum }) => {
  const { issues, lowerBound } = verify(stored(`${prefix}problem`), stored(`${prefix}solution`));
  expect(issues).toEqual([]);
  expect(lowerBound).toBeGreaterThanOrEqual(bound);
  expect(lowerBound).toBeLessThanOrEqual(optimum);
});
