import * as z from "zod";
import { LIMITS } from "./limits.js";

export const amountSchema = z.number().min(0).max(LIMITS.value);
export const countSchema = amountSchema.int();
export const idSchema = z.string().min(1);

/** A moment on the schedule's clock. It is negative where it lies in the past. */
export const momentSchema = z.number().min(-LIMITS.value).max(LIMITS.value);
