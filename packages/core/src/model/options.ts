import * as z from "zod";
import { throwIfAny } from "./errors.js";
import { schemaIssues } from "./issues.js";
import { planSchema, type Solution } from "./solution.js";

/** The ways to solve. `auto` picks `search` for an order book, and otherwise the faster exact engine for the problem's size. */
export const METHODS = ["auto", "hungarian", "flow", "search"] as const;

/** A way to solve. */
export type Method = (typeof METHODS)[number];

/** A large book would take weeks at this effort, so anything higher is a slip of the keyboard. */
const MOST_EFFORT = 100_000;

/** The shape of the options of `solve` that JSON can carry. */
export const solveOptionsSchema = z.strictObject({
  method: z.enum(METHODS).optional().describe("auto by default"),
  timeLimit: z.number().min(0).optional().describe("Seconds after which the best plan so far is returned"),
  certificate: z.boolean().optional().describe("Include the prices that prove the lower bound"),
  effort: z
    .number()
    .min(0)
    .max(MOST_EFFORT)
    .optional()
    .describe("Scales the work of search, counted in steps; 1 by default"),
  seed: z.number().int().min(0).optional().describe("Picks the random choices of search; 1 by default"),
  initial: planSchema
    .optional()
    .describe("A plan to start from. It may lack new jobs and name finished ones"),
});

/** How far a long call has come. */
export interface Progress {
  /**
   * How many of `total` parts are done. The exact engines count choices of the stop, and `search` thousandths of its
   * effort. A sweep counts its rows, and a profile its points.
   */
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
  /** Asked between steps. Once it returns true, the call ends as if its time limit had run out. */
  shouldStop?: () => boolean;
  /** Called when the best plan improves. `best()` builds that plan's solution, at once or later. */
  onPlan?: (best: () => Solution) => void;
}

export const callbackSchema = z
  .custom((value) => typeof value === "function", "must be a function")
  .optional();

/** The options of `solve` as a program passes them, with the callbacks. The initial plan is checked as it is read. */
export const callOptionsSchema = solveOptionsSchema.extend({
  initial: z.unknown().optional(),
  onProgress: callbackSchema,
  shouldStop: callbackSchema,
  onPlan: callbackSchema,
});

/** @throws DuewindowError `INVALID_INPUT`, with every fault that the schema finds in the options. */
export function checkOptions(schema: z.ZodType, options: unknown): void {
  throwIfAny(schemaIssues(schema, options), "options");
}
