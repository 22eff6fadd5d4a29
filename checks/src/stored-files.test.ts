import { evaluate, parseProblem, solve, verify } from "@duewindow/core";
import { describe, expect, test } from "vitest";
import { duewindow, readJson } from "./testing/repository.js";

// Users hold files like these. Never change one: when a format changes, add a folder.
describe("files of format 1", () => {
  const path = (name) => `checks/fixtures/v1/${name}`;
  const [problem, plan, solution] = ["problem", "plan", "solution"].map((name) =>
    readJson(path(`${name}.json`)),
  );
  const costFrom = (...args) => JSON.parse(duewindow(...args, "--format", "json")).cost.total;

  test("the problem opens whole, and has the stored optimum", () => {
    expect(parseProblem(problem)).toMatchObject(problem);
    expect(solve(problem).cost.total).toBeCloseTo(solution.cost.total, 8);
  });

  test("the solution is still proved by its certificate", () => {
    expect(verify(problem, solution).verdict).toBe("optimal");
    expect(duewindow("verify", path("problem.json"), path("solution.json"))).toMatch(/optimal/i);
  });

  test("the plan has its stored cost", () => {
    expect(evaluate(problem, plan).cost.total).toBeCloseTo(2434, 8);
  });

  test("the workbook, and the table with its settings, are the same problem", () => {
    expect(costFrom("solve", path("problem.xlsx"))).toBeCloseTo(solution.cost.total, 8);
    expect(costFrom("solve", path("problem.csv"), "--settings", path("settings.json"))).toBeCloseTo(
      solution.cost.total,
      8,
    );
  });

  test.each(["solution.csv", "solution.xlsx"])("the exported %s reads back as a plan", (name) => {
    expect(costFrom("evaluate", path("problem.json"), path(name))).toBeCloseTo(solution.cost.total, 8);
  });
});
