import { evaluate } from "@duewindow/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ganttSvg } from "../index.js";
import {
  AWKWARD_NAMES,
  book,
  bookPlan,
  longBook,
  longPlan,
  optionsOf,
  shop,
  shopPlan,
  withNames,
} from "../testing/problems.js";
import { BROKEN, find, numberOf, read, rulerOf, textsOf } from "../testing/reading.js";

const chartOf = (problem, plan) => read(ganttSvg(evaluate(problem, plan), optionsOf(problem)));
const namedChart = (names) => chartOf(withNames(names), { schedule: names.map((job) => ({ job })) });

/** The spans of time that the boxes of a class cover, as read off the axis. */
function spansOf(svg, className) {
  const ruler = rulerOf(svg);
  return find(svg, "rect", className).map(({ attributes: { x, width } }) =>
    [Number(x), Number(x) + Number(width)].map((edge) => Math.round(ruler(edge) * 10) / 10 + 0),
  );
}

describe("ganttSvg", { timeout: 60_000 }, () => {
  it("draws each job, the stop and the window at their times", () => {
    const svg = chartOf(shop, shopPlan);
    expect(spansOf(svg, "early")).toEqual([[0, 4]]);
    expect(spansOf(svg, "onTime")).toEqual([
      [4, 6],
      [11, 14],
    ]);
    expect(spansOf(svg, "late")).toEqual([[14, 19]]);
    expect(spansOf(svg, "stop")).toEqual([[6, 11]]);
    expect(spansOf(svg, "window")).toEqual([[5, 14]]);
    expect(textsOf(svg, "text")).toEqual(
      expect.arrayContaining(["early by 1", "late by 5", "rush", "Due 5 to 14"]),
    );
  });

  it("draws slack windows job by job, not at the allowances", () => {
    const svg = chartOf({ ...shop, window: "slack" }, shopPlan);
    expect(spansOf(svg, "window")).toEqual([
      [9, 18],
      [7, 16],
      [8, 17],
      [10, 19],
    ]);
  });

  it("draws individual windows job by job", () => {
    const problem = { ...shop, window: "individual", rates: { ...shop.rates, windowSize: 1 } };
    const svg = chartOf(problem, { ...shopPlan, window: null });
    expect(spansOf(svg, "window")).toEqual([
      [0, 4],
      [0, 6],
      [0, 14],
      [0, 19],
    ]);
  });

  it("calls a window of no width a due date", () => {
    const svg = chartOf({ ...shop, window: "common-date" }, { ...shopPlan, window: { start: 6, end: 6 } });
    expect(textsOf(svg, "text")).toEqual(expect.arrayContaining(["Due date", "Due 6"]));
  });

  it("puts a stop at time zero first, and draws none where there is none", () => {
    expect(textsOf(chartOf(shop, { ...shopPlan, maintenance: { jobsBefore: 0 } }), "title")[0]).toBe(
      "Maintenance stop\nBefore the first job\nFrom 0 to 2 (takes 2)",
    );
    expect(chartOf(shop, { ...shopPlan, maintenance: null }).text).not.toContain("Maintenance");
  });

  it("lets a window that closes long after the last job run off the edge", () => {
    const svg = chartOf(shop, { ...shopPlan, window: { start: 5, end: 1e9 } });
    expect(spansOf(svg, "stop")).toEqual([[6, 11]]);
    expect(textsOf(svg, "text")).toContain("Due 5 to 1,000,000,000");
  });

  it("keeps names as text, and both ends of a long one", () => {
    const names = textsOf(namedChart(AWKWARD_NAMES), "title").map((details) => details.split("\n")[0]);
    expect(names.slice(0, 3)).toEqual(AWKWARD_NAMES.slice(0, 3));
    expect(names[3]).toMatch(/^W+…W+-7$/);
    expect(names[4]).toBe("nul�esc�[31m���line break");
  });

  it("is well-formed XML whatever the names", () => {
    const unit = fc
      .oneof(fc.nat(0xa0), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }))
      .map((code) => String.fromCharCode(code));
    const names = fc.uniqueArray(fc.string({ unit, minLength: 1, maxLength: 200, size: "max" }), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(names, (each) => find(namedChart(each), "g", "mark").length === each.length),
      { seed: 1 },
    );
  });

  it.each([41, 200])("names each of %i jobs", (size) => {
    const { solution, options } = longPlan(size);
    const names = textsOf(read(ganttSvg(solution, options)), "text").filter((text) => /^J\d/.test(text));
    expect(names).toEqual(solution.schedule.map(({ job }) => job));
  });

  it("keeps a bar and details for each of 500 jobs", () => {
    const { solution, options } = longPlan(500);
    const names = textsOf(read(ganttSvg(solution, options)), "title").map(
      (details) => details.split("\n")[0],
    );
    expect(names.filter((name) => name.startsWith("J"))).toEqual(solution.schedule.map(({ job }) => job));
  });

  it.each([201, 501, 12_345])("counts each of %i jobs once, under its own colour", (size) => {
    const { solution, options } = longPlan(size);
    const labels = textsOf(read(ganttSvg(solution, options)), "text");
    const tally = (word) =>
      labels.reduce((sum, text) => sum + numberOf(text.match(`^([\\d,]+) ${word}$`)?.[1] ?? "0"), 0);
    const early = solution.schedule.filter(({ end, dueStart }) => end < dueStart).length;
    const late = solution.schedule.filter(({ end, dueEnd }) => end > dueEnd).length;
    expect(["early", "on time", "late"].map(tally)).toEqual([early, size - early - late, late]);
    expect(labels.length).toBeLessThan(90);
  });

  it("gives a group's late jobs about their share of its bar", () => {
    const { solution, options } = longPlan(5000);
    const schedule = solution.schedule.map((job, at) => ({
      ...job,
      earliness: 0,
      tardiness: at % 10 ? 0 : 1,
    }));
    const svg = read(ganttSvg({ ...solution, schedule }, options));
    const [late, onTime] = ["late", "onTime"].map((name) =>
      Number(find(svg, "rect", name)[0].attributes.height),
    );
    expect(late / (late + onTime)).toBeGreaterThanOrEqual(0.1);
    expect(late / (late + onTime)).toBeLessThan(0.25);
  });

  it("stays small where late and on-time jobs alternate", () => {
    const { solution, options } = longPlan(5000);
    const schedule = solution.schedule.map((job, at) => ({ ...job, earliness: 0, tardiness: at % 2 }));
    const source = ganttSvg({ ...solution, schedule }, options);
    expect(source.length).toBeLessThan(50_000);
    expect(source).toContain("100 on time and 100 late");
    expect(source).toContain("100 of 200 late");
    expect(source).not.toMatch(BROKEN);
  });
});

describe("the chart of an order book", () => {
  const svg = chartOf(book, bookPlan);
  const ruler = rulerOf(svg);
  const timesOf = ({ attributes }) =>
    [attributes.x1, attributes.x2].map((x) => Math.round(ruler(x) * 10) / 10 + 0);

  it("draws changeovers, waits and frozen jobs at their times", () => {
    expect(spansOf(svg, "changeover")).toEqual([
      [3, 4],
      [10, 11],
    ]);
    expect(find(svg, "line", "wait").map(timesOf)).toEqual([
      [8, 10],
      [16, 18],
    ]);
    expect(find(svg, "line", "frozen").map(timesOf)).toEqual([[0, 3]]);
  });

  it("tells promises from quotes, and shades no window before a deadline", () => {
    expect(spansOf(svg, "window")).toEqual([
      [4, 8],
      [12, 12],
      [20, 22],
    ]);
    expect(spansOf(svg, "quote")).toEqual([[16, 16]]);
    expect(textsOf(svg, "text")).toEqual(
      expect.arrayContaining(["Promise", "Promised by", "Quote", "Release"]),
    );
  });

  it("draws no common window over promised jobs", () => {
    const common = chartOf({ ...book, window: "common" }, bookPlan);
    expect(spansOf(common, "window")).toEqual(spansOf(svg, "window"));
    expect(spansOf(common, "quote")).toHaveLength(1);
  });

  it("draws promises job by job, even where they equal the common quote", () => {
    const problem = {
      ...book,
      window: "common-date",
      jobs: book.jobs.map((job) => ({ ...job, due: job.due && 16 })),
    };
    const same = chartOf(problem, { ...bookPlan, window: { start: 16, end: 16 } });
    expect([spansOf(same, "window").length, spansOf(same, "quote").length]).toEqual([4, 1]);
  });

  it("spreads the bars of each panel over most of the plot", () => {
    const { solution, options } = longBook("promised", 80);
    const bars = find(read(ganttSvg(solution, options)), "g", "mark").map(
      (row) => find(row, "rect").at(-1).attributes,
    );
    for (const first of [0, 40]) expect(bars[first + 39].x - bars[first].x).toBeGreaterThan(450);
  });

  it("says all about a job on hover", () => {
    expect(textsOf(svg, "title")[3].split("\n")).toEqual([
      "Cog",
      "Position 3, mode 1",
      "Family steel",
      "Release 11",
      "After a wait of 2 for the release",
      "After a changeover of 1",
      "From 11 to 15 (takes 4)",
      "Promised 12",
      "Late by 3",
    ]);
  });

  it("keeps its scale when a promise lies in the past or far ahead", () => {
    const jobs = book.jobs
      .with(0, { ...book.jobs[0], due: -1e6 })
      .with(4, { ...book.jobs[4], due: { end: 1e6 } });
    expect(spansOf(chartOf({ ...book, jobs }, bookPlan), "late")).toEqual([
      [0, 3],
      [11, 15],
    ]);
  });
});
