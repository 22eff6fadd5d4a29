import { grouped, quote } from "@duewindow/core/internal";
import { refuse } from "../faults.js";
import { type Cell, isFilled, tidy } from "../grid/cell.js";
import { FILE_LIMITS } from "../limits.js";
import { refuseDamaged } from "./archive.js";
import type { NumberFormat } from "./number-format.js";
import { unescapeText } from "./text.js";
import { type Attributes, isTrue, type XmlVisitor } from "./xml.js";

/** What a sheet's cells need from the rest of the workbook. */
export interface Lookups {
  readonly strings: readonly string[];
  readonly formatOfStyle: readonly (NumberFormat | undefined)[];
  /** A program that cannot calculate saves 0 for each formula, and asks the spreadsheet to do it on opening. */
  readonly awaitsCalculation: boolean;
}

interface OpenRow {
  readonly number: number;
  readonly cells: Cell[];
  readonly hidden: boolean;
}

const LAST_COLUMN = 16_383;

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

const rowOf = (reference: string): number => Number(/\d+/.exec(reference)?.[0]);

/** A date that is stored as ISO 8601 has no zone either, though some writers add a Z. Midnight is the bare day. */
const wallClockOf = (text: string): string => text.replace(/(?:T00:00:00(?:\.0+)?)?Z?$/, "");

/** Gathers the text of a string item, without the phonetic guides that Asian editions add. */
export class RichText {
  private text = "";
  private value = "";
  private isInText = false;
  private isInValue = false;
  private isInGuide = false;

  toggle(name: string, isOpen: boolean): void {
    if (name === "t") this.isInText = isOpen;
    else if (name === "v") this.isInValue = isOpen;
    else if (name === "rPh") this.isInGuide = isOpen;
  }

  add(text: string): void {
    if (this.isInValue) this.value += text;
    else if (this.isInText && !this.isInGuide) this.text += text;
  }

  take(): string {
    // Some writers store a cell's text twice, inline and as its value.
    const text = this.text || this.value;
    this.text = "";
    this.value = "";
    return tidy(unescapeText(text));
  }
}

/** Turns a worksheet's XML into its filled rows. */
export class WorksheetReader implements XmlVisitor {
  readonly rows: OpenRow[] = [];
  private row: OpenRow = { number: 0, cells: [], hidden: false };
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;
  private cellCount = 0;
  private readonly content = new RichText();

  constructor(
    private readonly lookups: Lookups,
    private readonly rowsWanted: number,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === "c") {
      this.cell = attributes();
      this.column = this.cell.r ? columnOf(this.cell.r) : this.column + 1;
      this.hasFormula = false;
      this.content.take();
    } else if (name === "row") this.openRow(attributes());
    else if (name === "f") this.hasFormula = true;
    else if (name === "mergeCell") this.spread(attributes().ref ?? "");
    else this.content.toggle(name, true);
  }

  text(text: string): void {
    this.content.add(text);
  }

  close(name: string): void {
    if (name === "c") this.put(this.row, this.column, this.cellOf(this.content.take()));
    else if (name !== "row") this.content.toggle(name, false);
    else if (this.row.cells.length > 0) this.rows.push(this.row);
  }

  hasEnough(): boolean {
    return this.rows.length >= this.rowsWanted;
  }

  private openRow({ r, hidden }: Attributes): void {
    const number = r ? Number(r) : this.row.number + 1;
    if (!(number > this.row.number)) refuseDamaged("its rows are out of order");
    if (number > FILE_LIMITS.sheetRows) {
      refuse("", `a sheet has more rows than the limit of ${grouped(FILE_LIMITS.sheetRows)}`, "TOO_LARGE");
    }
    this.row = { number, cells: [], hidden: isTrue(hidden) };
    this.column = -1;
  }

  private cellOf(text: string): Cell {
    const { t: type = "n", s: style } = this.cell;
    const lacksResult = text === "" ? type !== "str" : text === "0" && this.lookups.awaitsCalculation;
    if (this.hasFormula && lacksResult) return { type: "uncalculated", text: "=…", value: 0 };
    if (text === "") return "";
    if (type === "s") return this.lookups.strings[Number(text)] ?? refuseDamaged("a cell's text is missing");
    if (type === "b") return isTrue(text) ? "TRUE" : "FALSE";
    if (type === "e") return { type: "error", text: quote(text).slice(1, -1), value: 0 };
    if (type === "d") return { type: "date", text: wallClockOf(text), value: 0 };
    const value = type === "n" ? Number(text) : Number.NaN;
    return Number.isFinite(value) ? (this.lookups.formatOfStyle[Number(style ?? 0)]?.(value) ?? value) : text;
  }

  private count(cells: number): void {
    this.cellCount += cells;
    if (this.cellCount <= FILE_LIMITS.cells) return;
    refuse("", `a sheet has more cells than the limit of ${grouped(FILE_LIMITS.cells)}`, "TOO_LARGE");
  }

  private put({ cells }: OpenRow, column: number, cell: Cell): void {
    if (cell === "") return;
    if (column < 0 || column > LAST_COLUMN) refuseDamaged("a cell lies outside its sheet");
    this.count(Math.max(1, column + 1 - cells.length));
    cells[column] = cell;
  }

  private firstRowFrom(number: number): number {
    let low = 0;
    for (let high = this.rows.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.rows[middle].number < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A merged cell stores its value once. It holds for each row below, and a number for each column too. */
  private spread(range: string): void {
    const [from, to = from] = range.split(":");
    const top = this.firstRowFrom(rowOf(from));
    const left = columnOf(from);
    const cell = this.rows[top]?.number === rowOf(from) ? this.rows[top].cells[left] : "";
    if (!isFilled(cell)) return;
    const right = typeof cell === "string" ? left : columnOf(to);
    const bottom = rowOf(to);
    for (let at = top; at < this.rows.length && this.rows[at].number <= bottom; at++) {
      for (let column = left; column <= right; column++) this.put(this.rows[at], column, cell);
    }
  }
}
