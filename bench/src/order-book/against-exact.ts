// The order-book solver on the paper's problems, where the exact engines know the optimum.
import { FAMILIES, type Family, generateProblem, solve, WINDOW_KINDS } from "@duewindow/core";
import { checkOptimal } from "../scheduler/measure.js";
import { mean, percent, printHeader, printRow, seconds } from "../tables.js";
import { readArguments } from "./arguments.js";
import { exceeds, reportWrong, runTrial } from "./trial.js";

const SIZES = [60, 200];

/** A plan that costs more than the optimum by over this share is a miss. */
const ALLOWED_EXCESS = 0.002;

export function benchSearchAgainstExact(args: string[]): void {
  const { sizes = SIZES, effort, sample, listsAll } = readArguments(args);
  const families = sample(Object.keys(FAMILIES) as Family[]);
  if (families.length === 0) return;
  console.log();
  const rows = sizes.flatMap((jobs) =>
    WINDOW_KINDS.map((window) => {
      const trials = families.map((family) => {
        const [name, problem] = [`${family}-${jobs}-${window}`, generateProblem({ family, jobs, window })];
        const exact = solve(problem);
        checkOptimal(problem, exact);
        const listed = exact.cost.total;
        const trial = runTrial({ name, problem, listed }, { method: "search", effort });
        if (exceeds(listed, trial.cost))
          reportWrong(name, `search found ${trial.cost}, below the optimum ${listed}`);
        const excess = Math.max(0, trial.cost / listed - 1);
        if (listsAll || excess > ALLOWED_EXCESS)
          console.log(`- ${name}: ${percent(excess)} above the optimum`);
        return { ...trial, excess };
      });
      const excesses = trials.map(({ excess }) => excess);
      return [
        window,
        jobs,
        `${excesses.filter((excess) => excess <= ALLOWED_EXCESS).length} of ${trials.length}`,
        `${percent(mean(excesses))}, ${percent(Math.max(...excesses))}`,
        percent(mean(trials.map(({ gap }) => gap))),
        seconds(mean(trials.map((trial) => trial.seconds))),
      ];
    }),
  );
  printHeader(`search against the exact engines, effort ${effort}`, [
    "window",
    "jobs",
    `within ${100 * ALLOWED_EXCESS}%`,
    "above the optimum: mean, worst",
    "mean gap",
    "mean seconds",
  ]);
  for (const row of rows) printRow(row);
}
