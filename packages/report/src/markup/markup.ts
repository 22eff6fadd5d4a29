/** Finished HTML or SVG. Anything else that is put into an element is escaped, so users' text stays text. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What an element can hold. `false` and `undefined` leave nothing, for parts that are not always there. */
export type Content = Markup | string | false | undefined | readonly Content[];

/** A number is a length on the page, and is rounded. */
export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

// What XML forbids, other control characters, and the codes that reverse the text around them.
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&#34;" };

function escapeText(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd").replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function render(content: Content): string {
  if (!content) return "";
  if (typeof content === "string") return escapeText(content);
  return content instanceof Markup ? content.source : content.map(render).join("");
}

/** A length on the page, to a hundredth of a pixel. */
export const pixels = (length: number): string => String(Math.round(length * 100) / 100);

/** An element, written so that it means the same in HTML and in XML. */
export function tag(name: string, attributes: Attributes, ...content: Content[]): Markup {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    opening += ` ${key}="${typeof value === "number" ? pixels(value) : escapeText(value)}"`;
  }
  return new Markup(name === "meta" ? `<${opening}/>` : `<${opening}>${render(content)}</${name}>`);
}
