import { isUtf8 } from "node:buffer";
import { DuewindowError, parseJson } from "@duewindow/core";
import { ApiError } from "../errors.js";
import type { RawBody } from "./task.js";

/** What the first bytes give away: a byte-order mark, or the zero half of an ASCII character. */
function sniffCharset([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new ApiError("UNSUPPORTED_MEDIA_TYPE", "the body is UTF-32 or binary; send JSON in UTF-8");
  }
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return undefined;
}

/** Some clients label every body Latin-1 or ASCII. Real text in those is next to never valid UTF-8. */
function declaredCharset({ bytes, charset }: RawBody): string | undefined {
  return charset === "windows-1252" && isUtf8(bytes) ? "utf-8" : charset;
}

/** The text of a body. Bytes that its encoding does not allow are refused, so that no id changes unseen. */
export function decodeText(body: RawBody): string {
  const { bytes } = body;
  const decoder = new TextDecoder(sniffCharset(bytes) ?? declaredCharset(body), { fatal: true });
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Node 20 reads windows-1252 as Latin-1 unless it is asked to stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const cure =
      "send UTF-8, or name the encoding, as in Content-Type: application/json; charset=windows-1252";
    throw new ApiError("MALFORMED_JSON", `the body is not valid ${decoder.encoding.toUpperCase()}; ${cure}`);
  }
}

export function parseText(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof DuewindowError)) throw error;
    throw new ApiError(error.code === "INVALID_INPUT" ? "MALFORMED_JSON" : error.code, error.issues);
  }
}
