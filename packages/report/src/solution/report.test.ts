import { evaluate, solve, WINDOW_KINDS } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { comparisonReport, solutionReport } from "../index.js";
import {
  AWKWARD_NAMES,
  asSolution,
  longPlan,
  optionsOf,
  reportOf,
  scaled,
  shop,
  shopPlan,
  withNames,
} from "../testing/problems.js";
import { BROKEN, find, numberOf, read, rowsOf, sectionOf, textsOf } from "../testing/reading.js";

const unproved = asSolution(evaluate(shop, shopPlan), 200);
const pageOf = (extra = {}) => read(solutionReport(unproved, { ...optionsOf(shop), ...extra }));
const FIVE_MB = 5_000_000;

describe("solutionReport", { timeout: 120_000 }, () => {
  it("opens with the decision", () => {
    expect(textsOf(pageOf(), "li")).toEqual([
      "Run the 4 jobs in the order below, starting with Axle.",
      "Use mode rush for Drum, and normal for the other 3 jobs.",
      "Stop for maintenance after 2 jobs, from time 6 to 11.",
      "Quote every job the same window, from time 5 to 14.",
      "1 job finishes early, 2 on time and 1 late. A later quote would not lower the cost.",
    ]);
    expect(textsOf(pageOf(), "dd")).toEqual(["217", "19", "2 of 4"]);
  });

  it("lists the cost parts, largest first", () => {
    const rows = rowsOf(sectionOf(pageOf(), "Where the cost goes"));
    expect(rows.map(([part, , , cost]) => `${part} ${cost}`)).toEqual([
      "Window size 108",
      "Tardiness 50",
      "Window start 40",
      "Processing 11",
      "Maintenance 7",
      "Earliness 1",
      "Total 217",
    ]);
  });

  it("lists the schedule with its stop", () => {
    expect(rowsOf(sectionOf(pageOf(), "Schedule"))).toEqual([
      ["1", "Axle", "normal", "0", "4", "5 to 14", "early by 1"],
      ["2", "Bolt", "normal", "4", "6", "5 to 14", "on time"],
      ["", "Maintenance stop, 6 to 11"],
      ["3", "Cog", "normal", "11", "14", "5 to 14", "on time"],
      ["4", "Drum", "rush", "14", "19", "5 to 14", "late by 5"],
    ]);
  });

  it("rounds a time the same in sentences, charts and tables", () => {
    const jobs = [7.20821, 1500].map((time, at) => ({ id: `J${at}`, modes: [{ time }] }));
    const problem = { ...shop, jobs };
    const plan = {
      schedule: [{ job: "J0" }, { job: "J1" }],
      maintenance: { jobsBefore: 1 },
      window: { start: 0, end: 0 },
    };
    const { text } = read(solutionReport(asSolution(evaluate(problem, plan), 0), optionsOf(problem)));
    expect(text).toContain("late by 7.21");
    expect(text).toContain("from time 7.21 to 12.81.");
    expect(text).not.toContain("7.208");
  });

  it("states the settings that count", () => {
    const settingsIn = (page) => Object.fromEntries(rowsOf(sectionOf(page, "Assumptions")));
    expect(settingsIn(pageOf())).toMatchObject({
      "Tardiness rate": "10",
      Deterioration: "0.5",
      "Stop price": "7",
    });
    expect(settingsIn(read(reportOf({ ...shop, window: "common-date" })))).not.toHaveProperty(
      "Window size rate",
    );
  });

  it("claims a proof only where there is one", () => {
    expect(textsOf(read(reportOf(shop)), "p", "verdict")).toEqual(["Proved optimal: no plan costs less."]);
    expect(textsOf(pageOf(), "p", "doubt")[0]).toMatch(/^Not proved optimal.* 200,.* 17 \(7\.8%\)/);
    expect(pageOf().text.match(/optimal/gi)).toHaveLength(1);
  });

  it("admits it when the profile found a cheaper plan than the solution", () => {
    const positions = [{ jobsBefore: 0, status: "optimal", cost: 207 }];
    const profile = { best: positions[0], noStop: null, positions, sampled: true };
    expect(sectionOf(pageOf({ profile }), "Why stop there").text).toContain(
      "before the first job, costs 10 (4.6%) less",
    );
  });

  it("rounds the cost of another stop as it rounds the total", () => {
    const positions = [{ jobsBefore: 0, status: "optimal", cost: 207.12345 }];
    const profile = { best: positions[0], noStop: null, positions, sampled: true };
    expect(sectionOf(pageOf({ profile }), "Why stop there").text).toContain("costs 9.877 (");
  });

  it("charts the stop's position only where a stop is allowed", () => {
    expect(find(read(reportOf(shop)), "figure")).toHaveLength(2);
    expect(find(read(reportOf({ ...shop, maintenance: undefined })), "figure")).toHaveLength(1);
  });

  it("keeps a title and names as text", () => {
    const [title] = AWKWARD_NAMES;
    expect(textsOf(pageOf({ title }), "h1")).toEqual([title]);
    const page = read(reportOf(withNames(AWKWARD_NAMES)));
    expect(textsOf(page, "td", "name")).toEqual(expect.arrayContaining(AWKWARD_NAMES.slice(0, 3)));
    expect([...find(page, "script"), ...find(page, "img")]).toEqual([]);
  });

  it("gives the same page for the same problem", () => {
    expect(reportOf(shop)).toBe(reportOf(shop));
  });

  describe.each(WINDOW_KINDS)("with %s windows", (window) => {
    it.each([
      ["no stop", { ...shop, maintenance: undefined }],
      [
        "a stop at time zero",
        { ...shop, maintenance: { baseDuration: 0, required: true, maxJobsBefore: 0 } },
      ],
      ["one job", withNames(["A"])],
      ["zero times", scaled(shop, 0)],
      ["zero rates", { ...shop, rates: { earliness: 0, tardiness: 0, windowStart: 0, windowSize: 0 } }],
      ["tiny times", scaled(shop, 1e-200)],
      [
        "huge times and rates",
        { ...scaled(shop, 5e10), rates: { ...shop.rates, tardiness: 1e12, makespan: 1e12 } },
      ],
    ])("shows the true total for %s", (_, base) => {
      const problem = { ...base, window };
      const source = reportOf(problem);
      const { total } = solve(problem).cost;
      expect(Math.abs(numberOf(textsOf(read(source), "dd")[0]) - total)).toBeLessThanOrEqual(total * 1e-5);
      expect(source.slice(source.indexOf("<main>"))).not.toMatch(BROKEN);
    });
  });

  it("accounts for every one of 100,000 jobs in under 5 MB", () => {
    const { solution, options } = longPlan(100_000);
    const source = solutionReport(solution, options);
    expect(Buffer.byteLength(source)).toBeLessThan(FIVE_MB);
    const rows = rowsOf(sectionOf(read(source), "Schedule"));
    const unlisted = rows.reduce(
      (sum, [, text]) => sum + numberOf(text.match(/^(\S+) jobs? not listed/)?.[1] ?? "0"),
      0,
    );
    expect(unlisted + rows.filter(([position]) => position).length).toBe(100_000);
    const stop = rows.findIndex(([, text]) => text.startsWith("Maintenance"));
    expect([rows[stop - 1][0], rows[stop + 1][0]]).toEqual(["33,333", "33,334"]);
  });

  it("stays under 5 MB at 1,000,000 jobs, each in a mode of its own", () => {
    const schedule = Array.from({ length: 1_000_000 }, (_, at) => ({
      job: `J${at}`,
      mode: `M${at}`,
      start: at,
      end: at + 1,
      dueStart: 0,
      dueEnd: 0,
      earliness: 0,
      tardiness: at + 1,
    }));
    const source = solutionReport({ ...unproved, schedule }, optionsOf(shop));
    expect(Buffer.byteLength(source)).toBeLessThan(FIVE_MB);
    expect(source).toContain("other modes for 999,995");
  });

  it("stays under 5 MB with the most jobs listed and the most costly names", () => {
    const { solution, options } = longPlan(500);
    const name = "&".repeat(10_000);
    const optimum = {
      ...solution,
      schedule: solution.schedule.map((job) => ({ ...job, job: name, mode: name })),
    };
    expect(Buffer.byteLength(solutionReport(optimum, options))).toBeLessThan(FIVE_MB);
    expect(
      Buffer.byteLength(comparisonReport({ ...optimum, optimum, saving: optimum.cost }, options)),
    ).toBeLessThan(FIVE_MB);
  });
});
