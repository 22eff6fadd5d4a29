import { evaluate, planChanges, promiseCosts } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { solutionReport } from "../index.js";
import { asSearched, book, bookPlan, datedBook, optionsOf } from "../testing/problems.js";
import { read } from "../testing/reading.js";
import { briefingsOf, describeChanges, PlanView } from "../text/index.js";

const viewOf = (problem, plan) => new PlanView(evaluate(problem, plan), optionsOf(problem));
const inOrder = (...jobs) => ({ schedule: jobs.map((job) => ({ job })) });

describe("the cost of keeping a promise", () => {
  it("is what the other jobs would pay, or that it cannot be kept", () => {
    const job = (id, time, end, tardiness) => ({ id, due: { end }, rates: { tardiness }, modes: [{ time }] });
    const problem = {
      rates: { tardiness: 1 },
      jobs: [job("A", 4, 4, 10), job("B", 3, 3, 2), job("C", 5, 1, 1)],
    };
    const plan = inOrder("A", "B", "C");
    const [{ rows }] = briefingsOf(viewOf(problem, plan), { promiseCosts: promiseCosts(problem, plan) });
    // With B first, A ends at 7 and pays 3 × 10.
    expect(rows).toEqual([
      ["C", "by 1", "12", "11", "11", "cannot be kept; ends 5 at best"],
      ["B", "by 3", "7", "4", "8", expect.stringMatching(/^(at most )?30; makes A late$/)],
    ]);
  });

  it.each([
    [{ outcome: "possible", extraCost: 5, costToRest: 35, proved: true, newlyLate: [] }, "35"],
    [
      { outcome: "possible", extraCost: 5, costToRest: 35, proved: false, newlyLate: ["x", "y"] },
      "at most 35; makes 2 other jobs late",
    ],
    [{ outcome: "not-found" }, "no way found"],
  ])("claims no more than is known of %j", (found, text) => {
    const costs = [{ job: "Cog", tardiness: 3, lateCost: 30, ...found }];
    const [{ rows, remarks }] = briefingsOf(viewOf(book, bookPlan), { promiseCosts: costs });
    expect(rows[0].at(-1)).toBe(text);
    expect(remarks.join()).not.toContain("cheaper plan");
  });

  it("has a column of costs only if one was worked out", () => {
    const untried = { job: "Cog", tardiness: 3, lateCost: 30, outcome: "not-tried" };
    const briefingWith = (promiseCosts) => briefingsOf(viewOf(book, bookPlan), { promiseCosts })[0];
    expect(briefingWith([untried])).toMatchObject({
      columns: briefingWith([]).columns,
      remarks: [expect.stringContaining("ran out")],
    });
    const other = { ...untried, job: "Axle", outcome: "not-found" };
    expect(briefingWith([untried, other]).rows[0].at(-1)).toBe("not worked out");
  });

  it("says how lateness is counted only where there are dates", () => {
    expect(briefingsOf(viewOf(datedBook, bookPlan))[0].remarks).toEqual([
      "Lateness counts working time only.",
    ]);
    expect(briefingsOf(viewOf(book, bookPlan))[0].remarks).toEqual([]);
  });

  it("admits it when keeping a promise would be cheaper than the plan", () => {
    const found = { outcome: "possible", extraCost: -12, costToRest: 18, proved: false, newlyLate: [] };
    const costs = [{ job: "Cog", tardiness: 3, lateCost: 30, ...found }];
    expect(briefingsOf(viewOf(book, bookPlan), { promiseCosts: costs })[0].remarks[1]).toContain(
      "net saving of 12",
    );
  });
});

it("shows when a quoted job ends, where that is not its quote", () => {
  const plan = { ...bookPlan, window: { start: 10, end: 10 } };
  expect(briefingsOf(viewOf({ ...book, window: "common-date" }, plan))[1].rows).toEqual([
    ["Drum", "10", "16", "late by 6"],
  ]);
});

describe("what changed", () => {
  const today = asSearched(datedBook, bookPlan);
  const context = optionsOf(datedBook);
  const [axle, bolt, cog, , elbow] = today.schedule;
  const yesterday = {
    schedule: [{ job: "Gone" }, axle, elbow, bolt, { ...cog, endsAt: "2027-03-05T10:30", tardiness: 0 }],
  };
  const changes = planChanges(datedBook, yesterday, today);

  it("comes as a summary, and then job by job with the newly late first", () => {
    expect(describeChanges(changes, today, context)).toEqual([
      "Since the earlier plan, 1 promise is now missed, 1 job is new, 1 job is gone, 1 job has moved and " +
        "1 job ends at another time. The stop is new.",
      "Cog: now late, ends 4 h 30 min later.",
      "Drum: new.",
      "Elbow: moved.",
      "Gone: finished or cancelled.",
    ]);
  });

  it("stands in the report, with both dates", () => {
    const { text } = read(solutionReport(today, { ...context, changes }));
    expect(text).toContain(
      ["Cog", "now late, ends 4 h 30 min later", "Fri 5 Mar 10:30", "Tue 9 Mar 11:00"].join(""),
    );
  });

  it("tells sooner from later, and a date that differs by closed time alone", () => {
    const schedule = [
      { ...axle, endsAt: "2027-03-04T11:45" },
      bolt,
      cog,
      today.schedule[3],
      { ...elbow, endsAt: "2027-03-09T20:00" },
    ];
    const lines = describeChanges(planChanges(datedBook, { ...today, schedule }, today), today, context);
    expect(lines.slice(1)).toEqual(["Axle: ends 45 min sooner.", "Elbow: ends sooner."]);
  });

  it("says so where nothing did", () => {
    expect(describeChanges(planChanges(datedBook, today, today), today, context)).toEqual([
      "The jobs keep the order and the modes of the earlier plan.",
    ]);
  });
});
