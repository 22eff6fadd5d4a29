import { grouped } from "@duewindow/core/internal";
import Papa from "papaparse";
import { refuse } from "../faults.js";
import { isFilled, tidy } from "../grid/cell.js";
import type { Row, Sheet, Size } from "../grid/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { refuseBinary } from "../text/decode.js";
import { refuseMarkup } from "../text/signature.js";
import { unguard } from "./guard.js";

const DELIMITERS = [",", ";", "\t", "|"];
const SEP_LINE = /^"?sep=([^\n"])"?[,;\t ]*(?=\n|$)/i;
const QUOTE_CURE = 'put the whole cell in quotes, and write a quote inside it as ""';

function checkShape(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const next = text.indexOf("\n", start) + 1 || text.length + 1;
    if (next - 1 - start > FILE_LIMITS.lineLength) {
      refuse(
        `line ${line}`,
        `longer than the limit of ${grouped(FILE_LIMITS.lineLength)} characters`,
        "TOO_LARGE",
      );
    }
    if (line > FILE_LIMITS.lines) {
      refuse("", `there are more lines than the limit of ${grouped(FILE_LIMITS.lines)}`, "TOO_LARGE");
    }
    start = next;
  }
}

/** People type a space after the delimiter, and the parser would then take a quote for part of the text. */
function dropSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(new RegExp(`(^|\\n|${mark}) *("[^"]*(?:""[^"]*)*")`, "g"), "$1$2");
}

/** Visits the filled rows until `visit` returns false. */
function split(text: string, delimiter: string, visit: (row: Row, fault?: Papa.ParseError) => boolean): void {
  let number = 0;
  Papa.parse<string[]>(dropSpacesBeforeQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    // The fast mode holds every line at once.
    fastMode: false,
    step: ({ data: cells, errors }, parser) => {
      number++;
      for (let at = 0; at < cells.length; at++) cells[at] = unguard(tidy(cells[at]));
      if (cells.some(isFilled) && !visit({ number, cells }, errors[0])) parser.abort();
    },
  });
}

const [QUOTE, NEWLINE, SPACE] = [34, 10, 32];

/** Counts without splitting, which is some thirty times as fast. Quotes count only at the start of a cell. */
function measure(text: string, delimiter: string): Size {
  const separator = delimiter.charCodeAt(0);
  let rows = 0;
  let cells = 0;
  let cellsInLine = 1;
  let isFilledLine = false;
  let isCellStart = true;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (code === NEWLINE) {
      if (isFilledLine) {
        rows++;
        cells += cellsInLine;
      }
      cellsInLine = 1;
      isFilledLine = false;
      isCellStart = true;
    } else if (code === separator) {
      cellsInLine++;
      isCellStart = true;
    } else if (code === QUOTE && isCellStart) {
      const end = text.indexOf('"', at + 1);
      if (end > at + 1) isFilledLine = true;
      at = Math.max(at, end);
    } else if (code > SPACE) {
      isFilledLine = true;
      isCellStart = false;
    }
  }
  return { rows, cells };
}

function csvSheet(text: string, delimiter: string): Sheet {
  let size: Size | undefined;
  return {
    delimiter,
    measure() {
      size ??= measure(text, delimiter);
      return size;
    },
    async head() {
      const rows: Row[] = [];
      split(
        text.slice(0, FILE_LIMITS.lineLength),
        delimiter,
        (row) => rows.push(row) < FILE_LIMITS.headerRows,
      );
      return rows;
    },
    async scan(visit) {
      split(text, delimiter, (row, fault) => {
        if (fault) {
          const cause =
            fault.code === "MissingQuotes" ? "a quote is never closed" : "text follows a closing quote";
          refuse(`row ${row.number}`, `${cause}; ${QUOTE_CURE}`);
        }
        visit(row);
        return true;
      });
    },
  };
}

/** A text as a table, once for each delimiter that it may have. The header will tell which is right. */
export function csvSheets(source: string): Sheet[] {
  // Old DOS programs end a file with Ctrl-Z.
  const body = source.slice(source.startsWith("\ufeff") ? 1 : 0, source.endsWith("\x1a") ? -1 : undefined);
  const text = body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
  refuseMarkup(text);
  checkShape(text);
  refuseBinary(text);
  const stated = SEP_LINE.exec(text);
  if (stated) return [csvSheet(text.slice(stated[0].length), stated[1])];
  return DELIMITERS.map((delimiter) => csvSheet(text, delimiter));
}
