import { grouped, quote } from "@duewindow/core/internal";
import { refuse } from "../faults.js";
import { columnLetters } from "../grid/cell.js";
import { FILE_LIMITS } from "../limits.js";
import { serialOfText } from "../read/date-text.js";
import type { OutputTable, Value } from "../write/table.js";
import { MAIN, PROLOGUE, Style } from "./parts.js";
import { escapeText } from "./text.js";

const CHUNK_LENGTH = 1 << 18;
const LONGEST_TEXT = 32_767;
const WIDTH = { least: 10, number: 13, date: 16, most: 80, margin: 2 };

const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0">' +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

export interface Survey {
  readonly rows: number;
  readonly columns: readonly { width: number; hasNumbers: boolean; hasText: boolean }[];
}

/** East Asian characters take the room of two. */
const widthOf = (text: string): number =>
  text.length + (text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);

const ANY_DATE = /^(?:19[7-9]|[2-9]\d\d)\d-\d\d-\d\d(?:T\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]+)?)?$/;
const WALL_CLOCK_DATE = /^(?:19[7-9]|[2-9]\d\d)\d-\d\d-\d\d(?:T(?!00:00(?::00)?$)\d\d:\d\d(?::\d\d)?)?$/;

/** Tells which of a table's texts become date cells. */
function dateTest({
  columns,
  dateColumns = [],
  dropsOffsets,
}: OutputTable): (value: Value, at: number) => boolean {
  const holdsDates = columns.map((heading) => dateColumns.includes(heading));
  const pattern = dropsOffsets ? ANY_DATE : WALL_CLOCK_DATE;
  return (value, at) =>
    holdsDates[at] && typeof value === "string" && pattern.test(value) && !Number.isNaN(serialOfText(value));
}

/** Measures a table, and refuses one that a spreadsheet could not open. */
export function survey(table: OutputTable): Survey {
  const columns = table.columns.map((heading) => ({
    width: widthOf(heading),
    hasNumbers: false,
    hasText: false,
  }));
  const isDate = dateTest(table);
  let rows = 1;
  for (const row of table.rows()) {
    if (++rows > FILE_LIMITS.sheetRows) {
      refuse(
        "",
        `a sheet holds at most ${grouped(FILE_LIMITS.sheetRows)} rows; write CSV or JSON instead`,
        "TOO_LARGE",
      );
    }
    for (const [at, column] of columns.entries()) {
      const value = row[at];
      if (isDate(value, at)) {
        column.hasNumbers = true;
        column.width = Math.max(column.width, WIDTH.date);
      } else if (typeof value === "string") {
        if (value.length > LONGEST_TEXT)
          refuse("", `${quote(value)} is too long for a cell; write CSV or JSON instead`, "TOO_LARGE");
        column.hasText = true;
        column.width = Math.max(column.width, widthOf(value));
      } else if (value !== null) {
        column.hasNumbers = true;
        if (column.width < WIDTH.number)
          column.width = Math.max(column.width, Math.min(WIDTH.number, String(value).length));
      }
    }
  }
  return { rows, columns };
}

function cellXml(reference: string, value: Value, style: number): string {
  if (value === null) return "";
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  if (typeof value === "boolean") return `<c r="${reference}" t="b"><v>${+value}</v></c>`;
  const space = value === value.trim() ? "" : ' xml:space="preserve"';
  // A note is longer than any column.
  const shown = value.length > WIDTH.most && style === Style.general ? Style.wrapped : style;
  return `<c r="${reference}" s="${shown}" t="inlineStr"><is><t${space}>${escapeText(value)}</t></is></c>`;
}

const dateXml = (reference: string, text: string): string =>
  `<c r="${reference}" s="${text.includes("T") ? Style.moment : Style.day}"><v>${serialOfText(text)}</v></c>`;

export function* sheetXml(table: OutputTable, { rows, columns }: Survey): Generator<string> {
  const letters = columns.map((_, at) => columnLetters(at));
  const isDate = dateTest(table);
  const rowXml = (number: number, values: readonly Value[], styles: readonly number[]): string => {
    let xml = `<row r="${number}">`;
    for (let at = 0; at < letters.length; at++) {
      const [reference, value] = [letters[at] + number, values[at] ?? null];
      xml += isDate(value, at) ? dateXml(reference, String(value)) : cellXml(reference, value, styles[at]);
    }
    return `${xml}</row>`;
  };
  const widths = columns.map(({ width, hasNumbers, hasText }, at) => {
    const shown = Math.min(WIDTH.most, Math.max(WIDTH.least, width + WIDTH.margin));
    // A name typed into a new row, such as 007, stays text too.
    const style = hasText && !hasNumbers ? Style.text : Style.general;
    return `<col min="${at + 1}" max="${at + 1}" width="${shown}" style="${style}" customWidth="1"/>`;
  });
  const headingStyles = columns.map(({ hasText }) => (hasText ? Style.textHeading : Style.numberHeading));
  const textStyles = columns.map(({ hasNumbers }) => (hasNumbers ? Style.general : Style.text));

  let chunk =
    `${PROLOGUE}<worksheet xmlns="${MAIN}"><dimension ref="A1:${letters.at(-1)}${rows}"/>${FROZEN_HEADER}` +
    `<cols>${widths.join("")}</cols><sheetData>${rowXml(1, table.columns, headingStyles)}`;
  let number = 1;
  for (const row of table.rows()) {
    chunk += rowXml(++number, row, textStyles);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}</sheetData></worksheet>`;
}
