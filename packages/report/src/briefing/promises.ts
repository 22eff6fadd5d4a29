import { countOf, formatNumber } from "../text/numbers.js";
import { latenessOf, missedPromises } from "../text/order-book.js";
import type { PlanView } from "../view/plan-view.js";
import type { Briefing } from "./briefing.js";

/** How many promises are missed and by how much, or that all are kept. */
function describePromises(view: PlanView): string {
  const { promised } = view;
  const missed = missedPromises(view);
  const early = promised.filter(({ punctuality }) => punctuality === "early").length;
  const isOnly = promised.length === 1;
  const all = countOf(promised.length, "promise");
  const ahead =
    early > 0 ? ` ${countOf(early, "promised job")} ${early === 1 ? "finishes" : "finish"} early.` : "";
  if (missed.length === 0) {
    if (early > 0) return `No promise will be late.${ahead}`;
    return isOnly ? "The one promise is kept." : `All ${all} are kept.`;
  }
  const some = missed.length === promised.length ? "All" : `${formatNumber(missed.length)} of the`;
  const who = isOnly ? "The one promise" : `${some} ${all}`;
  return `${who} will be missed, ${latenessOf(missed, view)}.${ahead}`;
}

/** The promises that will be missed, the latest first. */
export function promiseBriefing(view: PlanView): Briefing | undefined {
  if (view.promised.length === 0) return undefined;
  const { times } = view;
  const missed = missedPromises(view).sort((a, b) => b.miss - a.miss);
  return {
    topic: "Missed promises",
    headline: describePromises(view),
    isAlert: missed.length > 0,
    columns: [["Job", "name"], ["Promised"], ["Ends"], ["Late by", "figure"]],
    rows: missed.map((job) => [job.name, view.dueText(job), times.end(job.run), times.length(job.miss)]),
    remarks: [],
  };
}
