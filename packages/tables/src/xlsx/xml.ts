/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import { quote, refuse } from "../faults.js";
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

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of archive.read(path)) {
    bytesSinceTag += chunk.length;
    if (bytesSinceTag > LONGEST_TOKEN_BYTES)
      refuse("", "a text in the workbook is too long for a cell", "TOO_LARGE");
    decoder ??= new TextDecoder(markedEncoding(chunk)?.match(/^utf-16.*/)?.[0]);
    parser.write(decoder.decode(chunk, { stream: true }));
    if (visitor.hasEnough?.()) return;
  }
  parser.end();
  if (depth !== 0) refuseXml();
}
