import { LIMITS } from "@duewindow/core";
import { type Faults, grouped, refuse } from "../faults.js";
import { type Cell, isFilled } from "../grid/cell.js";
import type { Row } from "../grid/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { scanBody } from "../read/body.js";
import { parseNumberText } from "../read/number-text.js";
import { NumberColumn, settleNumbers } from "../read/numbers.js";
import type { Table } from "../read/table.js";
import { settingCalled } from "../settings/names.js";
import { FIGURES, type Layout } from "./layout.js";

/** What a row says about its job as a whole. */
interface Marks {
  readonly phase: string;
  readonly frozen: string;
  readonly frozenMode: string;
}

/** The data rows of a job table, kept by column, since there may be millions. An entry is an index into each. */
export interface Entries {
  readonly rows: readonly number[];
  readonly jobs: readonly string[];
  readonly modes: readonly string[];
  /** Only for the entries that have any. */
  readonly marks: ReadonlyMap<number, Marks>;
  /** By the column's place in the table. */
  readonly numbers: ReadonlyMap<number, NumberColumn>;
}

const looksNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === "string" ? parseNumberText(cell) !== undefined : cell !== undefined;

/** Sorting a whole sheet can put jobs above the header, where they would be lost as titles. */
function checkTitle(
  table: Table,
  layout: Layout,
  figures: readonly number[],
  row: Row,
  faults: Faults,
): void {
  if (!isFilled(row.cells[layout.job]) || !looksNumeric(row.cells[layout.modes[0].time])) return;
  const message = `this looks like a job, but it is above the header in row ${table.header.number}`;
  if (figures.filter((column) => looksNumeric(row.cells[column])).length < 2) {
    table.warn(row.number, undefined, `skipped: ${message}`);
  } else faults.add(table.place(row.number), `${message}; move it below, or delete it`);
}

function checkUnits(table: Table, { modes }: Layout): void {
  const [first, ...others] = modes
    .flatMap(({ time, timeAfter }) => (timeAfter === undefined ? [time] : [time, timeAfter]))
    .filter((column) => table.timeUnits[column]);
  const odd = others.find((column) => table.timeUnits[column] !== table.timeUnits[first]);
  if (odd === undefined) return;
  const message = `this is in ${table.timeUnits[odd]}, but ${table.describeColumn(first)} is in ${table.timeUnits[first]}`;
  refuse(table.place(table.header.number, odd), `${message}; convert them to one unit`);
}

const FEWEST_RATES = 3;
const SETTINGS_BLOCK_ROWS = 20;

/** A block of settings under the jobs would pass for more jobs. One such name alone may well be a job's. */
function checkForSettings(table: Table, { rows, jobs }: Entries): void {
  const last = jobs.slice(-SETTINGS_BLOCK_ROWS);
  const names = last.map(settingCalled);
  if (new Set(names.filter(Boolean)).size < FEWEST_RATES) return;
  const row = rows[jobs.length - last.length + names.findIndex(Boolean)];
  refuse(
    table.place(row),
    "these rows look like settings; move them to a sheet called Settings, or to a file for --settings",
  );
}

export async function readEntries(table: Table, layout: Layout, faults: Faults): Promise<Entries> {
  const numbers = new Map<number, NumberColumn>();
  for (const mode of layout.modes) {
    for (const figure of FIGURES) {
      const column = mode[figure];
      if (column !== undefined) numbers.set(column, new NumberColumn(figure === "cost" ? "money" : "plain"));
    }
  }
  const figures = [...numbers.keys()];
  const columns = [...numbers.values()];
  const markColumns = [layout.phase, layout.frozen, layout.frozenMode];
  const hasMarks = markColumns.some((column) => column !== undefined);
  const used = [layout.job, layout.mode, ...markColumns, ...figures].filter((column) => column !== undefined);
  const mostRows = Math.min(LIMITS.modes, Math.floor(FILE_LIMITS.cells / figures.length));
  const entries = {
    rows: [] as number[],
    jobs: [] as string[],
    modes: [] as string[],
    marks: new Map(),
    numbers,
  };

  const add = (row: Row): void => {
    const entry = entries.rows.push(row.number) - 1;
    if (entry === mostRows) {
      refuse(
        table.place(row.number),
        `the table has more rows than the limit of ${grouped(mostRows)}`,
        "TOO_LARGE",
      );
    }
    // A job's rows share one string.
    const job = table.nameAt(row, layout.job, faults);
    entries.jobs.push(entry > 0 && job === entries.jobs[entry - 1] ? entries.jobs[entry - 1] : job);
    entries.modes.push(table.nameAt(row, layout.mode, faults));
    for (let at = 0; at < columns.length; at++) columns[at].add(row.cells[figures[at]]);
    if (!hasMarks) return;
    const [phase, frozen, frozenMode] = markColumns.map((column) => table.nameAt(row, column, faults));
    if (phase || frozen || frozenMode) entries.marks.set(entry, { phase, frozen, frozenMode });
  };
  await scanBody(
    table,
    { used, row: add, title: (row) => checkTitle(table, layout, figures, row, faults) },
    faults,
  );
  checkUnits(table, layout);
  checkForSettings(table, entries);
  settleNumbers(columns, table.sheet, table.options, (at, entry) =>
    table.place(entries.rows[entry], figures[at]),
  );
  return entries;
}
