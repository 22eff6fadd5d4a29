import { timingSafeEqual } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import { ANYONE, type Client, digestOf, idOfKey } from "../config/clients.js";
import { ApiError } from "../errors.js";
import type { Caller } from "../runs/runs.js";
import type { AppContext, AppEnv } from "./context.js";

/** RFC 6750, section 3: a challenge has at least one parameter, and an error code only if a token was sent. */
const CHALLENGE = 'Bearer realm="duewindow"';

/** A client also owns the runs that its keys made before they were given its name. */
function callerOf({ id, keys }: Client): Caller {
  return { id, owners: [...new Set([id, ...keys.map(idOfKey)])] };
}

/** Demands one of the clients' keys, if they have any, and names the caller. */
export function authenticate(clients: readonly Client[]): MiddlewareHandler<AppEnv> {
  // Digests have one length, so comparing them shows nothing of a key's length either.
  const known = clients.flatMap((client) =>
    client.keys.map((key) => ({ digest: digestOf(key), caller: callerOf(client) })),
  );
  const anyone = callerOf({ id: ANYONE, keys: [] });

  function identify(c: AppContext): Caller {
    const token = /^Bearer +(\S+)$/i.exec(c.req.header("authorization") ?? "")?.[1];
    if (!token) {
      c.header("www-authenticate", CHALLENGE);
      throw new ApiError("UNAUTHORIZED", "send an API key as Authorization: Bearer <key>");
    }
    const digest = digestOf(token);
    // Unlike `find`, `filter` does not stop at the first match.
    const [match] = known.filter((key) => timingSafeEqual(key.digest, digest));
    if (match) return match.caller;
    c.header("www-authenticate", `${CHALLENGE}, error="invalid_token"`);
    throw new ApiError("UNAUTHORIZED", "the API key is not known");
  }

  return (c, next) => {
    c.set("caller", known.length > 0 ? identify(c) : anyone);
    return next();
  };
}
