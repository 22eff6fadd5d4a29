import { SETTINGS, type SettingName, type Settings, WINDOW_KINDS } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { Faults, refuse } from "../faults.js";
import { brokenCell, textOf, tidied } from "../grid/cell.js";
import { placeIn, type Row, type Sheet } from "../grid/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { note, type ReadOptions, type TableSource } from "../options.js";
import { DateColumn, settleDates } from "../read/dates.js";
import { keyOf, timeUnitOf } from "../read/heading.js";
import { type Dimension, NumberColumn, settleNumbers } from "../read/numbers.js";
import { type Book, isSettingsSheet, openBook, sheetCalled, worksheetsOf } from "../read/source.js";
import { type TimeUnit, unitCalled } from "../read/units.js";
import { truthOf } from "../read/vocabulary.js";
import type { SettingUnits } from "./convert.js";
import { isDuration, isRate, type RowName } from "./names.js";
import { countSettings, findPairs, type Pair } from "./pairs.js";

/** What a table of settings holds. Core's rules have not been checked yet. */
export interface SettingsTable {
  /** The figures as they were typed, each in its own unit. */
  readonly settings: Settings;
  /** The unit of each duration and rate that names one. Pass it to `readProblem`, which converts them. */
  readonly units: SettingUnits;
  /** What a row called `order_book` says, for the option of that name. */
  readonly orderBook?: boolean;
  /** The sheet, row and column of a path in one of core's errors, such as `rates.tardiness`. */
  locate(path: string): string | undefined;
}

const NONE: SettingsTable = { settings: {}, units: {}, locate: () => undefined };

const DIMENSIONS: Readonly<Partial<Record<SettingName, Dimension>>> = {
  deterioration: "share",
  maintenanceCost: "money",
  changeoverCost: "money",
};

/** Undefined for a setting that is not a number. */
function dimensionOf(name: RowName): Dimension | undefined {
  if (name === "orderBook" || !["number", "count"].includes(SETTINGS[name].type)) return undefined;
  return isRate(name) ? "rate" : isDuration(name) ? "duration" : (DIMENSIONS[name] ?? "plain");
}

/** One date in any spelling. Other text, such as `today` or a list, is for core to judge. */
function dateOf({ cell, place, caption }: Pair, options: ReadOptions, faults: Faults): string {
  const dates = new DateColumn();
  dates.add(cell);
  dates.readNumbersAsDates((_, message) => note(options, place, message));
  settleDates(new Map([[0, dates]]), { options, year: Number.NaN, isExact: false }, [caption], () => place);
  const fault = dates.faultAt(0);
  if (fault?.cure) faults.add(place, fault.message, fault.cure);
  const text = textOf(cell);
  return /^\d{4}-\d\d-\d\d(?:T|$)/.test(text) ? text : (dates.dates.get(0) ?? text);
}

function wordValue(pair: Pair, options: ReadOptions, faults: Faults): string | boolean | undefined {
  const { name, cell, place } = pair;
  const text = textOf(cell);
  const broken = brokenCell(cell);
  if (broken) faults.add(place, broken);
  // An unknown kind of window or unit goes on to core, which suggests the nearest.
  if (name === "window") return WINDOW_KINDS.find((kind) => keyOf(kind) === keyOf(text)) ?? text;
  if (name === "unit") return unitCalled(text) ?? text;
  if (name === "start" || name === "closed") return dateOf(pair, options, faults);
  if (name !== "orderBook" && SETTINGS[name].type !== "boolean") return text;
  if (!broken && truthOf(text) === undefined) faults.add(place, `${quote(text)} must be yes or no`);
  return truthOf(text);
}

/** Under a label that says "%", 2.5 is 2.5%. */
function numberValue({ name, cell, caption }: Pair, value: number): number {
  const isPercentage =
    dimensionOf(name) === "share" && /%|percent/i.test(caption) && !textOf(cell).endsWith("%");
  return isPercentage ? tidied(value / 100) : value;
}

async function readSheet(sheet: Sheet, options: ReadOptions, faults: Faults): Promise<SettingsTable> {
  const rows: Row[] = [];
  await sheet.scan((row) => {
    if (rows.push(row) <= FILE_LIMITS.headerRows) return;
    refuse(
      placeIn(sheet, row.number),
      `a table of settings has at most ${FILE_LIMITS.headerRows} rows`,
      "TOO_LARGE",
    );
  });
  if (countSettings(rows) === 0) return NONE;
  const pairs = findPairs(sheet, rows, options, faults);
  const numeric = pairs.filter(({ name }) => dimensionOf(name));
  const columns = numeric.map(
    ({ name, caption }) => new NumberColumn(dimensionOf(name), timeUnitOf(caption)),
  );
  for (const [at, { cell }] of numeric.entries()) columns[at].add(cell);
  settleNumbers(columns, sheet, options, (at) => numeric[at].place);

  const values: Partial<Record<RowName, unknown>> = {};
  const units: Record<string, TimeUnit> = {};
  for (const pair of pairs) {
    const column = columns[numeric.indexOf(pair)];
    const fault = column?.faultAt(0);
    if (fault) faults.add(pair.place, fault.message, fault.cure);
    else if (!column) values[pair.name] = wordValue(pair, options, faults);
    else if (!column.isAbsent(0)) {
      values[pair.name] = numberValue(pair, column.values[0]);
      const unit = column.hasTime ? (column.units[0] ?? timeUnitOf(pair.caption)) : undefined;
      if (unit) units[pair.name] = unit;
    }
  }
  const { orderBook, ...settings } = values;
  const locate = (path: string): string | undefined =>
    pairs.find(({ name }) => name !== "orderBook" && SETTINGS[name].path === path)?.place;
  return { settings: settings as Settings, units, orderBook: orderBook as boolean | undefined, locate };
}

/** A sheet of settings, of which a note tells if it is hidden. */
function settingsSheetOf(book: Book, options: ReadOptions, jobSheet?: Sheet): Sheet | undefined {
  const sheets = worksheetsOf(book).filter((sheet) => sheet !== jobSheet && isSettingsSheet(sheet));
  const sheet = sheets.find(({ name }) => keyOf(name) === "settings") ?? sheets[0];
  if (sheet?.hidden) note(options, "", `settings are read from the hidden sheet ${quote(sheet.name)}`);
  return sheet;
}

/** The settings that a workbook holds beside its jobs, if it has a sheet for them. */
export async function readWorkbookSettings(
  book: Book,
  jobSheet: Sheet,
  options: ReadOptions,
  faults: Faults,
): Promise<SettingsTable> {
  const sheet = settingsSheetOf(book, options, jobSheet);
  return sheet ? readSheet(sheet, options, faults) : NONE;
}

async function chooseSheet(book: Book, options: ReadOptions): Promise<Sheet | undefined> {
  const wanted = options.sheet;
  if ("worksheets" in book) {
    const named =
      wanted === undefined ? settingsSheetOf(book, options) : sheetCalled(book.worksheets, wanted);
    if (named || book.worksheets.length === 1) return named ?? book.worksheets[0];
    return refuse("", "the workbook has several sheets; call the one with the settings Settings");
  }
  let chosen: Sheet | undefined;
  let most = 0;
  for (const sheet of book.splits) {
    const count = countSettings((await sheet.head()).filter(({ cells }) => cells.length > 1));
    if (count > most) [chosen, most] = [sheet, count];
  }
  return chosen;
}

/**
 * Reads a table of settings from CSV, TSV or xlsx: a name and a value in each row, or a row of names over a
 * row of values.
 *
 * @throws DuewindowError with the place of each cell that cannot be read, or where no setting is found.
 * @example
 * const { settings } = await readSettings("setting,value\ntardiness,10\n");
 */
export async function readSettings(source: TableSource, options: ReadOptions = {}): Promise<SettingsTable> {
  const sheet = await chooseSheet(await openBook(source, options), options);
  const faults = new Faults();
  const table = sheet ? await readSheet(sheet, options, faults) : NONE;
  faults.throwIfAny();
  if (Object.keys(table.settings).length === 0 && table.orderBook === undefined) {
    refuse(
      "",
      "there are no settings in it; give each a row with its name and its value, such as tardiness,10",
    );
  }
  return table;
}
