import { type Evaluation, type OrderBookInput, type Problem, settingsOf } from "@duewindow/core";
import { isSlack } from "@duewindow/core/internal";
import { PlanView } from "../view/plan-view.js";
import type { Span, Times } from "../view/times.js";
import { countOf, formatNumber } from "./numbers.js";
import { describeGaps } from "./order-book.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "./punctuality.js";
import { listOf, stopPlace } from "./words.js";
import { describeZeroQuote } from "./zero-quote.js";

export function describeStop({ canStop, stop, times }: PlanView): string {
  if (!stop) return canStop ? "Do not stop for maintenance." : "No maintenance stop was considered.";
  return `Stop for maintenance ${stopPlace(stop.jobsBefore)}, ${times.phrase(stop)}.`;
}

/** The two allowances of a slack window, which are lengths of time and have no dates. */
export function allowancesOf({ start, end }: Span, times: Times): string[] {
  return [...new Set([start, end].map(times.length))];
}

export function describeWindow(view: PlanView): string {
  const { plan, windowKind, times, promised, size } = view;
  const { window } = plan;
  if (promised.length === size) return "Every job has a promise, so there is nothing to quote.";
  const isMixed = view.book.some(({ commitment }) => commitment !== "quoted");
  const job = isMixed ? "job without a promise" : "job";
  if (!window) return `Quote each ${job} its own window, as the schedule gives it.`;
  if (isSlack(windowKind)) {
    const allowances = allowancesOf(window, times);
    const noun = allowances.length === 1 ? "due date" : "window";
    return `Quote each ${job} a ${noun} of its own processing time plus ${allowances.join(" to ")}.`;
  }
  return times.isMoment(window)
    ? `Quote every ${job} the same due date, ${times.moment(window)}.`
    : `Quote every ${job} the same window, ${times.phrase(window)}.`;
}

export function describePunctuality({ counts, size }: PlanView): string {
  const [first, ...others] = PUNCTUALITIES.filter((each) => counts[each] > 0);
  const word = PUNCTUALITY_WORDS[first];
  if (size === 1) return `The job finishes ${word}.`;
  if (others.length === 0) return `All ${countOf(size, "job")} finish ${word}.`;
  const opening = `${countOf(counts[first], "job")} ${counts[first] === 1 ? "finishes" : "finish"} ${word}`;
  const rest = others.map((each) => `${formatNumber(counts[each])} ${PUNCTUALITY_WORDS[each]}`);
  return `${listOf([opening, ...rest])}.`;
}

/**
 * A plan in three plain sentences: when to stop, what to quote, and how many jobs meet their window. They
 * hold no job or mode names, so they are safe to print anywhere.
 *
 * @example
 * describeDecision(problem, solve(problem)).stop; // "Stop for maintenance after 2 jobs, from time 9 to 15."
 */
export function describeDecision(
  problem: Pick<Problem, "window" | "maintenance">,
  evaluation: Evaluation,
): { stop: string; window: string; punctuality: string } {
  const whole = "jobs" in problem ? (problem as OrderBookInput) : undefined;
  const view = new PlanView(evaluation, { settings: settingsOf(problem), problem: whole });
  return { stop: describeStop(view), window: describeWindow(view), punctuality: describePunctuality(view) };
}

/**
 * A plan's stop, quote and timing in sentences, which hold no names. An order book's promises and quotes are
 * left to `briefingsOf`. `remark` follows the count of late jobs, unless the rates explain them.
 */
export function describePlan(view: PlanView, remark = ""): string[] {
  const { isOrderBook, canStop } = view;
  const zeroQuote = !isOrderBook && describeZeroQuote(view);
  const isRemarked = remark && view.counts.late > 0 && !isOrderBook && !zeroQuote;
  const sentences = [
    (canStop || view.isPlain) && describeStop(view),
    !isOrderBook && describeWindow(view),
    describeGaps(view),
    view.promised.length === 0 && describePunctuality(view) + (isRemarked ? ` ${remark}` : ""),
    zeroQuote,
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}
