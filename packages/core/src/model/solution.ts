import * as z from "zod";
import { planChangesSchema } from "./changes.js";
import { curveSchema } from "./curve.js";
import { countSchema, idSchema } from "./scalars.js";

/** The parts that every cost has, in the order in which they are shown. */
export const COST_PARTS = [
  "earliness",
  "tardiness",
  "windowStart",
  "windowSize",
  "processing",
  "maintenance",
  "flowTime",
  "makespan",
] as const;

/** The name of one part of a cost. */
export type CostPart = (typeof COST_PARTS)[number];

/**
 * The parts that add up to a cost's total, in the order in which they are shown: `COST_PARTS`, and `changeover` where
 * the problem has changeovers.
 *
 * @example
 * for (const part of costPartsOf(cost)) console.log(part, cost[part]);
 */
export function costPartsOf(cost: Cost): (CostPart | "changeover")[] {
  return cost.changeover === undefined ? [...COST_PARTS] : [...COST_PARTS, "changeover"];
}

export const notesSchema = z
  .array(z.string())
  .optional()
  .describe("What was left out or guessed on the way to the problem, and what in it looks like a mistake");

/** `optimal` means that the lower bound is within this share of the cost. */
export const OPTIMALITY_TOLERANCE = 1e-9;

export const costSchema = z.object({
  total: z.number(),
  earliness: z.number(),
  tardiness: z.number(),
  windowStart: z.number(),
  windowSize: z.number(),
  processing: z.number().describe("The costs of the chosen modes"),
  maintenance: z.number().describe("The fixed cost of the stop"),
  flowTime: z.number(),
  makespan: z.number(),
  changeover: z.number().optional().describe("Only where the problem has changeovers"),
});

const dateSchema = z.string().optional().describe("With a calendar: ISO 8601 with the offset, to the second");
const dates = { startsAt: dateSchema, endsAt: dateSchema };

export const windowSchema = z.strictObject({ start: z.number().min(0), end: z.number().min(0), ...dates });
const stopSchema = z.object({ jobsBefore: countSchema, start: z.number(), end: z.number(), ...dates });

export const scheduleRowSchema = z.object({
  job: idSchema,
  mode: idSchema,
  start: z.number(),
  end: z.number(),
  dueStart: z.number(),
  dueEnd: z.number(),
  earliness: z.number(),
  tardiness: z.number(),
  changeover: z
    .number()
    .optional()
    .describe("The time of the changeover before the job, where the problem has changeovers"),
  ...dates,
  dueStartsAt: dateSchema,
  dueEndsAt: dateSchema,
});

/** The shape of a priced plan. */
export const evaluationSchema = z.object({
  notes: notesSchema,
  cost: costSchema,
  window: windowSchema
    .nullable()
    .describe(
      "For the slack kinds the two allowances; null for individual windows, and where no job is quoted",
    ),
  maintenance: stopSchema.nullable().describe("The stop, or null where there is none"),
  schedule: z.array(scheduleRowSchema),
});

export const statusSchema = z
  .enum(["optimal", "feasible"])
  .describe("optimal: the bound is within 1e-9 of the cost, relative. feasible: no such proof was reached");

/** The shape of a solution. */
export const solutionSchema = z.object({
  notes: notesSchema,
  status: statusSchema,
  cost: costSchema,
  lowerBound: z.number().describe("No plan costs less"),
  window: evaluationSchema.shape.window,
  maintenance: evaluationSchema.shape.maintenance,
  schedule: evaluationSchema.shape.schedule,
  certificate: z
    .object({
      prices: z
        .array(z.array(z.number()))
        .describe("Each list has one price per job, in input order; search gives none"),
      curves: z
        .array(curveSchema)
        .optional()
        .describe("From search: price curves, each bounding a part of all plans"),
    })
    .optional()
    .describe("On request: what lets verify recompute a bound"),
  changes: planChangesSchema
    .optional()
    .describe("From the command and the service: what changed since the initial plan"),
  stats: z.object({
    method: z.enum(["hungarian", "flow", "search"]),
    seconds: z.number().describe("From a validated problem to the solution"),
  }),
});

export const planRowSchema = z.object({
  job: idSchema,
  mode: idSchema.optional().describe("May be left out for a job with one mode"),
});

/** The shape of a plan: the part of a solution that a person decides. A solution's other keys are ignored. */
export const planSchema = z.object({
  schedule: z.array(planRowSchema),
  maintenance: z.object({ jobsBefore: countSchema }).nullish(),
  window: windowSchema.nullish().describe("Without it, the best window for the plan is chosen"),
});

/** A total cost and the parts that add up to it. */
export type Cost = z.infer<typeof costSchema>;

/** A quoted window; for the slack kinds, the two allowances. */
export type DueWindow = z.infer<typeof windowSchema>;

/** When the machine stops for maintenance. */
export type Stop = z.infer<typeof stopSchema>;

/** One job of a schedule, with its times and its window. */
export type ScheduleRow = z.infer<typeof scheduleRowSchema>;

/** A plan with its times, windows and cost. */
export type Evaluation = z.infer<typeof evaluationSchema>;

/** The best plan found, with the bound that says how good it is. */
export type Solution = z.infer<typeof solutionSchema>;

/** What lets `verify` recompute a bound with no solver. */
export type Certificate = NonNullable<Solution["certificate"]>;

/** An order, the modes, a stop and, optionally, a window. Every solution is a plan. */
export type Plan = z.infer<typeof planSchema>;
