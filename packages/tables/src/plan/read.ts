import type { OrderBookInput, Plan } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { Faults } from "../faults.js";
import { textOf } from "../grid/cell.js";
import type { Row } from "../grid/sheet.js";
import type { ReadOptions, TableSource } from "../options.js";
import { scanBody } from "../read/body.js";
import { parseDateText } from "../read/date-text.js";
import { findTable } from "../read/find-table.js";
import { parseNumberText } from "../read/number-text.js";
import { openBook } from "../read/source.js";
import type { Table } from "../read/table.js";
import { totalLabel } from "../read/total-label.js";
import { PlanFigures } from "./figures.js";
import { type PlanLayout, readPlanLayout, WANTED_PLAN } from "./layout.js";
import { NameFinder, namesStop } from "./names.js";

/** What a plan's table holds. It has not been checked against the problem yet: `evaluate` does that. */
export interface PlanTable {
  readonly plan: Plan;
  /** For each job of the plan, what an exported schedule says became of it. It may have gone stale. */
  readonly outcomes: readonly Outcome[];
  /** The sheet, row and column of a path in one of core's errors, such as `schedule[3].mode`. */
  locate(path: string): string | undefined;
}

/** When a job was to end, as ISO 8601 text, and how late. */
interface Outcome {
  readonly endsAt?: string;
  readonly tardiness?: number;
}

/** These cells decide nothing, so one that cannot be read is no fault. */
function outcomeReader(table: Table): (row: Row) => Outcome {
  const [[endsAt], [tardiness]] = ["ends_at", "tardiness"].map((heading) => table.columnsCalled(heading));
  return ({ cells }) => {
    const end = endsAt === undefined ? undefined : parseDateText(textOf(cells[endsAt]));
    const { point, comma } = parseNumberText(textOf(cells[tardiness])) ?? {};
    const late = point ?? comma;
    return {
      ...(end?.day && { endsAt: end.day + (end.time || "T00:00") }),
      ...(late !== undefined && { tardiness: late }),
    };
  };
}

interface Step {
  readonly row: number;
  readonly outcome?: Outcome;
  /** Undefined for the stop. */
  readonly work?: Plan["schedule"][number];
}

async function readSteps(
  table: Table,
  layout: PlanLayout,
  names: NameFinder,
  figures: PlanFigures,
  faults: Faults,
): Promise<Step[]> {
  const steps: Step[] = [];
  const outcomeOf = outcomeReader(table);
  let hasWarned = false;
  const restored = (row: Row, column: number | undefined, found: string, meant: string): string => {
    if (found === meant || hasWarned) return meant;
    hasWarned = true;
    table.warn(
      row.number,
      column,
      `${quote(found)} is read as ${quote(meant)}, and any other changed name likewise`,
    );
    return meant;
  };
  const add = (row: Row): void => {
    const [name, mode] = [layout.job, layout.mode].map((column) => table.nameAt(row, column, faults));
    const job = names.job(name);
    if (!job && totalLabel(name) === "plain") {
      table.warn(row.number, undefined, "skipped as a totals row");
      return;
    }
    figures.add(row);
    if (!job && namesStop(name || mode)) {
      steps.push({ row: row.number });
      return;
    }
    if (name === "") faults.add(table.place(row.number, layout.job), "the job has no name");
    const work: Step["work"] = { job: restored(row, layout.job, name, job?.id ?? name) };
    if (mode !== "") work.mode = restored(row, layout.mode, mode, job ? names.mode(job, mode) : mode);
    steps.push({ row: row.number, work, outcome: outcomeOf(row) });
  };
  const used = Object.values(layout).filter((column) => column !== undefined);
  const isData = (text: string): boolean => names.job(text) !== undefined || namesStop(text);
  const title = (row: Row): void => {
    // A job above the header is reported as missing, but a stop there would vanish unseen.
    const name = row.cells[layout.job];
    if (typeof name !== "string" || !namesStop(name)) return;
    faults.add(table.place(row.number, layout.job), "this row is above the header; move it below");
  };
  await scanBody(table, { used, row: add, isData, title }, faults);
  return steps;
}

/**
 * Reads a plan from CSV, TSV or xlsx: the jobs in the order of the rows, and a row called `maintenance` for the
 * stop. An exported schedule is such a table. The problem's jobs tell a job from the stop, and restore names that
 * a spreadsheet has changed, such as `007` to `7`.
 *
 * @throws DuewindowError with the sheet, row and column of each cell that cannot be read with certainty.
 * @example
 * const { plan } = await readPlan("job,mode\nB,rush\nmaintenance,\nA,normal\n", problem);
 * evaluate(problem, plan);
 */
export async function readPlan(
  source: TableSource,
  problem: Pick<OrderBookInput, "jobs">,
  options: ReadOptions = {},
): Promise<PlanTable> {
  const table = await findTable(await openBook(source, options), WANTED_PLAN, options);
  const names = new NameFinder(problem.jobs);
  const layout = readPlanLayout(table, (name) => names.job(name) !== undefined);
  const faults = new Faults();
  const figures = new PlanFigures(table, layout, faults);
  const found = await readSteps(table, layout, names, figures, faults);
  figures.settle();
  const [stop, ...extraStops] = found.filter(({ work }) => !work);
  for (const { row } of extraStops) {
    faults.add(
      table.place(row, layout.job),
      `a plan has at most one stop, and row ${stop.row} is one already`,
    );
  }
  faults.throwIfAny();

  const steps = figures.inOrder(found);
  const jobSteps = steps.filter(({ work }) => work);
  const window = figures.window();
  const plan: Plan = {
    schedule: steps.flatMap(({ work }) => work ?? []),
    maintenance: stop ? { jobsBefore: steps.indexOf(stop) } : null,
    ...(window && { window }),
  };
  const locate = (path: string): string | undefined => {
    const [, at, key] = /^schedule\[(\d+)\](?:\.(\w+))?/.exec(path) ?? [];
    if (at) return table.place(jobSteps[Number(at)]?.row, key === "mode" ? layout.mode : layout.job);
    if (path.startsWith("window"))
      return table.place(undefined, path === "window.end" ? layout.windowEnd : layout.windowStart);
    return table.place(path.startsWith("maintenance") ? stop?.row : undefined);
  };
  return { plan, outcomes: jobSteps.map(({ outcome = {} }) => outcome), locate };
}
