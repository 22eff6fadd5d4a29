import type { Settings, WindowKind } from "@duewindow/core";

/** What a result does not say about the problem behind it. */
export interface Context {
  /** The problem's settings, from `settingsOf(problem)`. */
  readonly settings: Settings;
}

export const windowKindOf = (settings: Settings): WindowKind => settings.window ?? "common";

/** Whether a plan's `window` holds two allowances, not two times. */
export const quotesAllowances = (kind: WindowKind): boolean => kind === "slack" || kind === "slack-date";

export const quotesDates = (kind: WindowKind): boolean => kind === "common-date" || kind === "slack-date";
