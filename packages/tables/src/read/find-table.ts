import { quote, quoteAll, refuse } from "../faults.js";
import { isFilled } from "../grid/cell.js";
import type { Row, Sheet } from "../grid/sheet.js";
import type { Worksheet } from "../xlsx/read.js";
import type { ReadOptions } from "./options.js";
import { type Book, sheetCalled, sheetKey } from "./source.js";
import { Table } from "./table.js";

/** How much a row looks like the header that is wanted. */
export const Fit = { none: 0, partial: 1, usable: 2, likely: 3, certain: 4 } as const;

export interface TableKind {
  /** Such as "job table". */
  readonly noun: string;
  /** Names that mark a sheet as the one to read, the best first. */
  readonly sheetNames: readonly string[];
  readonly sheetFlag: string;
  fitOf(row: Row): number;
}

interface Candidate {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly fit: number;
}

const widthOf = ({ cells }: Row): number => cells.filter(isFilled).length;

/** With no usable header, the widest row is the likeliest to have been meant as one, and serves the message. */
function isBetter(one: Candidate, other: Candidate): boolean {
  if (one.fit < Fit.usable && other.fit < Fit.usable) {
    return widthOf(one.header) + one.fit > widthOf(other.header) + other.fit;
  }
  return one.fit > other.fit;
}

function best(candidates: readonly Candidate[]): Candidate | undefined {
  return candidates.reduce<Candidate | undefined>(
    (kept, next) => (kept && !isBetter(next, kept) ? kept : next),
    undefined,
  );
}

async function bestOfEach(sheets: readonly Sheet[], kind: TableKind): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const sheet of sheets) {
    const rows: Candidate[] = [];
    for (const header of await sheet.head()) {
      const fit = kind.fitOf(header);
      rows.push({ sheet, header, fit });
      if (fit === Fit.certain) break;
    }
    const found = best(rows);
    if (found) candidates.push(found);
  }
  return candidates;
}

async function chooseWorksheet(
  worksheets: readonly Worksheet[],
  kind: TableKind,
  { onWarning }: ReadOptions,
): Promise<Candidate | undefined> {
  const visible = worksheets.filter(({ hidden }) => !hidden);
  const candidates = await bestOfEach(visible.length > 0 ? visible : worksheets, kind);
  const usable = candidates.filter(({ fit }) => fit >= Fit.usable);
  const topFit = Math.max(...usable.map(({ fit }) => fit));
  const rivals = usable.filter(({ fit }) => fit === topFit);
  const [named] = kind.sheetNames.flatMap((name) =>
    usable.filter(({ sheet }) => sheetKey(sheet.name ?? "") === name),
  );
  if (rivals.length < 2) return named ?? best(candidates);

  const names = rivals.map(({ sheet }) => sheet.name ?? "");
  const message = `the sheets ${quoteAll(names)} each hold a ${kind.noun}`;
  if (!named) refuse("", `${message}; choose one with ${kind.sheetFlag}`);
  onWarning?.({
    path: "",
    message: `${message}; reading ${quote(named.sheet.name ?? "")} (see ${kind.sheetFlag})`,
  });
  return named;
}

/** Finds the sheet or the delimiter, and the header's row. The header may still lack columns. */
export async function findTable(book: Book, kind: TableKind, options: ReadOptions): Promise<Table> {
  let found: Candidate | undefined;
  if ("splits" in book) {
    if (options.sheet !== undefined)
      refuse("", `${kind.sheetFlag} is for a workbook, but this is a text file`);
    const candidates = await bestOfEach(book.splits, kind);
    found = best(candidates.sort((a, b) => widthOf(b.header) - widthOf(a.header)));
  } else if (options.sheet === undefined) found = await chooseWorksheet(book.worksheets, kind, options);
  else [found] = await bestOfEach([sheetCalled(book.worksheets, options.sheet)], kind);
  if (!found) refuse("", `there is no ${kind.noun}: every cell is blank`);
  return new Table(found.sheet, found.header, options);
}
