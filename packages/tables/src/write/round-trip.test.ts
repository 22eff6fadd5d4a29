import {
  applySettings,
  compare,
  evaluate,
  maintenanceProfile,
  parseProblem,
  settingsOf,
  solve,
  sweep,
  templateProblem,
} from "@duewindow/core";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import readExcelFile from "read-excel-file/node";
import { describe, expect, it } from "vitest";
import {
  comparisonTables,
  problemTables,
  profileTables,
  readJobs,
  readPlan,
  solutionTables,
  sweepTables,
} from "../index.js";
import { csvOf, mode, refusal, xlsxOf } from "../testing/helpers.js";

const sheetsOf = async (tables) =>
  Object.fromEntries((await readExcelFile(await xlsxOf(tables))).map(({ sheet, data }) => [sheet, data]));

const withJobs = (ids) => ({
  ...applySettings(templateProblem(), { required: true, minJobsBefore: Math.min(1, ids.length - 1) }),
  jobs: ids.map((id, at) => ({ id, modes: [mode(id, at + 1 / 3, at / 7)] })),
});

const AWKWARD = [
  "=1+1",
  "'=1+1",
  "007",
  "7",
  "-x",
  "@a",
  "a;=b",
  'a,"b"',
  "a\nb",
  "_x0041_",
  "<b>&amp;",
  "constructor",
  "maintenance",
  "(maintenance)",
  "Total",
  "job",
  "\x1b[31m",
  "齿轮😀",
  "# 1",
  " padded ",
];
const problem = withJobs(AWKWARD.slice(0, 4));
const settings = settingsOf(problem);
const solution = solve(problem);

describe("an exported schedule", () => {
  it("has the solution's figures and its stop, by other libraries' reading", async () => {
    const rows = solution.schedule.map((row) => Object.values(row));
    const { jobsBefore, start, end } = solution.maintenance;
    rows.splice(jobsBefore, 0, ["(maintenance)", null, start, end, null, null, null, null]);
    const tables = solutionTables(solution, settings);
    const sheets = await sheetsOf(tables);
    expect(sheets.Schedule.slice(1)).toEqual(rows);
    expect(Object.fromEntries(sheets.Summary)).toMatchObject({
      status: "optimal",
      cost_total: solution.cost.total,
      quoted_end: solution.window.end,
      stop_jobs_before: jobsBefore,
    });
    expect(Object.fromEntries(sheets.Settings)).toMatchObject({ tardiness: 10, required: true });
    const figures = parse(csvOf(tables[0]), { from: 2 }).map((cells) =>
      cells.slice(2).map((cell) => (cell ? Number(cell) : null)),
    );
    expect(figures).toEqual(rows.map((cells) => cells.slice(2)));
  });

  it("gives a spreadsheet no formula to run, and a frozen header", async () => {
    const tables = solutionTables(solve(withJobs(AWKWARD)), settings);
    expect(
      parse(csvOf(tables[0]))
        .flat()
        .filter((cell) => /^\s*[=+\-@]/.test(cell)),
    ).toEqual([]);
    const xml = strFromU8(unzipSync(await xlsxOf(tables))["xl/worksheets/sheet1.xml"]);
    expect(xml).not.toContain("<f>");
    expect(xml).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
  });

  it("reads back in any order of its rows, whatever the jobs are called", async () => {
    const ids = fc.oneof(
      fc.shuffledSubarray(AWKWARD, { minLength: 1 }),
      fc.uniqueArray(
        fc.string({ unit: "grapheme", minLength: 1 }).filter((id) => id === id.trim()),
        { minLength: 1 },
      ),
    );
    const property = fc.asyncProperty(ids, fc.nat(), async (names, turn) => {
      const given = withJobs(names);
      const solved = solve(given);
      const [table] = solutionTables(solved, settings);
      const rows = [...table.rows()];
      const moved = [...rows.slice(turn % rows.length), ...rows.slice(0, turn % rows.length)];
      const reordered = { ...table, rows: () => moved };
      const expected = {
        schedule: moved.filter(([, id]) => id !== null).map(([job, id]) => ({ job, mode: id })),
        maintenance: { jobsBefore: moved.findIndex(([, id]) => id === null) },
      };
      for (const source of [
        csvOf(reordered),
        csvOf(reordered, { delimiter: "\t" }),
        await xlsxOf([reordered]),
      ]) {
        expect((await readPlan(source, given)).plan).toEqual(expected);
      }
      expect(evaluate(given, (await readPlan(csvOf(table), given)).plan).cost.total).toBe(solved.cost.total);
    });
    await fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it("is marked as Unicode only on request, and only where that matters", () => {
    const [plain, wide] = [["A"], ["齿轮"]].map((ids) => problemTables(withJobs(ids))[0]);
    expect(
      [csvOf(plain, { markUnicode: true }), csvOf(wide), csvOf(wide, { markUnicode: true })].map(
        (text) => text[0],
      ),
    ).toEqual(["j", "j", "\ufeff"]);
  });
});

describe("an exported problem", () => {
  it("reads back from a workbook, constraints and settings included", async () => {
    const given = {
      ...problem,
      frozen: [{ job: "007", mode: "007" }],
      jobs: problem.jobs.with(0, { ...problem.jobs[0], phase: "after" }),
    };
    const table = await readJobs(await xlsxOf(problemTables(given)));
    expect(parseProblem(applySettings(table.problem, table.settings))).toEqual(parseProblem(given));
  });

  it("reads back from CSV and xlsx that come in many pieces", async () => {
    const given = withJobs(Array.from({ length: 4001 }, (_, at) => `齿轮 ${at}`));
    const tables = problemTables(given);
    for (const source of [csvOf(tables[0]), await xlsxOf(tables)]) {
      expect((await readJobs(source)).problem.jobs).toEqual(given.jobs);
    }
  });

  it("is refused where a spreadsheet could not hold it", async () => {
    const error = await refusal(xlsxOf(problemTables(withJobs(["x".repeat(40_000)]))));
    expect(error).toMatchObject({
      code: "TOO_LARGE",
      message: expect.stringContaining("too long for a cell"),
    });
  });
});

describe("other results", () => {
  it("sets a plan beside the optimum", async () => {
    const plan = { ...solution, schedule: solution.schedule.toReversed() };
    const comparison = compare(problem, plan);
    const sheets = await sheetsOf(comparisonTables(comparison, settings));
    expect(Object.keys(sheets)).toEqual(["Schedule", "Optimum", "Summary", "Settings"]);
    expect(sheets.Summary).toContainEqual([
      "cost_total",
      comparison.cost.total,
      solution.cost.total,
      comparison.saving.total,
    ]);
  });

  it("gives a sweep a row for each combination", () => {
    const result = sweep(problem, { maxJobsBefore: [0, 3] });
    expect(parse(csvOf(sweepTables(result, settings)[0]), { columns: true })).toMatchObject([
      { max_jobs_before: "0", status: "infeasible", cost_total: "", conflict: result.rows[0].conflict },
      { max_jobs_before: "3", status: "optimal", cost_total: String(solution.cost.total) },
    ]);
  });

  it("gives a profile a row for no stop and for each position", async () => {
    const profile = maintenanceProfile(templateProblem());
    const { Profile } = await sheetsOf(profileTables(profile, settings));
    expect(Profile.slice(1).map(([position]) => position)).toEqual(["none", 0, 1, 2, 3]);
    expect(Profile.filter((row) => row[3] === true).map((row) => row[1])).toEqual([profile.best.cost]);
  });
});
