import type { Faults } from "../faults.js";
import type { Table } from "../read/table.js";
import type { Entries } from "./entries.js";
import type { Layout } from "./layout.js";

/** A job table whose rows have been read: what every later step works on, and its means to report a cell. */
export class Reading {
  constructor(
    readonly table: Table,
    readonly layout: Layout,
    readonly entries: Entries,
    readonly faults: Faults,
  ) {}

  /** The cells of the column with a role, where it is read as text. */
  textsOf(role: string): readonly string[] | undefined {
    return this.entries.texts.get(this.layout.columns.get(role) ?? -1);
  }

  place(entry: number, column?: number): string {
    return this.table.place(this.entries.rows[entry], column);
  }

  fail(entry: number, column: number | undefined, message: string): void {
    this.faults.add(this.place(entry, column), message);
  }

  note(entry: number, column: number | undefined, message: string): void {
    this.table.note(this.entries.rows[entry], column, message);
  }

  /** Whether a cell of numbers is blank, or the table has no such column. */
  isBlank(entry: number, column: number | undefined): boolean {
    return column === undefined || (this.entries.numbers.get(column)?.isAbsent(entry) ?? true);
  }

  /** A cell's number. One that cannot be read is reported, and so is a blank where `ifBlank` words that fault. */
  numberAt(entry: number, column: number | undefined, ifBlank?: string): number | undefined {
    const numbers = column === undefined ? undefined : this.entries.numbers.get(column);
    const value = numbers?.values[entry];
    if (!Number.isNaN(value)) return value;
    const { message = ifBlank, cure = undefined } = numbers?.faultAt(entry) ?? {};
    if (message) this.faults.add(this.place(entry, column), message, cure);
    return undefined;
  }
}
