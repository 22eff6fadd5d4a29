import { type Faults, quote, quoteAll, refuse } from "../faults.js";
import { brokenCell, columnLetters, isFilled, textOf } from "../grid/cell.js";
import { placeIn, type Row, type Sheet } from "../grid/sheet.js";
import { timeUnitOf } from "./heading.js";
import type { ReadOptions } from "./options.js";

/** A sheet whose header has been found, and the means to speak of its cells. */
export class Table {
  readonly headings: readonly string[];
  /** For each column, the unit of time that its heading or the row of units names. */
  readonly timeUnits: (string | undefined)[];

  constructor(
    readonly sheet: Sheet,
    readonly header: Row,
    readonly options: ReadOptions,
  ) {
    this.headings = Array.from(header.cells, (cell) => textOf(cell));
    this.timeUnits = this.headings.map(timeUnitOf);
  }

  readUnits({ cells }: Row): void {
    for (const [column, cell] of cells.entries()) this.timeUnits[column] ??= timeUnitOf(textOf(cell));
  }

  place(row?: number, column?: number): string {
    return placeIn(this.sheet, row, column, column === undefined ? undefined : this.headings[column]);
  }

  warn(row: number | undefined, column: number | undefined, message: string): void {
    this.options.onWarning?.({ path: this.place(row, column), message });
  }

  describeColumn(column: number): string {
    return `column ${columnLetters(column)} (${quote(this.headings[column]).slice(1, -1)})`;
  }

  /** A cell as the name of something; empty if it is blank, or if the table has no such column. */
  nameAt({ number, cells }: Row, column: number | undefined, faults: Faults): string {
    const cell = column === undefined ? "" : cells[column];
    if (typeof cell === "object") {
      const isDate = cell.kind === "date" || cell.kind === "time";
      const fault = isDate
        ? "the spreadsheet has made a date or time of this name; format the column as text and type it again"
        : brokenCell(cell);
      if (fault) faults.add(this.place(number, column), fault);
    }
    return textOf(cell);
  }

  refuseHeader(message: string): never {
    const found = quoteAll(this.headings.filter(isFilled));
    return refuse(this.place(this.header.number), `${message}; the headings are ${found}`);
  }
}
