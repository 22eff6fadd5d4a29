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

/** A form's further files, which bear on the problem. */
export const PROBLEM_FILES = ["settings", "changeovers", "promised"];

/** A form has the keys of the JSON body, each as a file. A run's `initial` can then be a file too. */
export function formKeysOf({ shape }: z.ZodObject): string[] {
  return [...Object.keys(shape), ...("options" in shape ? ["initial"] : []), ...PROBLEM_FILES];
}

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
