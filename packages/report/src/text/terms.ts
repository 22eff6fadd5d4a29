import type { Evaluation, WindowKind } from "@duewindow/core";
import { quotesAllowances } from "../view/context.js";
import { numberTimes } from "../view/times.js";
import { capitalised, stopPlace } from "./sentences.js";

/** A plan's stop, short enough for a table. */
export function stopInBrief(stop: Evaluation["maintenance"]): string {
  return stop ? capitalised(stopPlace(stop.jobsBefore)) : "No stop";
}

/** A plan's quote, short enough for a table. */
export function quoteInBrief(kind: WindowKind, window: Evaluation["window"]): string {
  if (!window) return "One for each job";
  const span = numberTimes().span(window);
  return quotesAllowances(kind) ? `Own time plus ${span}` : span;
}
