import { expect, test } from "vitest";
import {
  generateProblem,
  isOrderBook,
  JOB_FIELDS,
  LIMITS,
  parseProblem,
  problemSchema,
  solve,
  templateOrderBook,
  templateProblem,
} from "../index.js";
import { failureOf } from "../testing/assertions.js";
import { feasibleBooks } from "../testing/books.js";
import { ChangeoverTable } from "./changeover-table.js";

const bookWith = (job, more) => ({
  rates: { tardiness: 1 },
  jobs: [{ id: "A", modes: [{ time: 1 }], due: 5, ...job }],
  ...more,
});
const pairs = (...list) => ({ changeovers: { pairs: list } });

test.each([
  [bookWith({ due: { start: 9, end: 4 } }), "jobs[0].due: the window ends at 4, before it starts at 9"],
  [bookWith({ due: { start: 9 } }), "jobs[0].due.end: is required"],
  [bookWith({ due: { end: 9, strat: 1 } }), 'jobs[0].due.strat: unknown key; did you mean "start"?'],
  [bookWith({ rates: { tardyness: 1 } }), 'jobs[0].rates.tardyness: unknown key; did you mean "tardiness"?'],
  [bookWith({ rates: { tardiness: -1 } }), "jobs[0].rates.tardiness: must be at least 0, not -1"],
  [bookWith({ release: 2e12 }), "jobs[0].release: must be at most 1,000,000,000,000, not 2000000000000"],
  [bookWith({}, pairs()), 'jobs[0].family: job "A" has no family; with changeovers every job needs one'],
  [
    bookWith({ family: "x" }, pairs({ from: "x", to: "y" }, { from: "x", to: "y", time: 2 })),
    'changeovers.pairs[1]: the change from "x" to "y" is given twice, first as pairs[0]',
  ],
  [
    bookWith({ family: "x" }, pairs({ from: "x", to: "x", time: 2 })),
    'changeovers.pairs[0]: there is no changeover within the family "x"',
  ],
  [bookWith({ family: "x" }, pairs({ from: "x", time: 2 })), "changeovers.pairs[0].to: is required"],
  [
    bookWith({}, { jobs: [bookWith().jobs[0], { id: "B", modes: [{ time: 1 }] }] }),
    "rates.windowStart: is required, since jobs[1] has no due and must be quoted",
  ],
])("names the place and the cause: %#", (problem, message) => {
  expect(failureOf(() => parseProblem(problem))).toMatchObject({
    code: "INVALID_INPUT",
    message: expect.stringContaining(message),
  });
});

test("a book past the limit is refused, and so is search on as many jobs", () => {
  const problem = generateProblem({ jobs: LIMITS.orderBookJobs + 1 });
  expect(failureOf(() => solve(problem, { method: "search" }))?.code).toBe("TOO_LARGE");
  problem.jobs.at(-1).release = 0;
  expect(failureOf(() => solve(problem))?.message).toBe(
    "jobs: 20,001 jobs are more than the limit of 20,000 for an order book",
  );
});

test("parsing keeps every field, agrees with the schema, and shares nothing with its input", () => {
  for (const problem of feasibleBooks(60)) {
    const parsed = parseProblem(problem);
    const bySchema = problemSchema.parse(problem);
    expect({ ...parsed, jobs: [] }).toEqual({ ...bySchema, jobs: [] });
    for (const field of Object.keys(JOB_FIELDS))
      expect(parsed.jobs.map((job) => job[field])).toEqual(bySchema.jobs.map((job) => job[field]));
    expect(parsed.jobs[0].rates).not.toBe(problem.jobs[0].rates);
  }
});

test("any new field makes an order book, and a phase does not", () => {
  const withField = (field) => ({ ...templateProblem(), jobs: [{ ...templateProblem().jobs[0], ...field }] });
  const fields = [
    { due: 0 },
    { release: 0 },
    { rates: {} },
    { family: "x" },
    { phase: "before" },
    { due: undefined },
  ];
  expect(fields.map((field) => isOrderBook(withField(field)))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(fields.map((field) => solve(withField(field)).stats.method === "search")).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(solve(templateOrderBook()).status).toBe("optimal");
});

test.each([3, 1_200])(
  "the table of %i families gives pairs, the general figures, and nothing within a family",
  (count) => {
    const jobs = Array.from({ length: count }, (_, at) => ({ family: `F${at}` }));
    const list = [
      { from: "F0", to: "F2", time: 7 },
      { from: "idle", to: "F1", cost: 9 },
      { from: "F1", to: "idle", time: 99 },
    ];
    const table = new ChangeoverTable({ initial: "idle", time: 2, cost: 3, pairs: list }, jobs);
    const of = (from, to) => [table.time(from, to), table.cost(from, to)];
    expect([of(0, 2), of(2, 0), of(1, 1), of(table.initial, 1), of(table.initial, 0), table.longest]).toEqual(
      [[7, 3], [2, 3], [0, 0], [2, 9], [2, 3], 7],
    );
    const unset = new ChangeoverTable({ time: 2, cost: 3 }, jobs);
    expect([unset.time(unset.initial, 1), unset.cost(unset.initial, 1)]).toEqual([0, 0]);
  },
);
