import { type Cell, textOf } from "../grid/cell.js";

/** Makes a cell of a stored number, as its format shows it. */
export type NumberFormat = (value: number) => Cell;

const span = (from: number, to: number, code: string): [number, string][] =>
  Array.from({ length: to - from + 1 }, (_, at) => [from + at, code]);

/** The built-in formats that matter here, each by a code of its kind (ECMA-376, 18.8.30). */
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
    return { kind: "padded", text: prefix + digits.padStart(width, "0"), value };
  };
}

/** What a format code does to a number, where that changes how the cell must be read. */
export function numberFormat(code: string): NumberFormat | undefined {
  const [positive] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-]/gi, "").split(";");
  // Some writers leave a unit unquoted, as in `0.0 h`; no date has a digit placeholder before its letters.
  const letters = /^[^a-z]*[0#?]/i.test(positive) ? "" : positive;
  if (/[hs]/i.test(letters) && !/y/i.test(letters))
    return (value) => ({ kind: "time", text: clockText(value), value });
  if (/[ymd]/i.test(letters)) return (value) => ({ kind: "date", text: textOf(value), value });
  if (positive.includes("%")) return (value) => ({ kind: "percent", text: `${textOf(value * 100)}%`, value });
  return paddedFormat(code);
}
