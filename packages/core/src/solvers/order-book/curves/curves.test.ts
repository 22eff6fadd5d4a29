import { describe, expect, test } from "vitest";
import { evaluate, generateProblem, solve, verify } from "../../../index.js";
import { expectAbout, expectAtMost } from "../../../testing/assertions.js";
import { feasibleBooks } from "../../../testing/books.js";
import { bestBookCost } from "../../../testing/exhaustive-books.js";
import { dice } from "../../../testing/problems.js";
import { contextOf, hasFreeJobs } from "../../../testing/solver-context.js";
import { certifiedBound, writeCurve } from "../check-certificate.js";
import { Partition } from "./partition.js";

const count = Number(process.env.DUEWINDOW_SEEDS ?? 100);

test("however finely the plans are cut up, the bound stays under the optimum, and the certificate gives it", () => {
  let [bounds, optima, cut] = [0, 0, 0];
  for (const [at, problem] of feasibleBooks(count, { least: 2 }).filter(hasFreeJobs).entries()) {
    const context = contextOf(problem, 2e7);
    const partition = new Partition(context, () => {});
    partition.start(context.budget.after(0.2));
    partition.refine(context.budget.total, "with the window's edges");
    const curves = partition.certificate.map(({ region, curve }) => writeCurve(region, curve));
    const certified = certifiedBound(context.instance.problem, { prices: [], curves });
    const optimum = bestBookCost(problem);
    expectAtMost(certified, optimum, `book ${at}`);
    expectAtMost(context.incumbent.lowerBound, certified, `book ${at}`);
    [bounds, optima, cut] = [
      bounds + certified,
      optima + optimum,
      cut + curves.some((curve) => curve.windowStart),
    ];
  }
  expect(bounds).toBeGreaterThan(0.85 * optima);
  expect(cut).toBeGreaterThan(count / 10);
});

describe("a forged curve proves nothing", () => {
  test("any rising prices at all, however large or steep, give a bound that exhaustive search respects", () => {
    for (const [seed, problem] of feasibleBooks(count, { least: 2 }).entries()) {
      const { random, pick, below } = dice(seed + 1);
      const optimum = bestBookCost(problem);
      const { problem: packed } = contextOf(problem).instance;
      for (let attempt = 0; attempt < 10; attempt++) {
        const [length, size, offset] = [
          1 + below(30),
          pick([1, 30, 1e3, 1e18, 1e90]),
          pick([0, 0, -1e17, 1e17]),
        ];
        const prices = () =>
          Array.from({ length }, () => offset + size * random()).sort((one, other) => one - other);
        const grid = { origin: pick([0, -5, 7, -1e18]), step: pick([1e-9, 0.7, 5, 1e18]) };
        const curves = [
          { stop: null, ...grid, before: prices() },
          {
            stop: { from: 0, to: null },
            ...grid,
            before: prices(),
            after: prices(),
            jobBeforeStop: size * (random() - 0.5),
          },
        ];
        expectAtMost(certifiedBound(packed, { prices: [], curves }), optimum, `book ${seed}`);
      }
    }
  });

  const problem = generateProblem({ family: "workshop", jobs: 20 });
  const best = solve(problem, { certificate: true, effort: 0.1 });
  const { curves } = best.certificate;
  const poor = evaluate(problem, { schedule: best.schedule.toReversed() });
  const claimWith = (forged) =>
    verify(problem, {
      ...poor,
      status: "optimal",
      lowerBound: poor.cost.total,
      certificate: { prices: [], curves: forged },
    });

  test("a poor plan with the optimum's curves stays unproved", () => {
    expect(curves.length).toBeGreaterThan(2);
    const { verdict, lowerBound } = claimWith(curves);
    expect(verdict).toBe("unproved");
    expectAtMost(lowerBound, best.cost.total);
    expect(lowerBound).toBeGreaterThan(0.9 * best.cost.total);
  });

  test("curves that leave any plans out give no bound", () => {
    for (const at of curves.keys()) expectAbout(claimWith(curves.toSpliced(at, 1)).lowerBound, 0);
    expectAbout(
      claimWith(curves.map((curve) => ({ ...curve, windowStart: { from: 1e9, to: null } }))).lowerBound,
      0,
    );
  });

  test.each([
    [{ before: [5, 1], after: [5, 1] }, "must never fall"],
    [{ step: 0 }, "step must be more than 0"],
    [{ before: [] }, "at least one price"],
    [{ origin: "0" }, "must be a finite number"],
    [{ before: [0, 1e300], after: [0, 1e300] }, "too large"],
    [{ stop: { from: 9, to: 1 } }, "ends before it starts"],
  ])("a malformed curve is wrong: %j", (change, message) => {
    const { verdict, issues } = claimWith(curves.with(1, { ...curves[1], ...change }));
    expect(verdict).toBe("wrong");
    expect(issues[0].path).toMatch(/^certificate\.curves\[1\]/);
    expect(issues[0].message).toContain(message);
  });
});
