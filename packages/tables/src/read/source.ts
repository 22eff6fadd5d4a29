import { nearestName } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { csvSheets } from "../csv/read.js";
import { quoteAll, refuse } from "../faults.js";
import type { Sheet } from "../grid/sheet.js";
import type { ReadOptions, TableSource } from "../options.js";
import { decodeText } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import type { Worksheet } from "../xlsx/read.js";

/** An opened file: a workbook's sheets, or the ways to split a text. */
export type Book = { readonly worksheets: readonly Worksheet[] } | { readonly splits: readonly Sheet[] };

export async function openBook(source: TableSource, options: ReadOptions): Promise<Book> {
  if (typeof source === "string") return { splits: csvSheets(source) };
  if (!isWorkbook(source)) return { splits: csvSheets(decodeText(source, options)) };
  const { openWorkbook } = await import("../xlsx/read.js");
  return { worksheets: await openWorkbook(source) };
}

export const sheetKey = (name: string): string => name.trim().toLowerCase();

const SETTINGS_NAMES = ["settings", "setting", "parameters", "einstellungen", "设置", "参数"];
export const CHANGEOVERS_NAMES = ["changeovers", "changeover", "changeover matrix", "changeover times"];

export const isSettingsSheet = ({ name = "" }: Sheet): boolean => SETTINGS_NAMES.includes(sheetKey(name));
export const isChangeoversSheet = ({ name = "" }: Sheet): boolean =>
  CHANGEOVERS_NAMES.includes(sheetKey(name));

/** A workbook's sheets; none for a text. */
export const worksheetsOf = (book: Book): readonly Worksheet[] =>
  "worksheets" in book ? book.worksheets : [];

/** The sheet with a name, or else with that number. */
export function sheetCalled(worksheets: readonly Worksheet[], wanted: string): Worksheet {
  const named = worksheets.find(({ name }) => sheetKey(name) === sheetKey(wanted));
  const sheet = named ?? (/^\d+$/.test(wanted) ? worksheets[Number(wanted) - 1] : undefined);
  if (sheet) return sheet;
  const names = worksheets.map(({ name }) => name);
  const nearest = nearestName(wanted, names);
  const hint =
    nearest === undefined ? `the sheets are ${quoteAll(names)}` : `did you mean ${quote(nearest)}?`;
  return refuse("", `there is no sheet ${quote(wanted)}; ${hint}`);
}
