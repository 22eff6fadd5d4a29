import { describe, expect, test } from "vitest";
import { evaluate, generateProblem, solve, verify } from "../index.js";
import { failureOf } from "../testing/assertions.js";
import { dice, feasibleProblems } from "../testing/problems.js";

const problem = generateProblem({ family: "interior", jobs: 60 });
const solution = solve(problem, { certificate: true });

function verifyChanged(change) {
  const changed = structuredClone(solution);
  change(changed);
  return verify(problem, changed);
}

/** A plan with true figures that claims to be optimal. */
function claimOptimal(ofProblem, plan, prices) {
  const evaluation = evaluate(ofProblem, plan);
  return { ...evaluation, status: "optimal", lowerBound: evaluation.cost.total, certificate: { prices } };
}

test("proves a solution with its certificate", () => {
  expect(verify(problem, solution)).toMatchObject({
    verdict: "optimal",
    valid: true,
    optimal: true,
    issues: [],
  });
});

test("calls a solution without a certificate valid but unproved", () => {
  const verification = verifyChanged((changed) => delete changed.certificate);
  expect(verification).toMatchObject({ verdict: "unproved", valid: true, optimal: false, lowerBound: null });
});

describe("finds a solution wrong", () => {
  test.each([
    ["cost.total", (changed) => Object.assign(changed.cost, { total: changed.cost.total * 0.999 })],
    ["cost.tardiness", (changed) => Object.assign(changed.cost, { tardiness: 0 })],
    ["lowerBound", (changed) => Object.assign(changed, { lowerBound: changed.cost.total * 1.001 })],
    ["schedule[3].end", (changed) => Object.assign(changed.schedule[3], { end: 1 })],
    ["schedule[3].dueEnd", (changed) => Object.assign(changed.schedule[3], { dueEnd: 1e9 })],
    ["schedule[3].mode", (changed) => Object.assign(changed.schedule[3], { mode: "warp" })],
    ["schedule", (changed) => changed.schedule.pop()],
    ["maintenance.end", (changed) => Object.assign(changed.maintenance, { end: 0 })],
    ["window", (changed) => Object.assign(changed, { window: null })],
    ["window", (changed) => Object.assign(changed.window, { start: -5 })],
    ["window", (changed) => Object.assign(changed.window, { end: 1e308 })],
    ["certificate", (changed) => changed.certificate.prices.splice(1)],
    ["certificate", (changed) => changed.certificate.prices.splice(0)],
    ["certificate.prices[0]", (changed) => changed.certificate.prices[0].pop()],
    ["certificate.prices[0][2]", (changed) => changed.certificate.prices[0].splice(2, 1, null)],
  ])("at %s", (path, change) => {
    const verification = verifyChanged(change);
    expect(verification).toMatchObject({ verdict: "wrong", valid: false, optimal: false });
    expect(verification.issues[0].path).toBe(path);
    expect(verification.message).toContain(path);
  });

  test("where a feasible one states a bound that its prices do not give", () => {
    const verification = verifyChanged((changed) => {
      changed.status = "feasible";
      changed.certificate.prices.splice(1);
    });
    expect(verification.message).toMatch(/^Wrong: certificate: does not prove the bound of/);
  });
});

test("no borrowed or altered certificate proves a costlier plan", () => {
  const die = dice(1);
  const alterations = [
    (price) => price,
    (price) => price * 1.5,
    (price) => price + 100 * die.random(),
    ...[1e15, 1e18, -1e18, 1e99, 1e308, -1e308].flatMap((huge) => [
      (price) => price + huge,
      (price, job) => (job === 0 ? huge : price),
      (price, job) => price + (job % 2 ? huge : -huge),
    ]),
  ];
  let costlier = 0;
  for (const other of feasibleProblems(120, { least: 3, jobs: 12 })) {
    const { schedule, maintenance, cost, certificate } = solve(other, { certificate: true });
    const plan = { schedule: [...schedule.slice(0, -2), ...schedule.slice(-2).reverse()], maintenance };
    if (failureOf(() => evaluate(other, plan)) || evaluate(other, plan).cost.total <= cost.total * (1 + 1e-8))
      continue;
    costlier++;
    for (const alter of alterations) {
      const claim = claimOptimal(
        other,
        plan,
        certificate.prices.map((list) => list.map(alter)),
      );
      expect(verify(other, claim)).toMatchObject({ verdict: "wrong", issues: [{ path: "certificate" }] });
    }
  }
  expect(costlier).toBeGreaterThan(30);
});

test("a proof for one stop position does not pass for all", () => {
  const narrowed = { ...problem, maintenance: { ...problem.maintenance, required: true, minJobsBefore: 40 } };
  expect(verify(problem, solve(narrowed, { certificate: true })).verdict).toBe("wrong");
});

test("does not skip early stop positions where the stop slows a job down", () => {
  const jobs = [
    { id: "slowed", modes: [{ time: 1, timeAfter: 50 }] },
    ...["a", "b", "c"].map((id) => ({ id, modes: [{ time: 20, timeAfter: 1 }] })),
  ];
  const rates = { earliness: 1, tardiness: 10, windowStart: 1, windowSize: 10 };
  const slowing = { rates, maintenance: { baseDuration: 1 }, jobs };
  expect(solve(slowing).maintenance.jobsBefore).toBe(1);
  const late = solve(
    { ...slowing, maintenance: { baseDuration: 1, minJobsBefore: 4 } },
    { certificate: true },
  );
  expect(verify(slowing, late).verdict).toBe("wrong");
});

test("ignores the prices of frozen jobs", () => {
  const released = { ...problem, frozen: [{ job: "J1", mode: "1" }] };
  const best = solve(released, { certificate: true });
  const prices = best.certificate.prices.map((list) => list.with(0, 1e12));
  expect(verify(released, { ...best, certificate: { prices } }).verdict).toBe("optimal");
  expect(verify(released, claimOptimal(released, { schedule: best.schedule }, prices)).verdict).toBe("wrong");
});

test("prices each job's stated window where windows are individual", () => {
  const individual = { ...problem, window: "individual" };
  const changed = solve(individual, { certificate: true });
  changed.schedule[0].dueEnd += 10;
  expect(verify(individual, changed).issues[0].path).toBe("cost.total");
});

test("refuses what is not a solution", () => {
  const failure = failureOf(() => verify(problem, { schedule: [{ job: "J1" }] }));
  expect(failure).toMatchObject({ code: "INVALID_INPUT", input: "solution" });
  expect(failure.issues.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["cost", "schedule[0].mode"]),
  );
});

test("uses the whole certificate, however little the solution claims", () => {
  const verification = verifyChanged((changed) =>
    Object.assign(changed, { status: "feasible", lowerBound: 0 }),
  );
  expect(verification.verdict).toBe("optimal");
});

test("states the tolerance of a proof where it is large enough to show", () => {
  expect(verify(problem, solution).message).toBe("Proved optimal: no plan costs less.");
  const dear = {
    ...problem,
    jobs: [{ id: "dear", modes: [{ time: 1, cost: 1e12 }] }, ...problem.jobs.slice(0, 3)],
  };
  expect(verify(dear, solve(dear, { certificate: true })).message).toMatch(
    /^Proved optimal to within 1,000(\.\d+)? \(one part in a billion\): no plan saves more than that\.$/,
  );
});

test.each([
  ["an order book", generateProblem({ family: "promised", jobs: 8 }), null],
  ["the paper's problem", generateProblem({ jobs: 8 }), { start: 1e4, end: 1e4 }],
])(
  "where search claims more for %s than its curves give, it is unproved and not wrong",
  (_, searched, window) => {
    const found = solve(searched, { method: "search", effort: 0.001, certificate: true });
    const plan = { schedule: found.schedule.toReversed(), window };
    const claim = { ...claimOptimal(searched, plan, []), certificate: found.certificate };
    expect(claim.cost.total).toBeGreaterThan(found.cost.total);
    for (const status of ["optimal", "feasible"]) {
      const verification = verify(searched, { ...claim, status });
      expect(verification).toMatchObject({ verdict: "unproved", valid: true, optimal: false });
      expect(verification.lowerBound).toBeLessThanOrEqual(found.cost.total);
      expect(verification.message).toContain("rests on a search");
    }
  },
);
