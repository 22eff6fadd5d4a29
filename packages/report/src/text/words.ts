import { countOf } from "./numbers.js";

/** Where a stop falls, such as "after 3 jobs". */
export function stopPlace(jobsBefore: number): string {
  return jobsBefore === 0 ? "before the first job" : `after ${countOf(jobsBefore, "job")}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Items as in a sentence: "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}
