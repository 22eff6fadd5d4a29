import {
  FAMILIES,
  type Family,
  LIMITS,
  ORDER_BOOK_FAMILIES,
  type OrderBookFamily,
  problemJsonSchema,
  problemSchema,
  templateOrderBook,
  templateProblem,
  WINDOW_KINDS,
} from "@duewindow/core";
import { grouped } from "@duewindow/core/internal";
import * as z from "zod";
import { ApiError } from "../errors.js";
import { TABLE_FORMATS } from "../formats.js";
import { EXAMPLES } from "../openapi/examples.js";
import { formatParameter } from "../problem-query.js";
import { defineRoute, type Route, WORK_ERRORS } from "./route.js";

/** About 25 MB of JSON, which the default body limit takes back. */
const MOST_GENERATED_JOBS = 100_000;

const ALL_FAMILIES = { ...FAMILIES, ...ORDER_BOOK_FAMILIES };

const problemReply = { description: "A problem", schema: problemSchema, example: EXAMPLES.problem };

export const starterRoutes: readonly Route[] = [
  defineRoute({
    method: "get",
    path: "/v1/template",
    operationId: "template",
    tag: "Starters",
    summary: "Get a small problem to start from",
    query: z.looseObject({
      orderBook: z.boolean().optional().describe("One with promised dates and changeovers"),
      format: formatParameter(TABLE_FORMATS),
    }),
    reply: problemReply,
    errors: WORK_ERRORS,
    handle(exchange, { orderBook, format = "json" }) {
      if (format === "json") return exchange.c.json(orderBook ? templateOrderBook() : templateProblem());
      return exchange.answer(
        { operation: "template", orderBook, format, timeLimit: exchange.timeLimit() },
        format,
      );
    },
  }),
  defineRoute({
    method: "get",
    path: "/v1/generate",
    operationId: "generate",
    tag: "Starters",
    summary: "Get a random problem",
    description: `The same query gives the same problem.\n\n${Object.entries(ALL_FAMILIES)
      .map(([name, about]) => `- \`${name}\`: ${about}`)
      .join("\n")}`,
    query: z.object({
      jobs: z
        .number()
        .int()
        .min(1)
        .describe(`At most ${MOST_GENERATED_JOBS}, or ${LIMITS.orderBookJobs} in an order book`),
      family: z
        .enum(Object.keys(ALL_FAMILIES) as (Family | OrderBookFamily)[])
        .optional()
        .describe("typical by default"),
      seed: z.number().int().min(0).optional().describe("1 by default"),
      window: z
        .enum(WINDOW_KINDS)
        .optional()
        .describe("For the jobs that are to be quoted; common by default, or the order book family's own"),
      format: formatParameter(TABLE_FORMATS),
    }),
    reply: problemReply,
    errors: [...WORK_ERRORS, "TOO_LARGE"],
    handle(exchange, { format, ...options }) {
      if (options.jobs > MOST_GENERATED_JOBS) {
        const message = `must be at most ${grouped(MOST_GENERATED_JOBS)}`;
        throw new ApiError("TOO_LARGE", [{ path: "jobs", message }]);
      }
      return exchange.answer(
        { operation: "generate", options, format, timeLimit: exchange.timeLimit() },
        format,
      );
    },
  }),
  {
    method: "get",
    path: "/v1/schema",
    operationId: "schema",
    tag: "Starters",
    summary: "Get the JSON Schema of a problem",
    reply: {
      description: "A JSON Schema, draft 2020-12",
      schema: z.looseObject({}),
      example: { title: "duewindow problem", type: "object", required: ["rates", "jobs"] },
    },
    errors: [],
    handle: ({ c }) => c.json(problemJsonSchema()),
  },
];
