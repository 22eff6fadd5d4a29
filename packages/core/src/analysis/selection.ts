import * as z from "zod";
import { fail } from "../model/errors.js";

/**
 * Some of an analysis's numbered parts: those from `from` up to, but not including, `to`, or those that an iterable
 * yields. That is asked for each number only when the part before is done, so workers can draw from one queue. The
 * first number past the last part ends it.
 */
export type Selection = { from: number; to: number } | Iterable<number>;

const indexSchema = z.number().int().min(0);

const isIterable = (value: unknown): value is Iterable<number> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

export const selectionSchema = z
  .union([z.strictObject({ from: indexSchema, to: indexSchema }), z.custom(isIterable)])
  .optional();

function* upTo(count: number, indices: Iterable<number>, option: string): Generator<number> {
  for (const index of indices) {
    if (!Number.isInteger(index) || index < 0)
      fail("INVALID_INPUT", option, "must yield whole numbers from 0", "options");
    if (index >= count) return;
    yield index;
  }
}

/** The numbers of the selected parts among `count`, and how many there are at most. `option` names the selection. */
export function select(
  selection: Selection | undefined,
  count: number,
  option: string,
): { indices: Iterable<number>; total: number } {
  if (isIterable(selection)) return { indices: upTo(count, selection, option), total: count };
  const { from = 0, to = count } = selection ?? {};
  const total = Math.max(0, Math.min(to, count) - from);
  return { indices: Array.from({ length: total }, (_, at) => from + at), total };
}
