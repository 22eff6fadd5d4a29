import { FAMILIES, type GenerateOptions, generateProblem, WINDOW_KINDS } from "@duewindow/core";
import { type Command, Option } from "commander";
import { located } from "../failure.js";
import { addExamples } from "../options/examples.js";
import { locateOption } from "../options/solving.js";
import { toNumber } from "../options/values.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { PROBLEM_FORMATS, writeProblem } from "./write-problem.js";

const DEFAULT_JOBS = 100;

async function run(flags: GenerateOptions & OutputFlags): Promise<void> {
  const { family, jobs, seed, window } = flags;
  const output = openOutput(flags, PROBLEM_FORMATS, []);
  await writeProblem(
    output,
    located({ options: locateOption }, () => generateProblem({ family, jobs, seed, window })),
  );
}

export function addGenerate(program: Command): void {
  const families = Object.entries(FAMILIES).map(([name, trait]) => `  ${name.padEnd(11)}${trait}`);
  const command = program
    .command("generate")
    .description("write a random problem, the same for the same seed")
    .option("--jobs <count>", "the number of jobs", toNumber, DEFAULT_JOBS)
    .addOption(new Option("--family <name>", "typical by default").choices(Object.keys(FAMILIES)))
    .option("--seed <count>", "1 by default", toNumber)
    .addOption(new Option("--window <kind>", "common by default").choices(WINDOW_KINDS))
    .addHelpText("after", `\nFamilies:\n${families.join("\n")}`)
    .action(run);
  addOutputFlags(command, PROBLEM_FORMATS);
  addExamples(command, ["generate --family interior --jobs 100000 --seed 7 -o large.json"]);
}
