import {
  FAMILIES,
  type GenerateOrderBookOptions,
  generateProblem,
  ORDER_BOOK_FAMILIES,
  WINDOW_KINDS,
} from "@duewindow/core";
import { type Command, Option } from "commander";
import { located } from "../failure.js";
import { addExamples } from "../options/examples.js";
import { locateOption } from "../options/solving.js";
import { toNumber } from "../options/values.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { PROBLEM_FORMATS, writeProblem } from "./write-problem.js";

const DEFAULT_JOBS = 100;

async function run(flags: GenerateOrderBookOptions & OutputFlags): Promise<void> {
  const { family, jobs, seed, window } = flags;
  const output = openOutput(flags, PROBLEM_FORMATS, []);
  await writeProblem(
    output,
    located({ options: locateOption }, () => generateProblem({ family, jobs, seed, window })),
  );
}

export function addGenerate(program: Command): void {
  const names = Object.keys({ ...FAMILIES, ...ORDER_BOOK_FAMILIES });
  const width = Math.max(...names.map(({ length }) => length));
  const list = (families: Record<string, string>): string =>
    Object.entries(families)
      .map(([name, trait]) => `  ${name.padEnd(width)}  ${trait}`)
      .join("\n");
  const command = program
    .command("generate")
    .description("write a random problem, the same for the same seed")
    .option("--jobs <count>", "the number of jobs", toNumber, DEFAULT_JOBS)
    .addOption(new Option("--family <name>", "typical by default").choices(names))
    .option("--seed <count>", "1 by default", toNumber)
    .addOption(new Option("--window <kind>", "the family's own by default").choices(WINDOW_KINDS))
    .addHelpText(
      "after",
      `\nFamilies:\n${list(FAMILIES)}\n\nFamilies of order books:\n${list(ORDER_BOOK_FAMILIES)}`,
    )
    .action(run);
  addOutputFlags(command, PROBLEM_FORMATS);
  addExamples(command, [
    "generate --family punctual --jobs 100000 --seed 7 -o large.json",
    "generate --family workshop --jobs 30 -o book.json",
  ]);
}
