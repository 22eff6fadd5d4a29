import type { PromiseCost } from "@duewindow/core";
import { displayName } from "../markup/names.js";
import { countOf, type Money, saving } from "../text/numbers.js";
import type { Times } from "../view/times.js";

const LONGEST_NAME = 40;

/** What keeping one promise would take, short enough for a table. */
export function keepingInBrief(cost: PromiseCost | undefined, times: Times, money: Money): string {
  if (!cost || cost.outcome === "not-tried") return "not worked out";
  if (cost.outcome === "impossible") {
    const end = { start: cost.earliestEnd, end: cost.earliestEnd, endsAt: cost.earliestEndsAt };
    return `cannot be kept; ends ${times.end(end)} at best`;
  }
  if (cost.outcome !== "possible") return "no way found";
  const { costToRest, proved, newlyLate } = cost;
  const amount = costToRest <= 0 ? "nothing" : `${proved ? "" : "at most "}${money(costToRest)}`;
  if (newlyLate.length === 0) return amount;
  const others =
    newlyLate.length === 1 ? displayName(newlyLate[0], LONGEST_NAME) : countOf(newlyLate.length, "other job");
  return `${amount}; makes ${others} late`;
}

/** How to read the costs of keeping, for a plan that costs `total`. */
export function keepingRemarks(costs: readonly PromiseCost[], total: number, money: Money): string[] {
  const possible = costs.filter((cost) => cost.outcome === "possible");
  const gain = possible.reduce((most, { extraCost }) => Math.max(most, saving(total, total + extraCost)), 0);
  return [
    possible.length > 0 &&
      "The cost to keep is what the rest of the plan would pay for keeping that one promise.",
    gain > 0 &&
      `One of these can be kept at a net saving of ${money(gain)}, so more effort should find a cheaper plan.`,
    costs.some(({ outcome }) => outcome === "not-tried") &&
      "The time or the effort ran out before the cost of keeping each was worked out.",
  ].filter((remark) => remark !== false);
}
