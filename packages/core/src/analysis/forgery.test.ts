import { describe, expect, test } from "vitest";
import { evaluate, generateProblem, solve, templateProblem, verify } from "../index.js";
import { feasibleProblems } from "../testing/problems.js";
import { smallBook } from "../testing/small-book.js";

const claimOf = (evaluation) => ({ ...evaluation, status: "feasible", lowerBound: 0 });
const inOrder = ({ jobs }) => jobs.map(({ id }) => ({ job: id, mode: "1" }));

/** Each figure and date of a solution, as its path, the object that holds it, and its key. */
function figuresOf({ cost, window, maintenance, schedule }) {
  const holders = [
    ["cost", cost],
    ["window", window],
    ["maintenance", maintenance],
    ...schedule.map((row, at) => [`schedule[${at}]`, row]),
  ];
  return holders.flatMap(([path, holder]) =>
    Object.keys(holder ?? {})
      .filter((key) => !["job", "mode", "jobsBefore"].includes(key))
      .map((key) => [`${path}.${key}`, holder, key]),
  );
}

/** The paths of the figures that can be altered, one at a time, without the solution becoming wrong. */
function unnoticed(problem, solution, amount) {
  expect(verify(problem, solution).issues).toEqual([]);
  const alter = (value, sign) =>
    typeof value === "number"
      ? value + sign * amount
      : new Date(Date.parse(value) + sign * 60_000).toISOString();
  return figuresOf(solution).flatMap(([path, holder, key], at) => {
    const value = holder[key];
    holder[key] = alter(value, at % 3 ? 1 : -1);
    const { valid } = verify(problem, solution);
    holder[key] = value;
    return valid ? [path] : [];
  });
}

describe("every figure of a solution is checked", () => {
  const isModest = (problem) => !/e[+-]|\d{6}[,.}]/.test(JSON.stringify(problem).replace(/\.\d+/g, "."));
  const problems = feasibleProblems(40, { least: 2, jobs: 4 }).filter(isModest);
  // An individual window is the claimant's to choose, so moving its edge is a fault only if that changes a cost.
  const charged = problems.map((problem) => ({
    ...problem,
    rates: { ...problem.rates, windowStart: 1.5, windowSize: 2.5 },
  }));

  test("in the paper's problems", () => {
    expect(charged.length).toBeGreaterThan(15);
    for (const problem of charged) expect(unnoticed(problem, solve(problem), 0.01)).toEqual([]);
  });

  test("however late a window is quoted", () => {
    for (const problem of charged.filter(({ window }) => window !== "individual")) {
      const plan = { ...solve(problem), window: { start: 1e12, end: 1e12 } };
      // Only a figure that is itself that large has lost the digits to show so small a change.
      const large = /due|earliness|window|total/i;
      expect(
        unnoticed(problem, claimOf(evaluate(problem, plan)), 0.01).filter((path) => !large.test(path)),
      ).toEqual([]);
      expect(unnoticed(problem, claimOf(evaluate(problem, plan)), 50)).toEqual([]);
    }
  });

  test("in order books, with their changeovers and dates", () => {
    const seen = new Set();
    for (let seed = 1; seed <= 16; seed++) {
      const book = smallBook(seed, 3);
      const maintenance = book.maintenance && { jobsBefore: 1 };
      const solution = claimOf(evaluate(book, { schedule: inOrder(book), maintenance }));
      expect(unnoticed(book, solution, 0.01)).toEqual([]);
      for (const [path] of figuresOf(solution)) seen.add(path);
    }
    expect([...seen]).toEqual(
      expect.arrayContaining([
        "cost.changeover",
        "maintenance.endsAt",
        "window.startsAt",
        "schedule[2].dueEndsAt",
      ]),
    );
  });
});

test("a window quoted at 1e12 does not excuse forged times", () => {
  const problem = {
    ...templateProblem(),
    rates: { earliness: 0, tardiness: 1, windowStart: 0, windowSize: 1 },
  };
  const best = solve(problem, { certificate: true });
  const late = { ...best, ...evaluate(problem, { ...best, window: { start: 1e12, end: 1e12 } }) };
  expect(verify(problem, late).verdict).toBe("optimal");
  for (const row of late.schedule) Object.assign(row, { start: -5, end: 0 });
  expect(verify(problem, late).issues[0].path).toBe("schedule[0].start");
});

describe("an order book's stated starts", () => {
  const book = {
    rates: { earliness: 1, tardiness: 1, windowStart: 0, windowSize: 1 },
    jobs: [
      { id: "A", release: 1, modes: [{ time: 2 }] },
      { id: "B", modes: [{ time: 3 }] },
    ],
  };
  const best = claimOf(evaluate(book, { schedule: inOrder(book) }));
  const delayed = (by) => {
    const later = structuredClone(best);
    for (const part of [later.window, ...later.schedule]) {
      for (const key of ["start", "end", "dueStart", "dueEnd"]) if (key in part) part[key] += by;
    }
    return later;
  };

  test("need not be the best", () => expect(verify(book, delayed(1e5)).verdict).toBe("unproved"));

  test("may not precede a release", () => {
    expect(verify(book, delayed(-0.5)).issues.map(({ path }) => path)).toContain("schedule[0].start");
  });

  test("may not be so late that the jobs' times vanish", () => {
    const vanished = delayed(1e20);
    for (const row of vanished.schedule) Object.assign(row, { earliness: 0, tardiness: 0 });
    for (const part of Object.keys(vanished.cost)) vanished.cost[part] = 0;
    expect(verify(book, vanished)).toMatchObject({
      verdict: "wrong",
      issues: [{ path: "schedule[0].start" }],
    });
  });
});

describe("dates", () => {
  const plain = generateProblem({ jobs: 4 });
  const dated = { ...plain, calendar: { start: "2027-03-04T08:00", timeZone: "Asia/Tokyo", unit: "minute" } };

  test("may be left out, or written in another offset", () => {
    expect(verify(dated, solve(plain)).valid).toBe(true);
    const solution = solve(dated);
    solution.schedule[0].startsAt = new Date(solution.schedule[0].startsAt).toISOString();
    expect(verify(dated, solution).valid).toBe(true);
  });

  test("are noted as unchecked without a calendar", () => {
    expect(verify(plain, solve(dated))).toMatchObject({
      valid: true,
      notes: [expect.stringContaining("not checked")],
    });
  });

  test("cannot be right for times past the horizon", () => {
    const late = claimOf(evaluate(plain, { ...solve(plain), window: { start: 1e11, end: 1e11 } }));
    late.window.startsAt = "2027-03-04T08:00";
    expect(verify(dated, late).message).toContain("past the calendar's horizon");
  });
});

test("figures that a spreadsheet has cut to 15 digits are still right", () => {
  const problem = generateProblem({ family: "interior", jobs: 40, window: "slack" });
  const cut = (_, value) => (typeof value === "number" ? Number(value.toPrecision(15)) : value);
  const solution = JSON.parse(JSON.stringify(solve(problem, { certificate: true }), cut));
  expect(verify(problem, solution).verdict).toBe("optimal");
});
