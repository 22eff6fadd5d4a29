import type { ProblemInput, Settings } from "@duewindow/core";
import { Faults, refuse } from "../faults.js";
import { findTable } from "../read/find-table.js";
import type { ReadOptions, TableSource } from "../read/options.js";
import { openBook } from "../read/source.js";
import type { Table } from "../read/table.js";
import { readWorkbookSettings } from "../settings/read.js";
import { type Assembly, assembleJobs } from "./assemble.js";
import { readEntries } from "./entries.js";
import { FIGURES, jobTableKind, type Layout, readLayout } from "./layout.js";
import { applyPhases, type FrozenEntry, readFrozen } from "./marks.js";
import { findTotals } from "./totals.js";

/** What a job table holds. Core's rules have not been checked yet: `solve` and the others do that. */
export interface JobTable {
  /** The jobs, and the frozen ones if any are marked. `applySettings` makes a problem of them. */
  readonly problem: Pick<ProblemInput, "jobs" | "frozen">;
  /** From a workbook's Settings sheet; otherwise empty. */
  readonly settings: Settings;
  /** The sheet, row and column of a path in one of core's errors, such as `jobs[3].modes[0].time`. */
  locate(path: string): string | undefined;
}

const JOB_PATH = /^jobs\[(\d+)\](?:\.modes\[(\d+)\])?(?:\.(\w+))?/;
const FROZEN_PATH = /^frozen(?:\[(\d+)\](\.mode)?)?/;

function locator(
  table: Table,
  layout: Layout,
  rows: readonly number[],
  { jobs, jobOfEntry, hasMode }: Assembly,
  frozen: readonly FrozenEntry[],
): JobTable["locate"] {
  return (path) => {
    const frozenPath = FROZEN_PATH.exec(path);
    if (frozenPath) {
      const [, at, isMode] = frozenPath;
      return table.place(frozen[Number(at)]?.row, (isMode ? layout.frozenMode : undefined) ?? layout.frozen);
    }
    const [, job, mode, key] = JOB_PATH.exec(path) ?? [];
    if (job === undefined) return path === "jobs" ? table.place() : undefined;
    const index = Number(job);
    const own = rows.filter(
      (_, entry) => jobOfEntry[entry] === index && (mode === undefined || hasMode[entry]),
    );
    if (mode === undefined) return table.place(own[0], key === "phase" ? layout.phase : layout.job);
    const modeId = jobs[index]?.modes[Number(mode)]?.id;
    const columns = layout.modes.find(({ id }) => id === modeId) ?? layout.modes[0];
    const figure = FIGURES.find((name) => name === key);
    return table.place(
      own[layout.isWide ? 0 : Number(mode)],
      figure ? (columns[figure] ?? columns.time) : layout.mode,
    );
  };
}

/**
 * Reads a job table of either shape from CSV, TSV or xlsx, and a workbook's Settings sheet with it.
 *
 * @throws DuewindowError with the sheet, row and column of each cell that cannot be read with certainty.
 * @example
 * const { problem, settings } = await readJobs(await readFile("jobs.xlsx"));
 * solve(applySettings(problem, settings));
 */
export async function readJobs(source: TableSource, options: ReadOptions = {}): Promise<JobTable> {
  const book = await openBook(source, options);
  const table = await findTable(book, jobTableKind(options), options);
  const layout = readLayout(table);
  const faults = new Faults();
  const entries = await readEntries(table, layout, faults);
  const assembly = assembleJobs(table, layout, entries, findTotals(table, layout, entries, faults), faults);
  const context = { table, layout, entries, assembly, faults };
  applyPhases(context);
  const frozen = readFrozen(context);
  const stated = await readWorkbookSettings(book, table.sheet, options, faults);
  faults.throwIfAny();
  if (assembly.jobs.length === 0)
    refuse(table.place(table.header.number), "there are no jobs under the header");

  const { jobs } = assembly;
  const problem =
    frozen.length > 0 ? { jobs, frozen: frozen.map(({ job, mode }) => ({ job, mode })) } : { jobs };
  const locators = [locator(table, layout, entries.rows, assembly, frozen), stated.locate];
  return { problem, settings: stated.settings, locate: firstAnswer(locators) };
}

/** Apart from `readJobs`, whose variables a closure made there could keep alive. */
function firstAnswer([first, second]: readonly JobTable["locate"][]): JobTable["locate"] {
  return (path) => first(path) ?? second(path);
}
