import { problemSchema } from "@duewindow/core";
import * as z from "zod";
import { type ApiCode, ApiError, ERRORS, problemDetailsSchema } from "../errors.js";
import { FORMATS, type Format, XLSX_TYPE } from "../formats.js";
import { FORM_TYPE } from "../http/media-type.js";
import { JSON_TYPE, PROBLEM_TYPE } from "../http/reply.js";
import { PROBLEM_PARAMETERS } from "../problem-query.js";
import type { Route } from "../routes/route.js";
import { formKeysOf } from "../shapes.js";
import { VERSION } from "../version.js";
import { componentSchemas, jsonSchemaOf } from "./components.js";
import { EXAMPLES } from "./examples.js";

type Json = Record<string, unknown>;

const needsKey = ({ path }: Route): boolean => path.startsWith("/v1/");

function describeHeaders(headers: Record<string, string> | undefined): Json | undefined {
  if (!headers) return undefined;
  const entries = Object.entries(headers);
  return Object.fromEntries(
    entries.map(([name, description]) => [name, { description, schema: { type: "string" } }]),
  );
}

function describeQuery(query: z.ZodObject): Json[] {
  const { properties = {}, required = [] } = z.toJSONSchema(query, { io: "input" });
  return Object.entries(properties as Record<string, Json>).map(([name, { description, ...schema }]) => ({
    name,
    in: "query",
    required: required.includes(name),
    description,
    schema,
  }));
}

function describeParameters({ path, query, headers }: Route): Json[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const inQuery = describeQuery(query ?? z.object({})).map((parameter) => {
    const name = parameter.name as string;
    const isShared = query?.shape[name] === PROBLEM_PARAMETERS[name];
    return isShared ? { $ref: `#/components/parameters/${name}` } : parameter;
  });
  const inHeaders = Object.entries(headers ?? {}).map(([name, description]) => ({
    name,
    in: "header",
    required: false,
    description,
    schema: { type: "string" },
  }));
  return [...inPath, ...inQuery, ...inHeaders];
}

function describeBody({ keys, takesBareProblem, example }: NonNullable<Route["body"]>): Json {
  const file = { type: "string", format: "binary" };
  const required = Object.keys(keys.shape).filter((key) => !(keys.shape[key] instanceof z.ZodOptional));
  const fields = formKeysOf(keys).map((key) => [
    key,
    ["vary", "options", "points"].includes(key) ? { type: "string" } : file,
  ]);
  // A plan or a solution cannot come with a bare table.
  const takesTable = !required.includes("plan") && !required.includes("solution");
  const table = {
    "text/csv": { schema: { type: "string" }, example: EXAMPLES.jobTable },
    [XLSX_TYPE]: { schema: file },
  };
  return {
    required: true,
    description:
      "JSON; a job table, with its settings in the query; or a form whose files are JSON, CSV or xlsx.",
    content: {
      [JSON_TYPE]: {
        schema: jsonSchemaOf(takesBareProblem ? z.union([problemSchema, keys]) : keys),
        example,
      },
      ...(takesTable && table),
      [FORM_TYPE]: { schema: { type: "object", properties: Object.fromEntries(fields), required } },
    },
  };
}

/** Only in words: with a schema for each, generated clients would type every JSON reply as text too. */
function describeFormats({ query }: Route): string {
  const others = (Object.keys(FORMATS) as Format[]).filter(
    (format) => format !== "json" && query?.shape.format?.safeParse(format).success,
  );
  const list = others
    .map((format) => `\`${format}\` as ${FORMATS[format]["content-type"].split(";")[0]}`)
    .join(", ");
  return (
    list &&
    `. With \`format\`: ${list}. Where a format has no place for notes, the header Duewindow-Notes lists them.`
  );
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
    requestBody: body && describeBody(body),
    responses: {
      [reply.status ?? 200]: {
        description: reply.description + describeFormats(route),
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
      parameters: Object.fromEntries(
        describeQuery(z.object(PROBLEM_PARAMETERS)).map((parameter) => [parameter.name, parameter]),
      ),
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
