/// <reference path="./saxen.d.ts" />

import { quote } from "@duewindow/core/internal";
import { Parser } from "saxen";
import { refuse } from "../faults.js";
import { FILE_LIMITS } from "../limits.js";
import { markedEncoding } from "../text/detect.js";
import { type Archive, refuseDamaged } from "./archive.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Hears of elements by their names without a prefix. Attribute values still hold their entities. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Asked now and then, so that the rest of a large part need not be read. */
  hasEnough?(): boolean;
}

/** Far more than a cell can hold. The parser would go over an unfinished token again with each chunk. */
const LONGEST_TOKEN_BYTES = 2_000_000;

const NAMED_ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder garbles characters past U+FFFF. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name, digits) => {
    if (name) return NAMED_ENTITIES[name];
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

const TAG = /<!\[CDATA\[.*?(?:\]\]>|$)|<\w(?:[^<>"']|"[^<"]*"|'[^<']*')*/gs;

/** XML allows spaces around an attribute's equals sign, but saxen drops such an attribute. */
function tightenAttributes(xml: string): string {
  if (!/\s=|=\s/.test(xml)) return xml;
  const tighten = (tag: string): string =>
    tag.replace(
      /("[^"]*"|'[^']*')|(\s+)(=\s*)?|=\s+/g,
      (_, value, space, equals) => value ?? (space && !equals ? space : "="),
    );
  return xml.replace(TAG, (tag) => (tag.startsWith("<!") ? tag : tighten(tag)));
}

/** Streams one XML part of a workbook through a visitor. */
export async function visitXml(archive: Archive, path: string, visitor: XmlVisitor): Promise<void> {
  const refuseXml = (): never => refuseDamaged(`${quote(path)} is not well-formed XML`);
  let depth = 0;
  let bytesSinceTag = 0;
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => {
    if (++depth > FILE_LIMITS.xmlDepth) {
      refuse("", `the workbook's XML is nested more than ${FILE_LIMITS.xmlDepth} levels deep`, "TOO_LARGE");
    }
    bytesSinceTag = 0;
    visitor.open(localName(name), () => attributes() || refuseXml());
  });
  parser.on("closeTag", (name) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on("text", (text) => visitor.text?.(decodeEntities(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", refuseXml);
  // saxen would go on without the broken attribute, and so read a cell without its type or its format.
  parser.on("warn", ({ message }) => /^missing (?:attribute value|closing)/.test(message) && refuseXml());

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  // The last tag of a chunk may be unfinished.
  let heldBack = "";
  for await (const chunk of archive.read(path)) {
    bytesSinceTag += chunk.length;
    if (bytesSinceTag > LONGEST_TOKEN_BYTES)
      refuse("", "a text in the workbook is too long for a cell", "TOO_LARGE");
    decoder ??= new TextDecoder(markedEncoding(chunk)?.match(/^utf-16.*/)?.[0]);
    const xml = heldBack + decoder.decode(chunk, { stream: true });
    const lastTag = Math.max(0, xml.lastIndexOf("<"));
    heldBack = xml.slice(lastTag);
    parser.write(tightenAttributes(xml.slice(0, lastTag)));
    if (visitor.hasEnough?.()) return;
  }
  parser.write(tightenAttributes(heldBack));
  parser.end();
  if (depth !== 0) refuseXml();
}
