// The routes that call one of core's functions, from their inputs to the forms of their result.

import {
  compare,
  evaluate,
  isOrderBook,
  maintenanceProfile,
  type Plan,
  type PlanChanges,
  planChanges,
  promiseCosts,
  type Solution,
  settingsOf,
  solve,
  sweep,
  type Vary,
  verify,
} from "@duewindow/core";
import { SKETCH_EFFORT_SHARE } from "@duewindow/core/internal";
import type { ReportOptions, SolutionReportOptions } from "@duewindow/report";
import type { Inputs } from "./input/inputs.js";
import type { Forms } from "./render.js";
import type { Call, Terms } from "./task.js";

export interface CallRequest extends Inputs {
  readonly terms: Terms;
  /** The request's whole time limit, and what is left of it now. */
  readonly timeLimit: number;
  secondsLeft(): number;
}

/** A result has `notes` only if there are any. */
export function withNotes<Result extends { notes?: string[] }>(
  result: Result,
  notes: readonly string[] = [],
): Result {
  return notes.length > 0 ? { ...result, notes: [...notes, ...(result.notes ?? [])] } : result;
}

const searchOf = ({ options, secondsLeft }: CallRequest): Inputs["options"] => ({
  ...options,
  timeLimit: secondsLeft(),
});

function reportOptionsOf({ problem, timeLimit, terms }: CallRequest): ReportOptions {
  return { settings: settingsOf(problem), problem, timeLimit, title: terms.title };
}

/** A solution that started from a plan says what has changed since. */
export function withChanges(
  solution: Solution,
  { problem, options }: Pick<Inputs, "problem" | "options">,
): Solution & { changes?: PlanChanges } {
  return options.initial
    ? { ...solution, changes: planChanges(problem, options.initial, solution) }
    : solution;
}

/** What a report shows besides the solution, in whatever time the solve has left. */
function analyse(
  { problem, options, secondsLeft }: CallRequest,
  solution: Solution,
): Pick<SolutionReportOptions, "promiseCosts" | "profile"> {
  const search = (): Inputs["options"] => ({
    effort: options.effort,
    seed: options.seed,
    timeLimit: secondsLeft(),
  });
  const costs = isOrderBook(problem) ? promiseCosts(problem, solution, search()) : undefined;
  const effort = SKETCH_EFFORT_SHARE * (options.effort ?? 1);
  const hasProfile = problem.maintenance && secondsLeft() > 0;
  return {
    promiseCosts: costs,
    profile: hasProfile ? maintenanceProfile(problem, { ...search(), effort, solution }) : undefined,
  };
}

export const CALLS: Readonly<Record<Call, (request: CallRequest) => Forms>> = {
  solve(request) {
    const { problem, notes } = request;
    const solution = withNotes(withChanges(solve(problem, searchOf(request)), request), notes);
    return {
      json: solution,
      sheets: (tables) => tables.solutionTables(solution, settingsOf(problem)),
      html: (report) =>
        report.solutionReport(solution, {
          ...reportOptionsOf(request),
          ...analyse(request, solution),
          changes: solution.changes,
        }),
      svg: (report) => report.ganttSvg(solution, reportOptionsOf(request)),
    };
  },
  evaluate(request) {
    const { problem, notes, terms } = request;
    const plan = request.plan as Plan;
    // The report and the tables of a plan show it beside the optimum.
    if (!terms.compare && (terms.format ?? "json") === "json")
      return { json: withNotes(evaluate(problem, plan), notes) };
    const comparison = withNotes(compare(problem, plan, searchOf(request)), notes);
    return {
      json: comparison,
      sheets: (tables) => tables.comparisonTables(comparison, settingsOf(problem)),
      html: (report) => report.comparisonReport(comparison, reportOptionsOf(request)),
      svg: (report) => report.ganttSvg(comparison, reportOptionsOf(request)),
    };
  },
  verify: ({ problem, solution, notes }) => ({
    json: withNotes(verify(problem, solution as Solution), notes),
  }),
  sweep(request) {
    const { problem, vary, notes } = request;
    const result = withNotes(sweep(problem, vary as Vary, searchOf(request)), notes);
    return {
      json: result,
      sheets: (tables) => tables.sweepTables(result, settingsOf(problem)),
      html: (report) => report.sweepReport(result, reportOptionsOf(request)),
    };
  },
  profile(request) {
    const { problem, points, notes } = request;
    const profile = withNotes(maintenanceProfile(problem, { ...searchOf(request), points }), notes);
    return {
      json: profile,
      sheets: (tables) => tables.profileTables(profile, settingsOf(problem)),
      html: (report) => report.profileReport(profile, reportOptionsOf(request)),
    };
  },
};
