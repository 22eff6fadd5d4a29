import { expect, test } from "vitest";
import { compare, evaluate, parseProblem, solve } from "../index.js";
import { expectClose, failureOf, sumOfParts } from "../testing/assertions.js";
import { costOfPlan } from "../testing/exhaustive.js";
import { dice, feasibleProblems, shuffled } from "../testing/problems.js";

const problem = {
  rates: { earliness: 2, tardiness: 10, windowStart: 1, windowSize: 3, flowTime: 0.5, makespan: 4 },
  maintenance: { baseDuration: 2, deterioration: 0.5, cost: 7 },
  jobs: [
    { id: "A", modes: [{ time: 4 }] },
    {
      id: "B",
      modes: [
        { id: "slow", time: 9 },
        { id: "rush", time: 6, timeAfter: 3, cost: 5 },
      ],
    },
    { id: "C", modes: [{ time: 2, timeAfter: 1 }] },
  ],
};
const schedule = [{ job: "A" }, { job: "B", mode: "rush" }, { job: "C", mode: "1" }];
const plan = { schedule, maintenance: { jobsBefore: 1 } };

test("prices a plan that can be worked by hand", () => {
  const { cost, maintenance, schedule: rows } = evaluate(problem, { ...plan, window: { start: 5, end: 11 } });
  expect(maintenance).toEqual({ jobsBefore: 1, start: 4, end: 8 });
  expect(rows.map(({ end, earliness, tardiness }) => [end, earliness, tardiness])).toEqual([
    [4, 1, 0],
    [11, 0, 0],
    [12, 0, 1],
  ]);
  expect(cost).toEqual({
    total: 154.5,
    earliness: 2,
    tardiness: 10,
    windowStart: 15,
    windowSize: 54,
    processing: 5,
    maintenance: 7,
    flowTime: 13.5,
    makespan: 48,
  });
});

test("prices any plan as the definition does, with its own window or the best one", () => {
  const die = dice(1);
  for (const other of feasibleProblems(400, { jobs: 10, constraints: false }).map(parseProblem)) {
    const start = die.below(60);
    const own = { start, end: start + (other.window.endsWith("date") ? 0 : die.below(30)) };
    const any = {
      schedule: shuffled(other.jobs, die).map((job) => ({ job: job.id, mode: die.pick(job.modes).id })),
      maintenance: other.maintenance && die.chance(0.7) ? { jobsBefore: die.below(other.jobs.length) } : null,
      window: other.window !== "individual" && die.chance(0.5) ? own : undefined,
    };
    const { cost } = evaluate(other, any);
    expectClose(cost.total, costOfPlan(other, any));
    expectClose(sumOfParts(cost), cost.total);
  }
});

test("does not lose short jobs that follow a very long one", () => {
  const jobs = [1e12, 1e-6].map((time, at) => ({ id: `${at}`, modes: [{ time }] }));
  const rates = { earliness: 1, tardiness: 1, windowStart: 0 };
  const { cost } = evaluate(
    { window: "common-date", rates, jobs },
    { schedule: [{ job: "0" }, { job: "1" }] },
  );
  expect(cost.total).toBe(1e-6);
});

const withStop = (limits) => ({ maintenance: { ...problem.maintenance, ...limits } });
const withPhase = (phase) => ({
  jobs: problem.jobs.map((job) => ({ ...job, ...(job.id === "A" || phase === "before" ? { phase } : {}) })),
});

test.each([
  [{}, { schedule: schedule.slice(0, 2) }, 'schedule: job "C" is missing'],
  [
    {},
    { schedule: [...schedule, { job: "A" }] },
    'schedule[3].job: job "A" appears twice, in positions 1 and 4',
  ],
  [{}, { schedule: schedule.with(0, { job: "Z" }) }, 'schedule[0].job: the problem has no job "Z"'],
  [
    {},
    { schedule: schedule.with(1, { job: "B", mode: "x" }) },
    'has no mode "x"; its modes are "slow", "rush"',
  ],
  [{}, { schedule: schedule.with(1, { job: "B" }) }, 'schedule[1].mode: job "B" needs a mode'],
  [{}, { maintenance: { jobsBefore: 3 } }, "must come before the last of the 3 starts"],
  [{}, { maintainance: null }, 'maintainance: unknown key; did you mean "maintenance"?'],
  [{}, { window: { start: 5, end: 4 } }, "window: the window ends at 4, before it starts at 5"],
  [{ window: "slack-date" }, { window: { start: 4, end: 5 } }, "has no width"],
  [{ window: "individual" }, { window: { start: 4, end: 5 } }, "each job has its own"],
  [{ maintenance: undefined }, {}, "the problem has no maintenance"],
  [withStop({ required: true }), { maintenance: null }, "maintenance: the stop is required"],
  [withStop({ minJobsBefore: 2 }), {}, "minJobsBefore is 2"],
  [withStop({ maxJobsBefore: 0 }), {}, "maxJobsBefore is 0"],
  [withPhase("after"), {}, 'job "A" has phase "after", but it runs before the stop'],
  [withPhase("before"), {}, 'job "B" has phase "before", but it runs after the stop'],
  [{ frozen: [{ job: "C", mode: "1" }] }, {}, 'frozen job "C" must be in position 1'],
  [
    {
      frozen: [
        { job: "A", mode: "1" },
        { job: "B", mode: "slow" },
      ],
    },
    {},
    'job "B" is frozen in mode "slow"',
  ],
])("names what is wrong with invalid plan %#", (problemChange, planChange, message) => {
  expect(
    failureOf(() => evaluate({ ...problem, ...problemChange }, { ...plan, ...planChange })),
  ).toMatchObject({
    code: "INVALID_INPUT",
    input: "plan",
    message: expect.stringContaining(message),
  });
});

test("compare sets the plan beside the optimum, part by part", () => {
  const { optimum, saving, ...evaluation } = compare(problem, plan);
  expect(evaluation).toEqual(evaluate(problem, plan));
  expect(optimum.cost).toEqual(solve(problem).cost);
  expect(saving.total).toBe(evaluation.cost.total - optimum.cost.total);
  expectClose(sumOfParts(saving), saving.total);
});
