import {
  comparisonSchema,
  evaluationSchema,
  issueSchema,
  planSchema,
  problemSchema,
  profileSchema,
  solutionSchema,
  solveOptionsSchema,
  sweepSchema,
  varySchema,
  verificationSchema,
} from "@duewindow/core";
import * as z from "zod";
import { problemDetailsSchema } from "../errors.js";
import { runPageSchema, runSchema } from "../runs/runs.js";

const NAMED: Readonly<Record<string, z.ZodType>> = {
  Problem: problemSchema,
  Job: problemSchema.shape.jobs.element,
  Mode: problemSchema.shape.jobs.element.shape.modes.element,
  Plan: planSchema,
  Vary: varySchema,
  SolveOptions: solveOptionsSchema,
  Solution: solutionSchema,
  Cost: solutionSchema.shape.cost,
  ScheduleRow: solutionSchema.shape.schedule.element,
  Evaluation: evaluationSchema,
  Comparison: comparisonSchema,
  Verification: verificationSchema,
  Sweep: sweepSchema,
  MaintenanceProfile: profileSchema,
  Run: runSchema,
  RunPage: runPageSchema,
  ProblemDetails: problemDetailsSchema,
  Issue: issueSchema,
};

type JsonSchema = z.core.JSONSchema.BaseSchema;

const pathOf = (name: string): string => `#/components/schemas/${name}`;

/** Client generators take a field with a `default` for one that is always there, and would demand it. */
function moveDefaultIntoText({ jsonSchema }: { jsonSchema: JsonSchema }): void {
  if (jsonSchema.default === undefined) return;
  jsonSchema.description = [jsonSchema.description, `${jsonSchema.default} by default`]
    .filter(Boolean)
    .join("; ");
  delete jsonSchema.default;
}

/** OpenAPI 3.1 speaks JSON Schema, so zod's own conversion serves. Named schemas refer to one another. */
function convert(schemas: Readonly<Record<string, z.ZodType>>): Record<string, JsonSchema> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(schemas)) registry.add(schema, { id });
  const converted = z.toJSONSchema(registry, { io: "input", uri: pathOf, override: moveDefaultIntoText });
  const entries = Object.entries(converted.schemas);
  return Object.fromEntries(entries.map(([id, { $schema, $id, ...schema }]) => [id, schema]));
}

export function componentSchemas(): Record<string, JsonSchema> {
  return convert(NAMED);
}

/** A schema for use in a path: a reference if it has a name, or else its own text. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const name = Object.keys(NAMED).find((id) => NAMED[id] === schema);
  return name ? { $ref: pathOf(name) } : convert({ ...NAMED, unnamed: schema }).unnamed;
}
