import type { Settings, SweepRow } from "@duewindow/core";
import { isDate, isSlack } from "@duewindow/core/internal";
import { windowKindOf } from "../view/context.js";
import type { PlanView } from "../view/plan-view.js";
import type { SweepView } from "../view/sweep-view.js";
import { countOf, formatInFull, formatNumber } from "./numbers.js";
import { listOf } from "./words.js";

/** The rates that make a later quote cost money, by name. A quote moves later by paying either of them. */
function quotingRates(settings: Settings): [name: string, rate: number][] {
  const start: [string, number] = ["window start", settings.windowStart ?? 0];
  return isDate(windowKindOf(settings)) ? [start] : [start, ["window size", settings.windowSize ?? 0]];
}

/** The tardiness rate of the jobs that are quoted time 0, with its name and with who they are. */
function zeroQuoted(view: PlanView): { who: string; name: string; rate: number } | undefined {
  const { plan, context, counts } = view;
  const general = context.settings.tardiness;
  if (general === undefined || counts.late === 0 || (plan.window && plan.window.end > 0)) return undefined;
  const plain = { who: "", name: "the tardiness rate", rate: general };
  if (!view.isOrderBook)
    return plan.window || plan.schedule.every(({ dueEnd }) => dueEnd === 0) ? plain : undefined;

  const jobs = view.book.filter(
    ({ commitment, due }) => commitment === "quoted" && (plan.window || due.end === 0),
  );
  if (!jobs.some(({ punctuality }) => punctuality === "late")) return undefined;
  const who = ` for ${countOf(jobs.length, "job")}`;
  const rates = jobs.map((job) => job.rates.tardiness ?? general);
  if (rates.every((rate) => rate === general)) return { ...plain, who };
  if (jobs.length === 1) return { who, name: "its tardiness rate", rate: rates[0] };
  // Jobs that share a window pull on it together, while a job with its own window decides alone.
  return plan.window
    ? { who, name: "their average tardiness rate", rate: rates.reduce((a, b) => a + b) / rates.length }
    : { who, name: "their highest tardiness rate", rate: rates.reduce((a, b) => Math.max(a, b)) };
}

/**
 * Names the rates behind a quote of time 0, which no job can meet. It says nothing where the rates do not
 * bear that out, as when someone's own plan states such a window.
 */
export function describeZeroQuote(view: PlanView): string | undefined {
  const quoted = zeroQuoted(view);
  const rates = quotingRates(view.context.settings);
  const least = Math.min(...rates.map(([, rate]) => rate));
  if (!quoted || quoted.rate > least) return undefined;
  const zero = view.dates ? "the moment the plan starts" : "time 0";
  const opening = isSlack(view.windowKind)
    ? `The best allowance${quoted.who} is 0`
    : `The best quote${quoted.who} is ${zero}`;
  const [costs, is] = quoted.rate < least ? ["less", "below"] : ["no more", "not above"];
  const others = listOf(rates.map(([name, rate]) => `the ${name} rate (${formatInFull(rate)})`));
  return (
    `${opening}, because being late costs ${costs} than quoting later: ` +
    `${quoted.name} (${formatNumber(quoted.rate)}) is ${is} ${others}. ` +
    `Raise it above ${formatInFull(least)} for a later quote.`
  );
}

/** The same for a sweep: in how many cases the general rates lead to a shared quote of time 0. */
export function describeZeroQuotes(rows: readonly SweepRow[], view: SweepView): string | undefined {
  const count = rows.filter((row) => {
    const settings = view.settingsOf(row);
    return (
      row.window?.end === 0 && quotingRates(settings).every(([, rate]) => (settings.tardiness ?? rate) < rate)
    );
  }).length;
  if (count === 0) return undefined;
  const cases = count === rows.length ? "every case" : countOf(count, "case");
  return `In ${cases} the best quote allows no time at all, because the tardiness rate is below the window start rate and any window size rate.`;
}
