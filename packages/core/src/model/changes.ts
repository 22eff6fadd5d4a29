import * as z from "zod";

const jobs = (meaning: string): z.ZodArray<z.ZodString> => z.array(z.string()).describe(meaning);
const change = { job: z.string(), was: z.string(), now: z.string() };

/** The shape of the result of `planChanges`. */
export const planChangesSchema = z.object({
  added: jobs("The jobs that the earlier plan did not have"),
  removed: jobs("The jobs of the earlier plan that are gone: finished, or cancelled"),
  moved: jobs("The fewest jobs that, taken out and put back elsewhere, turn the earlier order into today's"),
  modes: z.array(z.object(change)).describe("The jobs that run in another mode"),
  ends: z
    .array(
      z.object({ ...change, by: z.number().describe("In today's working time; positive for a later end") }),
    )
    .describe("The jobs that end at another date, by a minute or more, where both plans have dates"),
  newlyLate: jobs(
    "The promised jobs that were on time and are late, where the earlier plan states its tardiness",
  ),
  noLongerLate: jobs("The promised jobs that were late and are on time"),
  stop: z
    .enum(["added", "removed", "moved"])
    .nullable()
    .describe("How the stop changed. It has moved where a job of both plans is now on its other side"),
});

/** What differs between an earlier plan and today's. Every list is in running order. */
export type PlanChanges = z.infer<typeof planChangesSchema>;
