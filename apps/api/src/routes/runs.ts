import * as z from "zod";
import { ApiError } from "../errors.js";
import { runReply } from "../http/reply.js";
import { EXAMPLES } from "../openapi/examples.js";
import type { RunOutline } from "../pool/task.js";
import { runSchema } from "../runs/runs.js";
import { BODIES } from "../shapes.js";
import { defineRoute, PROBLEM_ERRORS, type Route } from "./route.js";

const queued = {
  id: "3f2b8c1e-5d47-4a09-9c63-7e1a0b9d2f54",
  state: "queued",
  createdAt: "2026-03-02T08:15:00.000Z",
};
const ended = { ...queued, endedAt: "2026-03-02T08:15:01.000Z" };

const ONE_RUN = { path: "/v1/runs/{id}", tag: "Runs", errors: ["NOT_FOUND", "UNAVAILABLE"] } as const;

export const runRoutes: readonly Route[] = [
  {
    method: "post",
    path: "/v1/runs",
    operationId: "submitRun",
    tag: "Runs",
    summary: "Start a solve or a sweep that outlasts the connection",
    description: "With `vary` it is a sweep. The body is checked in full before it is accepted.",
    query: z.object({}),
    body: {
      schema: BODIES.run,
      example: { problem: EXAMPLES.problem, options: { timeLimit: 600 }, vary: EXAMPLES.vary },
    },
    reply: {
      status: 202,
      description: "The run is accepted",
      schema: runSchema,
      example: queued,
      headers: { Location: "Where to poll the run" },
    },
    errors: PROBLEM_ERRORS,
    async handle(exchange) {
      const { c, services } = exchange;
      if (!services.runs.health.available)
        throw new ApiError("UNAVAILABLE", "the run store is not available");
      const body = await exchange.readBody();
      const { bytes, outline } = await exchange.compute({
        operation: "checkRun",
        body,
        timeLimit: exchange.timeLimit(),
      });
      const { status } = await services.runs.submit(c.var.owner, bytes, outline as RunOutline);
      return c.json(status, 202, { location: `/v1/runs/${status.id}` });
    },
  },
  {
    ...ONE_RUN,
    method: "get",
    operationId: "getRun",
    summary: "Poll a run",
    description: "Only the key that made a run can see it. It expires a set time after it ends.",
    reply: {
      description: "The run, with its result once it is done",
      schema: runSchema,
      example: { ...ended, state: "done", progress: { done: 2, total: 2 }, result: EXAMPLES.sweep },
    },
    handle: async ({ c, services }) =>
      runReply(c, await services.runs.view(c.var.owner, c.req.param("id") ?? "")),
  },
  defineRoute({
    ...ONE_RUN,
    errors: [...ONE_RUN.errors, "INVALID_INPUT"],
    method: "delete",
    operationId: "cancelRun",
    summary: "Cancel a run",
    description: "Stops the work. A run that has already ended stays as it is, unless it is discarded.",
    query: z.object({
      discard: z
        .boolean()
        .optional()
        .describe("Also forget the run and its result now, which frees their room"),
    }),
    reply: { description: "The run", schema: runSchema, example: { ...ended, state: "cancelled" } },
    async handle({ c, services: { runs } }, { discard }) {
      return runReply(c, await runs[discard ? "discard" : "cancel"](c.var.owner, c.req.param("id") ?? ""));
    },
  }),
];
