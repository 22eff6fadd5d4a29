import { expect, test } from "vitest";
import { evaluate, generateProblem, promiseCosts, solve, templateProblem } from "../index.js";
import { expectClose, failureOf } from "../testing/assertions.js";
import { smallBook } from "../testing/small-book.js";

const job = (id, time, end, tardiness, fields = {}) => ({
  id,
  modes: [{ time }],
  due: { end },
  rates: { tardiness },
  ...fields,
});
const inOrder = ({ jobs }) => ({
  schedule: jobs.map(({ id, modes }) => ({ job: id, mode: modes[0].id ?? "1" })),
});

function* orders(jobs) {
  if (jobs.length === 0) yield [];
  for (const first of jobs) {
    for (const rest of orders(jobs.filter((other) => other !== first))) {
      for (const mode of first.modes.keys()) yield [{ job: first.id, mode: `${mode + 1}` }, ...rest];
    }
  }
}

/** Every valid plan, timed so that lateness of the one job is avoided wherever it can be. */
function everyPlan(book, id) {
  const jobs = book.jobs.map((each) => (each.id === id ? { ...each, rates: { tardiness: 1e9 } } : each));
  const stops = [null, ...(book.maintenance ? jobs.map((_, jobsBefore) => ({ jobsBefore })) : [])];
  return [...orders(jobs)].flatMap((schedule) =>
    stops.flatMap((maintenance) => {
      let found = [];
      failureOf(() => {
        const { cost, schedule: rows } = evaluate({ ...book, jobs }, { schedule, maintenance });
        found = [{ total: cost.total, row: rows.find((row) => row.job === id) }];
      });
      return found;
    }),
  );
}

test("agrees with trying every plan of small books", () => {
  const outcomes = { possible: 0, impossible: 0, "not-found": 0, proved: 0 };
  for (let seed = 1; seed <= 40; seed++) {
    const book = smallBook(seed, 3);
    const solution = solve(book);
    for (const late of promiseCosts(book, solution)) {
      outcomes[late.outcome]++;
      const plans = everyPlan(book, late.job);
      const keeping = plans.filter(({ row }) => row.tardiness === 0).map(({ total }) => total);
      expect(keeping.length > 0, `seed ${seed}`).toBe(late.outcome === "possible");
      if (late.outcome === "impossible") {
        expect(late.earliestEnd).toBeLessThanOrEqual(Math.min(...plans.map(({ row }) => row.end)));
      }
      if (late.outcome !== "possible") continue;
      expectClose(solution.cost.total + late.extraCost, Math.min(...keeping), `seed ${seed}`);
      outcomes.proved += late.proved;
    }
  }
  expect(outcomes.impossible).toBeGreaterThan(5);
  expect(outcomes.proved).toBe(outcomes.possible);
  expect(outcomes.proved).toBeGreaterThan(5);
});

test("says who pays for keeping a promise, dearest promise first", () => {
  const book = {
    calendar: { start: "2027-03-04T08:00", unit: "hour" },
    rates: { tardiness: 1 },
    jobs: [job("A", 4, 4, 10), job("B", 2, 3, 2), job("C", 5, 1, 1)],
  };
  expect(promiseCosts(book, inOrder(book))).toEqual([
    {
      job: "C",
      tardiness: 10,
      lateCost: 10,
      outcome: "impossible",
      earliestEnd: 5,
      earliestEndsAt: "2027-03-04T13:00:00+00:00",
    },
    {
      job: "B",
      tardiness: 3,
      lateCost: 6,
      outcome: "possible",
      extraCost: 14,
      costToRest: 20,
      proved: true,
      newlyLate: ["A"],
    },
  ]);
});

test("a promise that only a detour through another family can keep is not called impossible", () => {
  const book = {
    rates: { tardiness: 1 },
    changeovers: { initial: "black", pairs: [{ from: "black", to: "white", time: 10 }] },
    jobs: [job("white", 1, 2, 1, { family: "white" }), job("grey", 1, 99, 1, { family: "grey" })],
  };
  expect(promiseCosts(book, inOrder(book))).toMatchObject([{ outcome: "possible", extraCost: -9 }]);
});

test("a large book gets its dearest promises priced, the same each time, and none proved", () => {
  const book = generateProblem({ family: "promised", jobs: 600 });
  const costs = promiseCosts(book, inOrder(book), { effort: 0.01 });
  expect(costs.slice(0, 4)).toMatchObject(Array(4).fill({ outcome: "possible", proved: false }));
  expect(new Set(costs.slice(4).map(({ outcome }) => outcome))).toEqual(new Set(["not-tried"]));
  expect(promiseCosts(book, inOrder(book), { effort: 0.01 })).toEqual(costs);
});

test("tries nothing once the time is up", () => {
  const book = { rates: { tardiness: 1 }, jobs: [job("A", 4, 4, 10), job("B", 2, 3, 2)] };
  expect(promiseCosts(book, inOrder(book), { shouldStop: () => true })).toMatchObject([
    { outcome: "not-tried" },
  ]);
});

test("a late quote is no promise", () => {
  const solution = solve(templateProblem());
  expect(solution.cost.tardiness).toBeGreaterThan(0);
  expect(promiseCosts(templateProblem(), solution)).toEqual([]);
});

test("a promise that only the speed after a stop can keep is not called impossible", () => {
  const jobs = [job("A", 9, 5, 1, { modes: [{ time: 9, timeAfter: 2 }] })];
  const book = { rates: { tardiness: 1 }, maintenance: { baseDuration: 1, cost: 50 }, jobs };
  expect(promiseCosts(book, solve(book))).toMatchObject([
    { outcome: "possible", costToRest: 50, proved: true },
  ]);
});
