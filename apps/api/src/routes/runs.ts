import { solveOptionsSchema } from "@duewindow/core";
import * as z from "zod";
import { ApiError } from "../errors.js";
import type { Exchange } from "../http/exchange.js";
import { runReply } from "../http/reply.js";
import { EXAMPLES } from "../openapi/examples.js";
import type { RunOutline } from "../pool/task.js";
import { PROBLEM_PARAMETERS, termsOf, varyParameter } from "../problem-query.js";
import { runPageSchema, runSchema, type ViewOptions } from "../runs/runs.js";
import { BODIES } from "../shapes.js";
import { defineRoute, PROBLEM_ERRORS, type Route } from "./route.js";

const queued = {
  id: "3f2b8c1e-5d47-4a09-9c63-7e1a0b9d2f54",
  state: "queued",
  createdAt: "2026-03-02T08:15:00.000Z",
};
const ended = { ...queued, endedAt: "2026-03-02T08:15:01.000Z" };

const ONE_RUN = {
  path: "/v1/runs/{id}",
  tag: "Runs",
  errors: ["NOT_FOUND", "INVALID_INPUT", "UNAVAILABLE"],
} as const;

const PAGE = { usual: 50, largest: 500 };

const resultQuery = z.object({ result: z.boolean().optional().describe("false leaves the result out") });

const viewOptions = (exchange: Exchange, withResult = true): ViewOptions => ({
  withResult,
  tryReserve: (bytes) => exchange.tryReserve(bytes),
});

/** The IETF draft puts the key in quotes, and most clients do not. */
function idempotencyKeyOf({ c }: Exchange): string | undefined {
  const key = c.req.header("idempotency-key")?.replace(/^"(.*)"$/, "$1");
  if (key === undefined || /^[ -~]{1,255}$/.test(key)) return key;
  const message = "must be 1 to 255 ASCII characters, such as a UUID";
  throw new ApiError("INVALID_INPUT", [{ path: "Idempotency-Key", message }]);
}

export const runRoutes: readonly Route[] = [
  {
    method: "post",
    path: "/v1/runs",
    operationId: "submitRun",
    tag: "Runs",
    summary: "Start a solve or a sweep that outlasts the connection",
    description:
      "With `vary` it is a sweep. The body is checked in full before it is accepted. " +
      "The query's options override those of the body.",
    query: solveOptionsSchema.omit({ initial: true }).extend({ vary: varyParameter, ...PROBLEM_PARAMETERS }),
    headers: {
      "Idempotency-Key":
        "While its run is kept, the same key and request give that run again, and start no other",
    },
    body: {
      keys: BODIES.run,
      example: { problem: EXAMPLES.problem, options: { timeLimit: 600 }, vary: EXAMPLES.vary },
    },
    reply: {
      status: 202,
      description: "The run is accepted",
      schema: runSchema,
      example: queued,
      headers: {
        Location: "Where to poll the run",
        "Idempotent-Replayed": "true if an earlier request with this key made the run",
      },
    },
    errors: PROBLEM_ERRORS,
    async handle(exchange, query) {
      const { c, services } = exchange;
      const idempotencyKey = idempotencyKeyOf(exchange);
      await services.runs.checkAvailable();
      const body = await exchange.readBody();
      const { bytes, outline, notes } = await exchange.compute({
        operation: "checkRun",
        body,
        terms: termsOf(query),
        timeLimit: exchange.timeLimit(),
      });
      const submission = {
        owner: c.var.caller.id,
        input: bytes,
        outline: outline as RunOutline,
        notes,
        idempotencyKey,
      };
      const { status, repeated } = await services.runs.submit(submission);
      if (repeated) c.header("idempotent-replayed", "true");
      return c.json(status, 202, { location: `/v1/runs/${status.id}` });
    },
  },
  defineRoute({
    method: "get",
    path: "/v1/runs",
    operationId: "listRuns",
    tag: "Runs",
    summary: "List your runs",
    description:
      "Newest first, without their results. Follow `next` until it is absent; a page may be short.",
    query: z.object({
      limit: z
        .number()
        .int()
        .min(1)
        .max(PAGE.largest)
        .optional()
        .describe(`Runs on a page; ${PAGE.usual} by default`),
      cursor: z.string().optional().describe("The next of the page before"),
      state: runSchema.shape.state.optional().describe("Only the runs in this state"),
    }),
    reply: { description: "A page of runs", schema: runPageSchema, example: { runs: [queued] } },
    errors: ["INVALID_INPUT", "UNAVAILABLE"],
    async handle({ c, services }, { limit = PAGE.usual, ...query }) {
      const page = await services.runs.list(c.var.caller, { limit, ...query });
      return c.json(page, 200, { "cache-control": "no-store" });
    },
  }),
  defineRoute({
    ...ONE_RUN,
    method: "get",
    operationId: "getRun",
    summary: "Poll a run",
    description: "Only the client that made a run can see it. It expires a set time after it ends.",
    // Pollers add parameters of their own to get past caches.
    query: resultQuery.loose(),
    reply: {
      description: "The run, with its result or what it has so far",
      schema: runSchema,
      example: { ...ended, state: "done", progress: { done: 2, total: 2 }, result: EXAMPLES.sweep },
    },
    async handle(exchange, { result }) {
      const { c, services } = exchange;
      return runReply(
        c,
        await services.runs.view(c.var.caller, c.req.param("id") ?? "", viewOptions(exchange, result)),
      );
    },
  }),
  defineRoute({
    ...ONE_RUN,
    method: "delete",
    operationId: "cancelRun",
    summary: "Cancel a run",
    description:
      "Stops the work, and keeps the best plan so far or the finished rows as the result. " +
      "A run that has already ended stays as it is, unless it is discarded.",
    query: resultQuery.extend({
      discard: z
        .boolean()
        .optional()
        .describe("Also forget the run and its result now, which frees their room"),
    }),
    reply: { description: "The run", schema: runSchema, example: { ...ended, state: "cancelled" } },
    async handle(exchange, { discard, result }) {
      const { c, services } = exchange;
      const [caller, id] = [c.var.caller, c.req.param("id") ?? ""];
      if (discard) return runReply(c, await services.runs.discard(caller, id));
      return runReply(c, await services.runs.cancel(caller, id, viewOptions(exchange, result)));
    },
  }),
];
