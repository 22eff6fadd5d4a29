import type { PromiseCost } from "@duewindow/core";
import { countOf, formatNumber, Rounding } from "../text/numbers.js";
import { latenessOf, missedPromises } from "../text/order-book.js";
import type { PlanView } from "../view/plan-view.js";
import type { Briefing } from "./briefing.js";
import { keepingInBrief, keepingRemarks } from "./promise-costs.js";

const COST_COLUMNS: Briefing["columns"] = [
  ["Late cost", "figure", "minor"],
  ["Cost to keep", "words"],
];

/** How many promises are missed and by how much, or that all are kept. */
function describePromises(view: PlanView): string {
  const { promised } = view;
  const missed = missedPromises(view);
  // Where finishing early costs nothing, it keeps the promise and is no news.
  const early = promised.filter(
    ({ punctuality, rates }) => punctuality === "early" && rates.earliness,
  ).length;
  const some = `${formatNumber(missed.length)} of the ${countOf(promised.length, "promise")}`;
  const all =
    ["The one promise", "Both promises"][promised.length - 1] ?? `All ${countOf(promised.length, "promise")}`;
  const ahead =
    early > 0 ? ` ${countOf(early, "promised job")} ${early === 1 ? "finishes" : "finish"} early.` : "";
  if (missed.length === 0) {
    if (early > 0) return `No promise will be late.${ahead}`;
    return `${all} ${promised.length === 1 ? "is" : "are"} kept.`;
  }
  return `${missed.length === promised.length ? all : some} will be missed, ${latenessOf(missed, view)}.${ahead}`;
}

/** The promises that will be missed, the latest first, with what keeping each would cost where that is known. */
export function promiseBriefing(view: PlanView, costs: readonly PromiseCost[] = []): Briefing | undefined {
  if (view.promised.length === 0) return undefined;
  const { times, plan } = view;
  const missed = missedPromises(view).sort((a, b) => b.miss - a.miss);
  const money = Rounding.of([plan.cost.total]).text;
  const costOfJob = new Map(costs.map((cost) => [cost.job, cost]));
  const hasCosts = costs.some(({ outcome }) => outcome !== "not-tried");
  const costCells = (cost?: PromiseCost): string[] =>
    hasCosts ? [cost ? money(cost.lateCost) : "", keepingInBrief(cost, times, money)] : [];
  return {
    topic: "Missed promises",
    headline: describePromises(view),
    isAlert: missed.length > 0,
    columns: [
      ["Job", "name"],
      ["Promised", "time"],
      ["Ends", "time", "minor"],
      ["Late by", "figure"],
      ...(hasCosts ? COST_COLUMNS : []),
    ],
    rows: missed.map((job) => [
      job.name,
      view.dueText(job),
      times.end(job.run),
      times.length(job.miss),
      ...costCells(costOfJob.get(job.name)),
    ]),
    remarks: [
      ...(missed.length > 0 && view.dates ? ["Lateness counts working time only."] : []),
      ...keepingRemarks(costs, plan.cost.total, money),
    ],
  };
}
