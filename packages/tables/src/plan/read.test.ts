import { describe, expect, it } from "vitest";
import { readPlan } from "../index.js";
import { CLEAN, JOBS, listening, mode, refusal } from "../testing/helpers.js";
import { workbook } from "../testing/workbook.js";

const PROBLEM = { jobs: JOBS };
const ROWS = "job,mode\nB,normal\nmaintenance,\nA,rush";
const PLAN = {
  schedule: [
    { job: "B", mode: "normal" },
    { job: "A", mode: "rush" },
  ],
  maintenance: { jobsBefore: 1 },
};
const SHUFFLED = "position,job,mode\n3,A,rush\n1,B,normal\n2,stop,";
const jobsCalled = (...ids) => ({ jobs: ids.map((id) => ({ id, modes: [mode("01", 1)] })) });

describe("readPlan", () => {
  it.each([
    ["plain rows", ROWS],
    ["a title and other spellings", "Jobs\n\nTask;Option\nB;normal\n-- STOP --;\n\nA;rush"],
    ["the stop in the mode column", "job,mode\nB,normal\n,Maintenance\nA,rush"],
    ["stale exported figures", "job,mode,start,end\nB,normal,9,12\n(maintenance),,6,9\nA,rush,0,6"],
    ["positions that agree", "order,job,mode\n1,B,normal\n,maintenance,\n2,A,rush"],
    ["a sheet beside the jobs", workbook({ Jobs: CLEAN, Mine: ROWS })],
  ])("reads %s", async (_, source) => {
    const { warnings, options } = listening();
    expect((await readPlan(source, PROBLEM, options)).plan).toEqual(PLAN);
    expect(warnings).toEqual([]);
  });

  it("reads a single column under a title", async () => {
    const { plan } = await readPlan("Jobs\n\njob\nB\nA", PROBLEM);
    expect(plan).toEqual({ schedule: [{ job: "B" }, { job: "A" }], maintenance: null });
  });

  it("reads a window from any row", async () => {
    const { plan } = await readPlan("job;window start;window end\nB;2,5;8\nA;;", PROBLEM);
    expect(plan.window).toEqual({ start: 2.5, end: 8 });
  });

  it("orders by rows or by positions, as told", async () => {
    expect((await readPlan(SHUFFLED, PROBLEM, { planOrder: "position" })).plan).toEqual(PLAN);
    expect((await readPlan(SHUFFLED, PROBLEM, { planOrder: "rows" })).plan.schedule[0].job).toBe("A");
  });

  it("takes a job called maintenance for a job", async () => {
    const { plan } = await readPlan(
      "job\nmaintenance\n(maintenance)\nTotal",
      jobsCalled("maintenance", "Total"),
    );
    expect(plan).toEqual({
      schedule: [{ job: "maintenance" }, { job: "Total" }],
      maintenance: { jobsBefore: 1 },
    });
  });

  it("restores names that a spreadsheet has changed, where only one fits", async () => {
    const { warnings, options } = listening();
    const { plan } = await readPlan(
      "job,mode\n7,1\nTRUE,01\n8,01",
      jobsCalled("007", "true", "08", "008"),
      options,
    );
    expect(plan.schedule).toEqual(["007", "true", "8"].map((job) => ({ job, mode: "01" })));
    expect(warnings).toEqual([expect.stringContaining('"7" is read as "007"')]);
  });

  it.each([
    [SHUFFLED, /row 3, column A \(position\): .*planOrder: "rows" or planOrder: "position"/],
    [`${ROWS}\nstop,`, /row 5, column A \(job\): a plan has at most one stop/],
    ["maintenance,\njob,mode\nA,rush", /row 1.*above the header/],
    ["job,mode\n,rush", /the job has no name/],
    ["what,how\nA,rush", /there is no job column/],
    ["job,window_start\nA,1", /needs both window_start and window_end/],
    ["job,window_start,window_end\nA,1,2\nB,1,3", /row 3.*a plan has one window/],
  ])("refuses %j", async (source, message) => {
    expect((await refusal(readPlan(source, PROBLEM))).message).toMatch(message);
  });

  it("finds the cells of core's paths", async () => {
    const { locate } = await readPlan(ROWS, PROBLEM);
    expect(["schedule[1].mode", "maintenance.jobsBefore"].map(locate)).toEqual([
      "row 4, column B (mode)",
      "row 3",
    ]);
  });
});
