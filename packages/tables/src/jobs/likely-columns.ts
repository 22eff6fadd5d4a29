// Columns whose headings are not known, but which look as if they would change the plan. They are never read on
// a guess: a note or a fault names them, since the warning about ignored columns does not travel with the result.

import { type Cell, isFilled, textOf } from "../grid/cell.js";
import { parseDateText } from "../read/date-text.js";
import { looksNumeric } from "../read/number-text.js";
import type { Table } from "../read/table.js";
import type { Reading } from "./reading.js";

const SPEAKS_OF_DUE =
  /\bdue|deadline|deliver|promis|\bneed|requir|(?<!start)termin\b|f[aä]llig|(?:finish|end|ship\w*|completion|target)[\s_]*date/i;
const SPEAKS_OF_BEGINNING = /start|begin|creat|enter|order|releas|issue|receiv|print/i;
export const SPEAKS_OF_SETUP = /set[\s_-]?up|change[\s_-]?over|tear[\s_-]?down|r[uü]e?st/i;
const SPEAKS_OF_MACHINE =
  /machine|maschine|work[\s_]*c(?:ent|tr)|resource|station|\b(?:line|linie|cell|press)\b/i;

/** The filled cells of a column in the table's first rows. */
export const sampleOf = (table: Table, column: number): Cell[] =>
  table.sample.map(({ cells }) => cells[column] ?? "").filter(isFilled);

/** The columns that have no role and that the caller has not spoken of; none if some column has this role. */
function candidatesFor(role: string, { table, layout }: Reading): number[] {
  if ([...layout.columns.keys(), ...layout.unused.values()].some((each) => each.startsWith(role))) return [];
  const taken = new Set([
    ...layout.columns.values(),
    ...layout.unused.keys(),
    ...layout.filters.keys(),
    ...(table.options.ignore ?? []).flatMap((heading) => table.columnsCalled(heading)),
  ]);
  return [...table.headings.keys()].filter((column) => table.headings[column] && !taken.has(column));
}

/** A column that holds dates and may hold the due ones. Exports put those after the dates of entry and start. */
export function likelyDueDates(reading: Reading): number | undefined {
  const { table } = reading;
  const dated = candidatesFor("due", reading).filter((column) =>
    sampleOf(table, column).some((cell) => !looksNumeric(cell) && parseDateText(textOf(cell))),
  );
  return (
    dated.find((column) => SPEAKS_OF_DUE.test(table.headings[column])) ??
    dated.findLast((column) => !SPEAKS_OF_BEGINNING.test(table.headings[column]))
  );
}

export function noteLikelyColumns(reading: Reading): void {
  const { table, layout } = reading;
  const headed = (role: string, words: RegExp): number[] =>
    candidatesFor(role, reading).filter((column) => words.test(table.headings[column]));
  const tell = (column: number | undefined, role: string, content: string): void => {
    if (column === undefined) return;
    const cure = table.spell("columns", `${role}=${table.headings[column]}`);
    const message = `the column ${table.quoteHeading(column)} is not used; if it holds ${content}, give ${cure}`;
    table.note(undefined, undefined, message);
  };
  const dated = layout.isOrderBook ? likelyDueDates(reading) : undefined;
  tell(dated ?? headed("due", SPEAKS_OF_DUE)[0], "due", "the due dates");
  if (!layout.isOrderBook) return;

  const holdsTimes = (column: number): boolean =>
    !/cost|price/i.test(table.headings[column]) && sampleOf(table, column).some(looksNumeric);
  tell(headed("setup_time", SPEAKS_OF_SETUP).find(holdsTimes), "setup_time", "time to add to each job");
  // Plain numbers under "Line" are more likely the lines of an order.
  const holdsSeveralNames = (column: number): boolean => {
    const names = sampleOf(table, column).filter((cell) => !looksNumeric(cell));
    return new Set(names.map((cell) => textOf(cell))).size > 1;
  };
  tell(headed("machine", SPEAKS_OF_MACHINE).find(holdsSeveralNames), "machine", "each row's machine");
}
