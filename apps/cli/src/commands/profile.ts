import { maintenanceProfile } from "@duewindow/core";
import type { Command } from "commander";
import { located } from "../failure.js";
import {
  addProblemFlags,
  inputsOf,
  loadProblem,
  PROBLEM_ARGUMENT,
  type ProblemFlags,
} from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { addSolvingFlags, locateOption, type SolvingFlags } from "../options/solving.js";
import { toNumber } from "../options/values.js";
import { addOutputFlags, type OutputFlags, TABLE_FORMATS } from "../output/formats.js";
import { openOutput } from "../output/output.js";
import { profileLines } from "../terminal/profile.js";
import { withProgress } from "../terminal/progress.js";
import { warnIfUnproved } from "./proof.js";

type Flags = ProblemFlags & SolvingFlags & OutputFlags & { points?: number };

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html"] as const;

async function run(path: string, flags: Flags): Promise<void> {
  const { method, timeLimit, points, title } = flags;
  const output = openOutput(flags, FORMATS, inputsOf(flags, path));
  const { problem, settings, locate } = await loadProblem(path, flags);
  const profile = located({ problem: locate, options: locateOption }, () =>
    withProgress("Pricing stops", (onProgress) =>
      maintenanceProfile(problem, { method, timeLimit, points, onProgress }),
    ),
  );
  warnIfUnproved([profile.best, profile.noStop ?? profile.best, ...profile.positions]);
  await output.write({
    json: profile,
    table: (display) => profileLines(profile, { settings, problem, timeLimit }, display),
    sheets: (tables) => tables.profileTables(profile, settings),
    html: (report) => report.profileReport(profile, { settings, problem, timeLimit, title }),
  });
}

export function addProfile(program: Command): void {
  const command = program
    .command("profile")
    .description("show the best cost with no stop and at each position")
    .argument(...PROBLEM_ARGUMENT)
    .action(run);
  addOutputFlags(command, FORMATS);
  addSolvingFlags(command);
  command.option("--points <count>", "the most positions to price; all up to 200 jobs by default", toNumber);
  addProblemFlags(command);
  addExamples(command, ["profile problem.json", "profile jobs.xlsx --points 50 -o stops.html"]);
}
