import * as z from "zod";
import { throwIfAny } from "./errors.js";
import { schemaIssues } from "./issues.js";

/** The ways to solve. `auto` picks the faster engine for the problem's size. */
export const METHODS = ["auto", "hungarian", "flow"] as const;

/** A way to solve. */
export type Method = (typeof METHODS)[number];

/** The shape of the options of `solve` that JSON can carry. */
export const solveOptionsSchema = z.strictObject({
  method: z.enum(METHODS).optional().describe("auto by default"),
  timeLimit: z.number().min(0).optional().describe("Seconds after which the best plan so far is returned"),
  certificate: z.boolean().optional().describe("Include the prices that prove the lower bound"),
});

/** How far a long call has come. */
export interface Progress {
  /** Stop positions settled in a solve, or rows finished in a sweep or a profile. */
  done: number;
  total: number;
  /** In a solve, the best cost so far. */
  cost?: number;
  /** In a solve, the bound so far. */
  lowerBound?: number;
}

/** The options of `solve`. */
export interface SolveOptions extends z.infer<typeof solveOptionsSchema> {
  /** Called between steps. An error that it throws ends the call and reaches the caller. */
  onProgress?: (progress: Progress) => void;
}

/** The options of `solve` as a program passes them, with the callback. */
export const callOptionsSchema = solveOptionsSchema.extend({
  onProgress: z.custom((value) => typeof value === "function", "must be a function").optional(),
});

export function checkOptions(schema: z.ZodType, options: unknown): void {
  throwIfAny(schemaIssues(schema, options), "options");
}
