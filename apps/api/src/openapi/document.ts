import * as z from "zod";
import { type ApiCode, ApiError, ERRORS, problemDetailsSchema } from "../errors.js";
import { JSON_TYPE, PROBLEM_TYPE } from "../http/reply.js";
import type { Route } from "../routes/route.js";
import { VERSION } from "../version.js";
import { componentSchemas, jsonSchemaOf } from "./components.js";

type Json = Record<string, unknown>;

const needsKey = ({ path }: Route): boolean => path.startsWith("/v1/");

function describeHeaders(headers: Record<string, string> | undefined): Json | undefined {
  if (!headers) return undefined;
  const entries = Object.entries(headers);
  return Object.fromEntries(
    entries.map(([name, description]) => [name, { description, schema: { type: "string" } }]),
  );
}

function describeParameters({ path, query, headers }: Route): Json[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const { properties = {}, required = [] } = z.toJSONSchema(query ?? z.object({}), { io: "input" });
  const inQuery = Object.entries(properties as Record<string, Json>).map(
    ([name, { description, ...schema }]) => ({
      name,
      in: "query",
      required: required.includes(name),
      description,
      schema,
    }),
  );
  const inHeaders = Object.entries(headers ?? {}).map(([name, description]) => ({
    name,
    in: "header",
    required: false,
    description,
    schema: { type: "string" },
  }));
  return [...inPath, ...inQuery, ...inHeaders];
}

function describeErrors(codes: readonly ApiCode[]): Json {
  const responses: Json = {};
  for (const status of new Set(codes.map((code) => ERRORS[code].status))) {
    const group = codes.filter((code) => ERRORS[code].status === status);
    const example = new ApiError(group[0], ERRORS[group[0]].meaning).toProblemDetails();
    responses[status] = {
      description: group.map((code) => `\`${code}\`: ${ERRORS[code].meaning}.`).join(" "),
      headers: describeHeaders(status === 503 ? { "Retry-After": "Seconds to wait" } : undefined),
      content: { [PROBLEM_TYPE]: { schema: jsonSchemaOf(problemDetailsSchema), example } },
    };
  }
  return responses;
}

function describeOperation(route: Route): Json {
  const { operationId, tag, summary, description, body, reply, errors } = route;
  return {
    operationId,
    tags: [tag],
    summary,
    description,
    // The empty alternative stands for a server with no keys.
    security: needsKey(route) ? [{ apiKey: [] }, {}] : [],
    parameters: describeParameters(route),
    requestBody: body && {
      required: true,
      content: { [JSON_TYPE]: { schema: jsonSchemaOf(body.schema), example: body.example } },
    },
    responses: {
      [reply.status ?? 200]: {
        description: reply.description,
        headers: describeHeaders(reply.headers),
        content: {
          [reply.mediaType ?? JSON_TYPE]: { schema: jsonSchemaOf(reply.schema), example: reply.example },
        },
      },
      ...describeErrors(needsKey(route) ? [...errors, "UNAUTHORIZED"] : errors),
    },
  };
}

/** The OpenAPI 3.1 document of these routes. */
export function openApiDocument(routes: readonly Route[]): Json {
  const paths: Record<string, Json> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method]: describeOperation(route) };
  return {
    openapi: "3.1.0",
    info: {
      title: "duewindow",
      version: VERSION,
      description:
        "An exact scheduler for one bottleneck machine: the order of the jobs, their modes, " +
        "a maintenance stop and the delivery windows to quote.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: ".", description: "This server" }],
    paths,
    components: {
      schemas: componentSchemas(),
      securitySchemes: {
        apiKey: {
          type: "http",
          scheme: "bearer",
          description: "One of DUEWINDOW_API_KEYS, where that is set",
        },
      },
    },
  };
}
