/** A workbook's cell that shows something other than what it stores. */
interface SpecialCell {
  /** A `date` has ISO 8601 as its text, a `time` counts days, and a `measure` shows a unit of time. */
  readonly type: "padded" | "percent" | "date" | "time" | "measure" | "error" | "uncalculated";
  readonly text: string;
  readonly value: number;
}

/** Text is trimmed, and a blank cell is the empty text. */
export type Cell = string | number | SpecialCell;

const INVISIBLE = /[\s\u200b\u200e\u200f\u2060]/;

/** Text without the spaces and invisible marks that pasting leaves at its ends. */
export function tidy(text: string): string {
  const isMargin = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return (code <= 32 || code > 126) && INVISIBLE.test(text[at]);
  };
  let start = 0;
  let end = text.length;
  while (start < end && isMargin(start)) start++;
  while (start < end && isMargin(end - 1)) end--;
  return text.slice(start, end);
}

/** One spelling for texts that look alike: any spaces as one, plain quotes and dashes, and composed accents. */
export function asSeen(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text;
  return text
    .normalize()
    .replace(/\s+/g, " ")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑–—]/g, "-");
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && cell !== "";

/** What a cell shows. A spreadsheet keeps 15 digits of a number. */
export function textOf(cell: Cell = ""): string {
  if (typeof cell === "string") return cell;
  if (typeof cell !== "number") return cell.text;
  return String(Number.isInteger(cell) ? cell : tidied(cell));
}

/** Why a cell holds nothing that can be read, if that is so. */
export function brokenCell(cell: Cell | undefined): string | undefined {
  if (typeof cell !== "object") return undefined;
  if (cell.type === "error") return `the cell shows the error ${cell.text}; mend its formula`;
  return cell.type === "uncalculated"
    ? "the formula has no saved result; open the workbook in a spreadsheet and save it again"
    : undefined;
}

/** The letters of a column, counted from 0. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** A figure without the noise of binary arithmetic: 400 pieces of 0.7 minutes take 280, and not 279.99999999999994. */
export const tidied = (value: number): number => Number(value.toPrecision(15));
