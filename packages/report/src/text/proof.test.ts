import { compare, evaluate, maintenanceProfile, solve, sweep } from "@duewindow/core";
import { expect, it } from "vitest";
import { comparisonReport, profileReport, solutionReport, sweepReport } from "../index.js";
import { book, optionsOf, shop, shopPlan } from "../testing/problems.js";
import { read, textsOf } from "../testing/reading.js";
import { cureOf, describeProof } from "./index.js";

const dear = {
  ...shop,
  jobs: shop.jobs.with(0, { id: "Axle", modes: [{ id: "normal", time: 4, cost: 1e12 }] }),
};
const options = optionsOf(dear);

it.each([
  [4e6, "Proved optimal: no plan costs less."],
  [7.2e7, "Proved optimal to within 0.08 (one part in a billion): no plan saves more than that."],
  [1e12 + 631, "Proved optimal to within 1,000 (one part in a billion): no plan saves more than that."],
])("states the tolerance of a proof at %d only where it shows", (total, sentence) => {
  expect(describeProof({ status: "optimal", cost: { total }, lowerBound: total })).toBe(sentence);
});

it("rounds a bound and its gap as it rounds the cost", () => {
  const solution = { status: "feasible", cost: { total: 2055.571 }, lowerBound: 1873.3 };
  expect(describeProof(solution)).toContain("less than 1,873.3, so a better one could save at most 182.27 (");
});

it.each([
  [solutionReport, solve(dear)],
  [comparisonReport, compare(dear, solve(dear))],
  [sweepReport, sweep(dear, { tardiness: [10, 20] })],
  [profileReport, maintenanceProfile(dear)],
])("%o claims no more than the tolerance allows", (report, result) => {
  const page = read(report(result, options));
  expect(textsOf(page, "p", "verdict")[0]).toContain("to within 1,000 ");
  expect(page.text).not.toMatch(/no plan costs less|none is cheaper/i);
});

it("shows a saving that is within the tolerance", () => {
  const saved = evaluate(shop, shopPlan).cost.total - solve(shop).cost.total;
  const comparison = {
    ...compare(dear, shopPlan),
    optimum: { ...solve(dear), ...evaluate(dear, solve(shop)) },
  };
  expect(textsOf(read(comparisonReport(comparison, options)), "li")[0]).toContain(`saves ${saved},`);
});

it("says that a search with no bound could be out by its whole cost", () => {
  const searched = { status: "feasible", cost: { total: 200 }, lowerBound: 0, stats: { method: "search" } };
  expect(describeProof(searched)).toContain("could save at most the whole cost, 200.");
});

it.each([
  ["a book with no limit", { problem: book }, ["effort"]],
  ["a book with a limit", { problem: book, timeLimit: 5 }, ["timeLimit", "effort"]],
  ["the paper's problem with a limit", { problem: shop, timeLimit: 5 }, ["timeLimit"]],
])("names the cure for an unproved sweep of %s", (_, context, cures) => {
  expect(cureOf({ settings: {}, ...context }).options).toEqual(cures);
});
