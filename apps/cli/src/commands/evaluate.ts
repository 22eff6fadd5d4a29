import { compare } from "@duewindow/core";
import type { Command } from "commander";
import { PROBLEM_ARGUMENT } from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { TABLE_FORMATS } from "../output/formats.js";
import { comparisonLines } from "../terminal/solution.js";
import { addCallFlags, Call, type CallFlags } from "./call.js";

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html", "svg"] as const;

async function run(problemPath: string, planPath: string, flags: CallFlags): Promise<void> {
  const call = await Call.open(flags, FORMATS, problemPath, planPath);
  const { problem, settings } = call.loaded;
  const { plan, locate } = await call.readPlan(planPath);
  call.locators.plan = locate;
  const compared = await call.compute((stage) =>
    stage("Solving", ({ shouldStop, onProgress }) =>
      compare(problem, plan, { ...call.options, shouldStop, onProgress }),
    ),
  );
  const comparison = call.finish(compared, [compared.optimum]);
  await call.output.write({
    json: comparison,
    table: (display) => comparisonLines(comparison, call.context, Boolean(plan.window), display),
    sheets: (tables) => tables.comparisonTables(comparison, settings),
    html: (report) => report.comparisonReport(comparison, call.context),
    svg: (report) => report.ganttSvg(comparison, call.context),
  });
}

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("price your own plan, beside the optimum")
    .argument(...PROBLEM_ARGUMENT)
    .argument("<plan>", "a table of job,mode in running order, an exported schedule, or JSON")
    .action(run);
  addCallFlags(command, FORMATS);
  addExamples(command, ["evaluate problem.json plan.csv", "evaluate jobs.xlsx plan.xlsx -o comparison.html"]);
}
