import { findSetting } from "@duewindow/core";
import { grouped, quote } from "@duewindow/core/internal";
import { type Faults, refuse } from "../faults.js";
import { isFilled, textOf } from "../grid/cell.js";
import type { Row } from "../grid/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { isUnit } from "./heading.js";
import type { Table } from "./table.js";

const REMARK =
  /^(?:#\s|\/\/|\*\s|(?:notes?|source|comment|remarks?|exported|generated|printed|注|备注)\s?[:：])/i;

/** The lines that Markdown and printed lists draw between rows, and the fence around a pasted table. */
const RULE = /^(?:[:+|┼]?[-=_─═][-=_:+|─═┼ ]*|```\w*)$/;

const MOST_REMARKS_SHOWN = 5;

export interface BodyVisitor {
  /** The columns that are read, starting with that of the names. */
  readonly used: readonly number[];
  row(row: Row): void;
  /** A row above the header. */
  title?(row: Row): void;
  /** Whether text that stands alone in its row is data, whatever it looks like. */
  isData?(text: string): boolean;
}

const filledTexts = ({ cells }: Row): string[] => cells.filter(isFilled).map((cell) => textOf(cell));

function checkCells(cells: number): void {
  if (cells <= FILE_LIMITS.cells) return;
  const limit = `the limit of ${grouped(FILE_LIMITS.cells)}, blank ones included`;
  refuse("", `the table has more cells than ${limit}; delete the columns that are not needed`, "TOO_LARGE");
}

/** Sorts the rows of a sheet into data and what people put around it: titles, units, remarks, a repeated header. */
class BodyScanner {
  private readonly told = new Set<string>();
  private readonly width: number;
  private readonly unheaded: number[];
  private readonly lastUsed: number;
  private previous: number;
  private hasData = false;
  private remarks = 0;
  private cells = 0;
  /** Lone texts after a gap. They are remarks if no data follows them. */
  private footer: Row[] = [];

  constructor(
    private readonly table: Table,
    private readonly visitor: BodyVisitor,
    private readonly faults: Faults,
  ) {
    this.width = table.headings.length;
    this.unheaded = table.headings.flatMap((heading, column) => (heading ? [] : [column]));
    this.lastUsed = Math.max(...visitor.used);
    this.previous = table.header.number;
  }

  visit(row: Row): void {
    if (row.number < this.table.header.number) this.visitTitle(row);
    else if (row.number > this.table.header.number) this.visitBody(row);
  }

  finish(): void {
    for (const row of this.footer) this.skipRemark(row);
    const unshown = this.remarks - MOST_REMARKS_SHOWN;
    if (unshown > 0) this.table.note(undefined, undefined, `skipped as notes: ${unshown} more of the rows`);
  }

  private isFirst(topic: string): boolean {
    const isFirst = !this.told.has(topic);
    this.told.add(topic);
    return isFirst;
  }

  private noteOnce(topic: string, row: number, message: string): void {
    if (this.isFirst(topic)) this.table.note(row, undefined, message);
  }

  private skipRemark(row: Row): void {
    const message = `skipped as a note: ${quote(filledTexts(row)[0])}`;
    if (++this.remarks <= MOST_REMARKS_SHOWN) this.table.note(row.number, undefined, message);
  }

  private visitTitle(row: Row): void {
    const [name, value] = filledTexts(row);
    if (value !== undefined && findSetting(name.replace(/:$/, ""))) {
      const cure = `put them on a sheet called Settings, or give ${this.table.spell("settings")}`;
      this.noteOnce("setting", row.number, `settings above the header are ignored; ${cure}`);
    } else this.visitor.title?.(row);
  }

  /** The header again, as on each printed page, or the row of units under it. */
  private continuesHeader(row: Row): boolean {
    const { headings, header } = this.table;
    const repeats = row.cells.every((cell, column) => !isFilled(cell) || cell === headings[column]);
    if (repeats) return !this.visitor.isData?.(filledTexts(row)[0]);
    const isUnderHeader = !this.hasData && row.number === header.number + 1;
    if (!isUnderHeader) return false;
    const units = filledTexts(row).filter((text) => text !== "-");
    const name = textOf(row.cells[this.visitor.used[0]]);
    // A lone "S" where names stand is a job, and not seconds.
    if (!units.every(isUnit) || (name !== "" && (units.length < 2 || this.visitor.isData?.(name))))
      return false;
    this.table.readUnits(row);
    return true;
  }

  private isRule(row: Row, firstFilled: number): boolean {
    const first = row.cells[firstFilled];
    if (typeof first !== "string" || !RULE.test(first) || this.visitor.isData?.(first)) return false;
    return filledTexts(row).every((text) => RULE.test(text));
  }

  private visitBody(row: Row): void {
    const followsGap = row.number > this.previous + 1;
    this.previous = row.number;
    this.cells += Math.max(this.width, row.cells.length);
    checkCells(this.cells);
    const first = row.cells.findIndex(isFilled);
    if (this.isRule(row, first) || this.continuesHeader(row)) return;
    const lone = first === row.cells.findLastIndex(isFilled) ? row.cells[first] : undefined;
    const text = typeof lone === "string" && !this.visitor.isData?.(lone) ? lone : "";
    if (REMARK.test(text)) this.skipRemark(row);
    else if (text && (this.footer.length > 0 || (followsGap && this.hasData && /\s/.test(text))))
      this.footer.push(row);
    else {
      if (this.footer.length > 0) for (const held of this.footer.splice(0)) this.visitData(held);
      this.visitData(row);
    }
  }

  /** A CSV row of another length than the header may have had its cells displaced, or be cut short. */
  private checkLength({ number, cells }: Row, delimiter: string): boolean {
    const lengths = `the row has ${cells.length} cells, but the header has ${this.width}`;
    const cure = `put quotes around a cell that holds ${quote(delimiter)}`;
    if (cells.findLastIndex(isFilled) >= this.width) {
      this.faults.add(this.table.place(number), `${lengths}; ${cure}, or give the column a heading`);
      return false;
    }
    if (cells.length <= this.lastUsed) {
      this.noteOnce("short", number, `${lengths}; missing cells are read as blank`);
    } else if (cells.length > this.width && delimiter === ",") {
      this.noteOnce("long", number, `${lengths}; the last is blank, but if a number was split, ${cure}`);
    }
    return true;
  }

  private visitData(row: Row): void {
    const { number, cells } = row;
    const { delimiter } = this.table.sheet;
    if (delimiter && !this.checkLength(row, delimiter)) return;
    const last = cells.findLastIndex(isFilled);
    const stray = last >= this.width ? last : this.unheaded.find((column) => isFilled(cells[column]));
    if (stray !== undefined && this.isFirst(`column ${stray}`))
      this.table.warn(number, stray, "ignored, as the column has no heading");
    if (!this.visitor.used.some((column) => isFilled(cells[column]))) {
      this.noteOnce(
        "unread",
        number,
        "skipped, as is any other row that is blank in all the columns that are read",
      );
      return;
    }
    if (row.hidden)
      this.noteOnce("hidden", number, "the row is hidden; hidden rows are read like the others");
    this.hasData = true;
    this.visitor.row(row);
  }
}

/** Visits the rows of a table that hold data. */
export async function scanBody(table: Table, visitor: BodyVisitor, faults: Faults): Promise<void> {
  checkCells(table.sheet.measure?.().cells ?? 0);
  const scanner = new BodyScanner(table, visitor, faults);
  await table.sheet.scan((row) => scanner.visit(row));
  scanner.finish();
}
