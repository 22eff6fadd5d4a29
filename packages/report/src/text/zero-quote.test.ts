import { applySettings, evaluate, solve, sweep, WINDOW_KINDS } from "@duewindow/core";
import { expect, it } from "vitest";
import { book, bookPlan, optionsOf, shop, shopPlan } from "../testing/problems.js";
import { describeZeroQuotes, PlanView, SweepView } from "./index.js";
import { describeZeroQuote } from "./zero-quote.js";

const sentenceFor = (problem, plan = solve(problem)) =>
  describeZeroQuote(new PlanView(plan, optionsOf(problem)));

it("names the rates behind a quote of time 0", () => {
  expect(sentenceFor(applySettings(shop, { tardiness: 1 }))).toBe(
    "The best quote is time 0, because being late costs less than quoting later: the tardiness rate (1) is below " +
      "the window start rate (2) and the window size rate (3). Raise it above 2 for a later quote.",
  );
  expect(sentenceFor(applySettings(shop, { tardiness: 1, window: "common-date" }))).not.toContain("size");
});

it.each(WINDOW_KINDS)("gives advice that works with %s windows", (window) => {
  const problem = applySettings(
    { ...shop, maintenance: undefined },
    { window, windowStart: 7, windowSize: 5, tardiness: 4 },
  );
  const least = Number(sentenceFor(problem).match(/above (\d+)/)[1]);
  const quoteAt = (tardiness) => {
    const solution = solve(applySettings(problem, { tardiness }));
    return solution.window?.end ?? solution.schedule[0].dueEnd;
  };
  expect(quoteAt(least - 0.01)).toBe(0);
  expect(quoteAt(least * 1.5)).toBeGreaterThan(0);
  expect(sentenceFor(applySettings(problem, { tardiness: least * 1.5 }))).toBeUndefined();
});

it("does not blame the rates for a plan's own window", () => {
  expect(sentenceFor(shop, evaluate(shop, { ...shopPlan, window: { start: 0, end: 0 } }))).toBeUndefined();
});

it("goes by a quoted job's own rate", () => {
  const problem = { ...book, jobs: book.jobs.with(3, { ...book.jobs[3], rates: { tardiness: 0.5 } }) };
  expect(sentenceFor(problem, evaluate(problem, bookPlan))).toMatch(
    /for 1 job is time 0.*its tardiness rate \(0\.5\)/,
  );
  expect(sentenceFor(book, evaluate(book, bookPlan))).toBeUndefined();
});

it("goes by the average rate of jobs that share a window", () => {
  const jobs = [2.5, 0.5].map((tardiness, at) => ({
    id: `J${at}`,
    rates: { tardiness },
    modes: [{ time: 1 }],
  }));
  expect(sentenceFor({ rates: book.rates, jobs })).toContain("their average tardiness rate (1.5) is below");
});

it("counts the cases of a sweep that quote time 0", () => {
  const swept = sweep(shop, { tardiness: [0.5, 1, 10] });
  expect(describeZeroQuotes(swept.rows, new SweepView(swept, optionsOf(shop)))).toMatch(/^In 2 cases/);
});
