import { SETTINGS, type SettingName, type Settings, WINDOW_KINDS } from "@duewindow/core";
import { Faults, quote, refuse } from "../faults.js";
import { brokenCell, textOf } from "../grid/cell.js";
import { placeIn, type Row, type Sheet } from "../grid/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { keyOf } from "../read/heading.js";
import { NumberColumn, type Quantity, settleNumbers } from "../read/numbers.js";
import type { ReadOptions, TableSource } from "../read/options.js";
import { type Book, openBook, sheetCalled, sheetKey } from "../read/source.js";
import { truthOf } from "../read/vocabulary.js";
import { countSettings, findPairs, type Pair } from "./pairs.js";

/** What a table of settings holds. Core's rules have not been checked yet. */
export interface SettingsTable {
  readonly settings: Settings;
  /** The sheet, row and column of a path in one of core's errors, such as `rates.tardiness`. */
  locate(path: string): string | undefined;
}

const SHEET_NAMES = ["settings", "setting", "parameters", "einstellungen", "设置", "参数"];
const NONE: SettingsTable = { settings: {}, locate: () => undefined };

function quantityOf(name: SettingName): Quantity {
  if (name === "deterioration") return "share";
  return name === "maintenanceCost" || SETTINGS[name].path.startsWith("rates.") ? "money" : "plain";
}

function wordValue({ name, cell, place }: Pair, faults: Faults): string | boolean | undefined {
  const text = textOf(cell);
  // An unknown kind of window goes on to core, which suggests the nearest.
  const value =
    name === "window" ? (WINDOW_KINDS.find((kind) => keyOf(kind) === keyOf(text)) ?? text) : truthOf(text);
  const fault = brokenCell(cell) ?? (value === undefined ? `${quote(text)} must be yes or no` : undefined);
  if (fault) faults.add(place, fault);
  return value;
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
  const numeric = pairs.filter(({ name }) => name !== "window" && SETTINGS[name].type !== "boolean");
  const columns = numeric.map(({ name }) => new NumberColumn(quantityOf(name)));
  for (const [at, { cell }] of numeric.entries()) columns[at].add(cell);
  settleNumbers(columns, sheet, options, (at) => numeric[at].place);

  const settings: Record<string, unknown> = {};
  for (const pair of pairs) {
    const column = columns[numeric.indexOf(pair)];
    const fault = column?.faultAt(0);
    if (fault) faults.add(pair.place, fault);
    else if (!column?.isAbsent(0)) settings[pair.name] = column ? column.values[0] : wordValue(pair, faults);
  }
  return { settings, locate: (path) => pairs.find(({ name }) => SETTINGS[name].path === path)?.place };
}

function settingsSheetOf(sheets: readonly Sheet[]): Sheet | undefined {
  return SHEET_NAMES.flatMap((wanted) => sheets.filter(({ name = "" }) => sheetKey(name) === wanted))[0];
}

/** The settings that a workbook holds beside its jobs, if it has a sheet for them. */
export async function readWorkbookSettings(
  book: Book,
  jobSheet: Sheet,
  options: ReadOptions,
  faults: Faults,
): Promise<SettingsTable> {
  const sheet =
    "worksheets" in book && settingsSheetOf(book.worksheets.filter((other) => other !== jobSheet));
  return sheet ? readSheet(sheet, options, faults) : NONE;
}

async function chooseSheet(book: Book, { sheet: wanted }: ReadOptions): Promise<Sheet | undefined> {
  if ("worksheets" in book) {
    const named =
      wanted === undefined ? settingsSheetOf(book.worksheets) : sheetCalled(book.worksheets, wanted);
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
  if (table === NONE || Object.keys(table.settings).length === 0) {
    refuse(
      "",
      "there are no settings in it; give each a row with its name and its value, such as tardiness,10",
    );
  }
  return table;
}
