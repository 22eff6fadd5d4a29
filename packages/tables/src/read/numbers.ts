import { quote } from "@duewindow/core/internal";
import type { Cure } from "../faults.js";
import { brokenCell, type Cell, textOf, tidied } from "../grid/cell.js";
import type { Origin } from "../grid/sheet.js";
import { note, type ReadOptions, spell } from "../options.js";
import { type DecimalMark, isDash, type NumberText, parseNumberText } from "./number-text.js";
import { hoursOfParts, splitDuration, splitRate, type TimeUnit } from "./units.js";

/**
 * What a column holds, which decides what may stand beside a number: a currency beside `money`, a unit of time
 * after a `duration`, both with a `rate`, a percent sign after a `share`, and "pcs" after `pieces`.
 */
export type Dimension = "plain" | "money" | "duration" | "rate" | "share" | "pieces";

/** Why a cell gave no value. */
export interface CellFault {
  readonly message: string;
  readonly cure?: Cure;
}

type Tell = (index: number, message: string) => void;

const NOT_AVAILABLE = /^(?:n\/?a|n\.a\.|nan|null|none)$/i;
const PIECES = /\s?(?:pcs?|pce|pieces?|ea|each|units?|off|stk?|stück|件|个)\.?$/i;
/** A workbook counts an elapsed time in days, and shows it to the millisecond at most. */
const MILLISECONDS_PER_HOUR = 3_600_000;

/** Whether a text says that there is no value, as "n/a" and a dash do. */
export const saysNothing = (text: string): boolean => text === "" || NOT_AVAILABLE.test(text) || isDash(text);

function whyNotANumber(cell: Cell, dimension: Dimension): string {
  const text = textOf(cell);
  const type = typeof cell === "object" ? cell.type : undefined;
  if (type === "date") return "the cell holds a date; format it as a number and type the value again";
  if (text.endsWith("%")) return `${quote(text)} is a percentage; write the amount itself`;
  if (dimension === "duration") {
    return brokenCell(cell) ?? `${quote(text)} is not a number, or a duration such as 1:30 or 90 min`;
  }
  if (type === "time" || hoursOfParts(text) !== undefined || splitDuration(text))
    return `${quote(text)} is a duration, which does not belong here`;
  return brokenCell(cell) ?? `${quote(text)} is not a number`;
}

/** The numbers of one column. Those that could be read two ways wait until the whole table has been seen. */
export class NumberColumn {
  /** NaN where the cell is blank or cannot be read. */
  readonly values: number[] = [];
  /** The marks that the column's other numbers prove, each with the first that does. */
  readonly proofs: Partial<Record<DecimalMark, number>> = {};
  /** The unit of time that a cell names itself, as `90 min` does. It has holes for the others. */
  readonly units: (TimeUnit | undefined)[] = [];
  private readonly faults = new Map<number, CellFault>();
  /** Cells that are no numbers. There may be millions, so their faults are worded only on request. */
  private readonly others = new Map<number, Cell>();
  private readonly undecided: { index: number; text: string; readings: NumberText }[] = [];
  /** The first cell such as 1:30 under a heading that names no unit, where it could also be a time of day. */
  private firstClock?: { index: number; text: string };
  private currency?: string;

  /** @param headingUnit The unit of time that the column's heading names. */
  constructor(
    private readonly dimension: Dimension = "plain",
    private readonly headingUnit?: TimeUnit,
  ) {}

  /** Whether a unit of time applies to the numbers. */
  get hasTime(): boolean {
    return this.dimension === "duration" || this.dimension === "rate";
  }

  add(cell: Cell = ""): void {
    this.values.push(typeof cell === "number" ? cell : this.valueOfCell(cell));
  }

  /** Why a cell gave no number; undefined if it is blank, or says "n/a". */
  faultAt(index: number): CellFault | undefined {
    const other = this.others.get(index);
    return other === undefined ? this.faults.get(index) : { message: whyNotANumber(other, this.dimension) };
  }

  /** Whether a cell is blank, or says "n/a". */
  isAbsent(index: number): boolean {
    return Number.isNaN(this.values[index]) && !this.faults.has(index) && !this.others.has(index);
  }

  /** Reads the undecided numbers, by the stated mark, or else by this column's proof or the table's. */
  settle(tableMarks: readonly DecimalMark[], { delimiter }: Origin, options: ReadOptions, tell: Tell): void {
    const stated = options.decimal;
    const spellMark = (mark: DecimalMark): string => spell(options, "decimal", mark);
    const own = marksOf([this]);
    if (this.firstClock)
      tell(
        this.firstClock.index,
        `${quote(this.firstClock.text)} is read as a duration in hours and minutes`,
      );
    if (own.length > 1) {
      const later = Math.max(...Object.values(this.proofs));
      tell(later, `the column mixes decimal points and commas; this cell is read as ${this.values[later]}`);
    }
    const proved = own.length > 0 ? own : tableMarks;
    const isContradicted = stated !== undefined && own.length === 1 && own[0] !== stated;
    const mark = isContradicted ? undefined : (stated ?? (proved.length === 1 ? proved[0] : undefined));
    // Programs write 1.125 all the time, and the locales that would mean 1125 by it write semicolons.
    const mayAssumePoint = proved.length === 0 && (delimiter === "," || delimiter === "\t");
    let mustTell = delimiter === "\t";
    for (const { index, text, readings } of this.undecided) {
      const { point = 0, comma = 0, currency } = readings;
      if (mark) this.values[index] = mark === "point" ? point : comma;
      else if (mayAssumePoint && text.includes(".") && !currency) {
        this.values[index] = point;
        if (mustTell)
          tell(index, `${quote(text)} is read as ${point}; if it means ${comma}, give ${spellMark("comma")}`);
        mustTell = false;
      } else if (isContradicted) {
        const cause = `other numbers in the column have a decimal ${own[0]}, against ${spellMark(stated)}`;
        this.faults.set(index, { message: `${quote(text)} is ambiguous; ${cause}` });
      } else {
        const choice = `give ${spellMark("point")} to read ${point}, or ${spellMark("comma")} to read ${comma}`;
        const cure = { option: "decimal", value: delimiter === ";" ? "comma" : "point" };
        this.faults.set(index, { message: `${quote(text)} is ambiguous; ${choice}`, cure });
      }
    }
  }

  private fail(message: string): number {
    this.faults.set(this.values.length, { message });
    return Number.NaN;
  }

  private setAside(cell: Cell): number {
    this.others.set(this.values.length, cell);
    return Number.NaN;
  }

  private inUnit(value: number, unit: TimeUnit | undefined): number {
    this.units[this.values.length] = unit;
    return value;
  }

  private inHours(hours: number, text: string): number {
    if (!this.headingUnit && /^\d\d?:\d\d$/.test(text))
      this.firstClock ??= { index: this.values.length, text };
    return this.inUnit(hours, "hour");
  }

  private valueOfCell(cell: Exclude<Cell, number>): number {
    if (typeof cell === "string") return cell === "" ? Number.NaN : this.valueOfText(cell);
    const { type, text, value } = cell;
    if (this.dimension === "duration") {
      if (type === "time")
        return this.inHours(Math.round(value * 24 * MILLISECONDS_PER_HOUR) / MILLISECONDS_PER_HOUR, text);
      if (type === "measure") return this.inUnit(value, splitDuration(text)?.unit);
    }
    const isNumber =
      type === "padded" || type === "measure" || (type === "percent" && this.dimension === "share");
    return isNumber ? value : this.setAside(cell);
  }

  /** Text that is more than a number. */
  private readingsOf(text: string): NumberText | undefined {
    const { dimension } = this;
    if (dimension === "share" && text.endsWith("%")) return percentText(text);
    if (dimension === "pieces") return parseNumberText(text.replace(PIECES, ""));
    const measure = dimension === "duration" ? splitDuration(text) : dimension === "rate" && splitRate(text);
    const readings = measure ? parseNumberText(measure.amount) : undefined;
    if (measure && readings) this.units[this.values.length] = measure.unit;
    return readings;
  }

  private valueOfParts(text: string): number {
    const hours = this.dimension === "duration" ? hoursOfParts(text) : undefined;
    if (hours === undefined) return saysNothing(text) ? Number.NaN : this.setAside(text);
    const isShortUnit = this.headingUnit === "minute" || this.headingUnit === "second";
    if (!isShortUnit || !/^\d+:\d\d$/.test(text)) return this.inHours(hours, text);
    return this.fail(
      `${quote(text)} could be hours and minutes, or minutes and seconds; write all three parts, as in 0:01:30`,
    );
  }

  private valueOfText(text: string): number {
    const index = this.values.length;
    const readings = parseNumberText(text) ?? this.readingsOf(text);
    if (!readings) return this.valueOfParts(text);
    const { point, comma, currency } = readings;
    if (currency) {
      if (this.dimension !== "money" && this.dimension !== "rate")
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
  const share = (percent?: number): number | undefined => percent && tidied(percent / 100);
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
  options: ReadOptions,
  placeOf: (column: number, index: number) => string,
): void {
  const marks = marksOf(columns);
  for (const [at, column] of columns.entries()) {
    column.settle(marks, origin, options, (index, message) => note(options, placeOf(at, index), message));
  }
}
