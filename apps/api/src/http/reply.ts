import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { ApiError } from "../errors.js";
import type { RunView } from "../runs/runs.js";
import type { AppContext } from "./context.js";

export const JSON_TYPE = "application/json";
export const PROBLEM_TYPE = "application/problem+json";

const RETRY_AFTER_SECONDS = 1;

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
