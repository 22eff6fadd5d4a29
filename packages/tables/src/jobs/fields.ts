import type { Settings } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { counted, quoteAll } from "../faults.js";
import { askForStart, type DateColumn, settleDates } from "../read/dates.js";
import { keyOf } from "../read/heading.js";
import { isDash } from "../read/number-text.js";
import type { Assembly } from "./assemble.js";
import { FIELD_COLUMNS, type FieldColumn } from "./field-columns.js";
import type { Reading } from "./reading.js";
import type { Selection } from "./selection.js";

type Value = string | number;

const NO_PHASE = new Set(["any", "either", "both", "none"]);

/** Decides the table's dates, and which of its numbers are dates that have lost their format. */
export function readDates({ table, layout, entries }: Reading, { start, unit }: Settings): void {
  for (const [column, dates] of entries.dates) {
    const heading = table.headings[column];
    // Counted in seconds or minutes, 46450 is an ordinary time, and our own headings say nothing of dates.
    const isOurs = layout.columns.get(heading) === column && (unit === "second" || unit === "minute");
    const mayBeDates =
      /dat(?:e|um)/i.test(heading) || (start !== undefined && !isOurs && !table.timeUnits[column]);
    if (mayBeDates)
      dates.readNumbersAsDates((entry, message) => table.note(entries.rows[entry], column, message));
  }
  const year = start === undefined ? Number.NaN : Number.parseInt(start, 10) || new Date().getUTCFullYear();
  const context = { options: table.options, year, isExact: false };
  settleDates(entries.dates, context, table.headings, (column, entry) =>
    table.place(entries.rows[entry], column),
  );
}

/** Reads the cells that speak of a job as a whole, on whichever of its rows they stand. */
export class JobCells {
  constructor(
    private readonly reading: Reading,
    private readonly selection: Selection,
    private readonly assembly: Assembly,
  ) {}

  /**
   * Each job's value in a column.
   *
   * @param reconcile Chooses between two rows that disagree. Without it, that is a fault.
   */
  valuesOf<Found extends Value>(
    column: number,
    valueAt: (entry: number) => Found | undefined,
    reconcile?: (one: Found, other: Found) => Found,
  ): (Found | undefined)[] {
    const { jobs, jobOfEntry } = this.assembly;
    const { heads } = this.selection;
    const values: (Found | undefined)[] = new Array(jobs.length);
    for (let entry = 0; entry < jobOfEntry.length; entry++) {
      const job = jobOfEntry[entry];
      if (job < 0) continue;
      // The row with the name may itself be left out, or hold nothing but the job's own cells.
      const head = heads[entry];
      const value = valueAt(entry) ?? (jobOfEntry[head] === job ? undefined : valueAt(head));
      const earlier = values[job];
      if (value === undefined || value === earlier) continue;
      if (earlier === undefined) values[job] = value;
      else if (reconcile) values[job] = reconcile(earlier, value);
      else {
        const said = typeof earlier === "string" && !/^[\w:-]+$/.test(earlier) ? quote(earlier) : earlier;
        this.reading.fail(entry, column, `an earlier row of job ${quote(jobs[job].id)} says ${said}`);
      }
    }
    return values;
  }

  textAt(entry: number, column: number): string | undefined {
    const text = this.reading.entries.texts.get(column)?.[entry] ?? "";
    return text === "" || isDash(text) ? undefined : text;
  }
}

function phaseOf(text: string | undefined, fail: (message: string) => void): Value | undefined {
  const phase = keyOf(text ?? "").replace(/(?:the)?(?:stop|maintenance)$/, "");
  if (text === undefined || NO_PHASE.has(phase)) return undefined;
  if (phase === "before" || phase === "after") return phase;
  fail(`${quote(text)} must be before, after or blank; if the column is not about the stop, rename it`);
  return undefined;
}

/** Reads a column of dates or numbered moments, and says what it had to take for granted. */
function momentsOf(
  reading: Reading,
  cells: JobCells,
  { heading: role }: FieldColumn,
  column: number,
  hasCalendar: boolean,
): (Value | undefined)[] {
  const { table, faults } = reading;
  const dates = reading.entries.dates.get(column) as DateColumn;
  const undated: string[] = [];
  const immediate: string[] = [];
  let firstNumber: number | undefined;
  let hasReconciled = false;
  const valueAt = (entry: number): Value | undefined => {
    const [date, number, fault] = [dates.dates.get(entry), dates.numbers.values[entry], dates.faultAt(entry)];
    if (fault) faults.add(reading.place(entry, column), fault.message, fault.cure);
    if (!hasCalendar && date !== undefined)
      askForStart(table.options, faults, table.place(undefined, column), "dates need");
    const urgency = dates.immediate.get(entry);
    if (urgency !== undefined) {
      immediate.push(urgency);
      return 0;
    }
    const blank = dates.undated.get(entry);
    if (blank !== undefined) undated.push(blank);
    if (!Number.isNaN(number) && !dates.numbers.units[entry]) firstNumber ??= entry;
    return date ?? (Number.isNaN(number) ? undefined : number);
  };
  // A job's steps run as one block, which can start when the first step can, and is due when the last is.
  const reconcile = (one: Value, other: Value): Value => {
    hasReconciled = true;
    // Only "ASAP" puts a number beside dates, and it is earlier than any of them.
    const isEarlier = typeof one === typeof other ? one < other : typeof one === "number";
    return isEarlier === (role === "release") ? one : other;
  };
  const values = cells.valuesOf(column, valueAt, table.options.repeats === "steps" ? reconcile : undefined);
  if (hasReconciled)
    table.note(
      undefined,
      column,
      `where a job's steps differ, the ${role === "release" ? "earliest" : "latest"} counts`,
    );
  const tellOfWords = (words: readonly string[], meaning: string): void => {
    if (words.length === 0) return;
    const message = `${quoteAll([...new Set(words)])} is read as ${meaning}, in ${counted(words.length, "row")}`;
    table.note(undefined, column, message);
  };
  tellOfWords(undated, "no date");
  tellOfWords(immediate, "the start of the plan");
  if (hasCalendar && firstNumber !== undefined && table.headings[column] !== role)
    reading.note(firstNumber, column, "a number is read as working time since the start, and not as a date");
  return values;
}

/** A field from the values of its columns: the one value, or an object in which that value fills the blanks. */
function compose(columns: readonly FieldColumn[], values: readonly (Value | undefined)[]): unknown {
  const whole = columns[0].part === undefined ? values[0] : undefined;
  if (columns.every(({ part }, at) => part === undefined || values[at] === undefined)) return whole;
  const parts = columns.map(({ part }, at) => [part, values[at] ?? whole]);
  return Object.fromEntries(parts.filter(([part, value]) => part !== undefined && value !== undefined));
}

/** Gives each job the optional fields that its rows state. */
export function applyFields(
  reading: Reading,
  cells: JobCells,
  { jobs }: Assembly,
  hasCalendar: boolean,
): void {
  const valuesOf = (declared: FieldColumn): (Value | undefined)[] => {
    const column = reading.layout.columns.get(declared.heading);
    if (column === undefined) return [];
    if (declared.type === "time") return momentsOf(reading, cells, declared, column, hasCalendar);
    return cells.valuesOf(column, (entry): Value | undefined => {
      if (declared.type === "text") return cells.textAt(entry, column);
      if (declared.type !== "phase") return reading.numberAt(entry, column);
      return phaseOf(cells.textAt(entry, column), (message) => reading.fail(entry, column, message));
    });
  };
  for (const field of new Set(FIELD_COLUMNS.map((column) => column.field))) {
    const columns = FIELD_COLUMNS.filter((column) => column.field === field);
    const values = columns.map(valuesOf);
    if (values.every(({ length }) => length === 0)) continue;
    for (const [at, job] of jobs.entries()) {
      const value = compose(
        columns,
        values.map((each) => each[at]),
      );
      if (value !== undefined) (job as Record<string, unknown>)[field] = value;
    }
  }
}
