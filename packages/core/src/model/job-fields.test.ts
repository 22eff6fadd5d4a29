import { expect, test } from "vitest";
import { evaluate, JOB_FIELDS } from "../index.js";

// A declared field is accepted, read from tables and written at once. This makes sure that it is not then ignored.
// Each column has a job that states it, and what the job below then costs, worked out by hand. Alone it costs 4: it
// ends at time 4, and is quoted that time.
const CASES = {
  phase: [{ phase: "after" }, /has phase "after", but the plan has no stop/],
  due_start: [{ due: { start: 10, end: 20 } }, 2 * 6],
  due_end: [{ due: { end: 1 } }, 10 * 3],
  release: [{ release: 5 }, 9],
  earliness_rate: [{ due: 10, rates: { earliness: 3 } }, 3 * 6],
  tardiness_rate: [{ due: 1, rates: { tardiness: 7 } }, 7 * 3],
  family: [{ family: "brass" }, 4 + 50],
};

const costWith = (fields) =>
  evaluate(
    {
      window: "individual",
      rates: { earliness: 2, tardiness: 10, windowStart: 1, windowSize: 5 },
      maintenance: { baseDuration: 1 },
      changeovers: { initial: "steel", cost: 50 },
      jobs: [{ id: "A", modes: [{ time: 4 }], family: "steel", ...fields }],
      // A frozen job cannot wait to avoid being early.
      ...(fields.due && { frozen: [{ job: "A", mode: "1" }] }),
    },
    { schedule: [{ job: "A" }] },
  ).cost.total;

const headings = Object.values(JOB_FIELDS).flatMap(({ columns }) => columns.map(({ heading }) => heading));

test.each(headings)("the column %s has its effect on a plan", (heading) => {
  expect(Object.keys(CASES), "a new column needs a case").toContain(heading);
  const [fields, expected] = CASES[heading];
  expect(costWith({})).toBe(4);
  if (expected instanceof RegExp) expect(() => costWith(fields)).toThrow(expected);
  else expect(costWith(fields)).toBe(expected);
});
