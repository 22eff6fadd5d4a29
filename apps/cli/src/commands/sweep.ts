import { sweep } from "@duewindow/core";
import type { Command } from "commander";
import { type Locate, located } from "../failure.js";
import {
  addProblemFlags,
  inputsOf,
  loadProblem,
  PROBLEM_ARGUMENT,
  type ProblemFlags,
} from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { addSolvingFlags, locateOption, type SolvingFlags } from "../options/solving.js";
import { toPairs } from "../options/values.js";
import { addOutputFlags, type OutputFlags, TABLE_FORMATS } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { withProgress } from "../terminal/progress.js";
import { sweepLines } from "../terminal/sweep.js";
import { warnIfUnproved } from "./proof.js";

type Flags = ProblemFlags & SolvingFlags & OutputFlags & { vary: Record<string, string> };

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html"] as const;

const locateVary: Locate = ({ path, message }) => ({ path: `--vary ${path}`.trimEnd(), message });

async function run(path: string, flags: Flags): Promise<void> {
  const { method, timeLimit, title, vary } = flags;
  const output = openOutput(flags, FORMATS, inputsOf(flags, path));
  const { problem, settings, locate } = await loadProblem(path, flags);
  const result = located({ problem: locate, vary: locateVary, options: locateOption }, () =>
    withProgress("Sweeping", (onProgress) => sweep(problem, vary, { method, timeLimit, onProgress })),
  );
  warnIfUnproved(result.rows);
  await output.write({
    json: result,
    table: (display) => sweepLines(result, { settings, problem, timeLimit }, display),
    sheets: (tables) => tables.sweepTables(result, settings),
    html: (report) => report.sweepReport(result, { settings, problem, timeLimit, title }),
  });
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("solve every combination of some settings' values")
    .argument(...PROBLEM_ARGUMENT)
    .requiredOption(
      "--vary <setting=values>",
      "a list such as 0,0.05 or a range FROM:TO:STEP; repeatable",
      toPairs,
    )
    .action(run);
  addOutputFlags(command, FORMATS);
  addSolvingFlags(command);
  addProblemFlags(command);
  addExamples(command, [
    "sweep problem.json --vary tardiness=1:20:1 --vary deterioration=0,0.05",
    "sweep jobs.xlsx --vary window=common,slack,individual -o windows.html",
  ]);
}
