import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { ApiError } from "../errors.js";
import { FORMATS, FORMATS_WITHOUT_NOTES, type Format, TABLE_FORMATS } from "../formats.js";
import type { Output } from "../pool/task.js";
import type { RunView } from "../runs/runs.js";
import type { AppContext } from "./context.js";

export const JSON_TYPE = "application/json";
export const PROBLEM_TYPE = "application/problem+json";

const RETRY_AFTER_SECONDS = 1;

/** Proxies commonly refuse a reply whose headers have more than 4 KB in all. */
const LONGEST_NOTES_HEADER = 3000;

/** A JSON list in ASCII, so that no text of the client's can break the header. */
function notesHeader(notes: readonly string[]): string {
  const toAscii = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  for (let kept = notes.length; ; kept--) {
    const rest =
      kept < notes.length
        ? [`${notes.length - kept} more; ask for JSON, HTML or xlsx to read them all.`]
        : [];
    const header = JSON.stringify([...notes.slice(0, kept), ...rest]).replace(/[^ -~]/g, toAscii);
    if (header.length <= LONGEST_NOTES_HEADER) return header;
  }
}

/** A thread's output, byte for byte. `name` is for a file that a browser saves. */
export function outputReply(
  c: AppContext,
  { bytes, notes = [] }: Output,
  name: string,
  format: Format = "json",
): Response {
  if (notes.length > 0 && FORMATS_WITHOUT_NOTES.includes(format))
    c.header("duewindow-notes", notesHeader(notes));
  if (TABLE_FORMATS.some((table) => table === format))
    c.header("content-disposition", `attachment; filename="${name}.${format}"`);
  return c.body(bytes, 200, FORMATS[format]);
}

export function errorReply(c: AppContext, error: ApiError): Response {
  const details = error.toProblemDetails();
  c.set("errorCode", error.code);
  if (details.status === 503) c.header("retry-after", String(RETRY_AFTER_SECONDS));
  return c.body(JSON.stringify(details), details.status as ContentfulStatusCode, {
    "content-type": PROBLEM_TYPE,
  });
}

/** Splices a run's stored result into its reply as bytes. */
export function runReply(c: AppContext, { status, result }: RunView): Response {
  c.header("cache-control", "no-store");
  if (!result) return c.json(status);

  const opening = Buffer.from(`${JSON.stringify(status).slice(0, -1)},"result":`);
  const closing = Buffer.from("}");
  const headers = {
    "content-type": JSON_TYPE,
    "content-length": String(opening.length + result.length + closing.length),
  };
  if (result instanceof Uint8Array) return c.body(Buffer.concat([opening, result, closing]), 200, headers);

  const pieces = async function* (): AsyncGenerator<Uint8Array> {
    try {
      yield opening;
      yield* result.chunks;
      yield closing;
    } catch {
      // The status has been sent, so only a broken connection can tell the client.
      c.env?.outgoing.destroy();
    }
  };
  return c.body(ReadableStream.from(pieces()), 200, headers);
}
