// Order lists in the manner of common ERP systems, read with a calendar and nothing else.

import { describe, expect, it } from "vitest";
import { readProblem } from "../index.js";
import { faultOf, planned, RATES, refusal } from "../testing/helpers.js";

const CALENDAR = { settings: { start: "2027-03-01", shifts: "Mon-Fri 06:00-22:00" } };

describe("an ERP system's headings", () => {
  it.each([
    [
      "Job,Part,Prod Qty,Est Setup Hrs,Est Prod Hrs,Req By,Resource Group\nJ1,P,500,0.5,6.25,3/23/2027,LASER",
      { J1: 6.75 },
    ],
    [
      "Auftrag;Rüstzeit (min);Bearbeitungszeit (min);Eckendtermin;Systemstatus\n1;30;480,5;23.03.2027;FREI TRÜC\n2;30;200;23.03.2027;FREI RÜCK",
      { 1: 510.5 },
    ],
    [
      "Document Number,Item,Quantity,Status,Run Rate (Min/Unit),Due\nW1,Pin,100,Released,2.5,2027-03-23\nW2,Pin,9,Built,1,2027-03-23",
      { W1: 250 },
    ],
    ["WO#,Order Qty,Pcs/hr,Changeover (min),Ship Date\nW1,12000,1500,30,2027-03-23", { W1: 8.5 }],
  ])("are known in %j", async (source, times) => {
    const table = await planned(source, CALENDAR);
    expect(table.times).toEqual(times);
    expect(Object.values(table.dues)).toEqual(["2027-03-23"]);
  });

  it("give a rate of output in the problem's unit, which must not be 0", async () => {
    const source = "job,Qty,Units per hour,due\nA,100,30,9";
    expect((await planned(source, { settings: { unit: "minute" } })).times).toEqual({ A: 200 });
    expect(await faultOf(source.replace("30", "0"))).toMatch(/column C .*must be more than 0/);
  });
});

describe("pieces that are already made", () => {
  const ROWS = "\nA,100,40,2,30,running,9\nB,100,40,2,30,open,9\nC,100,,2,30,open,9\nD,100,105,2,30,open,9";
  const headed = (quantity) => `job,${quantity},Qty Completed,Cycle time,Setup,Status,Due${ROWS}`;

  it("are taken off the order's quantity, and a running job is set up already", async () => {
    const { times, said } = await planned(headed("Order Qty"));
    expect(times).toEqual({ A: 120, B: 150, C: 230, D: 0 });
    expect(said).toMatch(/taken off the quantity, and 2 other rows likewise/);
    expect(said).toMatch(/"A" is running, so it comes first, with only the time that remains/);
  });

  it.each([
    ["Open Qty", {}],
    ["Balance", { columns: { quantity: "Balance" } }],
    ["Order Qty", { settings: RATES }],
  ])("are not taken off %s with %j, and a note says so", async (quantity, options) => {
    const { times, said } = await planned(headed(quantity), options);
    expect(times.B).toBe(230);
    expect(said).toMatch(/"Qty Completed".* not used/);
  });
});

it("reads ASAP as due at the start", async () => {
  const { dues, said } = await planned("Order,Hours,Due\nA,1,ASAP\nB,2,4-Mar-27", CALENDAR);
  expect(dues).toEqual({ A: 0, B: "2027-03-04" });
  expect(said).toMatch(/"ASAP" is read as the start of the plan, in 1 row/);
});

describe("a column with an unknown heading", () => {
  it.each([
    ["Production End Date,Printed", "3/23/2027,3/1/2027", "due=Production End Date"],
    ["Entered,Wanted,Start", "2027-02-01,2027-03-23,2027-03-01", "due=Wanted"],
  ])("is offered as the due date before any rates are asked for: %s", async (headings, cells, value) => {
    const { issues } = await refusal(readProblem(`Order,Hours,${headings}\nA,1,${cells}`, CALENDAR));
    expect(issues.map(({ cure }) => cure)).toEqual([{ option: "columns", value }]);
  });

  it.each([
    ["Line", ["L1", "L2"], /"Line" is not used; if it holds each row's machine/],
    ["Teardown (min)", [10, 20], /"Teardown \(min\)" is not used; if it holds time to add/],
    ["Line", [10, 20], /^No rates[^\n]*$/],
  ])("gets a note where it may change the plan: %s with %j", async (heading, [one, other], note) => {
    const source = `Order,Hours,Due,${heading}\nA,1,2027-03-23,${one}\nB,1,2027-03-23,${other}`;
    expect((await planned(source, CALENDAR)).said).toMatch(note);
  });

  it("is not offered as the time if it speaks of setting up", async () => {
    expect(await faultOf("Job,Mach. setup hrs,Net hrs,due\nA,1,5,9")).toMatch(/if it is "Net hrs"/);
  });
});
