import { type MaintenanceProfile, maintenanceProfile, type Solution, solve } from "@duewindow/core";
import type { Command } from "commander";
import { located } from "../failure.js";
import {
  addProblemFlags,
  inputsOf,
  type LoadedProblem,
  loadProblem,
  PROBLEM_ARGUMENT,
  type ProblemFlags,
} from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { addSolvingFlags, locateOption, type SolvingFlags } from "../options/solving.js";
import { addOutputFlags, type OutputFlags, TABLE_FORMATS } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { tell } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";
import { solutionLines } from "../terminal/solution.js";
import { warnIfUnproved } from "./proof.js";

type Flags = ProblemFlags & SolvingFlags & OutputFlags & { certificate?: boolean };

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html", "svg"] as const;

/** The report's curve of cost against stop position, in whatever time the solve has left. */
function profileFor(
  { problem, settings }: LoadedProblem,
  solution: Solution,
  { timeLimit }: Flags,
): MaintenanceProfile | undefined {
  if (settings.baseDuration === undefined) return undefined;
  const { seconds } = solution.stats;
  const left = timeLimit === undefined ? undefined : timeLimit - seconds;
  // A profile starts by solving again, so with less time than that it could show nothing.
  if (left !== undefined && left <= seconds) {
    tell("note", {
      path: "",
      message: "the time limit leaves no room for the chart of cost against stop position",
    });
    return undefined;
  }
  return withProgress("Pricing other stops", (onProgress) =>
    maintenanceProfile(problem, { timeLimit: left, onProgress }),
  );
}

async function run(path: string, flags: Flags): Promise<void> {
  const { method, timeLimit, certificate } = flags;
  const output = openOutput(flags, FORMATS, inputsOf(flags, path));
  const loaded = await loadProblem(path, flags);
  const { problem, settings } = loaded;
  const solution = located({ problem: loaded.locate, options: locateOption }, () =>
    withProgress("Solving", (onProgress) => solve(problem, { method, timeLimit, certificate, onProgress })),
  );
  warnIfUnproved([solution]);
  if (certificate && output.format !== "json") {
    tell("warning", { path: "--certificate", message: "only JSON holds a certificate; give -o FILE.json" });
  }
  await output.write({
    json: solution,
    table: (display) => solutionLines(solution, { settings, problem, timeLimit }, display),
    sheets: (tables) => tables.solutionTables(solution, settings),
    html: (report) =>
      report.solutionReport(solution, {
        settings,
        problem,
        timeLimit,
        title: flags.title,
        profile: profileFor(loaded, solution, flags),
      }),
    svg: (report) => report.ganttSvg(solution, { settings, problem }),
  });
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the cheapest order, modes, stop and window")
    .argument(...PROBLEM_ARGUMENT)
    .action(run);
  addOutputFlags(command, FORMATS);
  addSolvingFlags(command);
  command.option("--certificate", "add the prices with which verify proves the optimum");
  addProblemFlags(command);
  addExamples(command, [
    "solve problem.json",
    "solve jobs.xlsx -o plan.html",
    "solve jobs.csv --settings rates.json --tardiness 20 -o plan.xlsx",
    "solve jobs.csv --earliness 2 --tardiness 10 --window-start 4 --window-size 8",
  ]);
}
