import {
  isOrderBook,
  type MaintenanceProfile,
  type PlanChanges,
  type PromiseCost,
  planChanges,
  promiseCosts,
  type Solution,
  solve,
} from "@duewindow/core";
import { SKETCH_EFFORT_SHARE } from "@duewindow/core/internal";
import { describeChanges } from "@duewindow/report/text";
import type { Command } from "commander";
import { PROBLEM_ARGUMENT } from "../input/problem.js";
import { addExamples } from "../options/examples.js";
import { TABLE_FORMATS } from "../output/formats.js";
import { tell } from "../terminal/messages.js";
import { solutionLines } from "../terminal/solution.js";
import { profileOnAllCores } from "../threads/analyses.js";
import { addCallFlags, Call, type CallFlags, type Stage } from "./call.js";

const FORMATS = ["table", "json", ...TABLE_FORMATS, "html", "svg"] as const;

type SolveCall = Call<(typeof FORMATS)[number]>;

/** What the terminal and the report show besides the solution. */
interface Analyses {
  promiseCosts?: PromiseCost[];
  changes?: PlanChanges;
  profile?: MaintenanceProfile;
}

/** The report's curve of cost against stop position. */
async function profileFor(
  { loaded: { problem }, options: given }: SolveCall,
  solution: Solution,
  timeLimit: number | undefined,
  stage: Stage,
): Promise<MaintenanceProfile | undefined> {
  // With less time than the solve took, the curve would have too few points to show anything.
  if (timeLimit !== undefined && timeLimit <= solution.stats.seconds) {
    tell("note", {
      path: "",
      message: "the time limit leaves no room for the chart of cost against stop position",
    });
    return undefined;
  }
  const options = {
    method: given.method === "search" ? given.method : undefined,
    effort: SKETCH_EFFORT_SHARE * (given.effort ?? 1),
    seed: given.seed,
    timeLimit,
  };
  return stage("Pricing other stops", (watch) =>
    watch.shouldStop() ? undefined : profileOnAllCores({ problem, options }, solution, watch),
  );
}

/** The analyses that the output has a place for, in whatever time the solve has left. */
async function analyse(call: SolveCall, solution: Solution, stage: Stage): Promise<Analyses> {
  const { problem, settings } = call.loaded;
  const { initial, effort, seed, timeLimit } = call.options;
  const { format } = call.output;
  const started = performance.now() - 1000 * solution.stats.seconds;
  const timeLeft = (): number | undefined =>
    timeLimit && Math.max(0, timeLimit - (performance.now() - started) / 1000);

  const analyses: Analyses = { changes: initial && planChanges(problem, initial, solution) };
  if ((format === "table" || format === "html") && isOrderBook(problem)) {
    analyses.promiseCosts = await stage("Pricing late promises", ({ shouldStop, onProgress }) =>
      promiseCosts(problem, solution, { effort, seed, timeLimit: timeLeft(), shouldStop, onProgress }),
    );
  }
  if (format === "html" && settings.baseDuration !== undefined) {
    analyses.profile = await profileFor(call, solution, timeLeft(), stage);
  }
  return analyses;
}

async function run(path: string, flags: CallFlags & { certificate?: boolean }): Promise<void> {
  const { certificate } = flags;
  const call = await Call.open(flags, FORMATS, path);
  const { output, loaded } = call;
  const { solved, analyses } = await call.compute(async (stage) => {
    const solved = await stage("Solving", ({ shouldStop, onProgress }) =>
      solve(loaded.problem, { ...call.options, certificate, shouldStop, onProgress }),
    );
    return { solved, analyses: await analyse(call, solved, stage) };
  });
  const solution = call.finish(solved, [solved]);
  const context = { ...call.context, ...analyses };
  const { changes } = analyses;
  if (certificate && output.format !== "json") {
    tell("warning", { path: "--certificate", message: "only JSON holds a certificate; give -o FILE.json" });
  }
  if (changes && output.format !== "table" && output.format !== "html") {
    for (const message of describeChanges(changes, solution, context)) tell("note", { path: "", message });
  }
  await output.write({
    json: { ...solution, changes },
    table: (display) => solutionLines(solution, context, display),
    sheets: (tables) => tables.solutionTables(solution, loaded.settings),
    html: (report) => report.solutionReport(solution, context),
    svg: (report) => report.ganttSvg(solution, context),
  });
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the cheapest order, modes, stop and window")
    .argument(...PROBLEM_ARGUMENT)
    .action(run);
  addCallFlags(command, FORMATS, () =>
    command.option("--certificate", "add the prices from which verify recomputes the bound"),
  );
  addExamples(command, [
    "solve problem.json",
    "solve jobs.xlsx -o plan.html",
    "solve jobs.csv --settings rates.json --tardiness 20 -o plan.xlsx",
    "solve jobs.csv --earliness 2 --tardiness 10 --window-start 4 --window-size 8",
    'solve orders.xlsx --start today --shifts "Mon-Fri 06:00-22:00" -o plan.html',
    "solve orders.xlsx --start now --promised yesterday.xlsx --initial yesterday.xlsx",
  ]);
}
