import * as z from "zod";
import { VERSION } from "../version.js";
import type { Route } from "./route.js";

export const serviceRoutes: readonly Route[] = [
  {
    method: "get",
    path: "/health",
    operationId: "health",
    tag: "Service",
    summary: "See that the server is up",
    description: "It stays 200 while Redis is down, because everything but runs still works.",
    reply: {
      description: "The server is up",
      schema: z.object({
        status: z.literal("ok"),
        version: z.string(),
        runs: z.object({ backend: z.enum(["memory", "redis"]), available: z.boolean() }),
      }),
      example: { status: "ok", version: "1.2.3", runs: { backend: "memory", available: true } },
    },
    errors: [],
    handle: ({ c, services }) => c.json({ status: "ok", version: VERSION, runs: services.runs.health }),
  },
  {
    method: "get",
    path: "/ready",
    operationId: "ready",
    tag: "Service",
    summary: "See that runs can be served",
    description:
      "503 while Redis is down, read-only or out of memory, while runs wait and no worker is connected, and " +
      "once the process is stopping.",
    reply: {
      description: "Runs can be served",
      schema: z.object({ status: z.literal("ready") }),
      example: { status: "ready" },
    },
    errors: ["UNAVAILABLE"],
    async handle({ c, services }) {
      await services.runs.checkReady();
      return c.json({ status: "ready" });
    },
  },
  {
    method: "get",
    path: "/metrics",
    operationId: "metrics",
    tag: "Service",
    summary: "Read the Prometheus metrics",
    reply: {
      mediaType: "text/plain",
      description: "Metrics in Prometheus's text format",
      schema: z.string(),
      example: "duewindow_queue_requests 0\n",
    },
    errors: [],
    async handle({ c, services }) {
      const { registry } = services.metrics;
      return c.body(await registry.metrics(), 200, { "content-type": registry.contentType });
    },
  },
];
