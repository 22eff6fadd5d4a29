import Papa from "papaparse";
import type { OutputTable, Value } from "../write/table.js";
import { NEEDS_GUARD } from "./guard.js";

/** The options of `writeCsv`. */
export interface CsvOptions {
  /** A comma by default. */
  delimiter?: "," | ";" | "\t";
  /** Starts with a byte-order mark if any text is beyond ASCII. Without one, Excel garbles such text. */
  markUnicode?: boolean;
}

const ROWS_PER_CHUNK = 2000;

function hasUnicode(table: OutputTable): boolean {
  for (const row of table.rows()) {
    if (row.some((value) => typeof value === "string" && /[\u0080-\uffff]/.test(value))) return true;
  }
  return false;
}

/**
 * A table as CSV, in pieces. Numbers keep every digit. Text that a spreadsheet would run as a formula gets an
 * apostrophe in front, which the readers take off again.
 *
 * @example
 * await writeFile("plan.csv", writeCsv(solutionTables(solution, settings)[0]));
 */
export function* writeCsv(
  table: OutputTable,
  { delimiter = ",", markUnicode }: CsvOptions = {},
): Generator<string> {
  const config: Papa.UnparseConfig = {
    delimiter,
    newline: "\n",
    escapeFormulae: NEEDS_GUARD,
    // A spreadsheet may split at any of these, and so find a formula in the middle of a name.
    quotes: (value) => typeof value === "string" && /[,;\t]/.test(value),
  };
  if (markUnicode && hasUnicode(table)) yield "\ufeff";
  let batch: (readonly Value[])[] = [table.columns];
  for (const row of table.rows()) {
    if (batch.length === ROWS_PER_CHUNK) {
      yield `${Papa.unparse(batch, config)}\n`;
      batch = [];
    }
    batch.push(row);
  }
  yield `${Papa.unparse(batch, config)}\n`;
}
