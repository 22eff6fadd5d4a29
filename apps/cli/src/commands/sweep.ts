import type { Command } from "commander";
import type { Locate } from "../failure.js";
import { PROBLEM_ARGUMENT } from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { toPairs } from "../options/values.js";
import { TABLE_FORMATS } from "../output/formats.js";
import { sweepLines } from "../terminal/sweep.js";
import { sweepOnAllCores } from "../threads/analyses.js";
import { addCallFlags, Call, type CallFlags } from "./call.js";

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html"] as const;

const locateVary: Locate = ({ path, message }) => ({ path: `--vary ${path}`.trimEnd(), message });

async function run(path: string, flags: CallFlags & { vary: Record<string, string> }): Promise<void> {
  const call = await Call.open(flags, FORMATS, path);
  const { problem, settings } = call.loaded;
  call.locators.vary = locateVary;
  const task = { problem, options: call.options, vary: flags.vary };
  const swept = await call.compute((stage) => stage("Sweeping", (watch) => sweepOnAllCores(task, watch)));
  const result = call.finish(swept, swept.rows);
  await call.output.write({
    json: result,
    table: (display) => sweepLines(result, call.context, display),
    sheets: (tables) => tables.sweepTables(result, settings),
    html: (report) => report.sweepReport(result, call.context),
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
  addCallFlags(command, FORMATS);
  addExamples(command, [
    "sweep problem.json --vary tardiness=1:20:1 --vary deterioration=0,0.05",
    "sweep jobs.xlsx --vary window=common,slack,individual -o windows.html",
  ]);
}
