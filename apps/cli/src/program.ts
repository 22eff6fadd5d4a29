import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addEvaluate } from "./commands/evaluate.js";
import { addGenerate } from "./commands/generate.js";
import { addProfile } from "./commands/profile.js";
import { addSchema } from "./commands/schema.js";
import { addSolve } from "./commands/solve.js";
import { addSweep } from "./commands/sweep.js";
import { addTemplate } from "./commands/template.js";
import { addVerify } from "./commands/verify.js";
import { addExamples } from "./options/examples.js";
import { outliveReader } from "./terminal/messages.js";
import { printable } from "./terminal/style.js";

const COMMANDS = [
  addSolve,
  addEvaluate,
  addVerify,
  addSweep,
  addProfile,
  addTemplate,
  addGenerate,
  addSchema,
];

const EXIT_CODES = `
Exit codes: 0 done, 1 failed verification or internal fault, 2 bad input or
usage, 3 infeasible, 130 stopped by Ctrl-C with the best result so far.
For a command's flags, run duewindow COMMAND --help.`;

export function createProgram(): Command {
  const program = new Command("duewindow")
    .description("Schedules one machine: order, modes, maintenance stop, promised dates and quotes.")
    .version(manifest.version)
    .showHelpAfterError("(add --help for usage and examples)")
    .configureOutput({
      writeOut: (text) => outliveReader(process.stdout).write(text),
      writeErr: (text) => outliveReader(process.stderr).write(printable(text, "\n")),
    })
    .exitOverride();
  for (const add of COMMANDS) add(program);
  addExamples(program, [
    "template -o jobs.xlsx",
    "solve jobs.xlsx",
    "solve jobs.xlsx -o plan.html",
    'solve orders.xlsx --start today --shifts "Mon-Fri 06:00-22:00" -o plan.html',
    "sweep jobs.xlsx --vary tardiness=5:20:5",
  ]);
  return program.addHelpText("after", EXIT_CODES);
}
