import {
  applySettings,
  compare,
  maintenanceProfile,
  ORDER_BOOK_FAMILIES,
  settingsOf,
  sweep,
} from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { comparisonReport, profileReport, solutionReport, sweepReport } from "../index.js";
import { AWKWARD_NAMES, asSearched, book, bookPlan, longBook, optionsOf } from "../testing/problems.js";
import { BROKEN, find, read, rowsOf, sectionOf, textsOf } from "../testing/reading.js";

const solution = asSearched(book, bookPlan, 80);
const pageOf = (problem = book, extra = {}) =>
  read(solutionReport(asSearched(problem, bookPlan, 80), { ...optionsOf(problem), ...extra }));
const briefingsOn = (page) =>
  find(page, "div", "briefing").map((block) => [textsOf(block, "h2")[0], ...rowsOf(block)]);
const withDues = (...dues) => ({ ...book, jobs: book.jobs.map((job, at) => ({ ...job, due: dues[at] })) });

describe("the report of an order book", { timeout: 60_000 }, () => {
  it("leads with the missed promises, the worst first, and then the quotes", () => {
    const page = pageOf();
    expect(briefingsOn(page)).toEqual([
      [
        "2 of the 4 promises will be missed, by 4 in all.",
        ["Cog", "12", "15", "3"],
        ["Axle", "by 2", "3", "1"],
      ],
      ["Quote the job without a promise as follows.", ["Drum", "16"]],
    ]);
    expect(textsOf(page, "li")).toEqual([
      "Run the 5 jobs in the order below, starting with Axle, which is frozen.",
      "Stop for maintenance after 2 jobs, from time 6 to 8.",
      "Changeovers take 2 in all. The machine waits twice, for 4 in all.",
    ]);
    expect(textsOf(page, "dd")).toEqual(["82", "20", "2 of 4"]);
    expect(page.text.indexOf("will be missed")).toBeLessThan(page.text.indexOf("Run the 5 jobs"));
  });

  it("lists each wait and changeover, and marks quotes and frozen jobs", () => {
    expect(rowsOf(sectionOf(pageOf(), "Schedule")).map((cells) => cells.join("|"))).toEqual([
      "1|Axle frozen|steel|0|3|by 2|late by 1",
      "|Changeover to brass, 3 to 4",
      "2|Bolt|brass|4|6|4 to 8|on time",
      "|Maintenance stop, 6 to 8",
      "|Wait for the release, 8 to 10",
      "|Changeover to steel, 10 to 11",
      "3|Cog|steel|11|15|12|late by 3",
      "4|Drum|steel|15|16|quote 16|on time",
      "|Wait to avoid earliness, 16 to 18",
      "5|Elbow|steel|18|20|20 to 22|on time",
    ]);
  });

  it("counts changeovers among the cost parts", () => {
    const rows = rowsOf(sectionOf(pageOf(), "Where the cost goes"));
    expect(rows.map(([part, , , cost]) => `${part} ${cost}`)).toEqual([
      "Tardiness 40",
      "Window start 32",
      "Changeovers 10",
      "Total 82",
    ]);
  });

  it("speaks of no quote, window kind or window rate where every job has a promise", () => {
    const page = pageOf(withDues(...Array(5).fill({ end: 50 })));
    expect(briefingsOn(page)).toEqual([["All 5 promises are kept."]]);
    expect(sectionOf(page, "Assumptions").text).not.toMatch(/Window/);
    expect(page.text).not.toMatch(/Quote|Individual/);
  });

  it("does not call a promise kept whose job finishes early", () => {
    expect(briefingsOn(pageOf(withDues({ start: 9, end: 10 })))[0]).toEqual([
      "No promise will be late. 1 promised job finishes early.",
    ]);
  });

  it("calls it kept where finishing early is free", () => {
    const problem = applySettings(withDues({ start: 9, end: 10 }), { earliness: 0 });
    expect(briefingsOn(pageOf(problem))[0]).toEqual(["The one promise is kept."]);
  });

  it("quotes a common window only to the jobs without a promise", () => {
    expect(briefingsOn(pageOf({ ...book, window: "common-date" }))[1][0]).toBe(
      "Quote every job without a promise the same due date, time 16.",
    );
  });

  it("claims no promise and no quote when it is not given the problem", () => {
    const page = read(solutionReport(solution, { settings: settingsOf(book) }));
    expect(page.text).toContain("cannot tell promised jobs from quoted ones");
    expect(page.text).toContain("3 jobs finish on time and 2 late.");
  });

  it.each([
    [{}, "more effort"],
    [{ timeLimit: 60 }, "more effort"],
    [{ timeLimit: 1 }, "more time"],
    [{ timeLimit: 60, interrupted: true }, "a full run"],
  ])("bounds the saving and names the cure, given %j", (call, cure) => {
    const [verdict] = textsOf(pageOf(book, call), "p", "doubt");
    expect(verdict).toContain("could save at most 2 (2.4%)");
    expect(verdict).toContain(`; ${cure} may close the gap.`);
  });

  it.each(Object.keys(ORDER_BOOK_FAMILIES))(
    "lists every missed promise of 60 %s jobs, and names every job",
    (family) => {
      const long = longBook(family, 60);
      const source = solutionReport(long.solution, long.options);
      const page = read(source);
      const promised = new Set(long.options.problem.jobs.filter((job) => "due" in job).map(({ id }) => id));
      const late = long.solution.schedule.filter(({ job, end, dueEnd }) => promised.has(job) && end > dueEnd);
      expect(
        rowsOf(sectionOf(page, "Missed promises"))
          .map(([job]) => job)
          .sort(),
      ).toEqual(late.map(({ job }) => job).sort());
      expect(textsOf(sectionOf(page, "Timeline"), "text").filter((text) => /^J\d/.test(text))).toHaveLength(
        60,
      );
      expect(source.slice(source.indexOf("<main>"))).not.toMatch(BROKEN);
    },
  );

  it("stays under 5 MB with the most jobs listed and the most costly names", () => {
    const name = (text) => `${"&".repeat(500)}${text}`;
    const long = longBook("changeovers", 500, ({ jobs, rates }) => ({
      rates,
      changeovers: { time: 1 },
      jobs: jobs.map((job) => ({ ...job, id: name(job.id), family: name(job.family), due: 0 })),
    }));
    const notes = Array(1000).fill(name("").repeat(10));
    expect(Buffer.byteLength(solutionReport({ ...long.solution, notes }, long.options))).toBeLessThan(5e6);
  });
});

describe("the other reports", { timeout: 60_000 }, () => {
  const options = optionsOf(book);
  const slow = { schedule: ["Axle", "Elbow", "Drum", "Cog", "Bolt"].map((job) => ({ job })) };
  const comparison = { ...compare(book, slow), optimum: solution };
  const swept = sweep(book, { initialFamily: ["Brass", "steel"] });
  const profile = maintenanceProfile(book);

  it("compare the promises that two plans miss", () => {
    const page = read(comparisonReport(comparison, options));
    expect(textsOf(page, "li")[1]).toBe(
      "Of 4 promises, the current plan misses 3 (by 14 in all), and the best plan found misses 2 (by 4 in all).",
    );
    expect(rowsOf(sectionOf(page, "The plans in brief"))[0]).toEqual(["Promises missed", "3", "2"]);
    expect(briefingsOn(page).slice(2)).toEqual(briefingsOn(pageOf()));
  });

  it("keep the spelling of a swept family", () => {
    expect(textsOf(read(sweepReport(swept, options)), "li")[1]).toContain("with initial family Brass");
  });

  it("sweep no quote where there is none", () => {
    const promised = applySettings(withDues(2, 8, 12, 16, 22), { window: "common" });
    const page = read(sweepReport(sweep(promised, { tardiness: [1, 2] }), optionsOf(promised)));
    expect(textsOf(sectionOf(page, "The cases"), "th")).toEqual([
      "Tardiness rate",
      "Total cost",
      "Stop",
      "Proved",
    ]);
  });

  it.each([
    [solutionReport, solution],
    [comparisonReport, comparison],
    [sweepReport, swept],
    [profileReport, profile],
  ])("show notes first, as text: %o", (report, result) => {
    const page = read(report({ ...result, notes: [AWKWARD_NAMES[0], "Second."] }, options));
    expect(page.children[1].children.map(({ text }) => text)).toEqual([
      `Note: ${AWKWARD_NAMES[0]}`,
      "Note: Second.",
    ]);
  });
});
