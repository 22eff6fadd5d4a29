import { JOB_FIELDS, type JobColumn, type JobField } from "@duewindow/core";
import { snakeCase } from "../settings/names.js";

/** A column that holds an optional field of a job, or one part of it. Its `heading` is its role. */
export interface FieldColumn extends JobColumn {
  readonly field: string;
}

/** A field that has parts but may be given as one value, as `due` may, also gets a column for that value. */
function columnsOf(field: string, { schema, columns }: JobField): FieldColumn[] {
  const [{ part, type }] = columns;
  const takesOneValue = part !== undefined && schema.safeParse(type === "text" ? "text" : 1).success;
  const whole = takesOneValue ? [{ heading: snakeCase(field), type }] : [];
  return [...whole, ...columns].map((column) => ({ ...column, field }));
}

/** The columns of core's job fields. A field that core gains is read and written with no change here. */
export const FIELD_COLUMNS: readonly FieldColumn[] = Object.entries(JOB_FIELDS).flatMap(([field, declared]) =>
  columnsOf(field, declared),
);
