// Small tables after the kinds of file that planners publish. Each was once read as a different problem.

import { solve } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { readSettings } from "../index.js";
import { faultOf, fixture, planned, RATES } from "../testing/helpers.js";

const file = (name) => fixture(`exports/${name}`);

async function solved(name, options = {}) {
  const table = await planned(file(name), { settings: RATES, ...options });
  const { cost, schedule } = solve(table.problem);
  return { ...table, cost: cost.total, order: schedule.map(({ job }) => job), end: schedule.at(-1).end };
}

describe("a planner's export", () => {
  it.each([
    ["priority.csv", { priority: "1=10,2=3,3=1" }, 444],
    ["repeated-item.csv", {}, 581],
    ["order-hash.csv", {}, 366],
    ["variants.csv", { repeats: "jobs" }, 251],
    ["operations.csv", { repeats: "steps" }, 164],
    ["child-rows.csv", { repeats: "steps" }, 3570],
    ["quantity.csv", {}, 7260],
    ["mid-shift.csv", { orderBook: true }, 196],
    ["two-machines.csv", { where: { Machine: "Lathe-1" } }, 90],
    [
      "colours.csv",
      {
        settings: {
          earliness: 0,
          tardiness: 0,
          windowStart: 0,
          windowSize: 0,
          flowTime: 1,
          changeoverTime: 3,
        },
        columns: { family: "Colour" },
        ignore: ["Setup time (h)"],
      },
      37,
    ],
  ])("%s with %j costs %d", async (name, options, cost) => {
    expect((await solved(name, options)).cost).toBeCloseTo(cost, 9);
  });

  it.each([
    ["repeated-item.csv", { "SO-11": 6, "SO-12": 4, "SO-13": 2, "SO-14": 5, "SO-15": 3 }],
    ["order-hash.csv", { 1001: 4, 1002: 9, 1003: 6 }],
    ["quantity.csv", { "WO-1": 200, "WO-2": 60, "WO-3": 120 }],
    ["unit-column.csv", { "SO-1": 2, "SO-2": 0.75, "SO-3": 1.5 }],
    ["elapsed-time.xlsx", { J0: 1.5, J1: 26 }],
    ["two-sheets-one-known.xlsx", { "MO-1": 4, "MO-2": 9, "MO-3": 6 }],
    ["space-before-equals.xlsx", { "007": 4, "12E3": 6, "4500000000000000123": 3 }],
    ["inline-with-value.xlsx", { A: 4, B: 6 }],
    ["sap-list.txt", { 1000001: 4.5, 1000002: 12.25 }],
  ])("%s has the times %j", async (name, times) => {
    expect((await planned(file(name), { settings: RATES })).times).toEqual(times);
  });

  it.each([
    ["promised.csv", /^The column "Due \(h\)" is not used; .*orderBook/],
    [
      "many-columns.csv",
      /^The columns "Due date", "Qty", "Priority" and "Status" are not used.*\n"Price" is read as a cost/,
    ],
    [
      "rpq.csv",
      /"p" as the time and "q" as the time after the stop.*\nThe column "r" is not used.*"release":"r"/,
    ],
    ["mid-shift.csv", /"Status" and "Remaining hours" are not used/],
    ["two-machines.csv", /"Machine" is not used/],
    ["two-sheets-one-known.xlsx", /from the sheet "Orders", passing over "Shifts"/],
    ["hidden-settings.xlsx", /hidden sheet "Settings"/],
  ])("%s says first what it passed over or guessed", async (name, note) => {
    expect((await planned(file(name), { settings: RATES })).said).toMatch(note);
  });

  it.each([
    ["variants.csv", /row 3.*"Bracket" has several rows; give repeats: "jobs"/],
    ["operations.csv", /"WO-7" has several rows.*repeats: "steps"/],
    ["child-rows.csv", /"WO-1" has several rows.*repeats: "steps"/],
    ["two-machines.csv", /2 machines, "Lathe-1", "Lathe-2".*where/],
    [
      "header-is-data.csv",
      /^row 1: there is no job column; if it is "Ticket".*\nrow 1: .* time .* "Planned length"/,
    ],
    ["headings-cut.csv", /there is no time column; if it is "Net hours"/],
    ["two-row-header.csv", /the header takes two rows, 1 and 2; join them/],
    ["html-as.xls", /^this is a web page .* save it as .xlsx or CSV/],
  ])("%s is refused with its cause and cure", async (name, message) => {
    expect(await faultOf(file(name), { settings: RATES, orderBook: true })).toMatch(message);
  });

  it("keeps every promise with no settings at all", async () => {
    expect(await solved("promised.csv", { settings: {} })).toMatchObject({
      order: ["SO-1", "SO-3", "SO-4", "SO-2"],
      cost: 0,
      said: expect.stringContaining("minimises total lateness"),
    });
  });

  it("finishes the running job first, and not the finished one again", async () => {
    expect(await solved("mid-shift.csv", { orderBook: true })).toMatchObject({
      order: ["WO-2", "WO-3", "WO-4"],
      end: 10,
      said: expect.stringMatching(/finished: .*"WO-1".*\n"WO-2" is running/),
    });
  });

  it("takes r for no mode where no job repeats", async () => {
    const { problem } = await planned(file("rpq.csv"), { settings: RATES });
    expect(problem.jobs[0]).toEqual({ id: "1", modes: [{ id: "1", time: 5, timeAfter: 7, cost: 0 }] });
  });

  it("reads a cost in a currency's format, and n/a as a blank", async () => {
    const modesOf = async (name) =>
      (await planned(file(name), { settings: RATES })).problem.jobs.map(({ modes }) => modes[0]);
    expect((await modesOf("currency-format.xlsx")).map(({ cost }) => cost)).toEqual([25, 25]);
    expect((await modesOf("na-time-after.csv")).map(({ timeAfter }) => timeAfter)).toEqual([undefined, 3]);
  });

  it.each([
    ["a percentage", file("settings-percent.csv"), 667.25],
    ["minutes", file("settings-minutes.csv"), 492],
    [
      "a rate per day",
      String(file("settings-minutes.csv")).replace("tardiness,20", "Tardiness (per day),480"),
      492,
    ],
  ])("converts %s in the settings", async (_, source, cost) => {
    const { settings, units } = await readSettings(source);
    const table = await solved("jobs-hours.csv", { settings, settingUnits: units });
    expect(table.settings).toMatchObject({ tardiness: 20, baseDuration: 0.5, deterioration: 0.025 });
    expect(table.cost).toBeCloseTo(cost, 9);
  });
});
