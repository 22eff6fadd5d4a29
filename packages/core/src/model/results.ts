import * as z from "zod";
import { issueSchema } from "./errors.js";
import { settingsSchema } from "./settings.js";
import { costSchema, evaluationSchema, notesSchema, solutionSchema, statusSchema } from "./solution.js";

/** The shape of a priced plan beside the optimum. */
export const comparisonSchema = evaluationSchema.extend({
  optimum: solutionSchema,
  saving: costSchema.describe("The plan's cost less the optimum's, part by part"),
});

/** A priced plan, the optimum, and what the optimum would save. */
export type Comparison = z.infer<typeof comparisonSchema>;

/** The shape of the result of `verify`. */
export const verificationSchema = z.object({
  notes: notesSchema,
  verdict: z
    .enum(["optimal", "unproved", "wrong"])
    .describe("optimal: proved. unproved: valid, but with no proof of optimality. wrong: see the issues"),
  valid: z.boolean().describe("The verdict is not wrong"),
  optimal: z.boolean().describe("The verdict is optimal"),
  message: z.string().describe("The verdict in a sentence"),
  cost: z.number().nullable().describe("The replayed cost; null where the schedule cannot be replayed"),
  lowerBound: z.number().nullable().describe("The bound recomputed from the certificate, if there is one"),
  issues: z.array(issueSchema),
});

/** What `verify` found. */
export type Verification = z.infer<typeof verificationSchema>;

const profilePointSchema = z.object({
  jobsBefore: z.number().int().nullable().describe("null stands for no stop"),
  status: statusSchema,
  cost: z.number().describe("The total cost of the best plan found with this stop"),
});

/** The shape of the result of `maintenanceProfile`. */
export const profileSchema = z.object({
  notes: notesSchema,
  best: profilePointSchema.describe(
    "The choice that solve makes or, where that is unproved, a cheaper point",
  ),
  noStop: profilePointSchema.nullable().describe("null where the constraints demand a stop"),
  positions: z.array(profilePointSchema.extend({ jobsBefore: z.number().int() })).describe("In rising order"),
  sampled: z.boolean().describe("Some allowed positions are left out"),
});

/** The best cost with no stop, and with the stop at each position. */
export type MaintenanceProfile = z.infer<typeof profileSchema>;

export const rangeSchema = z.strictObject({ from: z.number(), to: z.number(), step: z.number().positive() });

/** The shape of what a sweep varies. */
export const varySchema = z
  .record(
    z.string(),
    z.union([z.array(z.union([z.number(), z.string(), z.boolean()])).min(1), rangeSchema, z.string()]),
  )
  .describe('For each setting its values: a list, {from, to, step}, or text such as "1:20:1" or "0,0.05"');

/** What a sweep varies: for each setting a list, a range, or text such as `"1:20:1"` or `"0,0.05"`. */
export type Vary = z.infer<typeof varySchema>;

const sweepRowSchema = z.object({
  settings: settingsSchema.describe("The values of the varied settings"),
  status: z.enum([...statusSchema.options, "infeasible"]),
  cost: costSchema.nullable().describe("null where the settings are infeasible"),
  lowerBound: z.number().nullable(),
  window: evaluationSchema.shape.window,
  maintenance: evaluationSchema.shape.maintenance,
  conflict: z.string().optional().describe("Why the settings are infeasible"),
});

/** The shape of the result of `sweep`. */
export const sweepSchema = z.object({
  notes: notesSchema,
  varied: z.array(settingsSchema.keyof()).describe("The varied settings; the last changes fastest"),
  rows: z.array(sweepRowSchema),
});

/** One combination of a sweep, solved. */
export type SweepRow = z.infer<typeof sweepRowSchema>;

/** Every combination of the varied settings, solved. */
export type Sweep = z.infer<typeof sweepSchema>;
