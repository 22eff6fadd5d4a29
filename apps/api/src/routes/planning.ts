import {
  comparisonSchema,
  evaluationSchema,
  LIMITS,
  profileSchema,
  solutionSchema,
  solveOptionsSchema,
  sweepSchema,
  verificationSchema,
} from "@duewindow/core";
import * as z from "zod";
import { type Format, TABLE_FORMATS } from "../formats.js";
import type { Exchange } from "../http/exchange.js";
import { EXAMPLES } from "../openapi/examples.js";
import type { Call } from "../pool/task.js";
import { formatParameter, PROBLEM_PARAMETERS, termsOf, varyParameter } from "../problem-query.js";
import { BODIES } from "../shapes.js";
import { PROBLEM_ERRORS, type Route } from "./route.js";

const { problem, plan, solution, vary } = EXAMPLES;

const solveQuery = solveOptionsSchema.omit({ initial: true });
const searchQuery = solveQuery.omit({ certificate: true });

const REPORT_FORMATS = ["html", ...TABLE_FORMATS] as const;

const outputParameters = (formats: readonly Format[]): z.ZodRawShape => ({
  format: formatParameter(formats),
  title: z.string().optional().describe("The heading of an HTML report"),
});

/** A route that hands its body and its query to one of core's functions, and replies with the result. */
function callRoute(
  operation: Call,
  about: Pick<Route, "summary" | "description" | "body" | "reply"> & { query: z.ZodObject },
): Route {
  const handle = async (exchange: Exchange, query: Record<string, unknown>): Promise<Response> => {
    const terms = termsOf(query);
    const body = await exchange.readBody();
    const timeLimit = exchange.timeLimit(terms.options.timeLimit);
    return exchange.answer({ operation, body, terms, timeLimit }, terms.format);
  };
  const path = `/v1/${operation}`;
  return {
    method: "post",
    path,
    operationId: operation,
    tag: "Planning",
    errors: PROBLEM_ERRORS,
    handle,
    ...about,
    query: about.query.extend(PROBLEM_PARAMETERS),
  };
}

export const planningRoutes: readonly Route[] = [
  callRoute("solve", {
    summary: "Find the best plan",
    description:
      "The server caps `timeLimit`. When time runs out, the reply is the best plan so far, with the status " +
      "`feasible` and a true `lowerBound`. To start from a plan, send `{problem, initial}`.",
    query: solveQuery.extend(outputParameters([...REPORT_FORMATS, "svg"])),
    body: { keys: BODIES.solve, takesBareProblem: true, example: problem },
    reply: { description: "The best plan and its bound", schema: solutionSchema, example: solution },
  }),
  callRoute("evaluate", {
    summary: "Price a plan",
    description:
      "With `compare=true`, or any format but JSON, the reply also has the optimum, to which the search's parameters apply.",
    query: solveQuery.extend({
      compare: z.boolean().optional().describe("Add the optimum, and what it would save"),
      ...outputParameters([...REPORT_FORMATS, "svg"]),
    }),
    body: { keys: BODIES.evaluate, example: { problem, plan } },
    reply: {
      description: "The priced plan",
      schema: z.union([evaluationSchema, comparisonSchema]),
      example: EXAMPLES.evaluation,
    },
  }),
  callRoute("verify", {
    summary: "Check a solution and its certificate",
    description: "A wrong solution gets 200 and the verdict `wrong`. Only a malformed one is refused.",
    query: z.object({}),
    body: { keys: BODIES.verify, example: { problem, solution } },
    reply: { description: "The verdict", schema: verificationSchema, example: EXAMPLES.verification },
  }),
  callRoute("sweep", {
    summary: "Solve every combination of some settings",
    description:
      `At most ${LIMITS.sweepRows} combinations, and ${LIMITS.sweepWork} combinations times jobs. ` +
      "`timeLimit` is for the whole sweep, and rows past it are `feasible`. Submit a long sweep as a run.",
    query: searchQuery.extend({ vary: varyParameter, ...outputParameters(REPORT_FORMATS) }),
    body: { keys: BODIES.sweep, example: { problem, vary } },
    reply: { description: "A row for each combination", schema: sweepSchema, example: EXAMPLES.sweep },
  }),
  callRoute("profile", {
    summary: "Show the best cost at each position of the stop",
    query: searchQuery.extend({ points: BODIES.profile.shape.points, ...outputParameters(REPORT_FORMATS) }),
    body: { keys: BODIES.profile, example: { problem } },
    reply: {
      description: "The cost with and without a stop",
      schema: profileSchema,
      example: EXAMPLES.profile,
    },
  }),
];
