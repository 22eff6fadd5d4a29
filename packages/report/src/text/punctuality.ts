import type { ScheduleRow } from "@duewindow/core";
import { formatNumber } from "./numbers.js";

export const PUNCTUALITIES = ["early", "onTime", "late"] as const;

export type Punctuality = (typeof PUNCTUALITIES)[number];

export const PUNCTUALITY_WORDS: Record<Punctuality, string> = {
  early: "early",
  onTime: "on time",
  late: "late",
};

/** A job that ends at 0.1 + 0.2 is not late for 0.3: a miss below this share of its end is rounding error. */
const ROUNDING = 4 * Number.EPSILON;

/** Whether a job is early, on time or late, rounding error apart. */
export function punctualityOf(row: ScheduleRow): Punctuality {
  const noise = row.end * ROUNDING;
  if (row.tardiness > noise) return "late";
  return row.earliness > noise ? "early" : "onTime";
}

export function countPunctuality(schedule: readonly ScheduleRow[]): Record<Punctuality, number> {
  const counts = { early: 0, onTime: 0, late: 0 };
  for (const row of schedule) counts[punctualityOf(row)]++;
  return counts;
}

/** As `outcomeOf`, with a given way to write a length of time. */
export function outcomeIn(row: ScheduleRow, formatLength: (length: number) => string): string {
  const punctuality = punctualityOf(row);
  if (punctuality === "onTime") return PUNCTUALITY_WORDS.onTime;
  const miss = punctuality === "late" ? row.tardiness : row.earliness;
  return `${PUNCTUALITY_WORDS[punctuality]} by ${formatLength(miss)}`;
}

/** How a job meets its window, such as "late by 3". */
export function outcomeOf(row: ScheduleRow): string {
  return outcomeIn(row, formatNumber);
}
