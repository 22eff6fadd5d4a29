import type { Terms } from "./problem.js";

/** What is probably a mistake in a problem that can still be solved as it stands. */
export function problemNotes({ maintenance }: Terms): string[] {
  const { minJobsBefore = 0, maxJobsBefore = Number.POSITIVE_INFINITY } = maintenance ?? {};
  if (minJobsBefore <= maxJobsBefore) return [];
  return [
    `No stop is possible, since minJobsBefore (${minJobsBefore}) is above maxJobsBefore (${maxJobsBefore}). Are they swapped?`,
  ];
}

/** A result with further notes, which come first among its keys. A result without any has no such key. */
export function withNotes<Result extends { notes?: string[] }>(
  result: Result,
  notes: readonly string[],
): Result {
  if (notes.length === 0) return result;
  const { notes: own = [], ...rest } = result;
  return { notes: [...own, ...notes], ...rest } as Result;
}
