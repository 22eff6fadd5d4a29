import { statSync } from "node:fs";
import { templateProblem } from "@duewindow/core";
import type { Command } from "commander";
import { refuse } from "../failure.js";
import { addExamples } from "../options/examples.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { PROBLEM_FORMATS, writeProblem } from "./write-problem.js";

async function run(flags: OutputFlags & { force?: boolean }): Promise<void> {
  const output = openOutput(flags, PROBLEM_FORMATS, []);
  // A template is made to be filled in, so the file of that name may hold a day's work.
  const path = output.isStdout ? undefined : flags.output;
  if (path && !flags.force && statSync(path, { throwIfNoEntry: false })?.size) {
    refuse(path, "the file exists; choose another name, or give --force to replace it");
  }
  await writeProblem(output, templateProblem());
}

export function addTemplate(program: Command): void {
  const command = program.command("template").description("write a small problem to start from").action(run);
  addOutputFlags(command, PROBLEM_FORMATS);
  command.option("--force", "replace the file if it exists");
  addExamples(command, ["template -o jobs.xlsx", "template -o problem.json"]);
}
