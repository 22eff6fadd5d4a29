import { LIMITS, solve } from "@duewindow/core";
import type { Command } from "commander";
import { refuse } from "../failure.js";
import { PROBLEM_ARGUMENT } from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { toNumber } from "../options/values.js";
import { TABLE_FORMATS } from "../output/formats.js";
import { profileLines } from "../terminal/profile.js";
import { profileOnAllCores } from "../threads/analyses.js";
import { addCallFlags, Call, type CallFlags } from "./call.js";

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html"] as const;

async function run(path: string, flags: CallFlags & { points?: number }): Promise<void> {
  const { points, timeLimit } = flags;
  // The core would say so too, but only after the solve.
  if (points !== undefined && !(Number.isInteger(points) && points >= 1 && points <= LIMITS.profilePoints)) {
    refuse("--points", `must be a whole number from 1 to ${LIMITS.profilePoints}, not ${points}`);
  }
  const call = await Call.open(flags, FORMATS, path);
  const { problem, settings } = call.loaded;
  const found = await call.compute(async (stage) => {
    const solution = await stage("Solving", ({ shouldStop, onProgress }) =>
      solve(problem, { ...call.options, shouldStop, onProgress }),
    );
    const options = {
      ...call.options,
      points,
      timeLimit: timeLimit && Math.max(0, timeLimit - solution.stats.seconds),
    };
    return stage("Pricing stops", (watch) => profileOnAllCores({ problem, options }, solution, watch));
  });
  const profile = call.finish(found, [found.best, found.noStop ?? found.best, ...found.positions]);
  await call.output.write({
    json: profile,
    table: (display) => profileLines(profile, call.context, display),
    sheets: (tables) => tables.profileTables(profile, settings),
    html: (report) => report.profileReport(profile, call.context),
  });
}

export function addProfile(program: Command): void {
  const command = program
    .command("profile")
    .description("show the best cost with no stop and at each position")
    .argument(...PROBLEM_ARGUMENT)
    .action(run);
  addCallFlags(command, FORMATS, () =>
    command.option(
      "--points <count>",
      "the most positions to price; up to 200 by default, or 24 for search",
      toNumber,
    ),
  );
  addExamples(command, ["profile problem.json", "profile jobs.xlsx --points 50 -o stops.html"]);
}
