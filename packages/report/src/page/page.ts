import { sha256 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { type Content, Markup, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import type { Context } from "../view/context.js";
import { SCRIPT } from "./script.js";
import { STYLES } from "./styles.js";

// Browsers and Node both have it, but it is not part of the language.
declare function btoa(bytes: string): string;

/** What every report needs besides its result. */
export interface ReportOptions extends Context {
  /** The page's heading. By default it says which report this is. */
  readonly title?: string;
}

const hashOf = (source: string): string =>
  `'sha256-${btoa(String.fromCharCode(...sha256(utf8ToBytes(source))))}'`;

/** Nothing may load, and only this package's own style sheet and script may apply. */
function securityPolicy(): string {
  return `default-src 'none'; style-src ${hashOf(STYLES)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;
}

interface Header {
  /** Which report this is. */
  readonly name: string;
  readonly title?: string;
  /** What it covers. */
  readonly facts: readonly string[];
  readonly isDated?: boolean;
}

/** A whole document. */
export function page({ name, title, facts, isDated }: Header, ...content: Content[]): string {
  const heading = title?.trim() ? displayName(title) : name;
  const units = isDated
    ? "Times are to the minute, and lengths of time count working time only. Costs are rounded for reading."
    : "Times and costs are in the units of the input, rounded for reading.";
  const head = tag(
    "head",
    {},
    tag("meta", { charset: "utf-8" }),
    tag("meta", { "http-equiv": "Content-Security-Policy", content: securityPolicy() }),
    tag("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    tag("title", {}, heading),
    tag("style", {}, new Markup(STYLES)),
  );
  const main = tag(
    "main",
    {},
    tag(
      "header",
      {},
      tag("h1", {}, heading),
      tag("p", {}, [...(heading === name ? [] : [name]), ...facts].join(" · ")),
    ),
    content,
    tag("footer", {}, `Made with duewindow. ${units}`),
  );
  const body = tag(
    "body",
    {},
    main,
    tag("div", { id: "details", role: "tooltip", hidden: "" }),
    tag("script", {}, new Markup(SCRIPT)),
  );
  return `<!doctype html>\n${tag("html", { lang: "en" }, head, body).source}\n`;
}
