import { quote } from "@duewindow/core/internal";
import type { Faults } from "../faults.js";
import { type Cell, textOf } from "../grid/cell.js";
import { note, type ReadOptions, spell } from "../options.js";
import { type DateOrder, type DateText, joinDate, parseDateText, textOfSerial } from "./date-text.js";
import { type CellFault, NumberColumn } from "./numbers.js";

interface TypedDate extends DateText {
  readonly text: string;
  /** Whether a workbook stores it as a date, and not as text. */
  readonly isStored: boolean;
}

const ORDER_NAMES: Readonly<Record<DateOrder, string>> = {
  dmy: "day first",
  mdy: "month first",
  ymd: "year first",
};

/** What people and systems write where no date has been agreed. */
const NO_DATE =
  /^(?:tb[acd]|t\.b\.[acd]\.?|to be \w+|open|offen|unknown|\?+|0{2,4}[-./]00[-./]0{2,4})(?: 00:00:00)?$/i;
const AT_ONCE = /^(?:a\.?s\.?a\.?p\.?|urgent|now|immediately|sofort)!*$/i;
/** Systems fill an empty date with the first or last that they can store: 1900, 1970, 2099 or 9999. */
const isPlaceholder = (day: string): boolean => day < "1970-01-02" || day >= "2099-12-31";
/** A spreadsheet's counts of days for the years 2009 to 2064. Saved without its format, a date is such a number. */
const SERIALS = { least: 40_000, most: 60_000 };
/** A date with a two-digit year that is further than this from the plan's start may have its year first. */
const NEAR_YEARS = 2;

function dateOfNumber(value: number): string | undefined {
  if (value >= SERIALS.least && value <= SERIALS.most) return textOfSerial(value);
  return /^20\d{6}$/.test(String(value)) ? parseDateText(String(value))?.day : undefined;
}

/** A column of moments, each a date or a number on the schedule's clock. Dates wait until all have been seen. */
export class DateColumn {
  readonly numbers = new NumberColumn("duration");
  /** As ISO 8601 text, once settled. */
  readonly dates = new Map<number, string>();
  /** The cells that stand for no date, such as "TBD". */
  readonly undated = new Map<number, string>();
  /** The cells that stand for the plan's start, such as "ASAP". */
  readonly immediate = new Map<number, string>();
  /** How the dates were read, where that had to be decided. */
  orderName?: string;
  private readonly typed = new Map<number, TypedDate>();
  private readonly faults = new Map<number, CellFault>();

  /** Worked out once: a refusal asks for it at every cell. */
  private proved?: DateOrder[];

  /** A long list has few different dates. */
  private readonly parsed = new Map<string, TypedDate | undefined>();

  add(cell: Cell = ""): void {
    const index = this.numbers.values.length;
    const text = textOf(cell);
    const isStored = typeof cell === "object" && cell.type === "date";
    const isText = isStored || (typeof cell === "string" && !/^\d*$/.test(cell));
    const date = isText ? this.parse(text, isStored) : undefined;
    if (NO_DATE.test(text)) this.undated.set(index, text);
    else if (AT_ONCE.test(text)) this.immediate.set(index, text);
    else if (date) this.typed.set(index, date);
    else if (/^\d+:\d\d/.test(text))
      this.faults.set(index, { message: `${quote(text)} is a time of day; give its date too` });
    else {
      this.numbers.add(cell);
      if (isText && this.numbers.faultAt(index)) {
        const message = `${quote(text)} is not a number, or a date with its year such as 2027-03-04`;
        this.faults.set(index, { message });
      }
      return;
    }
    this.numbers.add("");
  }

  faultAt(index: number): CellFault | undefined {
    return this.faults.get(index) ?? this.numbers.faultAt(index);
  }

  /** The orders that some date proves, since it has no reading in the other. Call it after the last `add`. */
  provedOrders(): DateOrder[] {
    if (this.proved) return this.proved;
    const all = [...this.typed.values()].flatMap(({ readings }) => readings ?? []);
    const proves = (order: DateOrder, other: DateOrder): DateOrder[] =>
      all.some((readings) => readings[order] && !readings[other]) ? [order] : [];
    this.proved = [...proves("dmy", "mdy"), ...proves("mdy", "dmy")];
    return this.proved;
  }

  /** Takes numbers such as 46450 and 20270304 for dates, if the column's other cells are dates or all are such. */
  readNumbersAsDates(tell: Tell): void {
    const { values, units } = this.numbers;
    const filled = [...values.keys()].filter((index) => !Number.isNaN(values[index]) && !units[index]);
    const dated = filled.filter((index) => dateOfNumber(values[index]));
    const zeros = filled.filter((index) => values[index] === 0);
    const hasDates =
      this.typed.size > 0 || (dated.length > 0 && dated.length + zeros.length === filled.length);
    if (!hasDates) return;
    if (dated.length > 0) {
      const first = values[dated[0]];
      tell(dated[0], `${first} is read as the date ${dateOfNumber(first)}, and other such numbers likewise`);
    }
    for (const index of dated) this.dates.set(index, dateOfNumber(values[index]) ?? "");
    for (const index of zeros) this.undated.set(index, "0");
    for (const index of [...dated, ...zeros]) values[index] = Number.NaN;
  }

  /** Reads the typed dates, in the stated order or else in the one that this column or its table proves. */
  settle(context: DateContext, tell: Tell): void {
    const order = this.chooseOrder(context, tell);
    this.tellOfSwaps(tell);
    const typed = [...this.typed];
    // A system that keeps only days still prints a time. Under our own headings, ISO 8601 means what it says.
    const isOurs = /^[a-z_]+$/.test(context.heading);
    const isPadded = ({ time, text }: TypedDate): boolean =>
      time === "T00:00" && !(isOurs && /\dT\d/.test(text));
    const areDays = !context.isExact && typed.every(([, date]) => date.time === "" || isPadded(date));
    const padded = areDays ? typed.find(([, date]) => isPadded(date)) : undefined;
    if (padded)
      tell(padded[0], "every time in the column is midnight, so each date is read as its whole day");
    for (const [index, date] of typed) {
      const day = date.day ?? (order && date.readings?.[order]);
      if (day && isPlaceholder(day)) this.undated.set(index, date.text);
      else if (day)
        this.dates.set(index, areDays ? day : joinDate(day, date.time || (context.isExact ? "T00:00" : "")));
      else if (!this.faults.has(index)) this.faults.set(index, this.whyNoDay(date, order, context.options));
    }
    if (order && typed.some(([, { day }]) => !day)) this.orderName = ORDER_NAMES[order];
  }

  private parse(text: string, isStored: boolean): TypedDate | undefined {
    if (!this.parsed.has(text)) {
      const date = parseDateText(text);
      this.parsed.set(text, date && { ...date, text, isStored });
    }
    return this.parsed.get(text);
  }

  /** A spreadsheet set to the other order turns 03/04 into the wrong date, and leaves only 13/04 as text. */
  private tellOfSwaps(tell: Tell): void {
    const stored = [...this.typed].filter(([, { isStored }]) => isStored);
    const couldSwap = stored.every(([, { day = "" }]) => Number(day.slice(-2)) <= 12);
    if (stored.length === 0 || !couldSwap || this.provedOrders().length === 0) return;
    const [index, { text }] = stored[0];
    tell(
      index,
      `this is read as ${text}; other dates in the column are text, so check that the spreadsheet has not swapped day and month`,
    );
  }

  private chooseOrder(context: DateContext, tell: Tell): DateOrder | undefined {
    const { options, tableOrders, heading } = context;
    if (options.dateOrder) return options.dateOrder;
    if (this.mayBeYearFirst(context)) return undefined;
    const own = this.provedOrders();
    if (own.length > 0) return own.length === 1 ? own[0] : undefined;
    const open = [...this.typed].filter(([, { readings }]) => readings?.dmy !== readings?.mdy);
    if (open.length === 0 || /\bd+\W?m+\W?[yj]+\b/i.test(heading)) return "dmy";
    if (/\bm+\W?d+\W?y+\b/i.test(heading)) return "mdy";
    const isDotted = open.every(([, { text }]) => /\d\. ?\d+\./.test(text));
    const order = tableOrders.length === 1 ? tableOrders[0] : isDotted ? "dmy" : undefined;
    if (!order) return undefined;
    const [index, { text, readings }] = open[0];
    const reason = tableOrders.length === 1 ? "like the table's other dates" : "as is usual with dots";
    const cure = spell(options, "dateOrder", order === "dmy" ? "mdy" : "dmy");
    tell(
      index,
      `${quote(text)} is read as ${readings?.[order]}, ${ORDER_NAMES[order]} ${reason}; if not, give ${cure}`,
    );
    return order;
  }

  /** Whether dates such as 27/03/04 lie near the plan's start only with the year first. */
  private mayBeYearFirst({ year }: DateContext): boolean {
    const all = [...this.typed.values()].flatMap(({ readings }) => readings ?? []);
    const isNear = (day?: string): boolean => Math.abs(Number(day?.slice(0, 4)) - year) <= NEAR_YEARS;
    return all.every(({ ymd }) => isNear(ymd)) && all.some(({ dmy, mdy }) => !isNear(dmy ?? mdy));
  }

  private whyNoDay(
    { text, readings = {} }: TypedDate,
    order: DateOrder | undefined,
    options: ReadOptions,
  ): CellFault {
    const orders = (Object.keys(ORDER_NAMES) as DateOrder[]).filter((each) => readings[each]);
    if (orders.length === 0) return { message: `there is no such date or time as ${quote(text)}` };
    if (order)
      return { message: `${quote(text)} is no date with its ${ORDER_NAMES[order]}, as the column is read` };
    if (this.provedOrders().length > 1) {
      const message = `the column has dates with the day first and others with the month first, so ${quote(text)} cannot be trusted; write them all one way`;
      return { message };
    }
    const choices = orders.map((each) => `${spell(options, "dateOrder", each)} to read ${readings[each]}`);
    return {
      message: `${quote(text)} is ambiguous; give ${choices.join(", or ")}`,
      cure: { option: "dateOrder", value: this.provedOrders().length > 0 ? "ymd" : "dmy" },
    };
  }
}

type Tell = (index: number, message: string) => void;

interface DateContext {
  readonly options: ReadOptions;
  readonly heading: string;
  /** The orders that the dates of the whole table prove. */
  readonly tableOrders: readonly DateOrder[];
  /** The year in which the plan starts; NaN where that is not known. */
  readonly year: number;
  /** Whether a date with no time is its midnight, as in an exported schedule, and not its whole day. */
  readonly isExact: boolean;
}

/** Decides the dates that could be read two ways, once every cell of a table is in its column. */
export function settleDates(
  columns: ReadonlyMap<number, DateColumn>,
  context: Pick<DateContext, "options" | "year" | "isExact">,
  headings: readonly string[],
  placeOf: (column: number, index: number) => string,
): void {
  const tableOrders = [...new Set([...columns.values()].flatMap((dates) => dates.provedOrders()))];
  for (const [column, dates] of columns) {
    dates.settle({ ...context, tableOrders, heading: headings[column] }, (index, message) =>
      note(context.options, placeOf(column, index), message),
    );
  }
}

/** Reports that something needs a calendar. `subject` is such as "dates need". */
export function askForStart(options: ReadOptions, faults: Faults, place: string, subject: string): void {
  const advice = `give ${spell(options, "start")} with a date, a date and time, today or now`;
  faults.add(place, `${subject} the moment at which the plan starts; ${advice}`, {
    option: "start",
    value: "today",
  });
}
