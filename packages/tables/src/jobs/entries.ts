import { LIMITS } from "@duewindow/core";
import { grouped } from "@duewindow/core/internal";
import { type Faults, refuse } from "../faults.js";
import { isFilled, textOf } from "../grid/cell.js";
import type { Row } from "../grid/sheet.js";
import { scanBody } from "../read/body.js";
import { DateColumn } from "../read/dates.js";
import { looksNumeric } from "../read/number-text.js";
import { type Dimension, NumberColumn, settleNumbers } from "../read/numbers.js";
import type { Table } from "../read/table.js";
import { totalLabel } from "../read/total-label.js";
import { isForOrderBook, settingCalled } from "../settings/names.js";
import { FIELD_COLUMNS } from "./field-columns.js";
import { JobCounter } from "./job-counter.js";
import { FIGURES, type Layout } from "./layout.js";

/**
 * The data rows of a job table, kept by column, since there may be millions. An entry is an index into each
 * column's cells. The maps are keyed by the column's number in the table.
 */
export interface Entries {
  readonly rows: readonly number[];
  readonly jobs: readonly string[];
  readonly modes: readonly string[];
  readonly texts: ReadonlyMap<number, readonly string[]>;
  readonly numbers: ReadonlyMap<number, NumberColumn>;
  readonly dates: ReadonlyMap<number, DateColumn>;
  /** For an entry with no name, a word such as "Total" that stands in another of its cells. */
  readonly labels: ReadonlyMap<number, string>;
}

const DIMENSION_OF_TYPE: Readonly<Record<string, Dimension>> = {
  duration: "duration",
  rate: "rate",
  number: "plain",
};

/** What the columns of numbers hold, apart from a mode's figures. */
const DIMENSION_OF_ROLE: ReadonlyMap<string, Dimension | undefined> = new Map([
  ["quantity", "pieces"],
  ["quantity_done", "pieces"],
  ["unit_time", "duration"],
  ["output_rate", "rate"],
  ["setup_time", "duration"],
  ["remaining", "duration"],
  ...FIELD_COLUMNS.map(({ heading, type }) => [heading, DIMENSION_OF_TYPE[type]] as const),
]);

const DATE_ROLES = FIELD_COLUMNS.filter(({ type }) => type === "time").map(({ heading }) => heading);

/** Sorting a whole sheet can put jobs above the header, where they would be lost as titles. */
function checkTitle(
  table: Table,
  layout: Layout,
  figures: readonly number[],
  row: Row,
  faults: Faults,
): void {
  if (!isFilled(row.cells[layout.job]) || !looksNumeric(row.cells[layout.mainTime])) return;
  const message = `this looks like a job, but it is above the header in row ${table.header.number}`;
  if (figures.filter((column) => looksNumeric(row.cells[column])).length < 2) {
    table.note(row.number, undefined, `skipped: ${message}`);
  } else faults.add(table.place(row.number), `${message}; move it below, or delete it`);
}

const FEWEST_RATES = 3;
const SETTINGS_BLOCK_ROWS = 20;

/** A block of settings under the jobs would pass for more jobs. One such name alone may well be a job's. */
function checkForSettings(table: Table, { rows, jobs }: Entries): void {
  const last = jobs.slice(-SETTINGS_BLOCK_ROWS);
  const names = last
    .map(settingCalled)
    .map((name) => name && name !== "orderBook" && !isForOrderBook(name) && name);
  if (new Set(names.filter(Boolean)).size < FEWEST_RATES) return;
  const row = rows[jobs.length - last.length + names.findIndex(Boolean)];
  refuse(
    table.place(row),
    `these rows look like settings; move them to a sheet called Settings, or to a file for ${table.spell("settings")}`,
  );
}

function refuseRows(place: string): never {
  return refuse(place, `the table has more rows than the limit of ${grouped(LIMITS.modes)}`, "TOO_LARGE");
}

/** Refuses too many rows before any is read, where the sheet can count them. */
async function checkRowCount(table: Table): Promise<void> {
  const rows = table.sheet.measure?.().rows ?? 0;
  if (rows <= LIMITS.modes) return;
  const above = (await table.sheet.head()).filter(({ number }) => number <= table.header.number);
  if (rows - above.length > LIMITS.modes) refuseRows(table.place());
}

function emptyColumns(table: Table, layout: Layout) {
  const numbers = new Map<number, NumberColumn>();
  const dates = new Map<number, DateColumn>();
  const texts = new Map<number, string[]>();
  for (const mode of layout.modes) {
    for (const figure of FIGURES) {
      const column = mode[figure];
      const dimension = figure === "cost" ? "money" : "duration";
      if (column !== undefined) numbers.set(column, new NumberColumn(dimension, table.timeUnits[column]));
    }
  }
  for (const [role, column] of layout.columns) {
    const dimension = DIMENSION_OF_ROLE.get(role);
    if (dimension) numbers.set(column, new NumberColumn(dimension, table.timeUnits[column]));
    else if (DATE_ROLES.includes(role)) dates.set(column, new DateColumn());
    else if (!numbers.has(column) && role !== "job" && role !== "mode") texts.set(column, []);
  }
  for (const column of [...layout.unitColumns, ...layout.filters.keys(), layout.product ?? []].flat())
    texts.set(column, []);
  return { numbers, dates, texts };
}

export async function readEntries(table: Table, layout: Layout, faults: Faults): Promise<Entries> {
  await checkRowCount(table);
  const { numbers, dates, texts } = emptyColumns(table, layout);
  const entries = {
    rows: [] as number[],
    jobs: [] as string[],
    modes: [] as string[],
    numbers,
    dates,
    texts,
    labels: new Map<number, string>(),
  };
  const mode = layout.columns.get("mode");
  const parsed = [...numbers, ...dates];
  // These are only compared, and may be a date or an error without harm.
  const compared = new Set([
    ...layout.unitColumns,
    ...layout.filters.keys(),
    layout.columns.get("order_number"),
    layout.product,
  ]);
  const counter = new JobCounter(table, layout, [...dates.keys()]);

  const add = (row: Row): void => {
    const entry = entries.rows.push(row.number) - 1;
    if (entry === LIMITS.modes) refuseRows(table.place(row.number));
    const job = table.nameAt(row, layout.job, faults);
    // A job's rows share one string.
    const continues = entry > 0 && job === entries.jobs[entry - 1];
    entries.jobs.push(continues ? entries.jobs[entry - 1] : job);
    if (job === "") {
      const label = row.cells.find((cell) => typeof cell === "string" && totalLabel(cell) === "plain");
      if (label) entries.labels.set(entry, textOf(label));
    } else if (!continues) counter.count(job, row);
    entries.modes.push(table.nameAt(row, mode, faults));
    for (let at = 0; at < parsed.length; at++) parsed[at][1].add(row.cells[parsed[at][0]]);
    for (const [column, cells] of texts)
      cells.push(compared.has(column) ? textOf(row.cells[column]) : table.nameAt(row, column, faults));
  };
  const figures = [...numbers.keys()];
  const isRead = ([role]: [string, number]): boolean => role !== "order_number" || layout.isOrderBook;
  const used = [layout.job, ...[...layout.columns].filter(isRead).map(([, column]) => column)];
  await scanBody(
    table,
    { used, row: add, title: (row) => checkTitle(table, layout, figures, row, faults) },
    faults,
  );
  checkForSettings(table, entries);
  const columnsWithNumbers = [...figures, ...dates.keys()];
  settleNumbers(
    [...numbers.values(), ...[...dates.values()].map((column) => column.numbers)],
    table.sheet,
    table.options,
    (at, entry) => table.place(entries.rows[entry], columnsWithNumbers[at]),
  );
  return entries;
}
