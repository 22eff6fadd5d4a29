import { box } from "../charts/svg.js";
import { type Content, type Markup, pixels, tag } from "../markup/markup.js";

type CellStyle = "number" | "term" | "time" | "name" | "aside" | "bar";

/**
 * A heading and how its cells are set. A `term` stays on one line.
 * Phones leave out `aside`, `bar` and `desk`.
 */
export type Column = readonly [heading: Content, style?: CellStyle | `${CellStyle} desk`];

export interface Row {
  /** With fewer cells than columns, the last spans the rest. */
  readonly cells: readonly Content[];
  readonly style?: "total" | "stop" | "between" | "gap" | "chosen";
}

/** A table of up to this many rows is printed on one page. */
const SHORT_TABLE = 16;
/** A table of more columns is printed small, to fit the paper. */
const ROOMY_COLUMNS = 8;

function drawRow(columns: readonly Column[], { cells, style }: Row): Markup {
  const rest = columns.length - cells.length;
  return tag(
    "tr",
    { class: style },
    cells.map((cell, at) =>
      tag(
        "td",
        rest > 0 && at === cells.length - 1 ? { colspan: rest + 1 } : { class: columns[at][1] },
        cell,
      ),
    ),
  );
}

export function table(columns: readonly Column[], rows: readonly Row[]): Markup {
  const headings = columns.map(([heading, style]) => tag("th", { scope: "col", class: style }, heading));
  return tag(
    "div",
    { class: rows.length <= SHORT_TABLE ? "scroll short" : "scroll" },
    tag(
      "table",
      { class: columns.length > ROOMY_COLUMNS && "crowded" },
      tag("thead", {}, tag("tr", {}, headings)),
      tag(
        "tbody",
        {},
        rows.map((row) => drawRow(columns, row)),
      ),
    ),
  );
}

/** Bars for a `bar` column, one under another, on a scale that ends at `largest`. */
export function cellBars(largest: number, ...bars: (readonly [value: number, colour: string])[]): Markup {
  const thickness = bars.length > 1 ? 8 : 12;
  return tag(
    "svg",
    { height: bars.length * (thickness + 1), "aria-hidden": "true" },
    bars.map(([value, fill], at) => {
      const width = `${pixels(value > 0 ? Math.max(0.5, (value / largest) * 100) : 0)}%`;
      return box(0, at * (thickness + 1), 0, thickness, { width, fill });
    }),
  );
}

/** A longer word or phrase must be free to wrap, or its table would not fit the page. */
const LONGEST_UNBROKEN = { word: 12, phrase: 26 };

/** Text for a `name` column. It wraps only between its words, unless one of them is long. `content` is its markup. */
export function inWords(text: string, content: Content = text): Content {
  const isShort = text.split(" ").every(({ length }) => length <= LONGEST_UNBROKEN.word);
  return isShort ? tag("span", { class: "words" }, content) : text;
}

/** A date or a short name that stays on one line where there is room. A span may break at its "to". */
export function unbroken(text: string): Content {
  const isWhole = (part: string): boolean => /\S[ -]\S/.test(part) && part.length <= LONGEST_UNBROKEN.phrase;
  return text.split(/( to )/).map((part) => (isWhole(part) ? tag("span", { class: "whole" }, part) : part));
}
