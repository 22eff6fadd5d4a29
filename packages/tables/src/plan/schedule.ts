import { Faults, refuse } from "../faults.js";
import type { Row } from "../grid/sheet.js";
import type { ReadOptions } from "../options.js";
import { scanBody } from "../read/body.js";
import { DateColumn, settleDates } from "../read/dates.js";
import { findTable } from "../read/find-table.js";
import { settleNumbers } from "../read/numbers.js";
import type { Book } from "../read/source.js";
import type { Table } from "../read/table.js";
import { readPlanColumns, WANTED_PLAN } from "./layout.js";

/** A row of an exported schedule. Each figure that it has is a number, or a date as ISO 8601 text. */
interface ExportedRow {
  readonly row: number;
  readonly job: string;
  readonly figures: Readonly<Record<string, number | string | undefined>>;
}

export interface ExportedSchedule {
  readonly table: Table;
  /** The column of each figure that was asked for, if the table has it. */
  readonly columns: ReadonlyMap<string, number>;
  readonly rows: readonly ExportedRow[];
}

/** Reads some of the figures that `solutionTables` wrote, by their headings. */
export async function readSchedule(
  book: Book,
  headings: readonly string[],
  options: ReadOptions,
  isJob: (name: string) => boolean,
): Promise<ExportedSchedule> {
  const table = await findTable(
    book,
    { ...WANTED_PLAN, hasSheetOption: options.sheet !== undefined },
    options,
  );
  const job =
    readPlanColumns(table, isJob).get("job") ??
    refuse(table.place(table.header.number), `there is no job column; ${table.listHeadings()}`);
  const columns = new Map(
    headings.flatMap((heading) =>
      table
        .columnsCalled(heading)
        .slice(0, 1)
        .map((column) => [heading, column] as const),
    ),
  );
  const cells = new Map([...columns.values()].map((column) => [column, new DateColumn()]));
  const faults = new Faults();
  const named: { row: number; job: string }[] = [];
  const add = (row: Row): void => {
    named.push({ row: row.number, job: table.nameAt(row, job, faults) });
    for (const [column, dates] of cells) dates.add(row.cells[column]);
  };
  await scanBody(table, { used: [job], row: add, isData: isJob }, faults);
  const placeOf = (column: number, entry: number): string => table.place(named[entry].row, column);
  const order = [...cells.keys()];
  settleNumbers(
    [...cells.values()].map(({ numbers }) => numbers),
    table.sheet,
    options,
    (at, entry) => placeOf(order[at], entry),
  );
  settleDates(cells, { options, year: Number.NaN, isExact: true }, table.headings, placeOf);
  const figureAt = (entry: number, column: number): number | string | undefined => {
    const dates = cells.get(column) as DateColumn;
    const fault = dates.faultAt(entry);
    if (fault) faults.add(placeOf(column, entry), fault.message, fault.cure);
    const number = dates.numbers.values[entry];
    return dates.dates.get(entry) ?? (Number.isNaN(number) ? undefined : number);
  };
  const rows = named.map((row, entry) => ({
    ...row,
    figures: Object.fromEntries([...columns].map(([heading, column]) => [heading, figureAt(entry, column)])),
  }));
  faults.throwIfAny();
  return { table, columns, rows };
}
