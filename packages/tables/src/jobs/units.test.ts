import { describe, expect, it } from "vitest";
import { readSettings } from "../index.js";
import { faultOf, planned, RATES } from "../testing/helpers.js";
import { formatted, workbook } from "../testing/workbook.js";

const modeOf = async (source, settings = {}, options = {}) =>
  (await planned(source, { settings: { ...RATES, ...settings }, ...options })).problem.jobs[0].modes[0];

describe("a duration", () => {
  it.each([
    ["1:30", 1.5],
    ["26:00:36", 26.01],
    ["90 min", 1.5],
    ["1,5 Std.", 1.5],
    ["1.5h", 1.5],
    ["1h 30m", 1.5],
    ["1h30", 1.5],
    ["PT1H30M", 1.5],
    ["900 s", 0.25],
    ["2 days", 48],
  ])("%s is %d hours", async (text, time) => {
    expect((await modeOf(`job;time (h)\nA;${text}`)).time).toBe(time);
  });

  it.each([
    ["job,time (h),time after (min)\nA,1,30", {}, { time: 1, timeAfter: 0.5 }],
    ["job,time,time after\n,h,min\nA,1,30", {}, { time: 1, timeAfter: 0.5 }],
    ["job,time (min),time after\nA,90,30", { unit: "hour" }, { time: 1.5, timeAfter: 0.5 }],
    ["job,time\nA,0:20", { unit: "minute" }, { time: 20 }],
    ["job,Minutes\nA,0:01:30", {}, { time: 1.5 }],
    ["job,Duration (days)\nA,2", { unit: "hour", hoursPerDay: 7.5 }, { time: 15 }],
    [
      "job,Duration (weeks)\nA,1",
      { unit: "hour", start: "2027-03-01", shifts: "Mon-Thu 06:00-16:00" },
      { time: 40 },
    ],
    ["job,Qty,Run time (s/pc),Setup (min)\nA,400 pcs,0.7,2", { unit: "second" }, { time: 400 }],
    ["job,Qty,Unit,Min per piece\nA,4,PC,2", {}, { time: 8 }],
    ["job,Setup,Unit,Machine time,Unit\nA,30,MIN,2,H", { unit: "hour" }, { time: 2.5 }],
    ["job,Std time\nA,2", { unit: "minute" }, { time: 2 }],
    ["job,time,Unit\nA,2,D\nB,1,A\nC,1,B", {}, { time: 2 }],
  ])("in %j with %j gives %j", async (source, settings, expected) => {
    expect(await modeOf(source, settings)).toMatchObject(expected);
  });

  it("keeps the unit that only a cell's format shows", async () => {
    const rows = [
      ["job", "time (h)"],
      ["A", formatted("minutes", 45)],
    ];
    expect((await modeOf(workbook({ Jobs: { rows } }))).time).toBe(0.75);
  });

  it.each([
    [
      "job,time\nA,4\nB,90 min",
      {},
      /row 2.*names no unit, but other times in the column do; give the option unit/,
    ],
    ["job,time,setup (min),due\nA,4,30,9", { windowStart: undefined }, /names no unit, but column C/],
    ["job,time\nA,4", { start: "2027-03-01" }, /the times name no unit, which a calendar needs/],
    ["job,time (min)\nA,1:30", {}, /could be hours and minutes, or minutes and seconds/],
    ["job,time,unit\nA,1,h\nB,1,h\nC,1,kg", {}, /row 4.*"kg" is not a unit of time/],
    ["job,time (min),unit\nA,1,h", {}, /says hours, but the heading says minutes/],
    ["job,Qty,Run time (min/100 pcs)\nA,1,1", {}, /there is no time column/],
    ["job,hours\nA,1 d", { start: "2027-03-01", shifts: "Mon 08:00-16:00, Fri 08:00-12:00" }, /hoursPerDay/],
  ])("is refused in %j with %j", async (source, settings, message) => {
    expect(await faultOf(source, { settings: { ...RATES, ...settings } })).toMatch(message);
  });

  it.each([
    ["job,time\nA,1:30", /"1:30" is read as a duration in hours and minutes/],
    ["job,hours\nA,1 day", /24 hours a day/],
    ["job,time,time after (min)\nA,1,1", /taken to be in minutes/],
    ["job,Qty,Cycle time (s),Setup\nA,1,1,1", /Setup\): this names no unit, so it is read in seconds/],
    ["job,How many,Cycle time\nA,9,1", /No quantity column is known/],
  ])("has its guess noted in %j", async (source, note) => {
    expect((await planned(source, { settings: RATES })).said).toMatch(note);
  });
});

describe("a rate or a setting with a unit", () => {
  it("is converted in a column", async () => {
    const source = "job,hours,Due (days),Late penalty per day,earliness_rate\nA,1,2,80,1 €/min";
    const { problem } = await planned(source, { settings: { hoursPerDay: 8 } });
    expect(problem.jobs[0]).toMatchObject({ due: 16, rates: { tardiness: 10, earliness: 60 } });
  });

  it.each([
    ["Base duration (min),30", { baseDuration: 0.5 }],
    ["base_duration,0:30", { baseDuration: 0.5 }],
    ["base_duration,30,min", { baseDuration: 0.5 }],
    ["changeover time,30 min", { changeoverTime: 0.5 }],
    ["makespan,2 €/min", { makespan: 120 }],
    ["Flow time cost per minute,2", { flowTime: 120 }],
    ["base_duration,1\ndeterioration,2.5,%", { deterioration: 0.025 }],
    ["base_duration,1\nDeterioration (%),2.5%", { deterioration: 0.025 }],
    [
      "start,15 March 2027 6:00\nclosed,16/03/2027\nunit,Hours",
      { start: "2027-03-15T06:00", closed: "2027-03-16", unit: "hour" },
    ],
  ])("is converted in %j", async (rows, expected) => {
    const { settings, units } = await readSettings(rows);
    const table = await planned("job,hours,family\nA,1,x", {
      settings: { ...RATES, ...settings },
      settingUnits: units,
    });
    expect(table.settings).toMatchObject(expected);
  });

  it("is said to be in the table's unit where a calendar could suggest hours", async () => {
    const settings = { start: "2027-03-01", tardiness: 50 };
    expect((await planned("job,minutes,due\nA,1,1", { settings })).said).toMatch(/a rate is per minute/);
    expect((await planned("job,hours,due\nA,1,1", { settings })).notes).toEqual([]);
  });

  it("loses its unit when another layer replaces it", async () => {
    const bytes = workbook({
      Jobs: "job,hours\nA,1",
      Settings: "Base duration (min),30\nTardiness (per min),1",
    });
    const { settings } = await planned(bytes, {
      settings: { ...RATES, tardiness: undefined, baseDuration: 2 },
    });
    expect(settings).toMatchObject({ baseDuration: 2, tardiness: 60 });
  });

  it("is refused where a list is split over cells", async () => {
    await expect(readSettings("shifts,Mon-Thu 08:00-16:00, Fri 08:00-12:00")).rejects.toThrow(
      /goes on in the next cell/,
    );
  });
});
