import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { grouped, quote } from "@duewindow/core/internal";
import { refuse } from "../faults.js";
import { FILE_LIMITS } from "../limits.js";
import { type MessageOptions, spell } from "../options.js";
import { isMostlyUtf8, legacyEncodings, markedEncoding, unmarkedUtf16 } from "./detect.js";
import { refuseForeignFile } from "./signature.js";

/** The options of `decodeText`. */
export interface DecodeOptions extends MessageOptions {
  /** The encoding of a file that has no byte-order mark, by any name that `TextDecoder` knows. */
  encoding?: string;
}

const cureFor = (options: DecodeOptions): string =>
  `save the file as UTF-8, or name its encoding with ${spell(options, "encoding")}`;

const lineAt = (text: string, offset: number): string =>
  `line ${text.slice(0, offset).split(/\r\n?|\n/).length}`;

export function refuseBinary(text: string): void {
  const at = text.indexOf("\0");
  if (at >= 0)
    refuse(lineAt(text, at), "there is a NUL character, so this is not a text file such as JSON or CSV");
}

function standardName(label: string, options: DecodeOptions): string {
  try {
    return new TextDecoder(label.replace(/^cp-?936$/i, "gbk").replace(/^latin-1$/i, "latin1")).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1252 or gb18030";
    return refuse(
      "",
      `${quote(label)} is not a known encoding; give ${spell(options, "encoding")} a name such as ${examples}`,
    );
  }
}

function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === "utf-8") return isUtf8(bytes) ? bytes.toString() : undefined;
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1, which has no € and no curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function refuseAs(bytes: Buffer, encoding: string, options: DecodeOptions): never {
  const text = new TextDecoder(encoding).decode(bytes);
  return refuse(
    lineAt(text, text.indexOf("\ufffd")),
    `the text is not valid ${encoding}; ${cureFor(options)}`,
  );
}

function decodeLegacy(bytes: Buffer, options: DecodeOptions): string {
  const bytesAsText = bytes.toString("latin1");
  if (isMostlyUtf8(bytesAsText)) refuseAs(bytes, "utf-8", options);
  for (const encoding of legacyEncodings(bytesAsText)) {
    const text = decodeAs(bytes, encoding);
    if (text === undefined || /[\x80-\x9f]/.test(text)) continue;
    const at = text.search(/\P{ASCII}/u);
    const sample = /\w*\P{ASCII}[\p{L}\d]*/u.exec(text.slice(Math.max(0, at - 12), at + 12))?.[0] ?? "";
    const message = `not UTF-8, so read as ${encoding}; if ${quote(sample)} looks wrong, give ${spell(options, "encoding")}`;
    options.onWarning?.({ path: "", message });
    return text;
  }
  const place = lineAt(bytesAsText, bytesAsText.search(/[\x80-\xff]/));
  return refuse(place, `the text is not UTF-8, UTF-16, Windows-1252 or GB18030; ${cureFor(options)}`);
}

function decode(bytes: Buffer, options: DecodeOptions): string {
  const stated = options.encoding === undefined ? undefined : standardName(options.encoding, options);
  const encoding = markedEncoding(bytes) ?? stated ?? unmarkedUtf16(bytes);
  if (encoding === "utf-32") refuse("", "the file is UTF-32; save it as UTF-8");
  if (encoding) return decodeAs(bytes, encoding) ?? refuseAs(bytes, encoding, options);
  if (isAscii(bytes)) return bytes.toString("latin1");
  if (bytes.includes(0)) refuseBinary(bytes.toString("latin1"));
  return decodeAs(bytes, "utf-8") ?? decodeLegacy(bytes, options);
}

/**
 * A file's bytes as text, without a byte-order mark. UTF-8 and UTF-16 are recognised. Windows-1252 and
 * GB18030 are inferred, with a warning.
 *
 * @throws DuewindowError where the bytes are not text in any of these, or are past `FILE_LIMITS.bytes`.
 * @example
 * const problem = parseJson(decodeText(await readFile("problem.json")));
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  if (bytes.length > FILE_LIMITS.bytes) {
    refuse("", `the file is larger than the limit of ${grouped(FILE_LIMITS.bytes)} bytes`, "TOO_LARGE");
  }
  refuseForeignFile(bytes);
  const text = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
  return text.startsWith("\ufeff") ? text.replace(/^\ufeff+/, "") : text;
}
