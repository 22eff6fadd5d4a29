import * as z from "zod";
import { type Calendar, calendarSchema } from "../calendar/schema.js";
import { changeoversSchema } from "./changeovers.js";
import { jobFieldShape } from "./job-fields.js";
import { LIMITS } from "./limits.js";
import { amountSchema, countSchema, idSchema } from "./scalars.js";

/** The kinds of delivery window. */
export const WINDOW_KINDS = ["common", "slack", "common-date", "slack-date", "individual"] as const;

/** A kind of delivery window. */
export type WindowKind = (typeof WINDOW_KINDS)[number];

/** Whether each job's window is its own time plus shared allowances. */
export const isSlack = (kind: WindowKind): boolean => kind === "slack" || kind === "slack-date";
/** Whether the window has no width. */
export const isDate = (kind: WindowKind): boolean => kind === "common-date" || kind === "slack-date";

export const modeSchema = z.strictObject({
  id: idSchema.optional().describe('Unique in its job; "1", "2", … by default'),
  time: amountSchema.describe("Processing time before the stop"),
  timeAfter: amountSchema.optional().describe("Processing time after the stop; time by default"),
  cost: amountSchema.optional().describe("Cost of running the job in this mode; 0 by default"),
});

export const jobSchema = z.strictObject({
  id: idSchema.describe("Unique in the problem"),
  modes: z.array(modeSchema).min(1),
  ...jobFieldShape,
});

const ratesSchema = z.strictObject({
  earliness: amountSchema
    .default(0)
    .describe("Cost per job and time unit of finishing before its window; required unless every job has due"),
  tardiness: amountSchema.describe("Cost per job and time unit of finishing after its window"),
  windowStart: amountSchema
    .default(0)
    .describe("Cost per quoted job and time unit of a later window; required unless every job has due"),
  windowSize: amountSchema
    .optional()
    .describe(
      "Cost per quoted job and time unit of a wider window; required except for the -date windows, or where every job has due",
    ),
  flowTime: amountSchema.default(0).describe("Cost per unit of the sum of completion times"),
  makespan: amountSchema.default(0).describe("Cost per unit of the last completion time"),
});

const maintenanceSchema = z.strictObject({
  baseDuration: amountSchema.describe("Length of a stop at time zero"),
  deterioration: amountSchema.default(0).describe("Extra length per time unit that the stop is put off"),
  cost: amountSchema.default(0).describe("Fixed cost of the stop"),
  required: z.boolean().default(false).describe("The stop must happen, before the last job starts"),
  minJobsBefore: countSchema.optional().describe("The fewest jobs that may precede the stop"),
  maxJobsBefore: countSchema.optional().describe("The most jobs that may precede the stop"),
});

export const frozenJobSchema = z.strictObject({ job: idSchema, mode: idSchema });

/**
 * The shape of a problem. `parseProblem` also checks the rules that span fields, such as unique ids,
 * and is much faster on large problems.
 */
export const problemSchema = z.strictObject({
  $schema: z.string().optional(),
  window: z.enum(WINDOW_KINDS).default("common"),
  rates: ratesSchema,
  maintenance: maintenanceSchema.optional().describe("At most one stop, taken only where it pays"),
  changeovers: changeoversSchema
    .optional()
    .describe("What a change from one family of jobs to another takes"),
  calendar: calendarSchema.optional().describe("Ties the times to dates. They then count working time"),
  jobs: z.array(jobSchema).min(1).max(LIMITS.jobs),
  frozen: z
    .array(frozenJobSchema)
    .optional()
    .describe("Released work: it runs first, in this order and these modes, ahead of any stop"),
});

/** Any problem as it may be written. Where every job has `due`, `tardiness` is the only rate that it needs. */
export type OrderBookInput = z.input<typeof problemSchema>;

/** A problem that states the rates for quoting, as it may be written, with its defaults left out. */
export type ProblemInput = OrderBookInput & { rates: { earliness: number; windowStart: number } };

/** One way to run a job, with its defaults filled in. */
export type Mode = Required<z.output<typeof modeSchema>>;

/** A job, with its defaults filled in. */
export type Job = Omit<z.output<typeof jobSchema>, "modes"> & { modes: Mode[] };

/** A checked problem with its defaults filled in, as `parseProblem` returns it. */
export type Problem = Omit<z.output<typeof problemSchema>, "$schema" | "calendar" | "jobs"> & {
  calendar?: Calendar;
  jobs: Job[];
};

/** What a problem says apart from its jobs. */
export type Terms = Pick<Problem, "window" | "rates" | "maintenance" | "changeovers" | "calendar">;

/** The JSON Schema (draft 2020-12) of a problem file. */
export function problemJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(problemSchema, { io: "input" }), title: "duewindow problem" };
}
