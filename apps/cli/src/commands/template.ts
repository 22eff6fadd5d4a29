import { statSync } from "node:fs";
import { templateOrderBook, templateProblem } from "@duewindow/core";
import type { Command } from "commander";
import { refuse } from "../failure.js";
import { addExamples } from "../options/examples.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { PROBLEM_FORMATS, writeProblem } from "./write-problem.js";

async function run(flags: OutputFlags & { force?: boolean; orderBook?: boolean }): Promise<void> {
  const output = openOutput(flags, PROBLEM_FORMATS, []);
  // A template is made to be filled in, so the file of that name may hold a day's work.
  const path = output.isStdout ? undefined : flags.output;
  if (path && !flags.force && statSync(path, { throwIfNoEntry: false })?.size) {
    refuse(path, "the file exists; choose another name, or give --force to replace it");
  }
  await writeProblem(output, flags.orderBook ? templateOrderBook() : templateProblem());
}

export function addTemplate(program: Command): void {
  const command = program
    .command("template")
    .description("write a small problem to start from")
    .option("--order-book", "with promised dates, a release, changeovers and an enquiry")
    .action(run);
  addOutputFlags(command, PROBLEM_FORMATS);
  command.option("--force", "replace the file if it exists");
  addExamples(command, [
    "template -o jobs.xlsx",
    "template --order-book -o orders.xlsx",
    "template -o problem.json",
  ]);
}
