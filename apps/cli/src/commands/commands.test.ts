import { readFileSync } from "node:fs";
import {
  applySettings,
  compare,
  evaluate,
  generateProblem,
  maintenanceProfile,
  problemJsonSchema,
  solve,
  sweep,
  templateProblem,
} from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { PROBLEM, RATES, scratch } from "../testing/run.js";

const withoutStats = ({ stats: _, ...solution }) => solution;
const costWith = (settings) => solve(applySettings(PROBLEM, settings)).cost;
const SOLUTION = solve(PROBLEM);

describe("solve", () => {
  it("gives the library's solution, from a file or from standard input in UTF-16", () => {
    const { json } = scratch();
    const expected = withoutStats(solve(PROBLEM, { certificate: true, method: "flow" }));
    expect(withoutStats(json("solve problem.json --certificate --method flow"))).toEqual(expected);
    expect(json("solve -", Buffer.from(`\ufeff${JSON.stringify(PROBLEM)}`, "utf16le")).cost).toEqual(
      SOLUTION.cost,
    );
  });

  it("solves both shapes of table with flags", () => {
    // Of the four plans, A and then B's fast mode is the cheapest: 2 × (4 × 1 + 1 × 2) + 5.
    const { json } = scratch({ "long.csv": "job,mode,time,cost\nA,1,4,0\nB,1,3,0\nB,2,1,5" });
    const flags = "--earliness 9 --tardiness 9 --window-start 1 --window-size 2";
    for (const solution of [
      json(`solve long.csv ${flags}`),
      json(`solve - ${flags}`, "job;p1;p2;c1;c2\nA;4;;0;\nB;3;1;0;5"),
    ]) {
      expect(solution).toMatchObject({ cost: { total: 17 }, window: { start: 4, end: 5 } });
    }
  });

  it("lays a settings file over a workbook's settings, and flags over both", () => {
    const { run, json } = scratch({
      "flat.json": { tardiness: 30, "window-start": 1, required: true },
      "nested.json": { rates: { tardiness: 30, windowStart: 1 }, maintenance: { required: true } },
      "rows.csv": "tardiness,30\nwindow start,1\nrequired,yes",
    });
    run("template -o jobs.xlsx");
    const expected = solve(
      applySettings(templateProblem(), { tardiness: 30, windowStart: 3, baseDuration: 99 }),
    ).cost;
    for (const file of ["flat.json", "nested.json", "rows.csv"]) {
      expect(
        json(`solve jobs.xlsx --settings ${file} --window-start 3 --base-duration 99 --no-required`).cost,
      ).toEqual(expected);
    }
    expect(json("solve problem.json --window slack-date").cost).toEqual(costWith({ window: "slack-date" }));
  });

  it("passes each cure on to the reader", () => {
    const table = Buffer.from("Teil;time\nä;1,250\nTotal;9", "latin1");
    const { run } = scratch({ "odd.csv": table });
    const { stdout, stderr } = run(
      `solve odd.csv ${RATES} --column job=Teil --decimal comma --totals skip --encoding latin1 -f csv`,
    );
    expect(stdout).toMatch(/\nä,1,0,1.25,[^\n]*\n$/);
    expect(stderr).toMatch(/^note: Row 3: skipped as a totals row[^\n]*\n$/);
  });

  it("puts the profile in a report, unless the time limit is used up", () => {
    const { run } = scratch({ "large.json": generateProblem({ family: "interior", jobs: 2000 }) });
    expect(run("solve problem.json -f html --title Week34").stdout).toMatch(/Week34.*Why stop there/s);
    const hurried = run("solve large.json -f html --time-limit 0");
    expect(hurried).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/leaves no room.*before optimality was proved/s),
    });
    expect(hurried.stdout).not.toMatch(/Why stop there|Why not stop/);
  });
});

describe("evaluate", () => {
  it("gives the plan's figures beside the optimum", () => {
    const plan = { ...SOLUTION, schedule: SOLUTION.schedule.toReversed() };
    const { json, run } = scratch({ "plan.json": plan });
    const { optimum: _, ...expected } = compare(PROBLEM, plan);
    expect(json("evaluate problem.json plan.json")).toMatchObject(expected);
    expect(run("evaluate problem.json plan.json").stdout).toMatch(
      /which saves .*This plan +Optimum +Saving/s,
    );
  });

  it("reads back an exported schedule, as it is and reordered", () => {
    const problem = {
      ...PROBLEM,
      jobs: PROBLEM.jobs.map((job, at) => ({ ...job, id: ["=1+1", "007", "Größe", "D"][at] })),
    };
    const solution = solve(problem);
    const { run, json, read, path } = scratch({ "problem.json": problem });
    for (const file of ["plan.csv", "plan.tsv", "plan.xlsx"]) run(`solve problem.json -o ${file}`);
    expect(json("evaluate problem.json plan.tsv").cost).toEqual(solution.cost);
    expect(json("evaluate problem.json -", readFileSync(path("plan.xlsx"))).cost).toEqual(solution.cost);

    const [header, ...rows] = read("plan.csv").trimEnd().split("\n");
    const reversed = {
      schedule: solution.schedule.toReversed(),
      maintenance: { jobsBefore: 4 - solution.maintenance.jobsBefore },
    };
    expect(json("evaluate problem.json -", [header, ...rows.reverse()].join("\n"))).toMatchObject(
      evaluate(problem, reversed),
    );
  });
});

describe("verify", () => {
  const proved = solve(PROBLEM, { certificate: true });

  it.each([
    ["optimal", proved, 0],
    ["unproved", SOLUTION, 0],
    ["wrong", { ...proved, cost: { ...proved.cost, total: 1 } }, 1],
  ])("says %s", (verdict, solution, status) => {
    const result = scratch({ "solution.json": solution }).run("verify problem.json solution.json -f json");
    expect([JSON.parse(result.stdout).verdict, result.status]).toEqual([verdict, status]);
  });
});

describe("the other commands", () => {
  it("sweep solves each combination", () => {
    const result = scratch().json("sweep problem.json --vary tardiness=1:3:1 --vary max-jobs-before=0,2");
    expect(result).toEqual(sweep(PROBLEM, { tardiness: [1, 2, 3], maxJobsBefore: [0, 2] }));
  });

  it("profile prices the positions", () => {
    expect(scratch().json("profile problem.json --points 2")).toEqual(
      maintenanceProfile(PROBLEM, { points: 2 }),
    );
  });

  it("template writes problems that solve as they are, and spares a filled-in one", () => {
    const { run, json, write, read } = scratch();
    const { cost } = solve(templateProblem());
    const flags = /solve it with (.*)/.exec(run("template -o jobs.csv").stderr)[1];
    expect(json(`solve jobs.csv ${flags}`).cost).toEqual(cost);
    expect(json("solve -", run("template").stdout).cost).toEqual(cost);
    write("mine.json", "my work");
    expect([run("template -o mine.json").status, read("mine.json")]).toEqual([2, "my work"]);
    run("template -o mine.json --force");
    expect(JSON.parse(read("mine.json"))).toEqual(templateProblem());
  });

  it("generate and schema write what the library makes", () => {
    const { json } = scratch();
    const options = { family: "tight", jobs: 3000, seed: 7, window: "slack" };
    expect(json("generate --family tight --jobs 3000 --seed 7 --window slack")).toEqual(
      generateProblem(options),
    );
    expect(json("schema")).toEqual(problemJsonSchema());
  });

  it.each([
    ["solve problem.json", "svg", /^(<\?xml.*)?<svg/s],
    ["evaluate problem.json plan.json", "html", /^<!doctype/i],
    ["evaluate problem.json plan.json", "svg", /^(<\?xml.*)?<svg/s],
    ["sweep problem.json --vary tardiness=1,2", "html", /^<!doctype/i],
    ["sweep problem.json --vary tardiness=1,2", "csv", /^tardiness,status,cost_total/],
    ["sweep problem.json --vary maxJobsBefore=0,2", "txt", /0 +infeasible\n.*Infeasible: /s],
    ["profile problem.json", "html", /^<!doctype/i],
    ["profile problem.json", "xlsx", /^PK/],
    ["profile problem.json", "txt", /^Best: stop after .* best/s],
  ])("%s writes .%s", (line, extension, content) => {
    const { run, read } = scratch({ "plan.json": SOLUTION });
    expect(run(`${line} -o out.${extension}`)).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read(`out.${extension}`)).toMatch(content);
  });
});
