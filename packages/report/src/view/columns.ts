import type { PlanView } from "./plan-view.js";

/** What a table of a plan's jobs needs to show. */
export interface ScheduleColumns {
  readonly mode: boolean;
  readonly family: boolean;
  /** Whether promised and quoted jobs are mixed, so that each row must say which it is. */
  readonly commitment: boolean;
  readonly dueHeading: string;
}

/** Leaves out the columns that would say nothing. A plain plan always shows its modes. */
export function columnsFor({ isPlain, context, book, promised, size }: PlanView): ScheduleColumns {
  const commitment = promised.length > 0 && promised.length < size;
  return {
    mode: isPlain || (context.problem?.jobs.some(({ modes }) => modes.length > 1) ?? true),
    family: book.some(({ family }) => family !== undefined),
    commitment,
    dueHeading: commitment ? "Promise or quote" : promised.length > 0 ? "Promised" : "Due",
  };
}
