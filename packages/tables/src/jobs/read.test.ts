import { applySettings, solve } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { CLEAN, HEADER, JOBS, messageOf, mode, read, refusal } from "../testing/helpers.js";
import { FILE_LIMITS } from "../text/index.js";

const withHeader = (header) => CLEAN.replace(HEADER, header);
const european = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

describe("a table as people save it", () => {
  it.each([
    ["clean", CLEAN],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["mixed line endings", CLEAN.replace("\n", "\r\n")],
    ["no last line ending", CLEAN.trimEnd()],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["semicolons and decimal commas", european],
    ["a sep= line", `sep=;\n${european}`],
    ["a sep= line with an odd delimiter", `sep=~\n${CLEAN.replaceAll(",", "~")}`],
    ["quoted decimal commas", CLEAN.replace(/(\d+)\.(\d)/g, '"$1,$2"')],
    ["every cell quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ["spaces before quotes", CLEAN.replace(/[^,\n]+/g, ' "$&"')],
    ["padded cells", CLEAN.replaceAll(",", " ,\u00a0")],
    ["trailing delimiters", CLEAN.replaceAll("\n", ",,\n")],
    ["an empty first column", CLEAN.replace(/^(?=.)/gm, ",")],
    ["title rows", `Jobs\nWeek 34, machine 2; draft\n\n${CLEAN}`],
    ["blank rows", CLEAN.replaceAll("\n", "\n,,,,\n\n")],
    ["a repeated header", CLEAN.replace("B,", `${HEADER}\nB,`)],
    ["a row of units", withHeader(`${HEADER}\n,,min,min,€`)],
    ["a row of few units", withHeader(`${HEADER}\n,,-,-,$`)],
    ["capitals and spaces", withHeader("JOB, Mode ,TIME,Time After,Cost")],
    ["camel case", withHeader("jobId,modeId,time,timeAfter,cost")],
    ["units in brackets", withHeader("Job #,Mode,Time (min),Time after [minutes],Cost (1000 €)")],
    ["units as suffixes", withHeader("job,mode,time_h,time after in hours,cost EUR")],
    ["words in brackets", withHeader("job,mode,Time (before),Time (after maintenance),cost")],
    ["synonyms", withHeader("Work order,Option,Processing time,Duration after stop,Price")],
    ["Chinese headings", withHeader("工件,模式,加工时间（小时）,维护后加工时间,成本")],
    [
      "columns in another order",
      "cost,time,job,time_after,mode\n0,10,A,7.5,normal\n1250.5,6,A,4,rush\n0,3,B,3,normal",
    ],
    ["a name only on a job's first row", CLEAN.replace("A,rush", ",rush")],
    [
      "a name on a row of its own",
      `${HEADER}\nA,,,,\n,normal,10,7.5,0\n,rush,6,4,1250.5\nB,,,,\n,normal,3,3,0`,
    ],
    ["a job's rows apart", `${HEADER}\nA,normal,10,7.5,0\nB,normal,3,3,0\nA,rush,6,4,1250.5`],
    ["blanks and dashes for defaults", CLEAN.replace("3,3,0", "3,,").replace("7.5,0", "7.5, $ - ")],
  ])("%s reads like the clean one", async (_, source) => {
    const { jobs, warnings } = await read(source);
    expect(jobs).toEqual(JOBS);
    expect(warnings).toEqual([]);
  });

  it.each([
    ["an extra column", CLEAN.replaceAll("\n", ",Customer\n"), "ignored: column F (Customer)"],
    ["a column with no heading", CLEAN.replace(/^(?=.)/gm, "7,").replace("7,", ","), "has no heading"],
    ["a second name for jobs", CLEAN.replaceAll("\n", ",Name\n"), "job is read from column A (job)"],
    ["a quarter beside the times", CLEAN.replaceAll("\n", ",Q1\n"), "column F (Q1)"],
    ["the paper's letters", withHeader("j,r,p,q,c"), '"r" as the mode, "p" as the time'],
    ["a footnote", `${CLEAN}\nAll times are estimates\n`, "row 6: skipped as a note"],
    ["a comment", CLEAN.replace("B,", "# checked\nB,"), "row 4: skipped as a note"],
    ["a short row", CLEAN.replace("3,3,0", "3"), "row 4: the row has 3 cells"],
    ["a row with a comma to spare", CLEAN.replace("3,3,0", "3,3,0,"), "if a number was split"],
    ["settings above the header", `tardiness,10\n${CLEAN}`, "row 1: settings above the header are ignored"],
  ])("%s is warned of", async (_, source, warning) => {
    const { jobs, warnings } = await read(source);
    expect(jobs).toEqual(JOBS);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  it("counts the notes that it does not show", async () => {
    const { warnings } = await read(CLEAN + "# checked\n".repeat(100));
    expect(warnings.slice(5)).toEqual(["skipped as notes: 95 more of the rows"]);
  });

  it("keeps names as typed", async () => {
    const { jobs } = await read(
      'job,time\n007,1\n7,1\n1.10,1\n"=""08""",1\n"a,\n""b""",1\n5" pipe,1\n__proto__,1',
    );
    expect(jobs.map(({ id }) => id)).toEqual(["007", "7", "1.10", "08", 'a,\n"b"', '5" pipe', "__proto__"]);
  });

  it.each(["O’Neil cafe\u0301", "O'Neil\u00a0café", "O'Neil  café"])(
    "takes %j for the job that it looks like",
    async (name) => {
      const { jobs, warnings } = await read(`job,mode,time\nO'Neil café,x,2\n${name},y,1`);
      expect(jobs).toEqual([{ id: "O'Neil café", modes: [mode("x", 2), mode("y", 1)] }]);
      expect(warnings).toEqual([expect.stringContaining("which looks the same")]);
    },
  );

  it("keeps names apart that differ in case, and says so", async () => {
    const { jobs, warnings } = await read("job,mode,time\nA,x,1\na,x,1\nA,y,1\na,y,1");
    expect(jobs.map(({ id, modes }) => id + modes.length)).toEqual(["A2", "a2"]);
    expect(warnings).toEqual([expect.stringContaining("differ only in case")]);
  });

  it("warns where repeated names become modes", async () => {
    const { jobs, warnings } = await read("job,time,cost\nA,2,0\nA,1,5");
    expect(jobs).toEqual([{ id: "A", modes: [mode("1", 2), mode("2", 1, 1, 5)] }]);
    expect(warnings).toEqual([expect.stringContaining('job "A" has several rows')]);
  });
});

describe("headings", () => {
  it.each([
    ["job,mode,time,time_aftr,cost", "column D (time_aftr): ignored; did you mean time_after?"],
    ["job,mode,time,time_after,cots", "column E (cots): ignored; did you mean cost?"],
    ["job,mode,time,time_after,cost (€/h)", "column E (cost (€/h)): ignored; did you mean cost?"],
    ["job,mode,time,Time after (%),cost", "column D (Time after (%)): ignored"],
    ["job,mode,time,Hours after overhaul,cost", "ignored; did you mean time_after?"],
  ])("points out the near miss in %s", async (header, warning) => {
    expect((await read(withHeader(header))).warnings).toEqual([expect.stringContaining(warning)]);
  });

  it("takes stated columns", async () => {
    const columns = { job: "Teil", time: "vorher", timeAfter: "nachher" };
    expect((await read(withHeader("Teil,mode,Vorher,Nachher,cost"), { columns })).jobs).toEqual(JOBS);
    expect(await messageOf(CLEAN, { columns: { cost: "Preis" } })).toMatch(/no column has that heading/);
    expect(await messageOf(CLEAN, { columns: { colour: "cost" } })).toMatch(/cannot set "colour"/);
  });
});

describe("a row per job", () => {
  const jobs = [
    { id: "A", modes: [mode("1", 10, 7), mode("2", 6, 4, 25)] },
    { id: "B", modes: [mode("1", 3)] },
    { id: "C", modes: [mode("2", 5, 5, 9)] },
  ];

  it.each([
    "job,p1,p2,q1,q2,c1,c2\nA,10,6,7,4,0,25\nB,3,,,,,\nC,-,5,-,5,-,9",
    "Job;P_1 (h);P_2 (h);Q_1 (h);Q_2 (h);C_1;C_2\nA;10;6;7;4;0;25\nB;3;n/a;3;n/a;0;n/a\nC;;5;;;;9",
    "job,time 2,time after 2,cost 2,Mode 1 time,Mode 1 time after\nA,6,4,25,10,7\nB,,,,3,3\nC,5,5,9,,",
  ])("reads %j, with fewer modes for some jobs", async (source) => {
    expect((await read(source)).jobs).toEqual(jobs);
  });
});

describe("constraints", () => {
  it("reads phases, and frozen jobs in the order of their numbers", async () => {
    const table = await read(
      "job,mode,time,phase,frozen\nA,x,1,,\nA,y,1,Before,2\nB,x,1,,1\nC,x,1,after stop,no",
    );
    expect(table.jobs.map(({ phase }) => phase)).toEqual(["before", undefined, "after"]);
    expect(table.frozen).toEqual([
      { job: "B", mode: "x" },
      { job: "A", mode: "y" },
    ]);
  });

  it("reads marked frozen jobs in the order of their rows", async () => {
    const { frozen } = await read("job,p1,p2,frozen,frozen_mode\nA,1,2,yes,2\nB,1,,x,\nC,1,2,,");
    expect(frozen).toEqual([
      { job: "A", mode: "2" },
      { job: "B", mode: "1" },
    ]);
  });
});

describe("a table that cannot be read with certainty", () => {
  it.each([
    ["", /every cell is blank/],
    [HEADER, /row 1: there are no jobs/],
    ["A,normal,10\nB,normal,3", /there is no job column/],
    ["job,mode,tmie\nA,x,1", /row 1, column C \(tmie\): there is no time column; did you mean time/],
    ["job,time,time\nA,1,2", /column C \(time\): this and column B \(time\) could both be time/],
    ["job,p1,cost\nA,1,2", /column C \(cost\): this belongs to a table with a row per mode/],
    ["job,p1,c2\nA,1,2", /there is no column p2/],
    ["job,p1,p2,c2\nA,1,,5", /row 2, column C \(p2\): the time is missing/],
    ["job,p1\nA,1\nB,\n", /row 3, column B \(p1\): the job has no time/],
    ["job,p1\nA,1\nA,2", /row 3, column A \(job\): duplicate job: "A" is also in row 2/],
    ["job,time\n,1", /row 2, column A \(job\): the job has no name/],
    ["job,time\nA,1\n\nGear housing\nB,2", /row 4, column B \(time\): the time is missing/],
    [CLEAN.replace("7.5", "7,5"), /row 2: the row has 6 cells, but the header has 5/],
    [CLEAN.replace("B,", '"B,'), /row 4: a quote is never closed/],
    [`C,normal,1,1,0\n${CLEAN}`, /row 1: this looks like a job, but it is above the header/],
    ["job,p1\nA,1\n\nearliness,2\ntardiness,9\nWindow start,1", /row 4: these rows look like settings/],
    ["job,time,phase\nA,1,design", /"design" must be before, after or blank/],
    ["job,mode,time,phase\nA,x,1,before\nA,y,1,after", /row 3.*an earlier row of job "A" says before/],
    ["job,mode,time,frozen\nA,x,1,yes\nA,y,1,yes", /already frozen in row 2/],
    ["job,p1,p2,frozen\nA,1,2,1", /name one in a frozen_mode column/],
    ["job,time,frozen\nA,1,2\nB,1,2", /row 2 also has the number 2/],
  ])("refuses %j", async (source, message) => {
    expect(await messageOf(source)).toMatch(message);
  });

  it("reports all faults together, up to the cap", async () => {
    expect((await refusal(read("job,time,cost\nA,x,0\nB,1,y"))).issues).toHaveLength(2);
    expect((await refusal(read(`job,time\n${"A,x\n".repeat(500)}`))).issues).toHaveLength(50);
  });

  it("refuses a line past the limit", async () => {
    expect((await refusal(read(",".repeat(FILE_LIMITS.lineLength + 1)))).code).toBe("TOO_LARGE");
  });
});

describe("locate", () => {
  const rates = { earliness: 1, tardiness: 1, windowStart: 1, windowSize: 1 };

  it.each([
    ["Title\njob,mode,time\nA,x,1\nB,x,1\n\nA,y,-1", "row 6, column C (time)"],
    ["job,mode,time\nA,,\n,x,1\n,x,2", "row 4, column B (mode)"],
    ["job,p1,p2,c1,c2\nA,1,1,0,0\nB,,1,,-5", "row 3, column E (c2)"],
    ["job,time,phase\nA,1,\nB,1,after", "row 3, column C (phase)"],
    ["job,p1,frozen_mode\nA,1,\nB,1,9", "row 3, column C (frozen_mode)"],
  ])("finds the cell of core's fault in %j", async (source, place) => {
    const { problem, locate } = await read(source);
    const { issues } = await refusal(Promise.resolve(applySettings(problem, rates)).then(solve));
    expect(issues.map(({ path }) => locate(path))).toEqual([place]);
  });
});
