import { MIMEType } from "node:util";
import type { Config } from "../config.js";
import { ApiError } from "../errors.js";
import { XLSX_TYPE } from "../formats.js";
import type { RawBody } from "../pool/task.js";
import type { AppContext } from "./context.js";

export const FORM_TYPE = "multipart/form-data";

/** The content tells CSV from a workbook, so any label that clients give either will do. Windows calls CSV Excel's. */
const TABLE_TYPES = [
  "text/csv",
  "application/csv",
  "text/tab-separated-values",
  XLSX_TYPE,
  "application/vnd.ms-excel",
  "application/octet-stream",
];

const unsupported = (cause: string): ApiError => new ApiError("UNSUPPORTED_MEDIA_TYPE", cause);

function parseMediaType(header = ""): MIMEType | undefined {
  try {
    return new MIMEType(header);
  } catch {
    return undefined;
  }
}

function charsetOf(type: MIMEType): string | undefined {
  const charset = type.params.get("charset");
  try {
    return charset ? new TextDecoder(charset).encoding : undefined;
  } catch {
    throw unsupported("the charset of the Content-Type is not known; send UTF-8");
  }
}

/**
 * A browser asks before it sends another origin a key or any of the other types, but sends a form unasked. Without
 * this check, any page could put a server on its visitor's machine to work.
 */
function checkFormOrigin({ req }: AppContext, { corsOrigins }: Config): void {
  const origin = req.header("origin");
  if (origin === undefined || req.header("authorization")?.match(/^Bearer /i)) return;
  const isOwn =
    req.header("sec-fetch-site") === "same-origin" ||
    origin.replace(/^https?:\/\//, "") === req.header("host");
  if (isOwn || corsOrigins.includes(origin) || corsOrigins.includes("*")) return;
  throw unsupported("a page may send a form only from an origin in DUEWINDOW_CORS_ORIGINS");
}

/** What the headers say that a body is. @throws ApiError `UNSUPPORTED_MEDIA_TYPE` */
export function checkMediaType(c: AppContext, config: Config): Omit<RawBody, "bytes"> {
  const header = c.req.header("content-type");
  const type = parseMediaType(header);
  const essence = type?.essence ?? "";
  const isTable = TABLE_TYPES.includes(essence);
  if (!type || !(isTable || essence === FORM_TYPE || /^application\/(.+\+)?json$/.test(essence))) {
    throw unsupported(
      `the body must be sent with Content-Type: application/json, text/csv, ${XLSX_TYPE} or ${FORM_TYPE}`,
    );
  }
  if ((c.req.header("content-encoding") ?? "identity").toLowerCase() !== "identity") {
    throw unsupported("the body must not be compressed; leave out Content-Encoding");
  }
  if (essence !== FORM_TYPE) return { isTable, charset: charsetOf(type) };
  checkFormOrigin(c, config);
  return { form: header };
}
