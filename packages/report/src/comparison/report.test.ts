import { compare, evaluate, solve } from "@duewindow/core";
import { expect, it } from "vitest";
import { comparisonReport } from "../index.js";
import { asSolution, optionsOf, scaled, shop, shopPlan } from "../testing/problems.js";
import { BROKEN, find, numberOf, read, rowsOf, rulerOf, sectionOf, textsOf } from "../testing/reading.js";

const pageOf = (comparison, problem = shop) => read(comparisonReport(comparison, optionsOf(problem)));

/** Cog 0-20, Bolt 20-22, Axle 22-26, Drum 26-35. It costs 10 × (6 + 8 + 12 + 21) + 40 + 108 = 618. */
const slowPlan = {
  schedule: [{ job: "Cog" }, { job: "Bolt" }, { job: "Axle" }, { job: "Drum", mode: "normal" }],
  window: shopPlan.window,
};

function against(plan, rival, lowerBound) {
  return { ...compare(shop, plan), optimum: asSolution(evaluate(shop, rival), lowerBound) };
}

it("says what would be saved, and what to change", () => {
  expect(textsOf(pageOf(against(slowPlan, shopPlan, 200)), "li")).toEqual([
    "The best plan found saves 401, which is 64.9% of the current plan's cost.",
    "Change the order: 2 of the 4 jobs take another position.",
    "Switch Drum to mode rush.",
    "Stop for maintenance after 2 jobs, from time 6 to 11.",
  ]);
});

it("sets the cost parts side by side, as compare gives them", () => {
  const comparison = compare(shop, slowPlan);
  const rows = rowsOf(sectionOf(pageOf(comparison), "Where the cost changes"));
  const figures = Object.fromEntries(rows.map(([part, , ...cells]) => [part, cells.map(numberOf)]));
  expect(figures.Tardiness).toEqual([470, comparison.optimum.cost.tardiness, -comparison.saving.tardiness]);
  expect(figures.Total).toEqual([618, comparison.optimum.cost.total, -comparison.saving.total]);
});

it("rounds a total the same wherever it stands", () => {
  const comparison = against(slowPlan, shopPlan, 200);
  comparison.cost.total = 1500;
  comparison.optimum.cost.total = 217.12345;
  expect(new Set(pageOf(comparison).text.match(/217\.12\d?/g))).toEqual(new Set(["217.12"]));
});

it("draws both plans on one time scale", () => {
  const [left, right] = find(sectionOf(pageOf(compare(shop, slowPlan)), "Timelines"), "svg").map(rulerOf);
  expect([left(200), left(400)]).toEqual([right(200), right(400)]);
});

it("keeps a plan that is already optimal", () => {
  expect(textsOf(pageOf(compare(shop, solve(shop))), "li")).toEqual([
    "Keep the current plan: it costs the same as the optimal plan.",
  ]);
});

it("never calls an unproved plan optimal, and keeps a current plan that beats it", () => {
  const page = pageOf(against(shopPlan, slowPlan, 200));
  expect(textsOf(page, "li")).toEqual(["Keep the current plan: it costs 401 less than the best plan found."]);
  expect(textsOf(page, "p", "doubt")[0]).toContain("could save at most 17");
  expect(page.text).not.toMatch(/optimal plan/i);
});

it("compares two plans that cost nothing", () => {
  const problem = scaled(shop, 0);
  const source = comparisonReport(compare(problem, solve(problem)), optionsOf(problem));
  expect(textsOf(read(source), "dd")).toEqual(["0", "0", "0"]);
  expect(source).not.toMatch(BROKEN);
});
