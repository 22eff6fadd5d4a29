/** A value in a table that is written. Null is a blank cell. */
export type Value = string | number | boolean | null;

/** A table to write: a CSV file, or one sheet of a workbook. */
export interface OutputTable {
  /** The sheet's name. */
  readonly name: string;
  readonly columns: readonly string[];
  /** May be called more than once. */
  rows(): Iterable<readonly Value[]>;
}
