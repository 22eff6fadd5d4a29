import { ORDER_BOOK_FAMILIES } from "@duewindow/core";
import { expect, it } from "vitest";
import { asSearched, longBook, optionsOf } from "../testing/problems.js";
import { PlanView } from "./plan-view.js";

it.each(Object.keys(ORDER_BOOK_FAMILIES))("accounts for each moment of a %s book once", (family) => {
  const { solution, options } = longBook(family, 40);
  const view = new PlanView(solution, options);
  const spans = view.jobs().flatMap(({ wait, changeover, run }) => [wait, changeover, run].filter(Boolean));
  for (const [at, { start, end }] of spans.entries()) {
    expect(start).toBeCloseTo(spans[at - 1]?.end ?? 0, 9);
    expect(end).toBeGreaterThan(start);
  }
  expect(spans.length).toBeGreaterThan(40);
});

it("sees no wait in the rounding error of a changeover", () => {
  const jobs = Array.from({ length: 50 }, (_, at) => ({
    id: `J${at}`,
    family: `F${at}`,
    due: 0,
    modes: [{ time: at * 0.1 }],
  }));
  const problem = { rates: { tardiness: 1 }, changeovers: { initial: "none", time: 0.7 }, jobs };
  const view = new PlanView(
    asSearched(problem, { schedule: jobs.map(({ id }) => ({ job: id })) }),
    optionsOf(problem),
  );
  expect(view.book.filter(({ wait }) => wait)).toEqual([]);
  expect(view.book.filter(({ changeover }) => changeover)).toHaveLength(50);
});
