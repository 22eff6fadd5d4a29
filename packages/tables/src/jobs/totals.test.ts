import { describe, expect, it } from "vitest";
import { CLEAN, JOBS, messageOf, read } from "../testing/helpers.js";

const idsOf = ({ jobs }) => jobs.map(({ id }) => id);

describe("totals rows", () => {
  it.each([
    ["labelled", `${CLEAN}Total,,19,14.5,1250.5`],
    ["with one sum only", `${CLEAN}\nGRAND TOTAL:,,,,1250.5`],
    ["labelled in the mode column", `${CLEAN},Sum,19,14.5,1250.5`],
    ["unlabelled", `${CLEAN},,19,14.5,1250.5`],
    ["in Chinese", `${CLEAN}合计,,19,14.5,1250.5`],
    [
      "with subtotals",
      `${CLEAN.replace("B,", "A Total,,16,11.5,1250.5\nB,")}B Total,,3,3,0\nGrand Total,,19,14.5,1250.5`,
    ],
  ])("skips one that adds up, %s, and says so", async (_, source) => {
    const { jobs, warnings } = await read(source);
    expect(jobs).toEqual(JOBS);
    expect(warnings).toEqual([expect.stringContaining("skipped as a totals row")]);
  });

  it.each([
    `${CLEAN}Total,,20,14.5,1250.5`,
    `${CLEAN}Average,,6.3,4.8,416.8`,
    `${CLEAN}All jobs,,19,14.5,1250.5`,
    `${CLEAN},,6.3,4.8,416.8`,
  ])("asks about the last row of %j", async (source) => {
    expect(await messageOf(source)).toMatch(/row 5, column A \(job\): .*totals: "skip" .*totals: "keep"/);
    expect((await read(source, { totals: "skip" })).jobs).toEqual(JOBS);
    expect((await read(source, { totals: "keep" })).jobs.flatMap(({ modes }) => modes)).toHaveLength(4);
  });

  it("asks where an unnamed sum could be one more mode", async () => {
    expect(await messageOf("job,time\nA,1\nB,2\n,3")).toMatch(/could be a totals row or a job/);
  });

  it.each([
    [`${CLEAN}Total,normal,4,4,0`, ["A", "B", "Total"]],
    ["job,p1\nA,1\nB,2\nC,3\nD,6", ["A", "B", "C", "D"]],
  ])("keeps the doubtful job in %j, and says so", async (source, ids) => {
    const table = await read(source);
    expect(idsOf(table)).toEqual(ids);
    expect(table.warnings).toEqual([expect.stringContaining("is read as a job")]);
  });

  it("leaves a job with the word in its name alone", async () => {
    const table = await read("job,time\nA,1\nTotal Energies valve,5\nSump,2");
    expect(idsOf(table)).toHaveLength(3);
    expect(table.warnings).toEqual([]);
  });
});
