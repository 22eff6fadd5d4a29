import type { OrderBookInput, SettingName, Settings } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { respell } from "../changeovers/families.js";
import { type ChangeoverTable, readChangeovers } from "../changeovers/read.js";
import { Faults, refuse } from "../faults.js";
import {
  note,
  READ_OPTION_NAMES,
  READ_OPTIONS,
  type ReadOptions,
  spell,
  type TableSource,
} from "../options.js";
import { calendarUnitOf, type UnitConverter } from "../read/conversion.js";
import { askForStart } from "../read/dates.js";
import { findTable } from "../read/find-table.js";
import { type Book, isChangeoversSheet, openBook, worksheetsOf } from "../read/source.js";
import type { Table } from "../read/table.js";
import { convertSettings, overlay, type StatedSettings } from "../settings/convert.js";
import { hasTime, isForOrderBook, isRate, SETTING_NAMES } from "../settings/names.js";
import { readWorkbookSettings } from "../settings/read.js";
import { assembleJobs } from "./assemble.js";
import { statesOrderBookColumn, wantedJobTable } from "./claims.js";
import { noteColumns } from "./column-notes.js";
import { type ColumnReading, describeColumns } from "./describe.js";
import { readEntries } from "./entries.js";
import { applyFields, JobCells, readDates } from "./fields.js";
import { readFrozen } from "./frozen.js";
import { ORDER_BOOK_ROLES } from "./headings.js";
import { readLayout } from "./layout.js";
import { likelyDueDates } from "./likely-columns.js";
import { firstAnswer, jobLocator, type Locate } from "./locate.js";
import { chooseNames } from "./names.js";
import { applyPriorities, readPriorities } from "./priority.js";
import { Reading } from "./reading.js";
import { settleRepeats } from "./repeats.js";
import { selectRows } from "./selection.js";
import { findTotals } from "./totals.js";
import { convertUnits } from "./units.js";

/** What a job table holds. Core's rules have not been checked yet: `solve` and the others do that. */
export interface JobTable {
  /** The jobs, and any frozen ones and changeovers. `applySettings` makes a problem of them. */
  readonly problem: Pick<OrderBookInput, "jobs" | "frozen" | "changeovers">;
  /** From a workbook's Settings sheet, in the unit of the jobs' times; otherwise empty. */
  readonly settings: Settings;
  /** The sheet, row and column of a path in one of core's errors, such as `jobs[3].modes[0].time`. */
  locate(path: string): string | undefined;
}

/** What the caller of a whole problem knows beside its table. */
export interface Call extends StatedSettings {
  /** Settings that are given later, as a sweep gives those that it varies. */
  readonly varied: readonly SettingName[];
  /** Whether changeovers come from a file of their own, in place of the workbook's sheet. */
  readonly hasChangeovers: boolean;
  onColumns?(columns: ColumnReading[]): void;
}

export interface JobReading extends JobTable {
  readonly converter: UnitConverter;
  /** The factor on each job's tardiness rate, which is yet to be applied. */
  readonly factors?: readonly number[];
  /** The headings of the columns that are read only because the call gives no `windowStart`. */
  readonly unaskedHeadings: readonly string[];
  /** The heading of an unread column of dates, if the table has no due dates. */
  readonly likelyDueHeading?: string;
  /** The fault of a problem that has changeovers, if the table has no families. */
  readonly whyNoFamilies?: string;
}

const asksForOrderBook = (options: ReadOptions, settings: Settings): boolean =>
  READ_OPTION_NAMES.some((name) => READ_OPTIONS[name].isForOrderBook && options[name]) ||
  SETTING_NAMES.some((name) => isForOrderBook(name) && settings[name] !== undefined) ||
  statesOrderBookColumn(options);

export const changeoverLocator =
  ({ places }: ChangeoverTable): Locate =>
  (path) =>
    places[Number(/^changeovers\.pairs\[(\d+)\]/.exec(path)?.[1])];

/** The changeovers on a sheet of that name, where the call reads an order book's columns. */
async function readChangeoversSheet(
  book: Book,
  { table, layout, faults }: Reading,
  converter: UnitConverter,
): Promise<ChangeoverTable | undefined> {
  const sheet = worksheetsOf(book).find((other) => other !== table.sheet && isChangeoversSheet(other));
  if (!sheet || (await sheet.head()).length === 0) return undefined;
  const name = quote(sheet.name);
  if (!layout.isOrderBook) {
    table.note(
      undefined,
      undefined,
      `the sheet ${name} is not used; to plan an order book, give ${table.spell("orderBook", "true")}`,
    );
    return undefined;
  }
  if (sheet.hidden)
    table.note(undefined, undefined, `the changeovers are read from the hidden sheet ${name}`);
  return readChangeovers({ worksheets: [sheet] }, table.options, converter, faults);
}

/** Settings in the problem's unit. A calendar that has no unit of its own takes that of the times. */
function settingsInUnit(table: Table, stated: StatedSettings, converter: UnitConverter): Settings {
  const settings = convertSettings(stated, converter);
  const { unit } = converter;
  // Beside dates, a planner thinks in hours, and would not expect 0.5 for a changeover to be half a minute.
  const isBare = (name: SettingName): boolean =>
    hasTime(name) && Boolean(settings[name]) && !stated.units[name];
  const maySurprise = settings.start !== undefined && unit !== "hour" && SETTING_NAMES.some(isBare);
  if (unit && converter.isInferred && (converter.hasConverted || maySurprise)) {
    const message = `time is counted in ${unit}s, so a duration with no unit is in ${unit}s and a rate is per ${unit}`;
    note(table.options, "", `${message}; for another unit, give ${table.spell("unit")}`);
  }
  const lacksUnit = settings.start !== undefined && settings.unit === undefined;
  return lacksUnit && unit ? { ...settings, unit: calendarUnitOf(unit) } : settings;
}

/**
 * Reads a job table in steps: its columns, its cells, which rows count, the units, and then the jobs.
 *
 * The columns of an order book are read only where the call asks for one, or gives no `windowStart`. Any other
 * call could be one that was written when those columns were ignored, and it keeps its result.
 */
export async function readJobTable(
  source: TableSource,
  options: ReadOptions,
  call?: Call,
): Promise<JobReading> {
  const book = await openBook(source, options);
  const table = await findTable(book, wantedJobTable(options), options);
  const faults = new Faults();
  const sheetSettings = await readWorkbookSettings(book, table.sheet, options, faults);
  const stated = overlay(sheetSettings, call ?? {});
  const isGiven = (name: SettingName): boolean =>
    !call || stated.settings[name] !== undefined || call.varied.includes(name);
  const isAsked =
    sheetSettings.orderBook === true ||
    asksForOrderBook(options, stated.settings) ||
    call?.varied.some(isForOrderBook) === true;
  const layout = readLayout(table, {
    isOrderBook: isAsked || !isGiven("windowStart"),
    hasRates: SETTING_NAMES.filter(isRate).some(isGiven),
  });

  const { start, shifts, closed, timeZone } = stated.settings;
  if (call && start === undefined && (shifts ?? closed ?? timeZone) !== undefined)
    askForStart(options, faults, "", "a calendar needs");

  const reading = new Reading(table, layout, await readEntries(table, layout, faults), faults);
  const names = chooseNames(reading);
  const selection = selectRows(reading, names, findTotals(reading, names.texts));
  readDates(reading, stated.settings);
  const durations = convertUnits(reading, selection, stated.settings);
  const { converter } = durations;
  const assembly = assembleJobs(reading, names, selection);
  const { jobs } = assembly;
  noteColumns(
    reading,
    jobs.some(({ modes }) => modes.length > 1),
  );
  settleRepeats(reading, names, assembly);
  const cells = new JobCells(reading, selection, assembly);
  applyFields(reading, cells, assembly, start !== undefined);
  const factors = readPriorities(reading, cells, assembly);
  const frozen = readFrozen(reading, assembly, selection);
  const changeovers = call?.hasChangeovers ? undefined : await readChangeoversSheet(book, reading, converter);
  const settings = settingsInUnit(table, stated, converter);
  call?.onColumns?.(describeColumns(reading, names, durations));
  faults.throwIfAny();
  if (jobs.length === 0) {
    const cause = selection.isPlanned.includes(0)
      ? "no job is left to plan: every row is finished, cancelled or a total"
      : "there are no jobs under the header";
    refuse(table.place(table.header.number), cause);
  }

  const problem: JobTable["problem"] = { jobs };
  if (frozen.length > 0) problem.frozen = frozen.map(({ job, mode }) => ({ job, mode }));
  if (changeovers) problem.changeovers = { pairs: respell(changeovers.pairs, problem) };
  const locate = firstAnswer([
    jobLocator(table, { ...layout, job: names.column }, reading.entries.rows, assembly, frozen),
    sheetSettings.locate,
    changeovers && changeoverLocator(changeovers),
  ]);
  const unasked = [...layout.columns].filter(([role]) => !isAsked && ORDER_BOOK_ROLES.includes(role));
  const unaskedHeadings = unasked.map(([, column]) => table.headings[column]);
  const whyNoFamilies = layout.columns.has("family")
    ? undefined
    : `changeovers need a family column; name it with ${table.spell("columns", "family=HEADING")}; ${table.listHeadings()}`;
  const likelyDueHeading = table.headings[likelyDueDates(reading) ?? -1];
  return { problem, settings, locate, converter, factors, unaskedHeadings, likelyDueHeading, whyNoFamilies };
}

/**
 * Reads a job table of either shape from CSV, TSV or xlsx, and a workbook's Settings sheet with it. An order book's
 * columns are read only where `orderBook`, or another of its options or settings, is given. To lay settings of
 * your own over the table's, in the right units, use `readProblem`.
 *
 * @throws DuewindowError with the sheet, row and column of each cell that cannot be read with certainty.
 * @example
 * const { problem, settings } = await readJobs(await readFile("jobs.xlsx"));
 * solve(applySettings(problem, settings));
 */
export async function readJobs(source: TableSource, options: ReadOptions = {}): Promise<JobTable> {
  const { problem, settings, locate, factors } = await readJobTable(source, options);
  if (factors) {
    const cause = `${spell(options, "priority")} multiplies the tardiness rate; give that on a Settings sheet, or call readProblem`;
    applyPriorities(problem.jobs, factors, settings.tardiness ?? refuse("", cause));
  }
  return { problem, settings, locate };
}
