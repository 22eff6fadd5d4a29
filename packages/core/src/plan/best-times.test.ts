import { expect, test } from "vitest";
import { evaluate, solve } from "../index.js";
import { expectAbout, failureOf } from "../testing/assertions.js";
import { feasibleBooks } from "../testing/books.js";
import { costOfBookPlan } from "../testing/exhaustive-books.js";
import { dice, shuffled } from "../testing/problems.js";

test("a plan gets the times and the window that a linear program gives it, and a stated window is kept", () => {
  let [priced, waited] = [0, 0];
  for (const [seed, problem] of feasibleBooks(500, { jobs: 12 }).entries()) {
    const die = dice(seed + 1);
    const { schedule, maintenance } = solve(problem, { timeLimit: 0 });
    const frozen = problem.frozen?.length ?? 0;
    const start = die.below(40);
    const shares = problem.window !== "individual" && problem.jobs.some((job) => job.due === undefined);
    const window =
      shares && die.chance(0.4)
        ? { start, end: start + (problem.window.endsWith("date") ? 0 : die.below(20)) }
        : null;
    const plan = {
      schedule: [...schedule.slice(0, frozen), ...shuffled(schedule.slice(frozen), die)],
      maintenance,
      window,
    };
    // The shuffle may break a phase.
    if (failureOf(() => evaluate(problem, plan))?.message.includes("phase")) continue;
    const evaluation = evaluate(problem, plan);
    expectAbout(evaluation.cost.total, costOfBookPlan(problem, plan), `book ${seed}`);
    if (window) expect(evaluation.window).toEqual(window);
    priced++;
    waited += evaluation.schedule.some((row, at, rows) => at > 0 && row.start > rows[at - 1].end + 10);
  }
  expect(priced).toBeGreaterThan(300);
  expect(waited).toBeGreaterThan(50);
});

const timesOf = (problem, maintenance) =>
  evaluate(problem, { schedule: problem.jobs.map(({ id }) => ({ job: id })), maintenance }).schedule.map(
    (row) => [row.start, row.end],
  );
const job = (id, time, more) => ({ id, modes: [{ time }], ...more });

test("of equally cheap timings it takes the earliest, even where the rates tie only in decimals", () => {
  const jobs = [
    job("A", 2, { due: 10, rates: { earliness: 0.1 } }),
    job("B", 2, { due: 14, rates: { earliness: 0.2 } }),
    job("C", 2, { due: 0 }),
  ];
  expect(timesOf({ rates: { tardiness: 0.3 }, jobs })).toEqual([
    [0, 2],
    [2, 4],
    [4, 6],
  ]);
  expect(
    timesOf({ rates: { earliness: 1, tardiness: 1 }, jobs: [job("A", 2, { due: { start: 7, end: 20 } })] }),
  ).toEqual([[5, 7]]);
});

test("frozen jobs do not wait for their promise, and the stop follows the job before it at once", () => {
  const problem = {
    rates: { earliness: 1, tardiness: 1 },
    maintenance: { baseDuration: 1, deterioration: 1 },
    jobs: [job("A", 2, { due: 30, release: 1 }), job("B", 2, { due: 40 })],
    frozen: [{ job: "A", mode: "1" }],
  };
  expect(timesOf(problem, { jobsBefore: 1 })).toEqual([
    [1, 3],
    [38, 40],
  ]);
  expect(solve({ ...problem, maintenance: { ...problem.maintenance, required: true } }).maintenance).toEqual({
    jobsBefore: 1,
    start: 3,
    end: 7,
  });
});

test("a changeover may precede the release, and rows and costs gain it only with changeovers", () => {
  const jobs = [job("A", 2, { due: 9, family: "x" }), job("B", 2, { due: 9, family: "y", release: 5 })];
  const plan = { schedule: [{ job: "A" }, { job: "B" }] };
  const { schedule, cost, window } = evaluate(
    { rates: { tardiness: 1 }, changeovers: { time: 3, cost: 4 }, jobs },
    plan,
  );
  expect(schedule.map((row) => [row.changeover, row.start])).toEqual([
    [0, 0],
    [3, 5],
  ]);
  expect([cost.changeover, cost.total, window]).toEqual([4, 4, null]);
  const plain = evaluate({ rates: { tardiness: 1 }, jobs }, plan);
  expect(["changeover" in plain.cost, "changeover" in plain.schedule[0]]).toEqual([false, false]);
});

test("a job that ends at 0.1 + 0.2 keeps a promise of 0.3", () => {
  const solution = solve({
    rates: { tardiness: 1e12 },
    jobs: [job("A", 0.1, { due: 0.1 }), job("B", 0.2, { due: 0.3 })],
  });
  expect(solution).toMatchObject({ status: "optimal", cost: { total: 0 } });
});
