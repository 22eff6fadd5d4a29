import { COST_PARTS, type Comparison, type Cost, type Solution } from "@duewindow/core";
import {
  COST_LABELS,
  type Context,
  columnFormat,
  describePlan,
  describeProof,
  formatNumber,
  formatShare,
  PlanView,
  saving,
} from "@duewindow/report/text";
import { scheduleLines } from "./schedule.js";
import { stripLines } from "./strip.js";
import type { Display } from "./style.js";
import { type Column, paragraphs, tableLines } from "./table.js";

/** A row for each part that any of the costs has, and one for the total. */
function costLines(
  costs: readonly Cost[],
  headings: readonly string[],
  lastCell: (part: keyof Cost, format: (value: number) => string) => string,
  display: Display,
): Promise<string[]> {
  const parts = [...COST_PARTS.filter((part) => costs.some((cost) => cost[part] !== 0)), "total" as const];
  const format = columnFormat(costs.flatMap((cost) => Object.values(cost)));
  const rows = parts.map((part) => ({
    cells: [COST_LABELS[part], ...costs.map((cost) => format(cost[part])), lastCell(part, format)],
    style: part === "total" ? ("bold" as const) : undefined,
  }));
  return tableLines([["Cost"], ...headings.map((heading): Column => [heading, "right"])], rows, display);
}

export async function solutionLines(
  solution: Solution,
  context: Context,
  display: Display,
): Promise<string[]> {
  const { cost } = solution;
  const view = new PlanView(solution, context);
  const headline = `Total cost ${formatNumber(cost.total)}. ${describeProof(solution)}`;
  return paragraphs(
    [display.paint("bold", headline), ...describePlan(view)],
    await scheduleLines(view, display),
    stripLines(view, display),
    await costLines([cost], ["Amount", "Share"], (part) => formatShare(cost[part], cost.total), display),
  );
}

function verdictOf({ cost, optimum }: Comparison): string {
  const opening = `This plan costs ${formatNumber(cost.total)}.`;
  const saved = saving(cost.total, optimum.cost.total);
  const isProved = optimum.status === "optimal";
  if (saved <= 0)
    return `${opening} ${isProved ? "It is optimal." : "No better plan was found in the time allowed."}`;
  const rival = `${isProved ? "The optimum" : "The best plan found"} costs ${formatNumber(optimum.cost.total)}`;
  return `${opening} ${rival}, which saves ${formatNumber(saved)} (${formatShare(saved, cost.total)}).`;
}

export async function comparisonLines(
  comparison: Comparison,
  context: Context,
  hasOwnWindow: boolean,
  display: Display,
): Promise<string[]> {
  const { cost, optimum } = comparison;
  const rival = optimum.status === "optimal" ? "Optimum" : "Best found";
  const planLines = async (title: string, view: PlanView, notes: readonly string[]): Promise<string[]> =>
    paragraphs(
      [display.paint("bold", title), ...notes, ...describePlan(view)],
      await scheduleLines(view, display),
      stripLines(view, display),
    );
  const saved = (part: keyof Cost): number => saving(cost[part], optimum.cost[part]);
  const isChosen = !hasOwnWindow && comparison.window !== null;
  return paragraphs(
    [display.paint("bold", verdictOf(comparison))],
    await costLines(
      [cost, optimum.cost],
      ["This plan", rival, "Saving"],
      (part, format) => format(saved(part)),
      display,
    ),
    await planLines(
      "This plan",
      new PlanView(comparison, context),
      isChosen ? ["It states no window, so it gets the best one for it."] : [],
    ),
    saved("total") > 0
      ? await planLines(rival, new PlanView(optimum, context), [describeProof(optimum)])
      : [],
  );
}
