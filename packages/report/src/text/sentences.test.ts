import { evaluate } from "@duewindow/core";
import { expect, it } from "vitest";
import { shop, shopPlan } from "../testing/problems.js";
import { describeDecision, describeProof } from "./index.js";

function decide(changes, planChanges = {}) {
  const problem = { window: "common", ...shop, ...changes };
  return describeDecision(problem, evaluate(problem, { ...shopPlan, ...planChanges }));
}

it.each([
  ["common", { start: 5, end: 14 }, "Quote every job the same window, from time 5 to 14."],
  ["common-date", { start: 5, end: 5 }, "Quote every job the same due date, time 5."],
  ["slack", { start: 5, end: 14 }, "Quote each job a window of its own processing time plus 5 to 14."],
  ["slack-date", { start: 5, end: 5 }, "Quote each job a due date of its own processing time plus 5."],
  ["individual", null, "Quote each job its own window, as the schedule gives it."],
])("says what to quote for %s windows", (kind, window, sentence) => {
  expect(decide({ window: kind }, { window }).window).toBe(sentence);
});

it("says when to stop, and tells no stop from none allowed", () => {
  expect(decide({}).stop).toBe("Stop for maintenance after 2 jobs, from time 6 to 11.");
  expect(decide({}, { maintenance: { jobsBefore: 0 } }).stop).toBe(
    "Stop for maintenance before the first job, from time 0 to 2.",
  );
  expect(decide({}, { maintenance: null }).stop).toBe("Do not stop for maintenance.");
  expect(decide({ maintenance: undefined }, { maintenance: null }).stop).toBe(
    "No maintenance stop was considered.",
  );
});

it("counts early, on-time and late jobs", () => {
  expect(decide({}).punctuality).toBe("1 job finishes early, 2 on time and 1 late.");
  expect(decide({}, { window: { start: 0, end: 19 } }).punctuality).toBe("All 4 jobs finish on time.");
});

it("does not call a job late for a rounding error", () => {
  const jobs = [0.1, 0.2].map((time, at) => ({ id: `J${at}`, modes: [{ time }] }));
  const plan = {
    schedule: [{ job: "J0" }, { job: "J1" }],
    maintenance: null,
    window: { start: 0, end: 0.3 },
  };
  expect(decide({ jobs }, plan).punctuality).toBe("All 2 jobs finish on time.");
});

it("does not dress up a bound of zero as knowledge", () => {
  expect(describeProof({ status: "feasible", cost: { total: 200 }, lowerBound: 0 })).toMatch(
    /^Not proved optimal\D+$/,
  );
});

it("bounds what an unproved plan may lose", () => {
  expect(describeProof({ status: "feasible", cost: { total: 200 }, lowerBound: 150 })).toBe(
    "Not proved optimal: no plan costs less than 150, so a better one could save at most 50 (25.0%).",
  );
});
