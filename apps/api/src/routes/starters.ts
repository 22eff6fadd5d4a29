import {
  FAMILIES,
  type Family,
  problemJsonSchema,
  problemSchema,
  templateProblem,
  WINDOW_KINDS,
} from "@duewindow/core";
import * as z from "zod";
import { ApiError } from "../errors.js";
import { EXAMPLES } from "../openapi/examples.js";
import { defineRoute, type Route, WORK_ERRORS } from "./route.js";

/** About 25 MB of JSON, which the default body limit takes back. */
const MOST_GENERATED_JOBS = 100_000;

const problemReply = { description: "A problem", schema: problemSchema, example: EXAMPLES.problem };

export const starterRoutes: readonly Route[] = [
  {
    method: "get",
    path: "/v1/template",
    operationId: "template",
    tag: "Starters",
    summary: "Get a small problem to start from",
    reply: problemReply,
    errors: [],
    handle: ({ c }) => c.json(templateProblem()),
  },
  defineRoute({
    method: "get",
    path: "/v1/generate",
    operationId: "generate",
    tag: "Starters",
    summary: "Get a random problem",
    description: `The same query gives the same problem.\n\n${Object.entries(FAMILIES)
      .map(([name, about]) => `- \`${name}\`: ${about}`)
      .join("\n")}`,
    query: z.object({
      jobs: z.number().int().min(1).describe(`At most ${MOST_GENERATED_JOBS}`),
      family: z
        .enum(Object.keys(FAMILIES) as Family[])
        .optional()
        .describe("typical by default"),
      seed: z.number().int().min(0).optional().describe("1 by default"),
      window: z.enum(WINDOW_KINDS).optional().describe("common by default"),
    }),
    reply: problemReply,
    errors: [...WORK_ERRORS, "TOO_LARGE"],
    handle(exchange, options) {
      if (options.jobs > MOST_GENERATED_JOBS) {
        const message = `must be at most ${MOST_GENERATED_JOBS.toLocaleString("en")}`;
        throw new ApiError("TOO_LARGE", [{ path: "jobs", message }]);
      }
      return exchange.answer({ operation: "generate", options, timeLimit: exchange.timeLimit() });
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
