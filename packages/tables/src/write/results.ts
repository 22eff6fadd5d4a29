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

type Summed = Pick<Evaluation, "window" | "maintenance"> & { cost: Cost | null };

/** A figure that sums a plan up. The names differ from the settings', since a sweep has both in one row. */
interface Figure {
  readonly name: string;
  /** Whether only some problems have it, so that it is left out where no plan does. */
  readonly isOptional?: boolean;
  of(plan: Summed): Value | undefined;
}

const costFigure = (part: keyof Cost): Figure => ({
  name: `cost_${snakeCase(part)}`,
  of: ({ cost }) => cost?.[part],
});

const FIGURES: readonly Figure[] = [
  ...(["total", ...COST_PARTS] as const).map(costFigure),
  { ...costFigure("changeover"), isOptional: true },
  { name: "quoted_start", of: ({ window }) => window?.start },
  { name: "quoted_end", of: ({ window }) => window?.end },
  { name: "stop_jobs_before", of: ({ maintenance }) => maintenance?.jobsBefore },
  { name: "stop_start", of: ({ maintenance }) => maintenance?.start },
  { name: "stop_end", of: ({ maintenance }) => maintenance?.end },
  { name: "quoted_starts_at", of: ({ window }) => window?.startsAt, isOptional: true },
  { name: "quoted_ends_at", of: ({ window }) => window?.endsAt, isOptional: true },
  { name: "stop_starts_at", of: ({ maintenance }) => maintenance?.startsAt, isOptional: true },
  { name: "stop_ends_at", of: ({ maintenance }) => maintenance?.endsAt, isOptional: true },
];

const figuresOf = (plans: readonly Summed[]): Figure[] =>
  FIGURES.filter((figure) => !figure.isOptional || plans.some((plan) => figure.of(plan) !== undefined));

const DATE_COLUMNS = ["starts_at", "ends_at", "due_starts_at", "due_ends_at"];

/** There is no column of positions: it would contradict the rows once they had been moved. */
function scheduleTable(name: string, { schedule, maintenance }: Evaluation): OutputTable {
  const hasChangeovers = schedule[0]?.changeover !== undefined;
  const hasDates = schedule[0]?.startsAt !== undefined;
  const columns = ["job", "mode", "start", "end", "due_start", "due_end", "earliness", "tardiness"];
  if (hasChangeovers) columns.push("changeover");
  const valuesOf = (job: string, row: Partial<Evaluation["schedule"][number]>): Value[] => {
    const values = [
      job,
      row.mode,
      row.start,
      row.end,
      row.dueStart,
      row.dueEnd,
      row.earliness,
      row.tardiness,
    ];
    if (hasChangeovers) values.push(row.changeover);
    if (hasDates) values.push(row.startsAt, row.endsAt, row.dueStartsAt, row.dueEndsAt);
    return values.map((value) => value ?? null);
  };
  return {
    name,
    columns: hasDates ? [...columns, ...DATE_COLUMNS] : columns,
    ...(hasDates && { dateColumns: DATE_COLUMNS, dropsOffsets: true }),
    *rows() {
      for (const [at, row] of schedule.entries()) {
        if (at === maintenance?.jobsBefore) yield valuesOf(stopLabel(schedule), maintenance);
        yield valuesOf(row.job, row);
      }
    },
  };
}

/** A Summary sheet, which opens with the result's notes. */
function summaryTable(
  sides: readonly string[],
  rows: readonly Value[][],
  notes: readonly string[] = [],
): OutputTable {
  const noteRows = notes.map((note) => ["note", note, ...sides.slice(1).map(() => null)]);
  return {
    name: "Summary",
    columns: ["figure", ...sides],
    dateColumns: sides,
    dropsOffsets: true,
    rows: () => [...noteRows, ...rows],
  };
}

/** A result with no figures of its own has a Summary only for its notes. */
const notesTable = (notes: readonly string[] = []): OutputTable[] =>
  notes.length > 0 ? [summaryTable(["value"], [], notes)] : [];

const figureRows = (plans: readonly Summed[]): Value[][] =>
  figuresOf(plans).map((figure) => [figure.name, ...plans.map((plan) => figure.of(plan) ?? null)]);

/**
 * A solution as the tables Schedule, Summary and Settings. The schedule has a row for the stop, and `readPlan`
 * reads it back. The Summary has the solution's notes.
 *
 * @example
 * const [schedule] = solutionTables(solve(problem), settingsOf(problem));
 */
export function solutionTables(solution: Solution, settings: Settings): OutputTable[] {
  const rows = [["status", solution.status], ["lower_bound", solution.lowerBound], ...figureRows([solution])];
  return [
    scheduleTable("Schedule", solution),
    summaryTable(["value"], rows, solution.notes),
    settingsTable(settings),
  ];
}

/** A plan beside the optimum, as the tables Schedule (the plan's), Optimum, Summary and Settings. */
export function comparisonTables(comparison: Comparison, settings: Settings): OutputTable[] {
  const { optimum, saving } = comparison;
  const rows: Value[][] = [
    ["status", null, optimum.status, null],
    ["lower_bound", null, optimum.lowerBound, null],
    ...figureRows([comparison, optimum, { cost: saving, window: null, maintenance: null }]),
  ];
  return [
    scheduleTable("Schedule", comparison),
    scheduleTable("Optimum", optimum),
    summaryTable(["plan", "optimum", "saving"], rows, comparison.notes),
    settingsTable(settings),
  ];
}

/**
 * A sweep as the tables Sweep, with a row for each combination, Summary if it has notes, and Settings, with those
 * that did not vary.
 */
export function sweepTables({ varied, rows, notes }: Sweep, settings: Settings): OutputTable[] {
  const figures = figuresOf(rows);
  const names = figures.map(({ name }) => name);
  const table: OutputTable = {
    name: "Sweep",
    columns: [...varied.map(snakeCase), "status", ...names, "lower_bound", "conflict"],
    dateColumns: names.filter((name) => name.endsWith("_at")),
    dropsOffsets: true,
    rows: () =>
      rows.map((row) => [
        ...varied.map((name) => row.settings[name] ?? null),
        row.status,
        ...figures.map((figure) => figure.of(row) ?? null),
        row.lowerBound,
        row.conflict ?? null,
      ]),
  };
  return [table, ...notesTable(notes), settingsTable(settings, varied)];
}

/** A maintenance profile as the tables Profile, whose row for no stop says `none`, Summary if it has notes, and Settings. */
export function profileTables(
  { best, noStop, positions, notes }: MaintenanceProfile,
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
    ...notesTable(notes),
    settingsTable(settings),
  ];
}
