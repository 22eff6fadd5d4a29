import { describe, expect, test } from "vitest";
import { evaluate, FAMILIES, generateProblem, parseProblem, solutionSchema, solve, verify } from "./index.js";
import { expectClose, failureOf } from "./testing/assertions.js";
import { dice, feasibleProblems, shuffled } from "./testing/problems.js";

const problems = feasibleProblems(200, { jobs: 60 });
const optimumOf = (problem) => solve(problem).cost.total;
const SLACK = 1 + 1e-11;

test("a constraint never lowers the optimum", () => {
  const die = dice(1);
  let raised = 0;
  for (const problem of feasibleProblems(200, { jobs: 60, constraints: false })) {
    const tighter = structuredClone(problem);
    const job = die.pick(tighter.jobs);
    const stop = tighter.maintenance ?? {};
    die.pick([
      () => Object.assign(job, { phase: die.pick(["before", "after"]) }),
      () => Object.assign(tighter, { frozen: [{ job: job.id, mode: "1" }] }),
      () => Object.assign(stop, { required: true }),
      () => Object.assign(stop, { minJobsBefore: die.below(tighter.jobs.length) }),
      () => Object.assign(stop, { maxJobsBefore: die.below(tighter.jobs.length) }),
    ])();
    if (failureOf(() => solve(tighter))?.code === "INFEASIBLE") continue;
    const [free, bound] = [optimumOf(problem), optimumOf(tighter)];
    expect(bound * SLACK).toBeGreaterThanOrEqual(free);
    if (bound > free * SLACK) raised++;
  }
  expect(raised).toBeGreaterThan(20);
});

test("an added mode never raises the optimum", () => {
  const die = dice(2);
  for (const problem of problems) {
    const wider = JSON.parse(JSON.stringify(problem));
    die.pick(wider.jobs).modes.push({ time: die.below(20), timeAfter: die.below(20), cost: die.below(200) });
    expect(optimumOf(wider)).toBeLessThanOrEqual(optimumOf(problem) * SLACK);
  }
});

test("the order of jobs and of modes does not change the optimum", () => {
  const die = dice(3);
  for (const problem of problems.map(parseProblem)) {
    const jobs = shuffled(problem.jobs, die).map((job) => ({ ...job, modes: shuffled(job.modes, die) }));
    expectClose(optimumOf({ ...problem, jobs }), optimumOf(problem));
  }
});

test("every solution fits its schema, evaluates to itself and verifies", () => {
  for (const problem of problems) {
    const solution = JSON.parse(JSON.stringify(solve(problem, { certificate: true })));
    const { cost, window, maintenance, schedule, notes } = solutionSchema.parse(solution);
    expect(evaluate(problem, solution)).toEqual({ cost, window, maintenance, schedule, notes });
    expect(evaluate(problem, { schedule, maintenance }).cost).toEqual(cost);
    expect(verify(problem, solution)).toMatchObject({ verdict: "optimal", cost: cost.total });
  }
});

describe("at 5,000 jobs, the certificate proves the optimum", () => {
  const die = dice(4);
  const eachMode = (change) => (problem) => {
    for (const mode of problem.jobs.flatMap((job) => job.modes)) change(mode);
  };
  const shapes = {
    "all jobs are identical": (problem) => {
      for (const job of problem.jobs) job.modes = problem.jobs[0].modes;
    },
    "there are 300 products": (problem) => {
      for (const job of problem.jobs) job.modes = problem.jobs[die.below(300)].modes;
    },
    "the stop changes nothing": (problem) => {
      eachMode((mode) => Object.assign(mode, { timeAfter: mode.time }))(problem);
      problem.maintenance = { baseDuration: 0 };
    },
    "most weights are equal": (problem) => Object.assign(problem.rates, { earliness: 0, windowStart: 1 }),
    "the stop slows some jobs": eachMode((mode) =>
      Object.assign(mode, { timeAfter: mode.time * (0.5 + die.random()) }),
    ),
    "most jobs have a phase": (problem) => {
      for (const job of problem.jobs) job.phase = die.pick(["before", "after", undefined]);
    },
    "jobs alternate around a late stop, among others with a phase": (problem) => {
      for (const job of problem.jobs) job.phase = die.chance(0.1) ? die.pick(["before", "after"]) : undefined;
      Object.assign(problem.rates, { windowStart: 0 });
      Object.assign(problem.maintenance, { deterioration: 0, minJobsBefore: 2000, maxJobsBefore: 2000 });
    },
    "jobs alternate around a fixed stop": (problem) => {
      eachMode((mode) => Object.assign(mode, { timeAfter: Math.round(mode.time * 9500) / 1e4 }))(problem);
      Object.assign(problem.rates, { windowStart: 4, windowSize: 8 });
      Object.assign(problem.maintenance, { required: true, minJobsBefore: 1000, maxJobsBefore: 2000 });
    },
  };

  function expectProof(problem) {
    const solution = solve(problem, { certificate: true });
    expect(solution.status).toBe("optimal");
    expect(verify(problem, solution).verdict).toBe("optimal");
  }

  test.each(Object.keys(FAMILIES))("of the %s family", (family) =>
    expectProof(generateProblem({ family, jobs: 5000 })),
  );

  test.each(Object.keys(shapes))("where %s", (shape) => {
    const problem = generateProblem({ family: "interior", jobs: 5000 });
    shapes[shape](problem);
    expectProof(problem);
  });
});
