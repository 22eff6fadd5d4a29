import { describe, expect, test } from "vitest";
import { generateProblem, solve } from "../../../index.js";
import { expectAbout, expectAtMost } from "../../../testing/assertions.js";
import { feasibleBooks } from "../../../testing/books.js";
import { bestBookCost } from "../../../testing/exhaustive-books.js";
import { contextOf, hasFreeJobs } from "../../../testing/solver-context.js";
import { planOf } from "../search/starts.js";
import { DiscreteBook } from "./discrete.js";
import { costUnit, timeStep } from "./grid.js";
import { Sublimation } from "./sublimation.js";

/** The network alone: from a random plan and zero multipliers, with no local search to help. */
function runNetwork(problem, { grid, room, wholeCosts = true } = {}) {
  const context = contextOf(problem, 1e11);
  const { instance, incumbent } = context;
  const step = timeStep(instance) || 1;
  if (wholeCosts && !grid) incumbent.costUnit = costUnit(instance, step) || 0;
  const helper = { trySketch: (sketch) => incumbent.offer(planOf(instance, sketch)), search: () => {} };
  if (!incumbent.isProved) {
    const book = new DiscreteBook(
      instance,
      grid ?? { step, isExact: true },
      incumbent.costUnit,
      incumbent.cost,
    );
    new Sublimation(context, book, new Float64Array(instance.jobs.length + 1), helper, 1e11, room).run();
  }
  return incumbent;
}

const count = Number(process.env.DUEWINDOW_SEEDS ?? 150);

test.each(["ties", "whole"])("proves the optimum of exhaustive search from a poor plan: %s", (style) => {
  for (const [at, problem] of feasibleBooks(count, { least: 2, style, onGrid: true })
    .filter(hasFreeJobs)
    .entries()) {
    const incumbent = runNetwork(problem, { wholeCosts: at % 2 === 0 });
    expect(incumbent.isProved, `book ${at}`).toBe(true);
    expectAbout(incumbent.cost, bestBookCost(problem), `book ${at}`);
  }
});

test("agrees with the search over subsets on larger books", () => {
  for (const [at, problem] of feasibleBooks(count / 5, { least: 7, jobs: 9, style: "ties", onGrid: true })
    .filter(hasFreeJobs)
    .entries()) {
    const incumbent = runNetwork(problem);
    expect(incumbent.isProved, `book ${at}`).toBe(true);
    expectAbout(incumbent.cost, solve(problem).cost.total, `book ${at}`);
  }
});

test("on times that it must round, and with shared windows, its bound is still true", () => {
  let [bounds, optima] = [0, 0];
  for (const [at, problem] of feasibleBooks(count / 2, { least: 2, style: "real" })
    .filter(hasFreeJobs)
    .entries()) {
    const optimum = bestBookCost(problem);
    const { lowerBound } = runNetwork(problem, { grid: { step: [0.3, 4][at % 2], isExact: false } });
    expectAtMost(lowerBound, optimum, `book ${at}`);
    [bounds, optima] = [bounds + lowerBound, optima + optimum];
  }
  expect(bounds).toBeGreaterThan(0.8 * optima);
});

test("a stop that takes no time is not lost on a rounded grid", () => {
  const problem = {
    rates: { tardiness: 10 },
    maintenance: { baseDuration: 0, deterioration: 0, cost: 1, minJobsBefore: 1 },
    jobs: [
      { id: "A", due: 0, modes: [{ time: 6.1 }] },
      { id: "B", due: 12, modes: [{ time: 10.3, timeAfter: 4.1 }] },
    ],
  };
  expectAtMost(runNetwork(problem, { grid: { step: 0.3, isExact: false } }).lowerBound, 62);
});

test("where it has too little room to finish, it proves a lower bound and no more", () => {
  const problem = generateProblem({ family: "changeovers", jobs: 12 });
  const optimum = solve(problem).cost.total;
  const bounds = [1_500, 6_000, 1e6].map(
    (nodes) => runNetwork(problem, { room: { nodes, arcs: 8 * nodes } }).provedBound,
  );
  expect(bounds[0]).toBeLessThan(optimum);
  expect(bounds[1]).toBeGreaterThan(bounds[0]);
  expectAtMost(bounds[1], optimum);
  expect(bounds[2]).toBe(optimum);
});

describe("the step", () => {
  const stepOf = (times, more) =>
    timeStep(
      contextOf({
        rates: { tardiness: 1 },
        jobs: times.map((time, at) => ({ id: `${at}`, modes: [{ time }], due: 0.123456789 })),
        ...more,
      }).instance,
    );

  test.each([
    [[6, 15, 21], 3],
    [[0.25, 1.5, 2], 0.25],
    [[0.1, 0.7, 12.3], 0.1],
    [[7 / 60, 1.5, 25 / 60], 1 / 60],
    [[1, Math.PI, Math.SQRT2], Number.NaN],
  ])("of %j is %d", (times, step) => expect(stepOf(times).toPrecision(12)).toBe(step.toPrecision(12)));

  test("is finer where the stop stretches time", () => {
    expect(stepOf([4, 8], { maintenance: { baseDuration: 4, deterioration: 0.25 } })).toBe(1);
  });

  test("lets tenths and quarter hours be proved as whole numbers are", () => {
    const whole = generateProblem({ family: "promised", jobs: 12 });
    const optimum = solve(whole).cost.total;
    for (const unit of [10, 4]) {
      const jobs = whole.jobs.map((job) => ({
        ...job,
        due: job.due / unit,
        release: (job.release ?? 0) / unit,
        modes: job.modes.map(({ time, cost }) => ({ time: time / unit, cost: cost / unit })),
      }));
      const incumbent = runNetwork({ ...whole, jobs });
      expect(incumbent.isProved).toBe(true);
      expectAbout(incumbent.cost * unit, optimum);
    }
  });
});
