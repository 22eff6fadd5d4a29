import { randomUUID } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import type { AppEnv, Services } from "./context.js";

const SAFE_REQUEST_ID = /^[\w.:=-]{1,128}$/;

/** Probes come every few seconds, and would drown the other lines. */
const QUIET_ROUTES = ["/health", "/ready", "/metrics"];

/** Gives each request an id, a log line and a count. None of them holds a key or a client's data. */
export function observe({ log, metrics }: Services): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    const started = performance.now();
    const offered = c.req.header("x-request-id") ?? "";
    const requestId = SAFE_REQUEST_ID.test(offered) ? offered : randomUUID();
    c.set("requestId", requestId);
    c.header("x-request-id", requestId);
    c.header("x-content-type-options", "nosniff");
    await next();

    const milliseconds = performance.now() - started;
    const { route = "unknown", errorCode: code } = c.var;
    const labels = { method: c.req.method, route, status: c.res.status };
    metrics.requests.inc(labels);
    metrics.requestSeconds.observe({ route }, milliseconds / 1000);
    const level = QUIET_ROUTES.includes(route) ? "debug" : "info";
    log[level]({ requestId, ...labels, code, milliseconds: Math.round(milliseconds * 10) / 10 }, "request");
  };
}
