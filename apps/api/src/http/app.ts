import { Hono } from "hono";
import { cors } from "hono/cors";
import { ApiError, internalError } from "../errors.js";
import { describeFault } from "../fault.js";
import { openApiDocument } from "../openapi/document.js";
import { planningRoutes } from "../routes/planning.js";
import type { Route } from "../routes/route.js";
import { runRoutes } from "../routes/runs.js";
import { serviceRoutes } from "../routes/service.js";
import { starterRoutes } from "../routes/starters.js";
import { Admission } from "./admission.js";
import { authenticate } from "./auth.js";
import type { AppEnv, Services } from "./context.js";
import { mountDocs } from "./docs-page.js";
import { Exchange } from "./exchange.js";
import { observe } from "./observe.js";
import { readQuery } from "./query.js";
import { errorReply } from "./reply.js";

const ROUTES: readonly Route[] = [...planningRoutes, ...runRoutes, ...starterRoutes, ...serviceRoutes];

const honoPath = (path: string): string => path.replace(/\{(\w+)\}/g, ":$1");

/** Browsers keep the answer to a preflight for this long, instead of asking before every poll. */
const PREFLIGHT_SECONDS = 600;

function allowOrigins(app: Hono<AppEnv>, origins: string[]): void {
  if (origins.length === 0) return;
  app.use(
    cors({
      origin: origins.includes("*") ? "*" : origins,
      allowMethods: ["GET", "HEAD", "POST", "DELETE"],
      exposeHeaders: [
        "Content-Disposition",
        "Duewindow-Notes",
        "Idempotent-Replayed",
        "Location",
        "Retry-After",
        "WWW-Authenticate",
        "X-Request-Id",
      ],
      maxAge: PREFLIGHT_SECONDS,
    }),
  );
}

function mountRoutes(app: Hono<AppEnv>, routes: readonly Route[], services: Services): void {
  const { config, metrics } = services;
  const admission = new Admission(
    { requests: config.workers + config.queue.requests, bytes: config.queue.bytes },
    config.clients.map(({ id }) => id),
  );
  metrics.watch(
    "queue_requests",
    "Requests being read, waiting, at work or being sent",
    () => admission.requests.total,
  );
  metrics.watch("queue_bytes", "Bytes of bodies and replies held", () => admission.bytes.total);

  for (const route of routes) {
    app.on(route.method, honoPath(route.path), (c) => {
      const exchange = new Exchange(c, services, admission);
      return exchange.serve(() =>
        route.handle(exchange, route.query ? readQuery(route.query, c.req.url) : {}),
      );
    });
  }
}

/** Names the route before any guard can refuse the request, and refuses the methods that it lacks. */
function mountPaths(app: Hono<AppEnv>, routes: readonly Route[]): void {
  for (const path of new Set(routes.map((route) => route.path))) {
    const methods = routes.filter((route) => route.path === path).map(({ method }) => method.toUpperCase());
    const allowed = methods.includes("GET") ? [...methods, "HEAD"] : methods;
    app.use(honoPath(path), (c, next) => {
      c.set("route", path);
      if (allowed.includes(c.req.method)) return next();
      c.header("allow", allowed.join(", "));
      throw new ApiError("METHOD_NOT_ALLOWED", `this route takes ${methods.join(" or ")}`);
    });
  }
}

function mountErrors(app: Hono<AppEnv>, { log }: Services, whereToLook: string): void {
  app.notFound((c) => errorReply(c, new ApiError("NOT_FOUND", `there is no such route; ${whereToLook}`)));
  app.onError((error, c) => {
    if (error instanceof ApiError) return errorReply(c, error);
    log.error({ requestId: c.var.requestId, fault: describeFault(error) }, "a request failed");
    return errorReply(c, internalError());
  });
}

/**
 * The HTTP interface. It needs no socket:
 *
 * @example
 * const response = await createApp(services).request("/health");
 */
export function createApp(services: Services): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  app.use(observe(services));
  allowOrigins(app, services.config.corsOrigins);
  mountPaths(app, ROUTES);
  app.use("/v1/*", authenticate(services.config.clients));
  mountRoutes(app, ROUTES, services);
  mountDocs(app);

  let document: object | undefined;
  app.get("/openapi.json", (c) => {
    c.set("route", "/openapi.json");
    document ??= openApiDocument(ROUTES);
    return c.json(document);
  });
  mountErrors(app, services, "/docs lists them");
  return app;
}

/** What a worker serves: the routes for probes and scrapes. */
export function createWorkerApp(services: Services): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  app.use(observe(services));
  mountPaths(app, serviceRoutes);
  mountRoutes(app, serviceRoutes, services);
  mountErrors(app, services, `a worker has only ${serviceRoutes.map(({ path }) => path).join(", ")}`);
  return app;
}
