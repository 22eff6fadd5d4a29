import { createHash, timingSafeEqual } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import { ApiError } from "../errors.js";
import type { AppEnv } from "./context.js";

/** Digests have one length, so comparing them shows nothing of a key's length either. */
const digestOf = (key: string): Buffer => createHash("sha256").update(key).digest();

/** Demands one of the keys, if there are any, and names the caller by its key's digest. */
export function authenticate(keys: readonly string[]): MiddlewareHandler<AppEnv> {
  const digests = keys.map(digestOf);

  function ownerOf(authorization = ""): string {
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (!token) throw new ApiError("UNAUTHORIZED", "send an API key as Authorization: Bearer <key>");
    const digest = digestOf(token);
    // Unlike `some`, `filter` does not stop at the first match.
    const matches = digests.filter((known) => timingSafeEqual(known, digest));
    if (matches.length === 0) throw new ApiError("UNAUTHORIZED", "the API key is not known");
    return digest.toString("hex");
  }

  return (c, next) => {
    c.set("owner", keys.length > 0 ? ownerOf(c.req.header("authorization")) : "");
    return next();
  };
}
