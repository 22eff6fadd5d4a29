import * as z from "zod";

const spanSchema = z.object({
  from: z.number(),
  to: z.number().nullable().describe("null stands for no end"),
});

const pricesSchema = z
  .array(z.number())
  .describe(
    "The price of the machine up to each time of the grid. It is linear between them, and level beyond",
  );

/** The shape of one price curve of a certificate, with the plans that it bounds. */
export const curveSchema = z.object({
  stop: spanSchema
    .nullable()
    .describe("When the stop starts in those plans; null for the plans without a stop"),
  windowStart: spanSchema.optional().describe("Where their shared window starts; anywhere by default"),
  windowEnd: spanSchema.optional().describe("Where it ends; anywhere by default"),
  origin: z.number().describe("The first time of the grid"),
  step: z.number().describe("The distance between the times of the grid"),
  before: pricesSchema,
  after: pricesSchema.optional().describe("The same after the stop"),
  jobBeforeStop: z.number().optional().describe("A price for each job that precedes the stop; 0 by default"),
});

/** A price of machine time, from which a bound on a part of all plans follows. */
export type Curve = z.infer<typeof curveSchema>;
