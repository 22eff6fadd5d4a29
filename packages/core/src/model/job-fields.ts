import * as z from "zod";
import type { WorkingCalendar } from "../calendar/working-calendar.js";
import type { Edge } from "../calendar/working-spans.js";
import { isRecord } from "./issues.js";
import { amountSchema, idSchema, momentSchema } from "./scalars.js";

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
  /** The paper's problem has it too. Any other field makes a problem an order book. */
  readonly inPaperProblem?: true;
}

const promiseSchema = z.strictObject({
  start: momentSchema.optional().describe("Without it the job is never early"),
  end: momentSchema,
});

const ownRatesSchema = z.strictObject({
  earliness: amountSchema.optional(),
  tardiness: amountSchema.optional(),
});

/** Every optional field of a job, under its key. docs/contributing.md has a guide to adding one. */
export const JOB_FIELDS = {
  phase: {
    schema: z
      .enum(["before", "after"])
      .optional()
      .describe("before: the job may not follow the stop. after: it must"),
    columns: [{ heading: "phase", type: "phase" }],
    inPaperProblem: true,
  },
  due: {
    schema: z
      .union([...momentSchema.options, promiseSchema])
      .optional()
      .describe("The promised window, or one time for both its edges. A job without it is quoted a window"),
    columns: [
      { heading: "due_start", part: "start", type: "time" },
      { heading: "due_end", part: "end", type: "time" },
    ],
  },
  release: {
    schema: momentSchema.optional().describe("The job cannot start sooner"),
    columns: [{ heading: "release", type: "time" }],
  },
  rates: {
    schema: ownRatesSchema.optional().describe("The job's own rates, in place of the problem's"),
    columns: [
      { heading: "earliness_rate", part: "earliness", type: "rate" },
      { heading: "tardiness_rate", part: "tardiness", type: "rate" },
    ],
  },
  family: {
    schema: idSchema.optional().describe("Jobs of one family follow each other without a changeover"),
    columns: [{ heading: "family", type: "text" }],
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

/** The keys that make a problem an order book when a job has one. */
export const ORDER_BOOK_FIELDS = JOB_FIELD_NAMES.filter((name) => !("inPaperProblem" in JOB_FIELDS[name]));

type Heading = (typeof JOB_FIELDS)[JobFieldName]["columns"][number]["heading"];

/** Which edge of its day a bare date stands for, in a column of times. */
export const edgeOf = ({ part }: JobColumn): Edge => (part === "end" ? "end" : "start");

interface JobsToPack {
  readonly jobs: readonly Partial<Record<JobFieldName, unknown>>[];
  readonly translator?: WorkingCalendar;
}

/** One column of numbers over all jobs, with `fallback` for each job that does not state it, and dates as times. */
export function packColumn(
  { jobs, translator }: JobsToPack,
  heading: Heading,
  fallback: number,
): Float64Array {
  const values = new Float64Array(jobs.length).fill(fallback);
  for (const name of JOB_FIELD_NAMES) {
    const { columns }: JobField = JOB_FIELDS[name];
    const column = columns.find((candidate) => candidate.heading === heading);
    for (let job = 0; column && job < jobs.length; job++) {
      const field = jobs[job][name];
      const value = column.part && isRecord(field) ? field[column.part] : field;
      // Adding zero turns -0 into 0.
      if (typeof value === "number") values[job] = value + 0;
      else if (typeof value === "string" && translator)
        values[job] = translator.timeOf(translator.read(value, edgeOf(column)));
    }
  }
  return values;
}
