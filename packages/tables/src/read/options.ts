import type { DecodeOptions } from "../text/decode.js";

/** A file's bytes (CSV, TSV or xlsx), or the text of a CSV or TSV file. */
export type TableSource = Uint8Array | string;

/** The options of the readers. Each settles something that a file can leave open. */
export interface ReadOptions extends DecodeOptions {
  /** The sheet of a workbook to read. */
  sheet?: string;
  /** The decimal mark, for numbers such as `1,250` that could be read two ways. */
  decimal?: "point" | "comma";
  /** Whether rows that look like totals are left out, or are jobs. */
  totals?: "skip" | "keep";
  /** For a column's usual name, such as `time_after`, its heading in this job table. */
  columns?: Readonly<Record<string, string>>;
  /** Whether a plan runs in the order of its rows or of its position column, where the two differ. */
  planOrder?: "rows" | "position";
}
