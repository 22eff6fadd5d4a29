import { quote } from "../faults.js";
import { brokenCell, type Cell, textOf } from "../grid/cell.js";
import type { Origin } from "../grid/sheet.js";
import { type DecimalMark, isDash, type NumberText, parseNumberText } from "./number-text.js";
import type { ReadOptions } from "./options.js";

/** What a column holds. Only money may carry a currency sign, and only a share a percent sign. */
export type Quantity = "plain" | "money" | "share";

export type Warn = (index: number, message: string) => void;

const NOT_AVAILABLE = /^(?:n\/?a|n\.a\.|nan|null|none)$/i;

function whyNotANumber(cell: Cell): string {
  const text = textOf(cell);
  const kind = typeof cell === "object" ? cell.kind : undefined;
  if (kind === "date") return "the cell holds a date; format it as a number and type the value again";
  if (kind === "time" || /^\d+:\d\d(?::\d\d)?(?:[.,]\d+)?$/.test(text)) {
    return `${quote(text)} is a clock time, whose unit is unclear; write every duration as a plain number in one unit, such as 90 or 1.5 for 1:30`;
  }
  if (text.endsWith("%")) return `${quote(text)} is a percentage; write the amount itself`;
  if (/^[\d.,]+ ?\p{L}+\.?$/u.test(text)) {
    return `${quote(text)} is not a plain number; if it has a unit, use one unit throughout and name it only in the heading`;
  }
  return brokenCell(cell) ?? `${quote(text)} is not a number`;
}

/** The numbers of one column. Those that could be read two ways wait until the whole table has been seen. */
export class NumberColumn {
  /** NaN where the cell is blank or cannot be read. */
  readonly values: number[] = [];
  /** The marks that the column's other numbers prove, each with the first that does. */
  readonly proofs: Partial<Record<DecimalMark, number>> = {};
  private readonly faults = new Map<number, string>();
  /** Cells that are no numbers. There may be millions, so their faults are worded only on request. */
  private readonly others = new Map<number, Cell>();
  private readonly undecided: { index: number; text: string; readings: NumberText }[] = [];
  private currency?: string;

  constructor(private readonly quantity: Quantity = "plain") {}

  add(cell: Cell = ""): void {
    this.values.push(typeof cell === "number" ? cell : this.valueOfCell(cell));
  }

  /** Why a cell gave no number; undefined if it is blank. */
  faultAt(index: number): string | undefined {
    const other = this.others.get(index);
    return other === undefined ? this.faults.get(index) : whyNotANumber(other);
  }

  /** Whether a cell is blank, or says "n/a". */
  isAbsent(index: number): boolean {
    if (!Number.isNaN(this.values[index]) || this.faults.has(index)) return false;
    return !this.others.has(index) || NOT_AVAILABLE.test(textOf(this.others.get(index)));
  }

  /** Reads the undecided numbers, by the stated mark, or else by this column's proof or the table's. */
  settle(
    tableMarks: readonly DecimalMark[],
    { delimiter }: Origin,
    stated: DecimalMark | undefined,
    warn: Warn,
  ): void {
    const own = marksOf([this]);
    if (own.length > 1) {
      const later = Math.max(...Object.values(this.proofs));
      warn(later, `the column mixes decimal points and commas; this cell is read as ${this.values[later]}`);
    }
    const proved = own.length > 0 ? own : tableMarks;
    const isContradicted = stated !== undefined && own.length === 1 && own[0] !== stated;
    const mark = isContradicted ? undefined : (stated ?? (proved.length === 1 ? proved[0] : undefined));
    // Programs write 1.125 all the time, and the locales that would mean 1125 by it write semicolons.
    const mayAssumePoint = proved.length === 0 && (delimiter === "," || delimiter === "\t");
    let mustWarn = delimiter === "\t";
    for (const { index, text, readings } of this.undecided) {
      const { point = 0, comma = 0, currency } = readings;
      if (mark) this.values[index] = mark === "point" ? point : comma;
      else if (mayAssumePoint && text.includes(".") && !currency) {
        this.values[index] = point;
        if (mustWarn)
          warn(index, `${quote(text)} is read as ${point}; if it means ${comma}, give --decimal comma`);
        mustWarn = false;
      } else {
        const cure = isContradicted
          ? `other numbers in the column have a decimal ${own[0]}, against --decimal ${stated}`
          : `give --decimal point to read ${point}, or --decimal comma to read ${comma}`;
        this.faults.set(index, `${quote(text)} is ambiguous; ${cure}`);
      }
    }
  }

  private fail(message: string): number {
    this.faults.set(this.values.length, message);
    return Number.NaN;
  }

  private setAside(cell: Cell): number {
    this.others.set(this.values.length, cell);
    return Number.NaN;
  }

  private valueOfCell(cell: Exclude<Cell, number>): number {
    if (typeof cell === "string") return cell === "" ? Number.NaN : this.valueOfText(cell);
    const isNumber = cell.kind === "padded" || (cell.kind === "percent" && this.quantity === "share");
    return isNumber ? cell.value : this.setAside(cell);
  }

  private valueOfText(text: string): number {
    const index = this.values.length;
    const isPercent = this.quantity === "share" && text.endsWith("%");
    const readings = isPercent ? percentText(text) : parseNumberText(text);
    if (!readings) return isDash(text) ? Number.NaN : this.setAside(text);
    const { point, comma, currency } = readings;
    if (currency) {
      if (this.quantity !== "money")
        return this.fail(`${quote(text)} is an amount of money, which does not belong here`);
      this.currency ??= currency;
      if (currency !== this.currency) {
        return this.fail(
          `${quote(text)} is not in ${this.currency}, as the amounts above are; use one currency`,
        );
      }
    }
    if (point === undefined) this.proofs.comma ??= index;
    else if (comma === undefined) this.proofs.point ??= index;
    else if (point !== comma) {
      this.undecided.push({ index, text, readings });
      return Number.NaN;
    }
    return point ?? comma ?? Number.NaN;
  }
}

function percentText(text: string): NumberText | undefined {
  const readings = parseNumberText(text.slice(0, -1).trimEnd());
  const share = (percent?: number): number | undefined => percent && Number((percent / 100).toPrecision(15));
  return readings && { ...readings, point: share(readings.point), comma: share(readings.comma) };
}

function marksOf(columns: readonly NumberColumn[]): DecimalMark[] {
  return (["point", "comma"] as const).filter((mark) =>
    columns.some(({ proofs }) => proofs[mark] !== undefined),
  );
}

/** Decides the numbers that could be read two ways, once every cell of a table is in its column. */
export function settleNumbers(
  columns: readonly NumberColumn[],
  origin: Origin,
  { decimal, onWarning }: ReadOptions,
  placeOf: (column: number, index: number) => string,
): void {
  const marks = marksOf(columns);
  for (const [at, column] of columns.entries()) {
    column.settle(marks, origin, decimal, (index, message) =>
      onWarning?.({ path: placeOf(at, index), message }),
    );
  }
}
