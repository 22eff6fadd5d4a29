import * as z from "zod";

/** One flat value of a job field: a column of a table, and an array for the solvers. */
export interface JobColumn {
  /** The heading under which a table writes it. */
  readonly heading: string;
  /** Its key, where the field is an object. A field given as one value gives that value to every part. */
  readonly part?: string;
  /** A `time` is a moment on the schedule's clock, and a `rate` is money per unit of time. */
  readonly type: "time" | "duration" | "rate" | "number" | "text" | "phase";
}

/** An optional field of a job. Its check, its copy, its packing and its table columns all derive from this. */
export interface JobField {
  readonly schema: z.ZodType;
  readonly columns: readonly JobColumn[];
}

/** Every optional field of a job, under its key. */
export const JOB_FIELDS = {
  phase: {
    schema: z
      .enum(["before", "after"])
      .optional()
      .describe("before: the job may not follow the stop. after: it must"),
    columns: [{ heading: "phase", type: "phase" }],
  },
} as const satisfies Record<string, JobField>;

/** The key of an optional field of a job. */
export type JobFieldName = keyof typeof JOB_FIELDS;

export const JOB_FIELD_NAMES = Object.keys(JOB_FIELDS) as JobFieldName[];

export const isJobField = (key: string): key is JobFieldName => Object.hasOwn(JOB_FIELDS, key);

/** The fields' schemas, for the schema of a job. */
export const jobFieldShape = Object.fromEntries(
  JOB_FIELD_NAMES.map((name) => [name, JOB_FIELDS[name].schema]),
) as {
  [Name in JobFieldName]: (typeof JOB_FIELDS)[Name]["schema"];
};
