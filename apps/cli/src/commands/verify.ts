import { verify } from "@duewindow/core";
import type { Command } from "commander";
import { EXIT, located } from "../failure.js";
import { loadSolution } from "../input/plan.js";
import {
  addProblemFlags,
  inputsOf,
  loadProblem,
  PROBLEM_ARGUMENT,
  type ProblemFlags,
} from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { addPlanFlags, type PlanFlags } from "../options/reading.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { verificationLines } from "../terminal/verification.js";
import { withNotes } from "./notes.js";

const FORMATS = ["table", "json"] as const;

async function run(
  problemPath: string,
  solutionPath: string,
  flags: ProblemFlags & PlanFlags & OutputFlags,
): Promise<void> {
  const output = openOutput(flags, FORMATS, inputsOf(flags, problemPath, solutionPath));
  const loaded = await loadProblem(problemPath, flags);
  const { solution, locate, notes } = await loadSolution(solutionPath, loaded, flags);
  const verified = located({ problem: loaded.locate, solution: locate }, () =>
    verify(loaded.problem, solution),
  );
  const verification = withNotes(verified, [...loaded.notes, ...notes], output);
  if (!verification.valid) process.exitCode = EXIT.failed;
  await output.write({ json: verification, table: (display) => verificationLines(verification, display) });
}

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a solution's schedule, cost and certificate")
    .argument(...PROBLEM_ARGUMENT)
    .argument("<solution>", "the JSON that solve wrote, or its exported schedule")
    .action(run);
  addOutputFlags(command, FORMATS);
  addProblemFlags(command);
  addPlanFlags(command);
  addExamples(command, [
    "solve problem.json --certificate -o solution.json",
    "verify problem.json solution.json",
  ]);
}
