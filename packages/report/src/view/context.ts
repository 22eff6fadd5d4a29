import { isOrderBook, type OrderBookInput, type Settings, type WindowKind } from "@duewindow/core";

/** What a result does not say about the problem and the call behind it. */
export interface Context {
  /** The problem's settings, from `settingsOf(problem)`. */
  readonly settings: Settings;
  /** The problem itself. It tells promises from quotes, and holds families, releases and frozen jobs. */
  readonly problem?: OrderBookInput;
  /** The call's time limit in seconds, so that an unproved result can name the right cure. */
  readonly timeLimit?: number;
  /** Whether the caller ended the search, through `shouldStop`. */
  readonly interrupted?: boolean;
}

export const windowKindOf = (settings: Settings): WindowKind => settings.window ?? "common";

/** Whether any job is left to quote. Without the problem, it is taken that some are. */
export function hasQuotes({ problem }: Context): boolean {
  return !problem || !isOrderBook(problem) || problem.jobs.some(({ due }) => due === undefined);
}
