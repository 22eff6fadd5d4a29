import { expect, test } from "vitest";
import { expectAbout, expectAtMost } from "../../../testing/assertions.js";
import { feasibleBooks } from "../../../testing/books.js";
import { bestBookCost } from "../../../testing/exhaustive-books.js";
import { dice } from "../../../testing/problems.js";
import { contextOf, hasFreeJobs } from "../../../testing/solver-context.js";
import { Options } from "../options.js";
import { ANY_TIME } from "../region.js";
import { Outlook } from "../subsets/outlook.js";
import { SubsetSearch } from "../subsets/search.js";
import { familyCurves, forbidGains } from "./by-family.js";

const count = Number(process.env.DUEWINDOW_SEEDS ?? 150);

const books = feasibleBooks(count, { least: 2 })
  .filter(hasFreeJobs)
  .filter((problem) => contextOf(problem).instance.book.changeovers.matters)
  .map((problem) => ({ problem, optimum: bestBookCost(problem) }));

const regionsOf = ({ stops, mayStop }) => [
  ...(stops.mayOmit ? [{ stop: null }] : []),
  ...(mayStop ? [{ stop: ANY_TIME }] : []),
];

/** Checks the outlooks' bound, and that a search which trusts them still finds the optimum from a poor plan. */
function checkOutlooks(context, outlooks, optimum, name) {
  const bound = Math.min(...outlooks.map((outlook) => outlook.bound));
  expectAtMost(bound, optimum, name);
  for (const outlook of outlooks) new SubsetSearch(context, outlook, 5_000).run(Number.POSITIVE_INFINITY);
  expectAbout(context.incumbent.cost, optimum, name);
  return bound;
}

test("curves by family give a true bound, and prune no best plan", () => {
  let [bounds, optima, checked] = [0, 0, 0];
  for (const [at, { problem, optimum }] of books.entries()) {
    const context = contextOf(problem);
    const found = regionsOf(context.instance).map((region) =>
      familyCurves(context, region, context.budget.spent + 2e7),
    );
    if (found.includes(undefined)) continue;
    const outlooks = found.map(({ options, curves }) => new Outlook(options, curves));
    bounds += Math.max(0, checkOutlooks(context, outlooks, optimum, `book ${at}`));
    optima += optimum;
    checked++;
  }
  expect(checked).toBeGreaterThan(count / 6);
  expect(bounds).toBeGreaterThan(0.5 * optima);
});

test("so do any rising curves, once no changeover gains", () => {
  for (const [at, { problem, optimum }] of books.entries()) {
    const { random, pick, below } = dice(at + 1);
    const context = contextOf(problem);
    const { instance } = context;
    const outlooks = regionsOf(instance).map((region) => {
      const options = new Options(instance, region, "apart");
      const [length, rise, spread] = [2 + below(40), pick([1, 30, 300]), pick([0, 3, 50])];
      const grid = { origin: instance.entry.time, step: pick([0.3, 1, 4.1]), jobBeforeStop: 0 };
      const prices = () => {
        const level = spread * random();
        return Float64Array.from({ length }, () => level + rise * random()).sort();
      };
      const draw = (curves) =>
        Array.from({ length: curves }, () => ({
          ...grid,
          before: prices(),
          after: region.stop ? prices() : undefined,
        }));
      const { families } = instance.book.changeovers;
      const curves = { ready: draw(families), free: draw(families + 1) };
      forbidGains(options, curves);
      return new Outlook(options, curves);
    });
    checkOutlooks(context, outlooks, optimum, `book ${at}`);
  }
});
