import { expect, test } from "vitest";
import { evaluate, solve } from "../../../index.js";
import { replay, toEvaluation } from "../../../plan/replay.js";
import { sequenceOfSteps } from "../../../plan/steps.js";
import { expectAbout } from "../../../testing/assertions.js";
import { feasibleBooks } from "../../../testing/books.js";
import { contextOf, hasFreeJobs } from "../../../testing/solver-context.js";
import { Moves } from "./moves.js";
import { Planner } from "./planner.js";
import { Route } from "./route.js";
import { Screen } from "./screen.js";

/** The cost of steps as a user's plan, which `evaluate` refuses if it breaks a constraint. */
function costAsPlan(problem, { book, problem: packed }, steps) {
  const { schedule, maintenance } = toEvaluation(packed, replay(packed, sequenceOfSteps(book, steps)));
  return evaluate(problem, { schedule, maintenance }).cost.total;
}

function randomCuts({ from, to }, random) {
  const [a, b, c, d] = Array.from({ length: 4 }, () => from + Math.floor(random() * (to - from + 1))).sort(
    (one, other) => one - other,
  );
  return a < b && c < d ? [a, b, c, d] : undefined;
}

test("any move leaves a valid plan, whose cost the route knows, and one that is tried is made only if it saves", () => {
  let made = 0;
  for (const problem of feasibleBooks(120, { least: 5, jobs: 10 }).filter(hasFreeJobs)) {
    const { instance, incumbent, budget, random } = contextOf(problem);
    const route = new Route(instance);
    const moves = new Moves(route, budget);
    route.load(incumbent.steps);
    for (let draw = 0; draw < 20; draw++) {
      const [cuts, before] = [randomCuts(route, random), route.cost];
      if (cuts && draw % 2 === 0 && moves.force(...cuts)) route.refresh();
      else if (cuts && moves.tryMove(...cuts)) expect(route.cost).toBeLessThan(before);
      else continue;
      made++;
      expectAbout(instance.frozenCost + route.cost, costAsPlan(problem, instance, route.plan));
    }
  }
  expect(made).toBeGreaterThan(300);
});

test("where nothing waits, neither the screen nor the estimate turns down a move that saves", () => {
  let saving = 0;
  for (const book of feasibleBooks(100, { least: 6, jobs: 10, modes: 1, constraints: false })) {
    const jobs = book.jobs.map(({ release: _, ...job }) => ({
      ...job,
      rates: { ...job.rates, earliness: 0 },
    }));
    const { instance, incumbent, budget, random } = contextOf({
      ...book,
      window: "individual",
      maintenance: undefined,
      jobs,
    });
    const route = new Route(instance);
    const [moves, screen] = [new Moves(route, budget), new Screen(route)];
    for (let draw = 0; draw < 30; draw++) {
      route.load(incumbent.steps);
      const [cuts, before] = [randomCuts(route, random), route.cost];
      if (!cuts || !moves.force(...cuts)) continue;
      route.refresh();
      if (route.cost > before - 1e-6) continue;
      saving++;
      route.load(incumbent.steps);
      expect([screen.mayGain(...cuts), moves.tryMove(...cuts)]).toEqual([true, true]);
    }
  }
  expect(saving).toBeGreaterThan(300);
});

test("the search alone reaches the proved optimum of nearly every book of ten jobs", () => {
  const books = feasibleBooks(30, { least: 10, jobs: 10 }).filter(hasFreeJobs);
  const reached = books.filter((problem) => {
    const context = contextOf(problem, 2e7);
    new Planner(context).improve(context.budget.total);
    return context.incumbent.cost <= solve(problem).cost.total * (1 + 1e-9);
  });
  expect(reached.length).toBeGreaterThanOrEqual(0.85 * books.length);
});
