import { type Cell, textOf } from "../grid/cell.js";
import { type DateSystem, textOfSerial } from "../read/date-text.js";
import { unitCalled } from "../read/units.js";

/** Makes a cell of a stored number, as its format shows it. */
export type NumberFormat = (value: number) => Cell;

const span = (from: number, to: number, code: string): [number, string][] =>
  Array.from({ length: to - from + 1 }, (_, at) => [from + at, code]);

/** The built-in formats that matter here, each by a code of its sort (ECMA-376, 18.8.30). */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  [2, "0.00"],
  ...span(9, 10, "0%"),
  ...span(14, 17, "yyyy-mm-dd"),
  ...span(18, 21, "h:mm"),
  [22, "yyyy-mm-dd"],
  ...span(27, 31, "yyyy-mm-dd"),
  ...span(32, 35, "h:mm"),
  [36, "yyyy-mm-dd"],
  ...span(45, 47, "h:mm"),
  ...span(50, 58, "yyyy-mm-dd"),
]);

const MINUTES_PER_DAY = 1440;
const LITERAL = /"([^"]*)"|\\(.)/g;

function clockText(days: number): string {
  const minutes = Math.round(days * MINUTES_PER_DAY);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** Formats such as `000`, `0.00` and `"J-"000`, with which a number stands for a name. */
function paddedFormat(code: string): NumberFormat | undefined {
  const match = /^((?:"[^"]*"|\\.)*)(0+)(?:\.(0{1,20}))?$/.exec(code);
  if (!match || code === "0") return undefined;
  const [, literals, whole, decimals = ""] = match;
  const prefix = literals.replace(LITERAL, "$1$2");
  const width = whole.length + (decimals ? decimals.length + 1 : 0);
  return (value) => {
    const digits = value.toFixed(decimals.length);
    if (value < 0 || Number(digits) !== value) return value;
    return { type: "padded", text: prefix + digits.padStart(width, "0"), value };
  };
}

/** Formats such as `0.0" h"` and `0 min`, which show a unit of time after the number. */
function measureFormat(code: string): NumberFormat | undefined {
  const [positive] = code.replace(/[_*].|\[[^\]]*\]/g, "").split(";");
  const word = /(?:[0#?]|^general)([^0#?]+)$/i.exec(positive)?.[1].replace(LITERAL, "$1$2").trim();
  if (!word || !unitCalled(word)) return undefined;
  return (value) => ({ type: "measure", text: `${textOf(value)} ${word}`, value });
}

/** What a format code does to a number, where that changes how the cell must be read. */
export function numberFormat(code: string, system: DateSystem): NumberFormat | undefined {
  const [positive] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-]/gi, "").split(";");
  // Writers leave units and currencies unquoted, as in `CHF #,##0.00`. A date's only digit placeholders are
  // its fractions of a second.
  const letters = /[0#?]/.test(positive.replace(/s\]?[.,]0+/gi, "s")) ? "" : positive;
  const hasClock = /[hs]|\[m+\]/i.test(letters);
  // A clock with a day but no month or year, as in `d h:mm`, is an elapsed time.
  if (hasClock && !/y|mmm|d[-/. ]*m|m[-/. ]*d/i.test(letters))
    return (value) => ({ type: "time", text: clockText(value), value });
  if (/[ymd]/i.test(letters))
    return (value) => ({ type: "date", text: textOfSerial(value, system) ?? textOf(value), value });
  if (positive.includes("%")) return (value) => ({ type: "percent", text: `${textOf(value * 100)}%`, value });
  return measureFormat(code) ?? paddedFormat(code);
}
