import { solve } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { amendProblem } from "../index.js";
import { faultOf, planned, RATES, refusal } from "../testing/helpers.js";
import { workbook } from "../testing/workbook.js";

const JOBS = "job,hours,due,family\nA,1,9,steel\nB,1,9,brass";
const LIST = "from,to,time (h)\nsteel,brass,0.5\nbrass,steel,2";
const PAIRS = [
  { from: "steel", to: "brass", time: 0.5 },
  { from: "brass", to: "steel", time: 2 },
];

const optionsFor = (source) => ({ changeovers: { name: "changes.csv", source }, settings: { tardiness: 1 } });
const byFrom = (pairs) => pairs.toSorted((a, b) => b.from.localeCompare(a.from));

describe("changeovers", () => {
  it.each([
    ["rows", LIST],
    [
      "rows as people head them",
      "Week 9\nFrom family;To family;Changeover (min)\nSTEEL;Brass;30\nbrass;steel;2:00:00",
    ],
    ["a matrix", "from \\ to (h),steel,brass\nsteel,0,0.5\nbrass,2,0"],
    [
      "a matrix under a title",
      "Changeover minutes\nfrom/to,Steel,Brass,Remarks\nsteel,x,30,ok\nbrass,120,-,",
    ],
    ["a matrix turned round", "to \\ from (h),steel,brass\nsteel,,2\nbrass,0.5,"],
    ["a workbook", workbook({ Jobs: JOBS, Changeovers: LIST })],
  ])("are read from %s", async (_, source) => {
    const { problem, notes } = await planned(JOBS, optionsFor(source));
    expect(byFrom(problem.changeovers.pairs)).toEqual(PAIRS);
    expect(notes).toEqual([]);
  });

  it("are read from a sheet of that name, but not in an earlier call", async () => {
    const bytes = workbook({ Jobs: JOBS, Changeovers: LIST });
    expect((await planned(bytes)).problem.changeovers).toEqual({ pairs: PAIRS });
    const earlier = await planned(bytes, { settings: RATES });
    expect(earlier.problem.changeovers).toBeUndefined();
    expect(earlier.said).toMatch(/The sheet "Changeovers" is not used/);
  });

  it("join a problem from JSON, beside its general time", async () => {
    const { problem } = await planned(JOBS, { settings: { changeoverTime: 3, start: "2027-03-01" } });
    const amended = await amendProblem(problem, optionsFor("from,to,minutes,cost\nsteel,brass,30,7"));
    expect(amended.problem.changeovers).toEqual({ time: 3, pairs: [{ ...PAIRS[0], cost: 7 }] });
  });

  it.each([
    [",steel,brass\nsteel,,1\nbrass,2,", /from each row's family to each column's.*\n.*read in hours/],
    [`${LIST}\nsteel,steel,1`, /changes.csv: row 4.*no changeover within "steel"/],
    [LIST.replace("\nbrass", "\nbras"), /No changeover is given from "brass" to "steel".*also name "bras"/],
  ])("say what they take for granted in %j", async (source, note) => {
    expect((await planned(JOBS, optionsFor(source))).said).toMatch(note);
  });

  it("say that a list with only its headings leaves the general time", async () => {
    const options = { ...optionsFor("from,to,time\n"), settings: { tardiness: 1, changeoverTime: 3 } };
    expect((await planned(JOBS, options)).said).toMatch(/changeovers is empty, so the general one applies/);
    const listed = { ...options, changeovers: optionsFor("from,to,time (h)\nsteel,brass,1").changeovers };
    expect((await planned(JOBS, listed)).said).not.toMatch(/is empty/);
  });

  it("have their faults placed in their own file", async () => {
    expect(await faultOf(JOBS, optionsFor(`${LIST}\nsteel,zinc,soon`))).toMatch(
      /^changes.csv: row 4, column C/,
    );
    expect(await faultOf(JOBS, optionsFor(JOBS))).toMatch(/this is no table of changeovers/);
    expect(await faultOf("job,hours,due\nA,1,1", optionsFor(LIST))).toMatch(
      /changeovers need a family column/,
    );
    expect(await faultOf(JOBS, optionsFor(`${LIST}\nsteel,brass,1`))).toMatch(
      /^changes.csv: row 4.*given twice, first in .*row 2/,
    );
    const { problem, locate } = await planned(JOBS, optionsFor(`${LIST}\nSteel,brass,1`));
    const { issues } = await refusal(Promise.resolve(problem).then(solve));
    expect(locate(issues[0].path)).toMatch(/^changes.csv: row 4/);
  });
});
