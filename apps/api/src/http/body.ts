import { grouped } from "@duewindow/core/internal";
import type { Config } from "../config.js";
import { ApiError, disconnectedError } from "../errors.js";
import type { Bytes, RawBody } from "../pool/task.js";
import type { Ticket } from "./admission.js";
import type { AppContext } from "./context.js";
import { checkMediaType } from "./media-type.js";

function tooLarge(limit: number): ApiError {
  return new ApiError("TOO_LARGE", `the body is larger than the limit of ${grouped(limit)} bytes`);
}

/** What the headers say of a body, checked before the request takes a place in the queue. */
interface BodyHead {
  type: Omit<RawBody, "bytes">;
  length?: number;
}

export function checkBodyHead(c: AppContext, config: Config): BodyHead {
  const type = checkMediaType(c, config);
  const declared = c.req.header("content-length");
  if (Number(declared) > config.bodyBytes) throw tooLarge(config.bodyBytes);
  return { type, length: declared === undefined ? undefined : Number(declared) };
}

async function* chunksOf(c: AppContext): AsyncGenerator<Uint8Array> {
  try {
    // Node's own stream is faster than a web stream around it, and must stay open for a refusal to be sent.
    yield* c.env?.incoming.iterator({ destroyOnReturn: false }) ?? c.req.raw.body ?? [];
  } catch {
    const cutOff = c.env?.incoming.socket.errored;
    throw cutOff instanceof ApiError ? cutOff : disconnectedError();
  }
}

/** Copies each chunk once, as it arrives, into a buffer that can then move to a thread. */
export async function readBody(
  c: AppContext,
  head: BodyHead,
  limit: number,
  ticket: Ticket,
): Promise<RawBody> {
  ticket.reserve(head.length ?? 0);
  c.env?.inviteBody?.();
  // A resizable buffer grows in place, but is slower to make, so it serves only bodies of unknown length.
  const buffer =
    head.length === undefined ? new ArrayBuffer(0, { maxByteLength: limit }) : new ArrayBuffer(head.length);
  const bytes: Bytes = new Uint8Array(buffer);
  let filled = 0;
  for await (const chunk of chunksOf(c)) {
    const needed = filled + chunk.length;
    if (needed > limit) throw tooLarge(limit);
    if (buffer.resizable) {
      ticket.reserve(needed);
      buffer.resize(needed);
    }
    bytes.set(chunk, filled);
    filled = needed;
  }
  return { bytes: new Uint8Array(buffer, 0, filled), ...head.type };
}
