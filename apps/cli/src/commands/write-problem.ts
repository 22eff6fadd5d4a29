import { type ProblemInput, settingsOf } from "@duewindow/core";
import { flagOf } from "../options/values.js";
import { TABLE_FORMATS } from "../output/formats.js";
import type { Output } from "../output/output.js";
import { tell } from "../terminal/messages.js";

export const PROBLEM_FORMATS = ["json", ...TABLE_FORMATS] as const;

export async function writeProblem(
  output: Output<(typeof PROBLEM_FORMATS)[number]>,
  problem: ProblemInput,
): Promise<void> {
  await output.write({ json: problem, sheets: (tables) => tables.problemTables(problem) });
  if (output.format === "json" || output.format === "xlsx") return;
  const flags = Object.entries(settingsOf(problem)).map(([name, value]) => `${flagOf(name)} ${value}`);
  tell("note", { path: "", message: `this table holds only the jobs; solve it with ${flags.join(" ")}` });
}
