import { compare } from "@duewindow/core";
import type { Command } from "commander";
import { located } from "../failure.js";
import { loadPlan } from "../input/plan.js";
import {
  addProblemFlags,
  inputsOf,
  loadProblem,
  PROBLEM_ARGUMENT,
  type ProblemFlags,
} from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { addPlanFlags, type PlanFlags } from "../options/reading.js";
import { addSolvingFlags, locateOption, type SolvingFlags } from "../options/solving.js";
import { addOutputFlags, type OutputFlags, TABLE_FORMATS } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { withProgress } from "../terminal/progress.js";
import { comparisonLines } from "../terminal/solution.js";
import { warnIfUnproved } from "./proof.js";

type Flags = ProblemFlags & PlanFlags & SolvingFlags & OutputFlags;

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html", "svg"] as const;

async function run(problemPath: string, planPath: string, flags: Flags): Promise<void> {
  const { method, timeLimit, title } = flags;
  const output = openOutput(flags, FORMATS, inputsOf(flags, problemPath, planPath));
  const loaded = await loadProblem(problemPath, flags);
  const { problem, settings } = loaded;
  const { plan, locate } = await loadPlan(planPath, loaded, flags);
  const comparison = located({ problem: loaded.locate, plan: locate, options: locateOption }, () =>
    withProgress("Solving", (onProgress) => compare(problem, plan, { method, timeLimit, onProgress })),
  );
  warnIfUnproved([comparison.optimum]);
  await output.write({
    json: comparison,
    table: (display) =>
      comparisonLines(comparison, { settings, problem, timeLimit }, Boolean(plan.window), display),
    sheets: (tables) => tables.comparisonTables(comparison, settings),
    html: (report) => report.comparisonReport(comparison, { settings, problem, timeLimit, title }),
    svg: (report) => report.ganttSvg(comparison, { settings, problem }),
  });
}

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("price your own plan, beside the optimum")
    .argument(...PROBLEM_ARGUMENT)
    .argument("<plan>", "a table of job,mode in running order, an exported schedule, or JSON")
    .action(run);
  addOutputFlags(command, FORMATS);
  addSolvingFlags(command);
  addProblemFlags(command);
  addPlanFlags(command);
  addExamples(command, ["evaluate problem.json plan.csv", "evaluate jobs.xlsx plan.xlsx -o comparison.html"]);
}
