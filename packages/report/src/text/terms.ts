import type { Evaluation, WindowKind } from "@duewindow/core";
import { isSlack } from "@duewindow/core/internal";
import type { PlanView } from "../view/plan-view.js";
import type { Times } from "../view/times.js";
import { WINDOW_LABELS } from "./labels.js";
import { countOf, formatNumber } from "./numbers.js";
import { allowancesOf } from "./sentences.js";
import { capitalised, stopPlace } from "./words.js";

/** A plan's stop, short enough for a table. */
export function stopInBrief(stop: Evaluation["maintenance"]): string {
  return stop ? capitalised(stopPlace(stop.jobsBefore)) : "No stop";
}

/** A plan's quote, short enough for a table. */
export function quoteInBrief(kind: WindowKind, window: Evaluation["window"], times: Times): string {
  if (!window) return "One for each job";
  return isSlack(kind) ? `Own time plus ${allowancesOf(window, times).join(" to ")}` : times.span(window);
}

/** What a plan covers, for the line under a page's heading. */
export function factsOf({ size, promised, windowKind, dates, times, whole }: PlanView): string[] {
  const quoted = size - promised.length;
  return [
    countOf(size, "job"),
    promised.length > 0 && `${formatNumber(promised.length)} promised`,
    promised.length > 0 && quoted > 0 && `${formatNumber(quoted)} to quote`,
    quoted > 0 && WINDOW_LABELS[windowKind],
    dates && capitalised(times.phrase(whole)),
    dates?.timeZone,
  ].filter((fact) => typeof fact === "string");
}
