import {
  type Issue,
  LIMITS,
  nearestName,
  planSchema,
  problemSchema,
  solutionSchema,
  solveOptionsSchema,
  varySchema,
} from "@duewindow/core";
import * as z from "zod";
import { ApiError } from "./errors.js";

const pointsSchema = z
  .number()
  .int()
  .min(1)
  .max(LIMITS.profilePoints)
  .describe("How many stop positions to solve; by default all of them in a small problem");

const { initial } = solveOptionsSchema.shape;

/** The bodies that wrap a problem together with something else. */
export const BODIES = {
  solve: z.strictObject({ problem: problemSchema, initial }),
  evaluate: z.strictObject({ problem: problemSchema, plan: planSchema, initial }),
  verify: z.strictObject({ problem: problemSchema, solution: solutionSchema }),
  sweep: z.strictObject({ problem: problemSchema, vary: varySchema, initial }),
  profile: z.strictObject({ problem: problemSchema, points: pointsSchema.optional(), initial }),
  run: z.strictObject({
    problem: problemSchema,
    options: solveOptionsSchema.optional(),
    vary: varySchema.optional(),
  }),
};

const LONGEST_NAME = 60;

/** An issue for each name that is not known, with the nearest one that is. */
export function unknownNames(names: readonly string[], known: readonly string[], kind: string): Issue[] {
  return names
    .filter((name) => !known.includes(name))
    .slice(0, LIMITS.issues)
    .map((name) => {
      const nearest = nearestName(name, known);
      const cure = nearest ? `did you mean "${nearest}"?` : `this route takes ${known.join(", ") || "none"}`;
      return { path: name.slice(0, LONGEST_NAME), message: `unknown ${kind}; ${cure}` };
    });
}

/** Checks only a body's own keys. Core checks what they hold, and much faster than the schema would. */
export function unwrap<Schema extends z.ZodObject>(schema: Schema, body: unknown): z.input<Schema> {
  const known = Object.keys(schema.shape);
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw new ApiError("INVALID_INPUT", `the body must be an object with the keys ${known.join(", ")}`);
  }
  // Many clients write null for a field that was never set.
  const given = Object.fromEntries(known.map((key) => [key, Reflect.get(body, key) ?? undefined]));
  const missing = known.filter(
    (key) => given[key] === undefined && !(schema.shape[key] instanceof z.ZodOptional),
  );
  const issues = [
    ...missing.map((path) => ({ path, message: "is required" })),
    ...unknownNames(Object.keys(body), known, "key"),
  ];
  if (issues.length > 0) throw new ApiError("INVALID_INPUT", issues);
  return given as z.input<Schema>;
}
