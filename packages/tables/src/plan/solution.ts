import { COST_PARTS, type Cost, evaluate, type OrderBookInput, type Solution } from "@duewindow/core";
import { Faults, refuse } from "../faults.js";
import { type Cell, textOf } from "../grid/cell.js";
import { placeIn } from "../grid/sheet.js";
import { note, type ReadOptions, type TableSource } from "../options.js";
import { type Book, openBook, sheetKey, worksheetsOf } from "../read/source.js";
import { snakeCase } from "../settings/names.js";
import { NameFinder, namesStop } from "./names.js";
import { type PlanTable, readPlan } from "./read.js";
import { readSchedule } from "./schedule.js";

/** The solution that an exported schedule states. It has no certificate, since no table holds one. */
export interface SolutionTable extends Pick<PlanTable, "locate"> {
  readonly solution: Solution;
}

const ROW_FIGURES = ["start", "end", "dueStart", "dueEnd", "earliness", "tardiness"] as const;

type Claims = Pick<Solution, "status" | "cost" | "lowerBound" | "window">;

/** What a workbook's Summary sheet claims, if it has one. */
async function readSummary(book: Book): Promise<Claims | undefined> {
  const sheet = worksheetsOf(book).find(({ name }) => sheetKey(name) === "summary");
  if (!sheet) return undefined;
  const cellOfName = new Map<string, Cell | undefined>();
  await sheet.scan(({ cells }) => cellOfName.set(textOf(cells[0]), cells[1]));
  const numberOf = (name: string): number | undefined => {
    const cell = cellOfName.get(name);
    return typeof cell === "object" ? cell.value : typeof cell === "number" ? cell : undefined;
  };
  const required = (name: string): number =>
    numberOf(name) ?? refuse(placeIn(sheet), `there is no number for ${name}`);
  const costs = ["total", ...COST_PARTS, ...(cellOfName.has("cost_changeover") ? ["changeover"] : [])];
  const hasWindow = numberOf("quoted_start") !== undefined;
  return {
    status: cellOfName.get("status") === "optimal" ? "optimal" : "feasible",
    cost: Object.fromEntries(costs.map((part) => [part, required(`cost_${snakeCase(part)}`)])) as Cost,
    lowerBound: numberOf("lower_bound") ?? 0,
    window: hasWindow ? { start: required("quoted_start"), end: required("quoted_end") } : null,
  };
}

/**
 * Reads an exported schedule back as a solution for `verify`: the times from its rows, and the cost and the bound
 * from a workbook's Summary sheet. A CSV states no cost, so it is held to that of its plan's best times.
 *
 * @throws DuewindowError where the table lacks a column of an exported schedule, or a cell cannot be read.
 * @example
 * const { solution } = await readSolution(await readFile("plan.xlsx"), problem);
 * verify(problem, solution);
 */
export async function readSolution(
  source: TableSource,
  problem: OrderBookInput,
  options: ReadOptions = {},
): Promise<SolutionTable> {
  const book = await openBook(source, options);
  const names = new NameFinder(problem.jobs);
  const headings = ROW_FIGURES.map(snakeCase);
  const isData = (name: string): boolean => names.job(name) !== undefined || namesStop(name);
  const quiet = { ...options, onWarning: undefined, onNote: undefined };
  const { table, columns, rows } = await readSchedule(book, [...headings, "changeover"], quiet, isData);
  const missing = headings.filter((heading) => !columns.has(heading));
  if (missing.length > 0)
    refuse(
      "",
      `a solution is JSON or an exported schedule, and this table lacks ${missing.join(", ")}; to price a plan, use evaluate`,
    );
  const { plan, locate } = await readPlan(source, problem, { ...options, planOrder: "rows" });

  const faults = new Faults();
  const figureOf = ({ row, figures }: (typeof rows)[number], heading: string): number => {
    const figure = figures[heading];
    if (typeof figure !== "number")
      faults.add(table.place(row, columns.get(heading)), "there must be a number here");
    return Number(figure);
  };
  const jobRows = rows.filter(({ job }) => names.job(job) !== undefined);
  const stopRow = rows.find(({ job }) => !names.job(job) && namesStop(job));
  const unknown = plan.schedule.findIndex(({ job }) => !names.job(job));
  if (unknown >= 0) refuse(locate(`schedule[${unknown}]`) ?? "", "the problem has no such job");
  const schedule = plan.schedule.map(({ job, mode }, at) => ({
    job,
    mode: mode ?? names.job(job)?.modes[0].id ?? "1",
    ...Object.fromEntries(ROW_FIGURES.map((name) => [name, figureOf(jobRows[at], snakeCase(name))])),
    ...(columns.has("changeover") && { changeover: figureOf(jobRows[at], "changeover") }),
  })) as Solution["schedule"];
  const maintenance =
    plan.maintenance && stopRow
      ? { ...plan.maintenance, start: figureOf(stopRow, "start"), end: figureOf(stopRow, "end") }
      : null;
  faults.throwIfAny();

  let claims = await readSummary(book);
  if (!claims) {
    note(
      options,
      "",
      "the table states no cost, so its times are held to the cost of the best times for its order",
    );
    const { cost, window } = evaluate(problem, plan);
    claims = { status: "feasible", cost, lowerBound: 0, window };
  }
  if (table.columnsCalled("ends_at").length > 0)
    note(options, "", "the table's times are checked, and its dates are not");
  return { solution: { ...claims, maintenance, schedule, stats: { method: "search", seconds: 0 } }, locate };
}
