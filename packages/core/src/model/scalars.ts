import * as z from "zod";
import { LIMITS } from "./limits.js";

export const amountSchema = z.number().min(0).max(LIMITS.value);
export const countSchema = amountSchema.int();
export const idSchema = z.string().min(1);

/** A moment: a time on the schedule's clock, negative where it lies in the past, or a date. */
export const momentSchema = z.union([
  z.number().min(-LIMITS.value).max(LIMITS.value),
  z.string().describe("With a calendar, ISO 8601 such as 2027-03-12T14:00. A bare date is that whole day"),
]);
