import { readdirSync, truncateSync } from "node:fs";
import { applySettings, generateProblem } from "@duewindow/core";
import { FILE_LIMITS } from "@duewindow/tables/text";
import { expect, it } from "vitest";
import { PROBLEM, RATES, scratch } from "./testing/run.js";

const FILES = {
  "negative.json": { ...PROBLEM, jobs: [{ id: "A", modes: [{ time: -1 }] }] },
  "negative.csv": "Week 34\njob,mode,time\nA,x,1\nA,y,-1",
  "late.csv": "job,time,phase\nA,1,after",
  "broken.json": '{\n  "jobs": [}',
  "null.json": "null",
  "deep.json": "[".repeat(100),
  "empty.csv": "",
  "rates.json": { rates: { tardiness: -1 } },
  "typo.json": { tardyness: 1 },
  "rates.csv": "earliness,1\nwindow,slak",
  "plan.csv": "job,mode\nA,normal\nmaintenance,\nB,fast\nC,rush\nD,rush",
  "conflict.json": applySettings(PROBLEM, { maxJobsBefore: 0 }),
  "large.json": generateProblem({ jobs: 1001 }),
};

it.each([
  ["solve negative.json", 2, /^error: negative.json: jobs\[0\].modes\[0\].time: must be at least 0/],
  [
    `solve negative.csv ${RATES}`,
    2,
    /^error: negative.csv: row 4, column C \(time\): must be at least 0[^\n]*\n$/,
  ],
  ["solve late.csv", 2, /earliness is required; give --earliness.*give --window-size/s],
  [`solve late.csv ${RATES} --deterioration 1`, 2, /baseDuration is required; give --base-duration/],
  [`solve late.csv ${RATES}`, 3, /^infeasible: late.csv: row 2, column C \(phase\)/],
  ["solve conflict.json", 3, /^infeasible: conflict.json: maintenance.maxJobsBefore/],
  ["solve problem.json --max-jobs-before 0", 3, /^infeasible: --max-jobs-before: /],
  ["solve problem.json --tardiness -1", 2, /^error: --tardiness: must be at least 0/],
  ["solve problem.json --tardiness 1,5", 2, /--tardiness.*decimal point/],
  ["solve problem.json --time-limit -1", 2, /^error: --time-limit: /],
  ["solve problem.json --tardyness 1", 2, /Did you mean --tardiness/],
  ["solve problem.json --settings rates.json", 2, /^error: rates.json: rates.tardiness: must be at least 0/],
  [
    "solve problem.json --settings typo.json",
    2,
    /typo.json: tardyness: unknown setting; did you mean "tardiness"/,
  ],
  [
    "solve problem.json --settings rates.csv",
    2,
    /rates.csv: row 2, column B \(window\): .*did you mean "slack"/,
  ],
  ["solve large.json --method hungarian", 2, /hungarian method takes at most/],
  ["solve broken.json", 2, /broken.json: line 2, column 12: not valid JSON/],
  ["solve null.json --tardiness 1", 2, /null.json: must be an object/],
  ["solve deep.json", 2, /nested more than/],
  ["solve empty.csv", 2, /empty.csv: there is nothing in it/],
  ["solve missing.json", 2, /missing.json: cannot read: no such file/],
  ["solve .", 2, /cannot read: this is a folder/],
  [
    "evaluate problem.json plan.csv",
    2,
    /^error: plan.csv: row 4, column B \(mode\): job "B" has no mode "fast"/,
  ],
  ["evaluate negative.json plan.csv", 2, /^error: negative.json: /],
  ["evaluate - -", 2, /only one input can be -/],
  ["verify problem.json plan.csv", 2, /plan.csv: a solution is JSON/],
  ["verify problem.json typo.json", 2, /^error: typo.json: /],
  ["sweep problem.json --vary tardyness=1", 2, /^error: --vary tardyness: .*did you mean/],
  ["sweep problem.json --vary window=slack --vary window=common", 2, /given twice/],
  ["generate --jobs 0", 2, /^error: --jobs: /],
  ["slove", 2, /Did you mean solve/],
])("%s ends with code %i, the place, and no file", (line, status, message) => {
  const { run, folder } = scratch(FILES);
  const before = readdirSync(folder);
  const result = run(`${line} -o out.json`);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(folder)).toEqual(before);
});

it("shows the usage on standard error when there is no command", () => {
  expect(scratch().run("")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Usage:"),
  });
});

it("refuses a file past the limit without reading it", () => {
  const { run, path } = scratch();
  truncateSync(path("problem.json"), FILE_LIMITS.bytes + 1);
  expect(run("solve problem.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("limit of 500 MB"),
  });
});
