import { type Plan, parseProblem } from "@duewindow/core";
import { type Locate, located } from "../failure.js";
import type { PlanFlags, ReadingFlags } from "../options/reading.js";
import { openInput } from "./file.js";
import type { LoadedProblem } from "./problem.js";
import { readTable } from "./table.js";

export async function loadPlan(
  path: string,
  { problem, locate }: LoadedProblem,
  { encoding, decimal, planSheet: sheet, planOrder }: ReadingFlags & PlanFlags,
): Promise<{ plan: Plan; locate: Locate }> {
  const file = await openInput(path, encoding);
  if ("json" in file) return { plan: file.json as Plan, locate: file.locate };
  // The reader matches names against the jobs, so those must be sound first.
  const checked = located({ problem: locate }, () => parseProblem(problem));
  return readTable(file, (tables, options) =>
    tables.readPlan(file.table, checked, { ...options, sheet, decimal, planOrder }),
  );
}
