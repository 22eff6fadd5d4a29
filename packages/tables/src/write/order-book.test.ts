import {
  applySettings,
  compare,
  generateProblem,
  ORDER_BOOK_FAMILIES,
  parseProblem,
  settingsOf,
  solve,
  templateOrderBook,
  verify,
} from "@duewindow/core";
import { parse } from "csv-parse/sync";
import readExcelFile from "read-excel-file/node";
import { describe, expect, it } from "vitest";
import {
  amendProblem,
  comparisonTables,
  problemTables,
  readJobs,
  readPlan,
  readSolution,
  solutionTables,
} from "../index.js";
import { csvOf, faultOf, fixture, planned, xlsxOf } from "../testing/helpers.js";

const MONDAY = { start: "2027-03-01", timeZone: "Europe/Berlin", shifts: "Mon-Fri 08:00-16:00" };
const ORDERS = "Order,Hours,Need by,Family\nSO-1,6,2027-03-01,x\nSO-2,4,2027-03-02 12:00,y\n007,5,,y";
const { problem, settings, notes } = await planned(ORDERS, { settings: { ...MONDAY, changeoverTime: 0.5 } });
const solution = { ...solve(problem), notes };
const tables = solutionTables(solution, settings);

describe("an order book written as tables", () => {
  const dated = {
    ...problem,
    jobs: [
      "2027-03-04",
      "2027-03-04T00:00",
      "2027-03-04T08:30",
      "2027-03-04T08:30+02:00",
      12,
      { end: "2027-03-05" },
    ].map((due, at) => ({
      id: `J${at}`,
      family: "x",
      due,
      release: "2027-03-02",
      modes: [{ time: 1 }],
    })),
  };
  const books = [
    templateOrderBook(),
    dated,
    ...Object.keys(ORDER_BOOK_FAMILIES).map((family) => generateProblem({ family, jobs: 6, seed: 1 })),
  ];

  it.each(books.map((book, at) => [at, book]))("reads back whole (%i)", async (_, book) => {
    const written = problemTables(book);
    const bytes = await xlsxOf(written);
    const read = await readJobs(bytes);
    const changeovers = written[2] && { name: "changeovers.csv", source: csvOf(written[2]) };
    const fromCsv = await planned(csvOf(written[0]), {
      settings: settingsOf(book),
      orderBook: true,
      changeovers,
    });
    // A calendar's lists come back as the text of their settings.
    const expected = parseProblem(applySettings(book, settingsOf(book)));
    for (const copy of [
      (await planned(bytes)).problem,
      applySettings(read.problem, read.settings),
      fromCsv.problem,
    ])
      expect(parseProblem(copy)).toEqual(expected);
  });
});

it.each(["WO #,Part\nSO-2,Pin\nSO-1,Pin\n007,Hub", "Order,Material\nSO-2,Pin\nSO-1,Pin\n007,Hub"])(
  "takes the column of a plan %j that names the problem's jobs",
  async (source) => {
    expect((await readPlan(source, problem)).plan.schedule.map(({ job }) => job)).toEqual([
      "SO-2",
      "SO-1",
      "007",
    ]);
  },
);

describe("a dated result", () => {
  it("has real date cells and its notes, by another library's reading", async () => {
    const [schedule, summary] = (await readExcelFile(await xlsxOf(tables))).map(({ data }) => data);
    expect(schedule[0].slice(8)).toEqual([
      "changeover",
      "starts_at",
      "ends_at",
      "due_starts_at",
      "due_ends_at",
    ]);
    const minutes = schedule
      .slice(1)
      .map((row) => new Date(Math.round(row[10] / 6e4) * 6e4).toISOString().slice(0, 16));
    expect(schedule[1][10]).toBeInstanceOf(Date);
    expect(minutes).toEqual(["2027-03-01T14:00", "2027-03-02T10:30", "2027-03-02T15:30"]);
    expect(summary.slice(1, 3)).toEqual(notes.map((note) => ["note", note]));
    expect(summary).toContainEqual(["cost_changeover", 0]);
    const compared = comparisonTables({ ...compare(problem, solution), notes }, settings);
    expect([...compared[2].rows()][0]).toEqual(["note", notes[0], null, null]);
  });

  it("has dates with their offsets in CSV, and no notes", () => {
    const rows = parse(csvOf(tables[0]), { columns: true });
    expect(rows.map(({ ends_at }) => ends_at)).toEqual(solution.schedule.map(({ endsAt }) => endsAt));
  });

  describe.each([
    ["a workbook", () => xlsxOf(tables)],
    ["CSV", () => csvOf(tables[0])],
    ["a workbook that LibreOffice has saved", () => fixture("libreoffice-dated.xlsx")],
  ])("read back from %s", (_, exported) => {
    it("keeps its quotes as promises on a later day", async () => {
      const tuesday = "Order,Hours,Need by\nSO-2,2.5,2027-03-03\n007,5,\nNew,1,";
      const promised = { name: "monday", source: await exported() };
      const today = await planned(tuesday, { settings: { ...MONDAY, start: "2027-03-02" }, promised });
      expect(today.dues).toEqual({
        "SO-2": "2027-03-03",
        "007": expect.stringMatching(/^2027-03-02T15:30/),
        New: undefined,
      });
      expect(solve(today.problem).schedule.find(({ job }) => job === "007").dueEnd).toBe(7.5);
      expect(today.said).toMatch(/monday: .* promises for 1 job: "007"/);
      expect(await faultOf("job,hours\n007,5", { promised })).toMatch(/^monday: its dates need the moment/);
    });

    it("is a plan, and a solution that verify accepts", async () => {
      const { plan, outcomes } = await readPlan(await exported(), problem);
      expect(plan.schedule.map(({ job }) => job)).toEqual(["SO-1", "SO-2", "007"]);
      expect(outcomes[0]).toEqual({ endsAt: expect.stringMatching(/^2027-03-01T14:00/), tardiness: 0 });
      expect(verify(problem, (await readSolution(await exported(), problem)).solution).valid).toBe(true);
    });
  });

  it("fails verify once a time or the cost has been changed", async () => {
    const moved = {
      ...solution,
      schedule: solution.schedule.map((row, at) => (at === 1 ? { ...row, start: 1 } : row)),
    };
    const cheaper = { ...solution, cost: { ...solution.cost, total: 0 } };
    const sources = [
      csvOf(solutionTables(moved, settings)[0]),
      await xlsxOf(solutionTables(cheaper, settings)),
    ];
    for (const source of sources)
      expect(verify(problem, (await readSolution(source, problem)).solution).valid).toBe(false);
  });

  it("gives its promises to a problem from JSON, and from its own JSON", async () => {
    const { problem: amended } = await amendProblem(problem, {
      promised: { name: "monday", source: { json: solution } },
    });
    expect(amended.jobs.map(({ due }) => due)).toEqual([
      "2027-03-01",
      "2027-03-02T12:00",
      "2027-03-02T15:30:00+01:00",
    ]);
    expect(problem.jobs[2].due).toBeUndefined();
  });
});
