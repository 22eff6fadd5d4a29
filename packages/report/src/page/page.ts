import type { Settings } from "@duewindow/core";
import { sha256 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { type Content, Markup, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { SCRIPT } from "./script.js";
import { STYLES } from "./styles.js";

// Browsers and Node both have it, but it is not part of the language.
declare function btoa(bytes: string): string;

/** What every report needs besides its result. */
export interface ReportOptions {
  /** The problem's settings, from `settingsOf(problem)`. */
  readonly settings: Settings;
  /** The page's heading. By default it names the kind of report. */
  readonly title?: string;
}

const hashOf = (source: string): string =>
  `'sha256-${btoa(String.fromCharCode(...sha256(utf8ToBytes(source))))}'`;

/** Nothing may load, and only this package's own style sheet and script may apply. */
function securityPolicy(): string {
  return `default-src 'none'; style-src ${hashOf(STYLES)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;
}

/** A whole document. `kind` names the report, and `facts` say what it covers. */
export function page(
  kind: string,
  title: string | undefined,
  facts: readonly string[],
  ...content: Content[]
): string {
  const heading = title?.trim() ? displayName(title) : kind;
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
      tag("p", {}, [...(heading === kind ? [] : [kind]), ...facts].join(" · ")),
    ),
    content,
    tag(
      "footer",
      {},
      "Made with duewindow. Times and costs are in the units of the input, rounded for reading.",
    ),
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
