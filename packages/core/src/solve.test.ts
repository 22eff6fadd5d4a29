import { describe, expect, test } from "vitest";
import cases from "./fixtures/scheduling-cases.json";
import { FAMILIES, generateProblem, LIMITS, solve, verify } from "./index.js";
import { expectClose, failureOf, sumOfParts } from "./testing/assertions.js";
import { bestCostByStop, costOfPlan } from "./testing/exhaustive.js";
import { feasibleProblems, randomProblem, seeds } from "./testing/problems.js";

const ENGINES = ["hungarian", "flow"];

describe("the exhaustive search", () => {
  test.each(cases.filter(({ problem }) => problem.jobs.length <= 5))(
    "finds the known optimum of $name",
    (known) => {
      expectClose(Math.min(...bestCostByStop(known.problem).values()), known.optimum);
    },
  );
});

describe.each(ENGINES)("the %s engine", (method) => {
  test.each(cases)("finds the known optimum of $name", ({ problem, optimum }) => {
    const solution = solve(problem, { method });
    expect(solution).toMatchObject({ status: "optimal", stats: { method } });
    expectClose(solution.cost.total, optimum);
  });

  test("gives the only best order and date of the classic seven jobs", () => {
    const { problem } = cases.find(({ name }) => name === "seven-jobs-one-date");
    const { schedule, window } = solve(problem, { method });
    expect(schedule.map((row) => problem.jobs.findIndex(({ id }) => id === row.job) + 1)).toEqual([
      6, 4, 2, 1, 3, 5, 7,
    ]);
    expect(window).toEqual({ start: 34, end: 34 });
  });

  test("proves optimality where magnitudes run from 1e-12 to 1e12 in one problem", () => {
    for (const seed of seeds(400)) {
      const problem = randomProblem(seed, { jobs: seed % 4 ? 6 : 30, style: "wild", constraints: false });
      const solution = solve(problem, { method, certificate: true });
      expect([seed, solution.status, verify(problem, solution).verdict]).toEqual([
        seed,
        "optimal",
        "optimal",
      ]);
    }
  });

  test.each([2 ** -300, 2 ** -40, 2 ** 28])(
    "scales its answer exactly with times and prices scaled by %d",
    (scale) => {
      for (const seed of seeds(40)) {
        const problem = randomProblem(seed, { jobs: 30, style: "whole", constraints: false });
        const scaled = JSON.parse(JSON.stringify(problem), (key, value) =>
          ["time", "timeAfter", "cost", "baseDuration"].includes(key) ? value * scale : value,
        );
        const solution = solve(scaled, { method });
        expect(solution.status).toBe("optimal");
        expectClose(solution.cost.total / scale, solve(problem).cost.total);
      }
    },
  );
});

test.each(["ties", "whole", "real"])("both engines equal exhaustive search on every field: %s", (style) => {
  const seen = { infeasible: 0, stop: 0, noStop: 0 };
  for (const seed of seeds(500)) {
    const problem = randomProblem(seed, { style, modes: seed % 5 ? 2 : 3 });
    const byStop = bestCostByStop(problem);
    const optimum = Math.min(...byStop.values());
    for (const method of ENGINES) {
      if (byStop.size === 0) {
        expect(failureOf(() => solve(problem, { method })).code).toBe("INFEASIBLE");
        seen.infeasible++;
        continue;
      }
      const solution = solve(problem, { method });
      const jobsBefore = solution.maintenance?.jobsBefore ?? null;
      expect(solution.status).toBe("optimal");
      for (const cost of [
        solution.cost.total,
        solution.lowerBound,
        sumOfParts(solution.cost),
        byStop.get(jobsBefore),
      ]) {
        expectClose(cost, optimum, `seed ${seed}, ${method}`);
      }
      expectClose(costOfPlan(problem, solution), optimum, `seed ${seed}, ${method}`);
      // Where a stop saves nothing, there is none.
      if (byStop.get(null) <= optimum * (1 + 1e-14)) expect(jobsBefore, `seed ${seed}`).toBeNull();
      seen[jobsBefore === null ? "noStop" : "stop"]++;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

describe("the engines agree", () => {
  function expectAgreement(problem, label) {
    const [one, other] = ENGINES.map((method) => solve(problem, { method, certificate: true }));
    expectClose(one.cost.total, other.cost.total, label);
    for (const solution of [one, other]) expect(verify(problem, solution).verdict, label).toBe("optimal");
  }

  test.each([
    [40, 300],
    [300, 24],
  ])("on random problems of up to %i jobs", (jobs, count) => {
    const problems = feasibleProblems(count, { jobs, least: jobs / 4, modes: 5 });
    expect(problems.length).toBeGreaterThan(count / 2);
    for (const [at, problem] of problems.entries()) expectAgreement(problem, `problem ${at}`);
  });

  test.each(Object.keys(FAMILIES))("on 200 %s jobs", (family) => {
    for (const window of ["common", "slack"])
      expectAgreement(generateProblem({ family, jobs: 200, window }), window);
  });

  test.each([1, 0.95, 1.05])("where a stop in mid-schedule multiplies every time by %d", (factor) => {
    const problem = generateProblem({ jobs: 400 });
    for (const mode of problem.jobs.flatMap((job) => job.modes)) mode.timeAfter = mode.time * factor;
    Object.assign(problem.maintenance, { required: true, minJobsBefore: 100, maxJobsBefore: 110 });
    expectAgreement(problem, `factor ${factor}`);
  });

  test("where a job has more modes than insertion sort takes", () => {
    expectAgreement(
      randomProblem(3, { least: 12, jobs: 12, modes: 150, style: "real", constraints: false }),
      "modes",
    );
  });
});

describe("solve", () => {
  const problem = generateProblem({ family: "interior", jobs: 2000 });
  const withoutStats = ({ stats: _, ...rest }) => rest;

  test("gives the same solution twice, and leaves its input alone", () => {
    const before = JSON.stringify(problem);
    expect(withoutStats(solve(problem, { certificate: true }))).toEqual(
      withoutStats(solve(problem, { certificate: true })),
    );
    expect(JSON.stringify(problem)).toBe(before);
  });

  test("includes a certificate only on request", () => {
    expect(solve(problem)).not.toHaveProperty("certificate");
    for (const list of solve(problem, { certificate: true }).certificate.prices)
      expect(list).toHaveLength(2000);
  });

  test("picks the engine by size", () => {
    expect(solve(generateProblem({ jobs: 4 })).stats.method).toBe("hungarian");
    expect(solve(problem).stats.method).toBe("flow");
  });

  test("refuses the hungarian method past its limit", () => {
    const failure = failureOf(() =>
      solve(generateProblem({ jobs: LIMITS.hungarianJobs + 1 }), { method: "hungarian" }),
    );
    expect(failure).toMatchObject({
      code: "TOO_LARGE",
      message: expect.stringContaining("at most 1,000 jobs"),
    });
  });

  test("keeps identical jobs in input order", () => {
    const jobs = ["a", "b", "c", "d"].map((id) => ({ id, modes: [{ time: 3 }] }));
    for (const method of ENGINES) {
      expect(solve({ rates: problem.rates, jobs }, { method }).schedule.map((row) => row.job)).toEqual([
        "a",
        "b",
        "c",
        "d",
      ]);
    }
  });

  test("reports progress that ends at the proved cost, with bounds that hold throughout", () => {
    const reports = [];
    const { cost } = solve(problem, { onProgress: (progress) => reports.push(progress) });
    for (const { lowerBound } of reports) expect(lowerBound).toBeLessThanOrEqual(cost.total * (1 + 1e-12));
    expect(reports.at(-1).done).toBe(reports.at(-1).total);
    expectClose(reports.at(-1).cost, cost.total);
  });

  test("lets an error from onProgress end the call", () => {
    const onProgress = () => {
      throw new RangeError("cancelled");
    };
    expect(() => solve(problem, { onProgress })).toThrow(RangeError);
  });

  test("names a bad option", () => {
    const failure = failureOf(() => solve(problem, { method: "flows", timelimit: 1 }));
    expect(failure).toMatchObject({ code: "INVALID_INPUT", input: "options" });
    expect(failure.message).toMatch(/method: .*did you mean "flow".*timelimit: .*did you mean "timeLimit"/s);
  });
});
