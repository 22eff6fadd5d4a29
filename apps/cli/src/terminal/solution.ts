import {
  COST_PARTS,
  type Comparison,
  type Cost,
  type Evaluation,
  type Settings,
  type Solution,
} from "@duewindow/core";
import {
  COST_LABELS,
  columnFormat,
  describeDecision,
  describeProof,
  formatNumber,
  formatShare,
  saving,
} from "@duewindow/report/text";
import { scheduleLines } from "./schedule.js";
import { stripLines } from "./strip.js";
import type { View } from "./style.js";
import { type Column, paragraphs, tableLines } from "./table.js";

function decisionLines(evaluation: Evaluation, settings: Settings): string[] {
  const { window = "common", baseDuration } = settings;
  const maintenance =
    baseDuration === undefined ? undefined : { baseDuration, deterioration: 0, cost: 0, required: false };
  return Object.values(describeDecision({ window, maintenance }, evaluation));
}

/** A row for each part that any of the costs has, and one for the total. */
function costLines(
  costs: readonly Cost[],
  headings: readonly string[],
  lastCell: (part: keyof Cost, format: (value: number) => string) => string,
  view: View,
): Promise<string[]> {
  const parts = [...COST_PARTS.filter((part) => costs.some((cost) => cost[part] !== 0)), "total" as const];
  const format = columnFormat(costs.flatMap((cost) => Object.values(cost)));
  const rows = parts.map((part) => ({
    cells: [COST_LABELS[part], ...costs.map((cost) => format(cost[part])), lastCell(part, format)],
    style: part === "total" ? ("bold" as const) : undefined,
  }));
  return tableLines([["Cost"], ...headings.map((heading): Column => [heading, "right"])], rows, view);
}

export async function solutionLines(solution: Solution, settings: Settings, view: View): Promise<string[]> {
  const { cost } = solution;
  const headline = `Total cost ${formatNumber(cost.total)}. ${describeProof(solution)}`;
  return paragraphs(
    [view.paint("bold", headline), ...decisionLines(solution, settings)],
    await scheduleLines(solution, view),
    stripLines(solution, view),
    await costLines([cost], ["Amount", "Share"], (part) => formatShare(cost[part], cost.total), view),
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
  settings: Settings,
  hasOwnWindow: boolean,
  view: View,
): Promise<string[]> {
  const { cost, optimum } = comparison;
  const rival = optimum.status === "optimal" ? "Optimum" : "Best found";
  const planLines = async (title: string, plan: Evaluation, notes: readonly string[]): Promise<string[]> =>
    paragraphs(
      [view.paint("bold", title), ...notes, ...decisionLines(plan, settings)],
      await scheduleLines(plan, view),
      stripLines(plan, view),
    );
  const saved = (part: keyof Cost): number => saving(cost[part], optimum.cost[part]);
  const isChosen = !hasOwnWindow && comparison.window !== null;
  return paragraphs(
    [view.paint("bold", verdictOf(comparison))],
    await costLines(
      [cost, optimum.cost],
      ["This plan", rival, "Saving"],
      (part, format) => format(saved(part)),
      view,
    ),
    await planLines(
      "This plan",
      comparison,
      isChosen ? ["It states no window, so it gets the best one for it."] : [],
    ),
    saved("total") > 0 ? await planLines(rival, optimum, [describeProof(optimum)]) : [],
  );
}
