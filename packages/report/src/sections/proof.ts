import type { Solution } from "@duewindow/core";
import type { Markup } from "../markup/markup.js";
import { paragraph, section } from "../page/blocks.js";
import { formatNumber } from "../text/numbers.js";

/** What the status of a solution means. `subject` names it in mid-sentence, such as "this plan". */
export function proofSection({ status, cost, lowerBound }: Solution, subject: string): Markup {
  const bound = Math.max(0, lowerBound);
  const method =
    "The solver works out a lower bound: a cost that no order, choice of modes, stop or quote can beat under the assumptions below.";
  const result =
    status === "optimal"
      ? `It equals the cost of ${subject}, ${formatNumber(cost.total)}, to one part in a billion. Other plans may tie, but none is cheaper.`
      : `The search ended with that bound at ${formatNumber(bound)} and ${subject} at ${formatNumber(cost.total)}. ` +
        `The plan is valid, and the best possible cost lies between the two. ` +
        "A longer search may close the gap.";
  return section(
    status === "optimal" ? "Why no plan costs less" : "How far from the best it may be",
    paragraph(method, result),
  );
}
