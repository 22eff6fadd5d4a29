import {
  COST_PARTS,
  type Comparison,
  type Cost,
  type Evaluation,
  type MaintenanceProfile,
  type Settings,
  type Solution,
  type Sweep,
} from "@duewindow/core";
import { stopLabel } from "../plan/names.js";
import { snakeCase } from "../settings/names.js";
import { settingsTable } from "./problem.js";
import type { OutputTable, Value } from "./table.js";

const COSTS = ["total", ...COST_PARTS] as const;

/** The figures that sum a plan up. The names differ from the settings', since a sweep has both in one row. */
const FIGURE_NAMES = [
  ...COSTS.map((part) => `cost_${snakeCase(part)}`),
  "quoted_start",
  "quoted_end",
  "stop_jobs_before",
  "stop_start",
  "stop_end",
];

function figuresOf({
  cost,
  window,
  maintenance,
}: Pick<Evaluation, "window" | "maintenance"> & { cost: Cost | null }): Value[] {
  const figures = [window?.start, window?.end, maintenance?.jobsBefore, maintenance?.start, maintenance?.end];
  return [...COSTS.map((part) => cost?.[part]), ...figures].map((figure) => figure ?? null);
}

/** There is no column of positions: it would contradict the rows once they had been moved. */
function scheduleTable(name: string, { schedule, maintenance }: Evaluation): OutputTable {
  return {
    name,
    columns: ["job", "mode", "start", "end", "due_start", "due_end", "earliness", "tardiness"],
    *rows() {
      for (const [at, row] of schedule.entries()) {
        if (at === maintenance?.jobsBefore) {
          yield [stopLabel(schedule), null, maintenance.start, maintenance.end, null, null, null, null];
        }
        yield [row.job, row.mode, row.start, row.end, row.dueStart, row.dueEnd, row.earliness, row.tardiness];
      }
    },
  };
}

/**
 * A solution as the tables Schedule, Summary and Settings. The schedule has a row for the stop, and `readPlan`
 * reads it back.
 *
 * @example
 * const [schedule] = solutionTables(solve(problem), settingsOf(problem));
 */
export function solutionTables(solution: Solution, settings: Settings): OutputTable[] {
  const summary: Value[][] = [
    ["status", solution.status],
    ["lower_bound", solution.lowerBound],
    ...figuresOf(solution).map((figure, at) => [FIGURE_NAMES[at], figure]),
  ];
  return [
    scheduleTable("Schedule", solution),
    { name: "Summary", columns: ["figure", "value"], rows: () => summary },
    settingsTable(settings),
  ];
}

/** A plan beside the optimum, as the tables Schedule (the plan's), Optimum, Summary and Settings. */
export function comparisonTables(comparison: Comparison, settings: Settings): OutputTable[] {
  const { optimum, saving } = comparison;
  const sides = [comparison, optimum, { cost: saving, window: null, maintenance: null }].map(figuresOf);
  const summary: Value[][] = [
    ["status", null, optimum.status, null],
    ["lower_bound", null, optimum.lowerBound, null],
    ...FIGURE_NAMES.map((name, at) => [name, ...sides.map((figures) => figures[at])]),
  ];
  return [
    scheduleTable("Schedule", comparison),
    scheduleTable("Optimum", optimum),
    { name: "Summary", columns: ["figure", "plan", "optimum", "saving"], rows: () => summary },
    settingsTable(settings),
  ];
}

/** A sweep as the tables Sweep, with a row for each combination, and Settings, with those that did not vary. */
export function sweepTables({ varied, rows }: Sweep, settings: Settings): OutputTable[] {
  const table: OutputTable = {
    name: "Sweep",
    columns: [...varied.map(snakeCase), "status", ...FIGURE_NAMES, "lower_bound", "conflict"],
    rows: () =>
      rows.map((row) => [
        ...varied.map((name) => row.settings[name] ?? null),
        row.status,
        ...figuresOf(row),
        row.lowerBound,
        row.conflict ?? null,
      ]),
  };
  return [table, settingsTable(settings, varied)];
}

/** A maintenance profile as the tables Profile, whose row for no stop says `none`, and Settings. */
export function profileTables(
  { best, noStop, positions }: MaintenanceProfile,
  settings: Settings,
): OutputTable[] {
  const rows = [...(noStop ? [noStop] : []), ...positions].map(({ jobsBefore, cost, status }) => [
    jobsBefore ?? "none",
    cost,
    status,
    jobsBefore === best.jobsBefore,
  ]);
  return [
    { name: "Profile", columns: ["stop_jobs_before", "cost_total", "status", "best"], rows: () => rows },
    settingsTable(settings),
  ];
}
