import { printable, type Screen, type Style } from "./style.js";

export type Column = readonly [heading: string, align?: "right"];

/** A row of cells, or a line that stands across the columns. */
export type Row = { readonly cells: readonly string[]; readonly style?: Style } | string;

const GAP = "  ";
/** A longer cell pushes its own row along, and leaves the others alone. */
const WIDEST_COLUMN = 48;

const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Loading the tables of character widths takes longer than solving a small problem. */
async function measureFor(rows: readonly Row[]): Promise<(text: string) => number> {
  if (rows.every((row) => typeof row === "string" || row.cells.every(isAscii))) return (text) => text.length;
  const { default: stringWidth } = await import("string-width");
  return (text) => (isAscii(text) ? text.length : stringWidth(text));
}

/** Aligned lines, in which no cell can act on the terminal. */
export async function tableLines(
  columns: readonly Column[],
  body: readonly Row[],
  { paint }: Screen,
): Promise<string[]> {
  const rows: Row[] = [{ cells: columns.map(([heading]) => heading), style: "bold" }, ...body];
  const measure = await measureFor(rows);
  const widths = columns.map(() => 0);
  for (const row of rows) {
    if (typeof row === "string") continue;
    for (const [at, cell] of row.cells.entries()) {
      widths[at] = Math.max(widths[at], Math.min(WIDEST_COLUMN, measure(printable(cell))));
    }
  }
  const pad = (cell: string, at: number): string => {
    const text = printable(cell);
    const space = " ".repeat(Math.max(0, widths[at] - measure(text)));
    return columns[at][1] === "right" ? space + text : text + space;
  };
  return rows.map((row) => {
    if (typeof row === "string") return paint("dim", row);
    const line = row.cells.map(pad).join(GAP).trimEnd();
    return row.style ? paint(row.style, line) : line;
  });
}

/** Blocks of lines, with a blank line between those that have any. */
export function paragraphs(...blocks: (readonly string[])[]): string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, at) => (at === 0 ? block : ["", ...block]));
}
