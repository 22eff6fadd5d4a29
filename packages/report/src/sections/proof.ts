import type { Solution } from "@duewindow/core";
import type { Markup } from "../markup/markup.js";
import { paragraph, section } from "../page/blocks.js";
import { type Money, Rounding } from "../text/numbers.js";
import { cureOf, visibleTolerance } from "../text/proof.js";
import type { PlanView } from "../view/plan-view.js";

/** What the status of a solution means. `subject` names it in mid-sentence, such as "this plan". */
export function proofSection(
  { status, cost, lowerBound, stats }: Solution,
  { isOrderBook, context }: PlanView,
  subject: string,
  money: Money = Rounding.of([cost.total]).text,
): Markup {
  const choices = `order, choice of modes, ${isOrderBook ? "timing, " : ""}stop or quote`;
  const method = `The solver works out a lower bound: a cost that no ${choices} can beat under the assumptions below.`;
  if (status !== "optimal") {
    return section(
      "How far from the best it may be",
      paragraph(
        method,
        `The search ended with that bound at ${money(Math.max(0, lowerBound))} and ${subject} at ${money(cost.total)}.`,
        "The plan is valid, and the best possible cost lies between the two.",
        cureOf(context, stats).sentence,
      ),
    );
  }
  const tolerance = visibleTolerance(cost.total);
  const equality = `It equals the cost of ${subject}, ${money(cost.total)}, to`;
  return tolerance
    ? section(
        "How close to the best it is",
        paragraph(
          method,
          `${equality} within ${tolerance}. Another plan may save up to that much, but no more.`,
        ),
      )
    : section(
        "Why no plan costs less",
        paragraph(method, `${equality} one part in a billion. Other plans may tie, but none is cheaper.`),
      );
}
