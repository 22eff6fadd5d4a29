import { type Solution, verify } from "@duewindow/core";
import type { Command } from "commander";
import { EXIT, located, refuse } from "../failure.js";
import { openInput } from "../input/file.js";
import {
  addProblemFlags,
  inputsOf,
  loadProblem,
  PROBLEM_ARGUMENT,
  type ProblemFlags,
} from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { verificationLines } from "../terminal/verification.js";

const FORMATS = ["table", "json"] as const;

async function run(
  problemPath: string,
  solutionPath: string,
  flags: ProblemFlags & OutputFlags,
): Promise<void> {
  const output = openOutput(flags, FORMATS, inputsOf(flags, problemPath, solutionPath));
  const { problem, locate } = await loadProblem(problemPath, flags);
  const file = await openInput(solutionPath, flags.encoding);
  if (!("json" in file)) {
    refuse(
      file.name,
      "a solution is JSON, as solve --certificate -o FILE.json writes it; to price a table, use evaluate",
    );
  }
  const verification = located({ problem: locate, solution: file.locate }, () =>
    verify(problem, file.json as Solution),
  );
  if (!verification.valid) process.exitCode = EXIT.failed;
  await output.write({ json: verification, table: (display) => verificationLines(verification, display) });
}

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a solution's schedule, cost and certificate")
    .argument(...PROBLEM_ARGUMENT)
    .argument("<solution>", "the JSON that solve wrote")
    .action(run);
  addOutputFlags(command, FORMATS);
  addProblemFlags(command);
  addExamples(command, [
    "solve problem.json --certificate -o solution.json",
    "verify problem.json solution.json",
  ]);
}
