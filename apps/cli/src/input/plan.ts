import { type Plan, parseProblem, type Solution } from "@duewindow/core";
import type { ReadOptions } from "@duewindow/tables";
import { type Locate, located } from "../failure.js";
import { type PlanFlags, type ReadingFlags, spellOption } from "../options/reading.js";
import { openInput } from "./file.js";
import type { LoadedProblem } from "./problem.js";
import { readSideTable } from "./table.js";

interface Loaded {
  readonly locate: Locate;
  readonly notes: string[];
}

function planOptions({ decimal, dateOrder, planSheet, planOrder }: ReadingFlags & PlanFlags): ReadOptions {
  return {
    sheet: planSheet,
    decimal,
    dateOrder,
    planOrder,
    spellOption: (name, value) => spellOption(name === "sheet" ? "planSheet" : name, value),
  };
}

/** The readers match names against the jobs, so those must be sound first. */
const checked = ({ problem, locate }: LoadedProblem) =>
  located({ problem: locate }, () => parseProblem(problem));

/** A plan from JSON, a table of jobs in running order, or an exported schedule. */
export async function loadPlan(
  path: string,
  loaded: LoadedProblem,
  flags: ReadingFlags & PlanFlags,
): Promise<Loaded & { plan: Plan }> {
  const file = await openInput(path, flags.encoding);
  if ("json" in file) return { plan: file.json as Plan, locate: file.locate, notes: [] };
  const problem = checked(loaded);
  const { plan, outcomes, locate, notes } = await readSideTable(file, (tables, options) =>
    tables.readPlan(file.table, problem, { ...options, ...planOptions(flags) }),
  );
  // Like a solution's rows, these say what was expected, for a list of what has changed since.
  const schedule = plan.schedule.map((row, at) => ({ ...row, ...outcomes[at] }));
  return { plan: { ...plan, schedule }, locate, notes };
}

/** A solution from JSON or an exported schedule. */
export async function loadSolution(
  path: string,
  loaded: LoadedProblem,
  flags: ReadingFlags & PlanFlags,
): Promise<Loaded & { solution: Solution }> {
  const file = await openInput(path, flags.encoding);
  if ("json" in file) return { solution: file.json as Solution, locate: file.locate, notes: [] };
  checked(loaded);
  return readSideTable(file, (tables, options) =>
    tables.readSolution(file.table, loaded.problem, { ...options, ...planOptions(flags) }),
  );
}
