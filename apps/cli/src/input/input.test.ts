import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { RATES, scratch } from "../testing/run.js";

const EXPORT = "Ticket,Net length,Due,Work center\nT1,4,03/04/2027,Bob's $aw\nT2,5,04/04/2027,Lathe 2";

it("lists all that is missing, and ends with a command that works", () => {
  const { run, shell } = scratch({ "export.csv": EXPORT });
  const { status, stderr } = run("solve export.csv -f csv");
  expect(status).toBe(2);
  expect(stderr).toMatch(/--column job=.*--column "time=.*--where .*--date-order dmy.*--start.*--unit/s);
  const cured = shell(/duewindow solve [^\n]*\n$/.exec(stderr)[0]);
  expect(cured).toMatchObject({ status: 0, stdout: expect.stringMatching(/,ends_at,.*\nT1,[^\n]*\n$/) });
});

it("shows how each column is read, and solves nothing", () => {
  const { run, folder } = scratch({ "orders.csv": "WO #,Customer,Hours,Need by\n1,x,2,15/03/2027" });
  const { status, stdout } = run("solve orders.csv --start today --show-columns -o plan.html");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /WO # +job\n.*Customer +not read\n.*time +hours\n.*due +dates, day first, such as 2027-03-15\n/,
  );
  expect(readdirSync(folder)).not.toContain("plan.html");
});

it("notes that a plan for today may use hours that have passed", () => {
  const { run } = scratch({ "orders.csv": "Job,Hours,Due\nA,2,2027-03-15" });
  const notesFor = (start) =>
    JSON.parse(run(`solve orders.csv --start ${start} -f json`).stdout).notes.join();
  expect(notesFor("today")).toContain("give --start now");
  expect(notesFor("2027-03-01")).not.toContain("give --start now");
});

it("names a further file's place without the problem's name, and refuses a filter on JSON", () => {
  const { run } = scratch({ "changes.csv": "from,to,time\nx,y,soon" });
  expect(run("solve problem.json --changeovers changes.csv").stderr).toMatch(
    /^error: changes.csv: row 2, column C/,
  );
  expect(run("solve problem.json --where a=b").stderr).toMatch(/--where is for a table/);
});

it("says plainly that a file is too large for the heap, and still reads one that fits", () => {
  const jobs = (count, remark) =>
    `job,time,remark\n${Array.from({ length: count }, (_, at) => `J${at},1,${remark}\n`).join("")}`;
  const { shell, folder } = scratch({
    "large.csv": jobs(200_000, ""),
    "wordy.csv": jobs(2, "x".repeat(900_000)),
  });
  const solve = (file) =>
    shell(`NODE_OPTIONS=--max-old-space-size=24 duewindow solve ${file} ${RATES} -o out.csv`);
  expect(solve("large.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^warning: [^\n]*\nerror: the input is too large [^\n]*max-old-space-size=\d+[^\n]*\n$/,
    ),
  });
  expect(readdirSync(folder).filter((name) => /out|tmp/.test(name))).toEqual([]);
  expect(solve("wordy.csv").status).toBe(0);
});
