import { quote } from "@duewindow/core/internal";
import { quoteAll, refuse, refuseAll } from "../faults.js";
import { isFilled } from "../grid/cell.js";
import type { Row, Sheet } from "../grid/sheet.js";
import { note, type ReadOptions, spell } from "../options.js";
import type { Worksheet } from "../xlsx/read.js";
import { looksNumeric } from "./number-text.js";
import { type Book, sheetCalled, sheetKey } from "./source.js";
import { Table } from "./table.js";

/** How much a row looks like the header that is wanted. */
export const Fit = { none: 0, partial: 1, usable: 2, likely: 3, certain: 4 } as const;

/** The table that a reader looks for. */
export interface WantedTable {
  /** Such as "job table". */
  readonly noun: string;
  /** Names that mark a sheet as the one to read, the best first. */
  readonly sheetNames: readonly string[];
  /** Whether the option `sheet` chooses it. Otherwise only its name does. */
  readonly hasSheetOption: boolean;
  fitOf(header: Row, below: readonly Row[]): number;
  /** Where given, a note names each other sheet that holds anything, unless this says that it is known. */
  isKnownSheet?(sheet: Worksheet): boolean;
}

interface Candidate {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly below: readonly Row[];
  readonly fit: number;
}

/** Headings are words, so a number counts against a row. */
const widthOf = ({ cells }: Row): number =>
  cells.filter(isFilled).length - cells.filter((cell) => isFilled(cell) && looksNumeric(cell)).length;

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

async function bestOfEach(sheets: readonly Sheet[], wanted: WantedTable): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const sheet of sheets) {
    const head = await sheet.head();
    const rows: Candidate[] = [];
    for (const [at, header] of head.entries()) {
      const below = head.slice(at + 1);
      const fit = wanted.fitOf(header, below);
      rows.push({ sheet, header, fit, below });
      if (fit === Fit.certain) break;
    }
    const found = best(rows);
    if (found) candidates.push(found);
  }
  return candidates;
}

const nameOf = ({ sheet }: Candidate): string => sheet.name ?? "";

async function chooseWorksheet(
  worksheets: readonly Worksheet[],
  wanted: WantedTable,
  options: ReadOptions,
): Promise<Candidate | undefined> {
  const visible = worksheets.filter(({ hidden }) => !hidden);
  const candidates = await bestOfEach(visible.length > 0 ? visible : worksheets, wanted);
  const usable = candidates.filter(({ fit }) => fit >= Fit.usable);
  const topFit = Math.max(...usable.map(({ fit }) => fit));
  const rivals = usable.filter(({ fit }) => fit === topFit);
  const [named] = wanted.sheetNames.flatMap((name) =>
    usable.filter((each) => sheetKey(nameOf(each)) === name),
  );
  const chosen = named ?? best(candidates);
  const rivalry = `the sheets ${quoteAll(rivals.map(nameOf))} each hold a ${wanted.noun}`;
  if (rivals.length > 1 && !named) {
    if (!wanted.hasSheetOption) refuse("", `${rivalry}; call the one to read ${quote(wanted.sheetNames[0])}`);
    const cure = { option: "sheet", value: nameOf(rivals[0]) };
    refuseAll({ path: "", message: `${rivalry}; choose one with ${spell(options, "sheet")}`, cure });
  }
  if (!chosen) return undefined;

  const isPassedOver = (other: Candidate): boolean =>
    wanted.isKnownSheet
      ? !wanted.isKnownSheet(other.sheet as Worksheet)
      : rivals.length > 1 && rivals.includes(other);
  const passedOver = candidates.filter((other) => other !== chosen && isPassedOver(other)).map(nameOf);
  if (passedOver.length > 0) {
    const cure = wanted.hasSheetOption ? `; to read another, give ${spell(options, "sheet")}` : "";
    const message = `the ${wanted.noun} is read from the sheet ${quote(nameOf(chosen))}, passing over ${quoteAll(passedOver)}`;
    note(options, "", message + cure);
  }
  return chosen;
}

/** Finds the sheet or the delimiter, and the header's row. The header may still lack columns. */
export async function findTable(book: Book, wanted: WantedTable, options: ReadOptions): Promise<Table> {
  let found: Candidate | undefined;
  if ("splits" in book) {
    if (options.sheet !== undefined)
      refuse("", `${spell(options, "sheet")} is for a workbook, but this is a text file`);
    const candidates = await bestOfEach(book.splits, wanted);
    const filledIn = ({ header }: Candidate): number => header.cells.filter(isFilled).length;
    found = best(candidates.sort((a, b) => filledIn(b) - filledIn(a)));
  } else if (options.sheet === undefined) found = await chooseWorksheet(book.worksheets, wanted, options);
  else [found] = await bestOfEach([sheetCalled(book.worksheets, options.sheet)], wanted);
  if (!found) refuse("", `there is no ${wanted.noun}: every cell is blank`);
  return new Table(found.sheet, found.header, found.below, options);
}
