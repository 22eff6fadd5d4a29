import type { Evaluation, Settings, WindowKind } from "@duewindow/core";
import { capitalised, quotesAllowances, spanOf, stopPlace } from "./sentences.js";

export const windowKindOf = (settings: Settings): WindowKind => settings.window ?? "common";

export const allowsStop = (settings: Settings): boolean => settings.baseDuration !== undefined;

export const quotesDates = (kind: WindowKind): boolean => kind === "common-date" || kind === "slack-date";

/** A plan's stop, short enough for a table. */
export function stopInBrief(stop: Evaluation["maintenance"]): string {
  return stop ? capitalised(stopPlace(stop.jobsBefore)) : "No stop";
}

/** A plan's quote, short enough for a table. */
export function quoteInBrief(kind: WindowKind, window: Evaluation["window"]): string {
  if (!window) return "One for each job";
  const span = spanOf(window.start, window.end);
  return quotesAllowances(kind) ? `Own time plus ${span}` : span;
}
