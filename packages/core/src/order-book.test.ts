import { describe, expect, test } from "vitest";
import cases from "./fixtures/order-book-cases.json" with { type: "json" };
import {
  compare,
  costPartsOf,
  evaluate,
  generateProblem,
  maintenanceProfile,
  solutionSchema,
  solve,
  sweep,
  templateOrderBook,
  verify,
  WINDOW_KINDS,
} from "./index.js";
import { expectAbout, expectAtMost, expectClose, failureOf } from "./testing/assertions.js";
import { feasibleBooks, randomBook } from "./testing/books.js";
import { bestBookCost, bestBookCostByStop, costOfBookPlan } from "./testing/exhaustive-books.js";
import { feasibleProblems, seeds } from "./testing/problems.js";

const orderOf = ({ schedule }) => schedule.map((row) => row.job);
const withoutStats = ({ stats: _, ...solution }) => solution;

test("the cases with independent answers are proved, and verify accepts them", () => {
  for (const { name, cost, problem } of cases) {
    if (cost === null) {
      expect(failureOf(() => solve(problem))?.code, name).toBe("INFEASIBLE");
      continue;
    }
    const solution = solutionSchema.parse(solve(problem, { certificate: true }));
    expect(solution.status, name).toBe("optimal");
    // The answers have six decimals.
    expect(solution.cost.total, name).toBeCloseTo(cost, 5);
    expect(verify(problem, solution).valid, name).toBe(true);
  }
});

describe("against exhaustive search", () => {
  test("every small book is proved at its optimum, with no effort at all", () => {
    for (const seed of seeds(Number(process.env.DUEWINDOW_SEEDS ?? 300))) {
      const problem = randomBook(seed);
      const optimum = bestBookCost(problem);
      if (optimum === Infinity) {
        expect(failureOf(() => solve(problem))?.code, `seed ${seed}`).toBe("INFEASIBLE");
        continue;
      }
      const solution = solve(problem, { effort: seed % 2, certificate: true });
      expect(solution.status, `seed ${seed}`).toBe("optimal");
      expectAbout(solution.cost.total, optimum, `seed ${seed}`);
      expectAbout(costOfBookPlan(problem, solution), optimum, `seed ${seed}, its plan`);
      expectClose(
        costPartsOf(solution.cost).reduce((sum, part) => sum + solution.cost[part], 0),
        solution.cost.total,
      );
      expect(verify(problem, JSON.parse(JSON.stringify(solution))).issues, `seed ${seed}`).toEqual([]);
    }
  });

  test("wherever a solve is stopped, its plan is valid, its bound true and `optimal` never false", () => {
    const statuses = new Set();
    for (const problem of feasibleBooks(40, { least: 4 }, 1_000)) {
      const optimum = bestBookCost(problem);
      for (const allowed of [0, 1, 2]) {
        let looks = 0;
        const solution = solve(problem, { certificate: true, shouldStop: () => looks++ >= allowed });
        expectAtMost(solution.lowerBound, optimum);
        if (solution.status === "optimal") expectAbout(solution.cost.total, optimum);
        expect(verify(problem, solution).issues).toEqual([]);
        statuses.add(solution.status);
      }
    }
    expect(statuses.size).toBe(2);
  });

  test("a profile has the best cost for each stop", () => {
    for (const problem of feasibleBooks(30, { least: 3 }, 2_000)) {
      const best = bestBookCostByStop(problem);
      const { noStop, positions } = maintenanceProfile(problem);
      const points = [...(noStop ? [noStop] : []), ...positions];
      expect(points).toHaveLength(best.size);
      for (const { jobsBefore, cost } of points) expectAbout(cost, best.get(jobsBefore));
    }
  });
});

test("six jobs with two modes are proved whatever their figures, from 1e-12 to 1e12", () => {
  for (const problem of feasibleBooks(40, { jobs: 6, least: 6, style: "wild" })) {
    const solution = solve(problem, { effort: 0.01 });
    expect(solution.status).toBe("optimal");
    const swapped = solution.schedule.with(4, solution.schedule[5]).with(5, solution.schedule[4]);
    const rival = { schedule: swapped, maintenance: solution.maintenance };
    if (!failureOf(() => evaluate(problem, rival)))
      expectAtMost(solution.cost.total, evaluate(problem, rival).cost.total);
  }
});

describe("search on the paper's problems", () => {
  test("proves small ones at the exact engines' cost", () => {
    for (const problem of feasibleProblems(60, { jobs: 7 })) {
      const solution = solve(problem, { method: "search", certificate: true });
      expect(solution).toMatchObject({ status: "optimal", stats: { method: "search" } });
      expectAbout(solution.cost.total, solve(problem).cost.total);
      expect(verify(problem, solution).valid).toBe(true);
    }
  });

  test.each(WINDOW_KINDS)("with a %s window and 60 jobs, is within a five-hundredth", (window) => {
    const problem = generateProblem({ family: "interior", jobs: 60, window });
    const optimum = solve(problem).cost.total;
    const { cost, lowerBound } = solve(problem, { method: "search", effort: 0.05 });
    expect(cost.total).toBeLessThan(1.002 * optimum);
    expectAtMost(lowerBound, optimum);
  });
});

describe("options", () => {
  const workshop = generateProblem({ family: "workshop", jobs: 60 });
  const quick = { effort: 0.01 };

  test("the same effort and seed give the same solution, and another seed another course", () => {
    const first = withoutStats(solve(workshop, quick));
    expect(first.status).toBe("feasible");
    expect(withoutStats(solve(workshop, { ...quick, seed: 1, timeLimit: 1_000 }))).toEqual(first);
    // Annealing starts from random moves at once, so a short solve shows its seed.
    const setups = generateProblem({ family: "changeovers", jobs: 100 });
    expect(orderOf(solve(setups, { ...quick, seed: 2 }))).not.toEqual(orderOf(solve(setups, quick)));
  });

  test("progress and plans only get better, and end at the result", () => {
    const [reports, plans] = [[], []];
    const solution = solve(workshop, {
      ...quick,
      onProgress: (report) => reports.push(report),
      onPlan: (best) => plans.push(best),
    });
    expect(reports.length).toBeGreaterThan(5);
    for (const [at, report] of reports.slice(1).entries()) {
      expect(report.done).toBeGreaterThan(reports[at].done);
      expect(report.cost).toBeLessThanOrEqual(reports[at].cost);
      expect(report.lowerBound).toBeGreaterThanOrEqual(reports[at].lowerBound);
    }
    const costs = plans.map((best) => best().cost.total);
    expect(costs).toEqual(costs.toSorted((one, other) => other - one));
    expectClose(costs.at(-1), solution.cost.total);
  });

  test.each(["hungarian", "flow"])("%s refuses an order book, and names its fields", (method) => {
    const error = failureOf(() => solve(templateOrderBook(), { method }));
    expect(error).toMatchObject({ code: "INVALID_INPUT", input: "options" });
    expect(error.message).toMatch(
      /^method: .* uses due, release, rates, family, changeovers; use auto or search/,
    );
  });

  test("a large book gets a valid plan and a bound that verify confirms", () => {
    const problem = generateProblem({ family: "workshop", jobs: 3_000 });
    const solution = solve(problem, { effort: 0.1, certificate: true });
    expect(solution.cost.total).toBeLessThan(solve(problem, { timeLimit: 0 }).cost.total);
    expect(solution.lowerBound).toBeGreaterThan(0.7 * solution.cost.total);
    const verification = verify(problem, solution);
    expect(verification.valid).toBe(true);
    expectAbout(verification.lowerBound, solution.lowerBound);
  });
});

describe("an initial plan", () => {
  const job = (id, due, time = 2) => ({ id, due: { end: due }, modes: [{ time }] });
  const planOf = (ids) => ({ schedule: ids.map((id) => ({ job: id })) });
  const rates = { tardiness: 1 };

  test("keeps its order where no other is cheaper, without its finished jobs and with the new ones", () => {
    const jobs = [job("A", 50), job("B", 60), job("C", 70), job("urgent", 2)];
    expect(orderOf(solve({ rates, jobs }, { initial: planOf(["C", "done", "A", "B"]) }))).toEqual([
      "urgent",
      "C",
      "A",
      "B",
    ]);
  });

  test("changes only what it must", () => {
    const jobs = [job("A", 50), job("B", 60), job("C", 70), job("D", 2), job("E", 80)];
    expect(orderOf(solve({ rates, jobs }, { initial: planOf(["E", "C", "B", "D", "A"]) }))).toEqual([
      "D",
      "E",
      "C",
      "B",
      "A",
    ]);
  });

  test("is never beaten by the result, even with no time, so a comparison never saves less than nothing", () => {
    for (const family of ["workshop", "changeovers", "interior"]) {
      const problem = generateProblem({ family, jobs: 50 });
      const initial = solve(problem, { effort: 0.01 });
      expect(withoutStats(solve(problem, { initial, timeLimit: 0 })).schedule).toEqual(initial.schedule);
      expect(compare(problem, initial, { timeLimit: 0 }).saving.total).toBe(0);
    }
  });

  test.each([
    [planOf(["A", "A"]), 'initial.schedule[1].job: job "A" appears twice'],
    [planOf(["X"]), 'initial.schedule: names none of the problem\'s jobs; its first job is "X"'],
    [{ schedule: [{ job: 7 }] }, "initial.schedule[0].job: must be text, not 7"],
  ])("is refused with its place: %j", (initial, message) => {
    expect(failureOf(() => solve({ rates, jobs: [job("A", 5)] }, { initial }))?.message).toBe(message);
  });
});

test("a sweep of an order book solves each row, and a job's own rate stays its own", () => {
  const problem = templateOrderBook();
  const seen = [];
  const { rows } = sweep(
    problem,
    { tardiness: [0, 100], changeoverTime: [0, 6] },
    { onRow: (row) => seen.push(row) },
  );
  expect(seen).toEqual(rows);
  for (const { settings, cost } of rows) {
    const varied = {
      ...problem,
      rates: { ...problem.rates, tardiness: settings.tardiness },
      changeovers: { ...problem.changeovers, time: settings.changeoverTime },
    };
    expectAbout(cost.total, bestBookCost(varied));
  }
});
