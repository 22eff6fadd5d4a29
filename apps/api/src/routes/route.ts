import type * as z from "zod";
import type { ApiCode } from "../errors.js";
import type { Exchange } from "../http/exchange.js";

/** A route and its description: the app and the OpenAPI document are both made from these. */
export interface Route<Query extends z.ZodObject = z.ZodObject> {
  method: "get" | "post" | "delete";
  /** In OpenAPI's form, such as `/v1/runs/{id}`. */
  path: string;
  operationId: string;
  tag: "Planning" | "Runs" | "Starters" | "Service";
  summary: string;
  description?: string;
  /** Checked before `handle` is called. A route without one ignores the query. */
  query?: Query;
  /** Request headers that it reads: descriptions, by name. */
  headers?: Record<string, string>;
  /** Only described here: the body is read and checked in a thread. `keys` serve both JSON and a form. */
  body?: { keys: z.ZodObject; takesBareProblem?: boolean; example: unknown };
  reply: {
    status?: 202;
    mediaType?: string;
    description: string;
    schema: z.ZodType;
    example: unknown;
    /** Descriptions, by header name. */
    headers?: Record<string, string>;
  };
  errors: readonly ApiCode[];
  handle(exchange: Exchange, query: z.output<Query>): Response | Promise<Response>;
}

/** Lets `handle` infer the type of its query. */
export function defineRoute<Query extends z.ZodObject>(route: Route<Query>): Route {
  return route;
}

/** What any work in a thread can end in. */
export const WORK_ERRORS: readonly ApiCode[] = [
  "INVALID_INPUT",
  "OUT_OF_MEMORY",
  "INTERNAL",
  "BUSY",
  "UNAVAILABLE",
  "TIMED_OUT",
];

/** What work on a posted problem can end in. */
export const PROBLEM_ERRORS: readonly ApiCode[] = [
  ...WORK_ERRORS,
  "MALFORMED_JSON",
  "REQUEST_TIMEOUT",
  "TOO_LARGE",
  "UNSUPPORTED_MEDIA_TYPE",
  "INFEASIBLE",
];
