// The generated families at sizes where no proof is expected: what the search gains, and what it takes.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { OrderBookFamily } from "@duewindow/core";
import { percent, printHeader, printRow, seconds, times, whole } from "../tables.js";
import { readArguments } from "./arguments.js";
import { dueDatePlan } from "./dispatch.js";
import { ALL_FAMILIES, generatedBook } from "./generated.js";
import type { MeasuredTrial } from "./large-child.js";
import { checkBound } from "./trial.js";

const CHILD = fileURLToPath(new URL("large-child.js", import.meta.url));
const SIZES = [1_000, 10_000, 20_000];
const SEED = 1;

function solveApart(family: OrderBookFamily, jobs: number, effort: number): MeasuredTrial {
  const { status, stdout } = spawnSync(
    process.execPath,
    [CHILD, family, ...[jobs, SEED, effort].map(String)],
    {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  if (stdout === "") throw new Error(`${family} at ${jobs} jobs ended without an answer`);
  // The child has reported its wrong answer already.
  if (status !== 0) process.exitCode = 1;
  return JSON.parse(stdout);
}

export function benchLargeBooks(args: string[]): void {
  const { families = ALL_FAMILIES, sizes = SIZES, effort } = readArguments(args);
  printHeader(`Large order books, effort ${effort}`, [
    "family",
    "jobs",
    "cost",
    "below the due-date rule",
    "gap",
    "seconds",
    "CPU seconds",
    `time against ${whole(sizes[0])} jobs`,
    "peak MB",
  ]);
  for (const family of families) {
    let firstSeconds: number | undefined;
    for (const jobs of sizes) {
      const trial = solveApart(family, jobs, effort);
      const dispatched = dueDatePlan(generatedBook(family, jobs, SEED).problem).cost;
      checkBound(trial, dispatched, "the due-date rule's cost");
      firstSeconds ??= trial.seconds;
      printRow([
        family,
        whole(jobs),
        whole(trial.cost),
        percent(1 - trial.cost / dispatched),
        percent(trial.gap),
        seconds(trial.seconds),
        seconds(trial.cpuSeconds),
        times(trial.seconds / firstSeconds),
        whole(trial.peakMemory),
      ]);
    }
  }
}
