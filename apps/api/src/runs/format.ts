// The stored form of a run. Runs wait in Redis across upgrades, so every later release must read this one.
import * as z from "zod";
import { ApiError, problemDetailsSchema } from "../errors.js";

/**
 * Format 2 only adds fields to format 1, so one set of schemas reads both. It has a number of its own because
 * its input may be an order book, which a worker that knows only format 1 would fail instead of leaving it.
 */
export const FORMAT_VERSION = 2;

/** Bytes kept in the fields `name:0`, `name:1` and so on. */
const blobSchema = z.object({ name: z.string(), bytes: z.number(), chunks: z.number() });

const rowSliceSchema = z.object({ from: z.number(), to: z.number(), total: z.number() });

/** In the field `record`, written once. */
const recordSchema = z.object({
  version: z.number().int().min(1),
  owner: z.string(),
  createdAt: z.string(),
  timeLimit: z.number(),
  /** JSON with `problem`, and perhaps `options`, `vary` and `notes`. In format 1, the request's body. */
  input: blobSchema,
  /** One part without rows for a solve; slices for a sweep. */
  parts: z.array(z.object({ rows: rowSliceSchema.optional() })),
  /** A digest of the request, by which a repeat is known. Not in format 1. */
  fingerprint: z.string().optional(),
  /** For a sweep that is cut short, whose result no thread writes. Not in format 1. */
  notes: z.array(z.string()).optional(),
});

export const progressSchema = z.object({
  done: z
    .number()
    .describe(
      "Stop positions settled or thousandths of the effort spent in a solve, or rows finished in a sweep",
    ),
  total: z.number(),
  cost: z.number().optional().describe("In a solve, the best cost so far"),
  lowerBound: z.number().optional().describe("In a solve, the bound so far"),
});

/** In the field `progress:N`, from when a worker takes part N. Format 1 has no working time. */
export const reportSchema = progressSchema.extend({ seconds: z.number().optional() });

/** In the field `interim:N`: a solve's best plan so far, or a part's finished rows with commas between. Not in format 1. */
export const interimSchema = z.object({
  output: blobSchema,
  cost: z.number().optional(),
  rows: z.number().optional(),
});

/** In the field `part:N`, once part N is finished. */
export const finishedPartSchema = z.object({ output: blobSchema, seconds: z.number() });

/** In the field `ending`. The result is its blobs, joined in order. */
export const endingSchema = z.object({
  state: z.enum(["done", "failed", "cancelled"]),
  endedAt: z.string(),
  progress: progressSchema.optional(),
  result: z.array(blobSchema).optional(),
  error: problemDetailsSchema.optional(),
});

export type StoredBlob = z.infer<typeof blobSchema>;
export type RunRecord = z.infer<typeof recordSchema>;
export type Report = z.infer<typeof reportSchema>;
export type StoredInterim = z.infer<typeof interimSchema>;
export type FinishedPart = z.infer<typeof finishedPartSchema>;
export type Ending = z.infer<typeof endingSchema>;

export const encodeField = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

export function decodeField<Value>(
  schema: z.ZodType<Value>,
  bytes: Uint8Array | undefined,
): Value | undefined {
  return bytes && schema.parse(JSON.parse(new TextDecoder().decode(bytes)));
}

const versionSchema = z.looseObject({ version: z.number() });

/** @throws ApiError `UNAVAILABLE` for a later format, which leaves the run to a process that knows it. */
export function decodeRecord(bytes: Uint8Array | undefined): RunRecord | undefined {
  const stored = decodeField(versionSchema, bytes);
  if (stored && stored.version > FORMAT_VERSION) {
    throw new ApiError(
      "UNAVAILABLE",
      `the run is stored in format ${stored.version}, which needs a later release`,
    );
  }
  return stored && recordSchema.parse(stored);
}
