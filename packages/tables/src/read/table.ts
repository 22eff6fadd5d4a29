import { quote } from "@duewindow/core/internal";
import { type Faults, quoteAll } from "../faults.js";
import { brokenCell, columnLetters, isFilled, textOf } from "../grid/cell.js";
import { placeIn, type Row, type Sheet } from "../grid/sheet.js";
import { note, type ReadOptions, spell } from "../options.js";
import { keyOf, timeUnitOf } from "./heading.js";
import type { TimeUnit } from "./units.js";

/** Enough for the widest export that a person would still read through. */
const MOST_HEADINGS_SHOWN = 60;

/** A sheet whose header has been found, and the means to speak of its cells. */
export class Table {
  readonly headings: readonly string[];
  /** For each column, the unit of time that its heading or the row of units names. */
  readonly timeUnits: (TimeUnit | undefined)[];

  /** @param sample The first rows under the header. */
  constructor(
    readonly sheet: Sheet,
    readonly header: Row,
    readonly sample: readonly Row[],
    readonly options: ReadOptions,
  ) {
    this.headings = Array.from(header.cells, (cell) => textOf(cell));
    this.timeUnits = this.headings.map(timeUnitOf);
  }

  readUnits({ cells }: Row): void {
    for (const [column, cell] of cells.entries()) this.timeUnits[column] ??= timeUnitOf(textOf(cell));
  }

  /** The columns with a heading: those that have it exactly, or else those that have it in any spelling. */
  columnsCalled(heading: string): number[] {
    const columns = [...this.headings.keys()];
    const exact = columns.filter((column) => this.headings[column] === heading.trim());
    const key = keyOf(heading);
    return exact.length > 0 || !key
      ? exact
      : columns.filter((column) => keyOf(this.headings[column]) === key);
  }

  place(row?: number, column?: number): string {
    return placeIn(this.sheet, row, column, column === undefined ? undefined : this.headings[column]);
  }

  warn(row: number | undefined, column: number | undefined, message: string): void {
    this.options.onWarning?.({ path: this.place(row, column), message });
  }

  /** Tells of a row that is left out, or of a guess that may change the answer. Without a place, it is a sentence. */
  note(row: number | undefined, column: number | undefined, message: string): void {
    note(this.options, row === undefined && column === undefined ? "" : this.place(row, column), message);
  }

  spell(option: string, value?: string): string {
    return spell(this.options, option, value);
  }

  describeColumn(column: number): string {
    return `column ${columnLetters(column)} (${quote(this.headings[column]).slice(1, -1)})`;
  }

  quoteHeading(column: number): string {
    return quote(this.headings[column]);
  }

  listHeadings(): string {
    return `the headings are ${quoteAll(this.headings.filter(isFilled), MOST_HEADINGS_SHOWN)}`;
  }

  /** A cell as the name of something; empty if it is blank, or if the table has no such column. */
  nameAt({ number, cells }: Row, column: number | undefined, faults: Faults): string {
    const cell = column === undefined ? "" : cells[column];
    if (typeof cell === "object") {
      const isDate = cell.type === "date" || cell.type === "time";
      const fault = isDate
        ? "the spreadsheet has made a date or time of this name; format the column as text and type it again"
        : brokenCell(cell);
      if (fault) faults.add(this.place(number, column), fault);
    }
    return textOf(cell);
  }
}
