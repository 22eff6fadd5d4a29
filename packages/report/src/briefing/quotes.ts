import { countOf } from "../text/numbers.js";
import { describeWindow } from "../text/sentences.js";
import { describeZeroQuote } from "../text/zero-quote.js";
import type { PlanView } from "../view/plan-view.js";
import type { Briefing } from "./briefing.js";

const UNTOLD = "This was made without the problem, so it cannot tell promised jobs from quoted ones.";

/** What to quote the jobs of an order book that have no promise, in running order. */
export function quoteBriefing(view: PlanView): Briefing | undefined {
  if (view.book.every(({ commitment }) => commitment === "promised")) return undefined;
  const quoted = view.book.filter(({ commitment }) => commitment === "quoted");
  const zeroQuote = describeZeroQuote(view);
  const isMixed = view.promised.length > 0;
  const jobs = quoted.length === 1 ? "the job" : `the ${countOf(quoted.length, "job")}`;
  // Where every job is quoted, the schedule is already this list.
  const rows = (isMixed ? quoted : []).map((job) => [
    job.name,
    view.dueText(job),
    view.times.end(job.run),
    job.outcome,
  ]);
  const showsEnds = rows.some(([, quote, end]) => quote !== end);
  return {
    topic: "What to quote",
    headline:
      isMixed && !view.plan.window ? `Quote ${jobs} without a promise as follows.` : describeWindow(view),
    isAlert: zeroQuote !== undefined,
    columns: [
      ["Job", "name"],
      ["Quote", "time"],
      ...(showsEnds
        ? ([
            ["Ends", "time", "minor"],
            ["Outcome", "words"],
          ] as const)
        : []),
    ],
    rows: showsEnds ? rows : rows.map((cells) => cells.slice(0, 2)),
    remarks: quoted.length === 0 ? [UNTOLD] : zeroQuote ? [zeroQuote] : [],
  };
}
