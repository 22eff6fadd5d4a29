import type { Drawing } from "../charts/svg.js";
import { WIDTHS } from "../charts/theme.js";
import { type Content, type Markup, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { countOf } from "../text/numbers.js";

export function section(heading: string, ...content: Content[]): Markup {
  return tag("section", {}, tag("h2", {}, heading), content);
}

export const paragraph = (...sentences: string[]): Markup => tag("p", {}, sentences.join(" "));

export const note = (...sentences: string[]): Markup => tag("p", { class: "note" }, sentences.join(" "));

/** Blocks two abreast, or one under another on a phone. */
export const pair = (...blocks: Content[]): Markup => tag("div", { class: "pair" }, blocks);

interface FigureOptions {
  readonly heading?: string;
  readonly caption?: string;
  /** It stands in a `pair`. */
  readonly half?: boolean;
}

/** A chart, drawn a second time for phones, where a shrunken copy could not be read. */
export function figure(draw: Drawing, { heading, caption, half }: FigureOptions = {}): Markup {
  return tag(
    "figure",
    {},
    heading && tag("h3", {}, heading),
    tag("div", { class: "desk" }, draw(half ? WIDTHS.half : WIDTHS.full)),
    tag("div", { class: "phone" }, draw(WIDTHS.phone)),
    caption && tag("figcaption", {}, caption),
  );
}

/** These two keep the size of a page bounded, whatever notes a result carries. */
const MOST_NOTES = 100;
const LONGEST_NOTE = 2000;

/** A browser would break a line after the hyphens of a flag such as --unit. The odd parts are the flags. */
const withWholeFlags = (text: string): Content =>
  text.split(/(?<= )(--[a-z-]{1,30})/).map((part, at) => (at % 2 === 1 ? tag("code", {}, part) : part));

/** What was guessed or left out on the way to a result. It comes first, since all else rests on it. */
export function notesBlock(notes: readonly string[] = []): Content {
  const texts = notes.slice(0, MOST_NOTES).map((text) => displayName(text, LONGEST_NOTE));
  if (notes.length > MOST_NOTES) texts.push(`And ${countOf(notes.length - MOST_NOTES, "more note")}.`);
  return (
    notes.length > 0 &&
    tag(
      "aside",
      { class: "notes" },
      texts.map((text) => tag("p", {}, tag("strong", {}, "Note: "), withWholeFlags(text))),
    )
  );
}

export interface Summary {
  readonly findings: readonly Content[];
  /** Whether the findings are proved, in a sentence. */
  readonly verdict: string;
  readonly proved: boolean;
  /** Names and values; the first is the headline. */
  readonly figures: readonly (readonly [string, string])[];
}

/** The top of a report: all that a reader in a hurry needs. */
export function summary({ findings, verdict, proved, figures }: Summary): Markup {
  const items = findings.filter(Boolean).map((finding) => tag("li", {}, finding));
  const terms = figures.map(([name, value]) => tag("div", {}, tag("dt", {}, name), tag("dd", {}, value)));
  return tag(
    "div",
    { class: "summary" },
    tag("div", {}, tag("ul", {}, items), tag("p", { class: proved ? "verdict" : "verdict doubt" }, verdict)),
    terms.length > 0 && tag("dl", {}, terms),
  );
}
