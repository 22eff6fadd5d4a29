/** A value in a table that is written. Null is a blank cell. */
export type Value = string | number | boolean | null;

/** A table to write: a CSV file, or one sheet of a workbook. */
export interface OutputTable {
  /** The sheet's name. */
  readonly name: string;
  readonly columns: readonly string[];
  /** The columns in which a workbook makes a real date of ISO 8601 text. CSV keeps the text. */
  readonly dateColumns?: readonly string[];
  /**
   * Whether every date there becomes its wall-clock time. Otherwise a date stays text where its cell would read back
   * as something else: if it has an offset, or is at midnight, which a cell cannot tell from the whole day.
   */
  readonly dropsOffsets?: boolean;
  /** May be called more than once. */
  rows(): Iterable<readonly Value[]>;
}
