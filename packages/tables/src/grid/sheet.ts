import { quote } from "@duewindow/core/internal";
import { type Cell, columnLetters, textOf } from "./cell.js";

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly number: number;
  /** Ends early, or has holes, where cells are blank. */
  readonly cells: readonly (Cell | undefined)[];
  readonly hidden?: boolean;
}

/** Where a table comes from: a sheet of a workbook, or a CSV file split at one delimiter. */
export interface Origin {
  readonly name?: string;
  readonly delimiter?: string;
}

/** The filled rows of a sheet, and the cells in those rows, blank ones included. */
export interface Size {
  readonly rows: number;
  readonly cells: number;
}

export interface Sheet extends Origin {
  /** The size, where it can be told much sooner than the rows can be read. */
  measure?(): Size;
  /** The first filled rows, among which the header must be. */
  head(): Promise<readonly Row[]>;
  /** Visits every filled row, in order. */
  scan(visit: (row: Row) => void): Promise<void>;
}

/** A place for a message, such as `sheet "Jobs", row 5, column C (time)`. */
export function placeIn({ name }: Origin, row?: number, column?: number, heading?: Cell): string {
  const title = textOf(heading).replace(/\s+/g, " ");
  const parts = [
    name !== undefined && `sheet ${quote(name)}`,
    row !== undefined && `row ${row}`,
    column !== undefined && `column ${columnLetters(column)}${title && ` (${quote(title).slice(1, -1)})`}`,
  ];
  return parts.filter(Boolean).join(", ");
}
