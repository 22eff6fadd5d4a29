import { applySettings, generateProblem, planChanges, solve, templateOrderBook } from "@duewindow/core";
import { expect, it } from "vitest";
import { RATES, scratch } from "../testing/run.js";

const BOOK = templateOrderBook();
const withoutStats = ({ stats: _, ...solution }) => solution;

it("solve passes the effort and the seed to the search, for any problem", () => {
  const problem = generateProblem({ jobs: 40 });
  const found = scratch({ "p.json": problem }).json("solve p.json --method search --effort 0.001 --seed 5");
  expect(withoutStats(found)).toEqual(
    withoutStats(solve(problem, { method: "search", effort: 0.001, seed: 5 })),
  );
});

it.each(["evaluate book.json plan.json", "sweep book.json --vary tardiness=1,2", "profile book.json"])(
  "%s takes the options of search, and names a fault in the initial plan's own file",
  (line) => {
    const { run } = scratch({
      "book.json": BOOK,
      "plan.json": solve(BOOK),
      "old.json": { schedule: [{ job: 7 }] },
    });
    expect(run(`${line} --method search --effort 0.1 --seed 2 --initial old.json`)).toMatchObject({
      status: 2,
      stderr: "error: old.json: schedule[0].job: must be text, not 7\n",
    });
  },
);

it("solve says what changed since the initial plan, and never overwrites it", () => {
  const earlier = { schedule: [{ job: "Done" }, ...solve(BOOK).schedule.slice(1)] };
  const { run } = scratch({ "book.json": BOOK, "old.json": earlier });
  const { stdout, stderr } = run("solve book.json --initial old.json -f json");
  const { changes, ...solution } = JSON.parse(stdout);
  expect(changes).toEqual(planChanges(BOOK, earlier, solution));
  expect(changes.removed).toEqual(["Done"]);
  expect(stderr).toMatch(/^note: .*Done/m);
  expect(run("solve book.json --initial old.json -o old.json").stderr).toContain(
    "an input is never overwritten",
  );
});

it("the calendar's flags date a solution, which verify then checks", () => {
  const { shell, read } = scratch({ "book.json": BOOK });
  const settings = {
    start: "2027-03-04T08:00",
    timeZone: "Europe/Berlin",
    unit: "hour",
    shifts: "Mon-Fri 08:00-16:00",
  };
  const flags = `--start ${settings.start} --time-zone Europe/Berlin --unit hour --shifts "${settings.shifts}"`;
  const { stdout } = shell(
    `TZ=Asia/Tokyo LC_ALL=ar_EG duewindow solve book.json ${flags} -o s.json; duewindow verify book.json s.json ${flags} --closed 2027-03-05`,
  );
  expect(JSON.parse(read("s.json")).schedule).toEqual(solve(applySettings(BOOK, settings)).schedule);
  expect(stdout).toMatch(
    /^Wrong: schedule\[\d\]\.\w+At: is stated as 2027-03-05.*the calendar gives 2027-03-08/,
  );
});

it("notes travel with a result, and go to standard error unless the terminal's table shows them", () => {
  const { run } = scratch({ "jobs.csv": "job,time,due\nA,4,9\n" });
  const saved = run(`solve jobs.csv ${RATES} -f json`);
  const { notes } = JSON.parse(saved.stdout);
  expect(notes).toEqual([expect.stringContaining("--order-book")]);
  expect(saved.stderr).toBe(`note: ${notes[0]}\n`);
  expect(run(`solve jobs.csv ${RATES}`)).toMatchObject({
    stdout: expect.stringContaining("--order-book"),
    stderr: "",
  });
});

it("template and generate write order books that solve as they are", () => {
  const { run, json } = scratch();
  run("template --order-book -o orders.xlsx");
  expect(json("solve orders.xlsx").cost).toEqual(solve(BOOK).cost);
  const flags = /solve it with (.*)/.exec(run("generate --family workshop --jobs 4 -o book.csv").stderr)[1];
  expect(json(`solve book.csv ${flags}`).cost).toEqual(
    solve(generateProblem({ family: "workshop", jobs: 4 })).cost,
  );
  expect(run("template --order-book -f csv").stderr).toMatch(
    /^warning: this table leaves out the changeovers/,
  );
});
