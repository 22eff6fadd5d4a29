import { LIMITS, solve } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { readJobs, readProblem } from "../index.js";
import { faultOf, planned, RATES, refusal } from "../testing/helpers.js";
import { workbook } from "../testing/workbook.js";
import { FILE_LIMITS, parseReadOptions } from "../text/index.js";

const BOOK = "Order,Hours,Setup (h),Due,Status,Machine\nA,2,1,9,open,M1\nB,3,1,4,done,M1";
const ORDER_BOOK = { settings: RATES, orderBook: true };

describe("an order book's columns", () => {
  it("are left alone in a call that the first release took", async () => {
    const { problem, times } = await planned(BOOK, { settings: RATES });
    expect(times).toEqual({ A: 2, B: 3 });
    expect(problem.jobs.map(Object.keys)).toEqual([
      ["id", "modes"],
      ["id", "modes"],
    ]);
    expect((await readJobs(BOOK)).problem.jobs).toEqual(problem.jobs);
    expect(
      (await planned(BOOK, { settings: { ...RATES, windowStart: undefined }, varied: ["windowStart"] }))
        .times,
    ).toEqual(times);
  });

  it("cannot have such a call refused, whatever they hold", async () => {
    const source = "job,time,Due,Due date,Qty,Quantity,Status,Status,Unit\nA,1,soon,#REF!,x,y,a,b,kg";
    expect((await planned(source, { settings: RATES })).times).toEqual({ A: 1 });
  });

  it.each([
    { settings: { tardiness: 1 } },
    { orderBook: true },
    { dateOrder: "dmy" },
    { ignore: ["Machine"] },
    { where: { machine: "m1" } },
    { repeats: "jobs" },
    { columns: { due: "Due" } },
    { settings: { ...RATES, unit: "hour" } },
    { settings: { ...RATES, start: "2027-03-01" } },
  ])("are read with %j", async (options) => {
    expect(await planned(BOOK, { settings: RATES, ...options })).toMatchObject({
      times: { A: 3 },
      dues: { A: 9 },
    });
  });

  it("make a window of due_start and due_end, and due fills what they leave blank", async () => {
    const source = "job,time,due,due_start,due_end\nA,1,5,,\nB,1,,2,6\nC,1,,,7\nD,1,8,3,";
    expect((await planned(source)).dues).toEqual({
      A: 5,
      B: { start: 2, end: 6 },
      C: { end: 7 },
      D: { start: 3, end: 8 },
    });
  });

  it("lead from core's faults to their cells", async () => {
    const { problem, locate } = await planned(
      "job,time,due_start,due_end,tardiness_rate\nA,1,1,2,-1\nB,1,5,2,1",
    );
    const { issues } = await refusal(Promise.resolve(problem).then(solve));
    expect(issues.map(({ path }) => locate(path))).toEqual([
      "row 2, column E (tardiness_rate)",
      expect.stringMatching(/^row 3, column [CD]/),
    ]);
  });

  it.each([
    ["job,time,Due date,Need by\nA,1,2,3", /Need by\): ignored, as due is read from column C/],
    [
      "job,time,Customer delivery wish\nA,1,2",
      /"Customer delivery wish" is not used; if it holds the due dates/,
    ],
    ["job,time,Customer,Drawing\nA,1,x,y\n,,Acme,D7", /Row 3: skipped, as is any other row that is blank/],
    ["job,time,Priority,Weight\nA,1,2,3", /^The column "Priority" is not used/],
    ["job,hours,Remaining days\nA,1,2", /"Remaining days" is not used/],
    ["job,time,family\nA,1,x\nB,1,y", /a change of family takes no time/],
  ])("leave nothing unsaid in %j", async (source, note) => {
    const { said, times } = await planned(source, ORDER_BOOK);
    expect(said).toMatch(note);
    expect(times.A).toBe(1);
  });
});

describe("which rows are planned", () => {
  it.each([
    ["Completed", undefined, /finished/],
    ["REL CNF DLV", undefined, /finished/],
    ["Canceled", undefined, /cancelled/],
    ["40 - Started", 3, /"A" is running/],
    ["On hold", 3, /"On hold" are planned like open orders/],
    ["not done", 3, /"not done" are planned/],
    ["REL PCNF", 3, /only the remaining time is planned/],
  ])("with the status %s", async (status, time, note) => {
    const { times, said } = await planned(`job,time,status,remaining\nA,5,${status},3\nB,1,,`, ORDER_BOOK);
    expect([times.A, times.B]).toEqual([time, 1]);
    expect(said).toMatch(note);
  });

  it("takes nothing remaining for finished only where no status says otherwise", async () => {
    const { times, said } = await planned("job,time,status,remaining\nA,5,,0\nB,4,open,0", ORDER_BOOK);
    expect(times).toEqual({ B: 4 });
    expect(said).toMatch(/finished: 1 row, of "A".*\n.*the whole time is planned/);
  });

  it("freezes a running job in its mode, ahead of the marked ones", async () => {
    const source = "job,mode,time,status,frozen\nA,x,1,,1\nB,x,5,,\nB,y,4,running,\nC,x,2,done,\nC,y,1,,";
    const { problem, said } = await planned(source, ORDER_BOOK);
    expect(problem.frozen).toEqual([
      { job: "B", mode: "y" },
      { job: "A", mode: "x" },
    ]);
    expect(problem.jobs.map(({ id }) => id)).toEqual(["A", "B"]);
    expect(said).toMatch(/no remaining time is given for "B"/);
  });

  it("adds up the steps that are left on one machine, with their order's date", async () => {
    const source =
      "Order,Due,Op,Machine,Hours,Status\nA,9,10,Saw,1,done\n,,20,Lathe,2,done\n,,30,Lathe,3,\n,,40,Lathe,4,\nB,5,10,Saw,x,";
    const table = await planned(source, { where: { Machine: "Lathe" }, repeats: "steps" });
    expect([table.times, table.dues]).toEqual([{ A: 7 }, { A: 9 }]);
    expect(table.said).toMatch(/leaves out 2 rows with "Saw"/);
  });

  it("adds up the steps of each numbered mode", async () => {
    const source = "Job,Mode,Time,Cost,Due\nA,1,5,0,1\nA,2,2,1,1\nA,1,5,0,1\nA,2,2,1,1\nB,,1,0,1\nB,,2,0,1";
    const { problem } = await planned(source, { repeats: "steps", settings: { tardiness: 10 } });
    expect(problem.jobs.map(({ modes }) => modes)).toEqual([
      [
        { id: "1", time: 10, cost: 0 },
        { id: "2", time: 4, cost: 2 },
      ],
      [{ id: "1", time: 3, cost: 0 }],
    ]);
  });

  it("says so where the time's heading has brackets that hold no known unit", async () => {
    const settings = { start: "2027-03-01", unit: "hour" };
    const saidOf = async (heading) =>
      (await planned(`Job,${heading},Due\nA,30,2027-03-05`, { settings })).said;
    expect(await saidOf("Time (m)")).toMatch(/"\(m\)" is no known unit, so the times are read in hours/);
    expect(await saidOf("Time (min)")).not.toMatch(/no known unit/);
  });

  it("gives added steps the earliest release and the latest due date", async () => {
    const { problem } = await planned("job,time,release,due\nA,1,3,8\nA,2,2,9\nA,3,4,7", {
      repeats: "steps",
    });
    expect(problem.jobs).toMatchObject([{ release: 2, due: 9, modes: [{ time: 6 }] }]);
  });

  it("reads repeated rows as modes where the faster one costs more", async () => {
    const { problem, said } = await planned("Order,Hours,Cost\nA,2,10\nA,1,20", { settings: RATES });
    expect(problem.jobs[0].modes.map(({ time }) => time)).toEqual([2, 1]);
    expect(said).toMatch(/read as its modes, so only one of them runs/);
  });

  it("plans each line of an order", async () => {
    const { times, said } = await planned(
      "Sales order,Item,Hours\nS1,Pin,1\nS1,Hub,2\nS2,Pin,3\n,Cap,4",
      ORDER_BOOK,
    );
    expect(times).toEqual({ "S1 (Pin)": 1, "S1 (Hub)": 2, S2: 3, Cap: 4 });
    expect(said).toMatch(/each is planned as a job of its own/);
  });

  it("keeps the items' names for an earlier call in which no order vanished", async () => {
    expect((await planned("Sales order,Item,Hours\nS1,Pin,1\nS1,Hub,2", { settings: RATES })).times).toEqual({
      Pin: 1,
      Hub: 2,
    });
  });

  it("skips a total whose label is not under the names", async () => {
    expect((await planned("Order,Customer,Hours\nA,x,1\nB,y,2\n,Total,3", ORDER_BOOK)).times).toEqual({
      A: 1,
      B: 2,
    });
  });

  it("skips Markdown's rules and fences", async () => {
    const source = "```\n| job | time |\n|:----|-----:|\n| A | 2 |\n```";
    expect(await planned(source, ORDER_BOOK)).toMatchObject({ times: { A: 2 }, notes: [] });
  });

  it.each([
    ["job,time\nA,2\nA,1", {}, /several rows/],
    ["Order,Hours,Cost\nA,2,20\nA,1,10", {}, /several rows/],
    ["Item,Hours,Price\nA,2,20\nA,2,20", {}, /several rows/],
    ["job,mode,time,due\nA,x,1,5\nA,y,1,6", {}, /row 3, column D \(due\): an earlier row of job "A" says 5/],
    ["job,time,status\nA,1,done", {}, /no job is left to plan/],
    ["job,time,Machine\nA,1,M1", { where: { Machine: "M2" } }, /no row has "M2" here; there are "M1"/],
    ["job,time\nA,1", { where: { Line: "1" } }, /no column has that heading/],
    ["job,time\nA,1", { ignore: ["Line"] }, /no column has that heading/],
    ["job,Qty,Cycle time\nA,,1", {}, /the quantity is missing/],
    ["job,Qty,Cycle time\nA,-2,-1", {}, /must be at least 0/],
    ["job,time,priority\nA,1,4", { priority: "1=10" }, /no factor for "4"/],
    ["job,time,Weight\nA,1,1", { priority: "1=10" }, /there is no priority column/],
    ["job,time,priority\nA,1,1", { priority: "high" }, /takes a factor for each priority/],
    ["job,time,priority\nA,1,1", { priority: "1=2", varied: ["tardiness"] }, /a sweep cannot vary it/],
  ])("refuses %j with %j", async (source, options, message) => {
    expect(await faultOf(source, { ...ORDER_BOOK, ...options })).toMatch(message);
  });
});

describe("rates that are not given", () => {
  it("quote the undated rows as early as the promises allow", async () => {
    const { problem, said } = await planned("Order,Hours,Due\nA,8,8\nB,4,14\nQ1,2,\nQ2,3,");
    const { schedule, cost } = solve(problem);
    expect(schedule.map(({ job, dueEnd }) => [job, dueEnd])).toEqual([
      ["A", 8],
      ["Q1", 10],
      ["B", 14],
      ["Q2", 17],
    ]);
    expect(cost.tardiness).toBe(0);
    expect(said).toMatch(/2 jobs with no due date \("Q1", "Q2"\) are quoted/);
  });

  it("are multiplied by priority", async () => {
    const source = "job,time,due,priority,tardiness_rate\nA,1,1,High,\nB,1,1,high,2\nC,1,1,,";
    const { problem } = await planned(source, { priority: "high=10", settings: { tardiness: 3 } });
    expect(problem.jobs.map(({ rates }) => rates?.tardiness)).toEqual([30, 20, undefined]);
  });

  it("are not made up where money would be set against them", async () => {
    expect(await faultOf("job,mode,time,cost,due\nA,x,2,0,1\nA,y,1,9,1")).toMatch(
      /^tardiness is required[^\n]*$/,
    );
    const { problem, said } = await planned("job,time,Price,due\nA,2,900,1");
    expect(solve(problem).cost.total).toBe(1);
    expect(said).toMatch(/"Price" is taken for a selling price/);
  });
});

describe("what is missing", () => {
  it.each([
    [
      "Ticket,Length,Due,Machine\nT1,4,03/04/2027,M1\nT2,5,04/04/2027,M2",
      ["columns", "columns", "where", "dateOrder", "start", "unit"],
    ],
    ["job,time,status\nA,1,open", ["earliness", "tardiness", "windowStart", "windowSize", "orderBook"]],
    [workbook({ May: "job,time,due\nA,1,1\nA,2,1", June: "job,time\nB,1" }), ["sheet", "repeats"]],
  ])("is listed in one error, with a cure for each", async (source, options) => {
    const { issues } = await refusal(readProblem(source));
    expect(issues.map(({ cure }) => cure.option)).toEqual(options);
  });

  it("offers no cure that leaves the table unreadable", async () => {
    const { issues } = await refusal(readProblem("Ticket,Hours,Due\nT1,x,4"));
    expect(issues.map(({ cure }) => cure?.option)).toEqual(["columns", undefined]);
  });
});

describe("limits", () => {
  const pastTheLimit = (cells) =>
    Array.from({ length: LIMITS.orderBookJobs + 1 }, (_, at) => `${at},1,1,${cells}\n`).join("");

  it("count no finished rows, and none of another machine", async () => {
    const header = "job,time,due,status,machine\nA,1,1,open,M1\n";
    expect((await planned(header + pastTheLimit("done,M1"), { ignore: ["machine"] })).times).toEqual({
      A: 1,
    });
    expect(await faultOf(header + pastTheLimit("open,M2"))).toMatch(/the rows are for 2 machines/);
  });

  it.each([
    ["cells", () => `job,time${",".repeat(3000)}\n${"A,1\n".repeat(FILE_LIMITS.cells / 3000)}`],
    ["rows", () => `job,time\n${"A\n".repeat(LIMITS.modes + 1)}`],
    [
      "jobs",
      () =>
        `job,time,due\n${Array.from({ length: LIMITS.orderBookJobs + 1 }, (_, at) => `${at},1,1\n`).join("")}"`,
    ],
    ["jobs", () => `job,time,due,status\n${pastTheLimit("open")}"`],
  ])("refuse too many %s before the table has been read", async (what, source) => {
    const { code, message } = await refusal(readProblem(source()));
    expect([code, message]).toEqual(["TOO_LARGE", expect.stringContaining(`more ${what} than the limit`)]);
  });
});

it("parses options from a query's texts", () => {
  const parse = (query) => parseReadOptions((name) => new URLSearchParams(query).getAll(name));
  expect(parse("orderBook&where=Line=1=2&ignore=a&ignore=b&repeats=jobs")).toEqual({
    orderBook: true,
    where: { Line: "1=2" },
    ignore: ["a", "b"],
    repeats: "jobs",
  });
  expect(() => parse("repeats=all&where=x&sheet=a&sheet=b")).toThrow(
    /sheet: is given twice\nwhere: .*\nrepeats: must be one of/,
  );
});
