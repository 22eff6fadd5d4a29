import type { Comparison, Cost, Solution } from "@duewindow/core";
import {
  type Analyses,
  briefingsOf,
  COST_LABELS,
  type Context,
  comparePromises,
  cureOf,
  describePlan,
  describeProof,
  describeProofIn,
  formatNumber,
  formatShare,
  notesOf,
  PlanView,
  partsIn,
  Rounding,
  saving,
  visibleTolerance,
} from "@duewindow/report/text";
import { briefingLines, cureLine, noteLines } from "./briefing.js";
import { ganttLines } from "./gantt.js";
import { scheduleLines } from "./schedule.js";
import type { Display } from "./style.js";
import { type Column, paragraphs, tableLines } from "./table.js";

/** A row for each part that any of the costs has, and one for the total. */
function costLines(
  costs: readonly Cost[],
  headings: readonly string[],
  lastCell: (part: keyof Cost, format: (value: number) => string) => string,
  display: Display,
): Promise<string[]> {
  const parts = [...partsIn(costs), "total" as const];
  const format = Rounding.of(costs.map(({ total }) => total)).column(costs.flatMap(Object.values));
  const rows = parts.map((part) => ({
    cells: [COST_LABELS[part], ...costs.map((cost) => format(cost[part] ?? 0)), lastCell(part, format)],
    style: part === "total" ? ("bold" as const) : undefined,
  }));
  return tableLines([["Cost"], ...headings.map((heading): Column => [heading, "right"])], rows, display);
}

/** The decision in sentences and, with a calendar, the year and the zone that the tables leave out. */
function decisionLines(view: PlanView): string[] {
  const { dates, times, whole } = view;
  const ending =
    dates &&
    `The last job ends on ${times.moment(whole)} (${dates.timeZone}). Lengths count working time only.`;
  return [...describePlan(view), ...(ending ? [ending] : [])];
}

const cureLines = ({ status, stats }: Solution, context: Context): string[] =>
  status === "optimal" ? [] : [cureLine(cureOf(context, stats))];

/** A solution: its notes, what must be acted on, the decision, the schedule, a chart and the cost parts. */
export async function solutionLines(
  solution: Solution,
  context: Context & Analyses,
  display: Display,
): Promise<string[]> {
  const { cost } = solution;
  const view = new PlanView(solution, context);
  const headline = `Total cost ${formatNumber(cost.total)}. ${describeProof(solution)}`;
  return paragraphs(
    noteLines(solution.notes, display),
    ...(await Promise.all(briefingsOf(view, context).map((briefing) => briefingLines(briefing, display)))),
    [display.paint("bold", headline), ...cureLines(solution, context), ...decisionLines(view)],
    await scheduleLines(view, display),
    ganttLines(view, display),
    await costLines([cost], ["Amount", "Share"], (part) => formatShare(cost[part] ?? 0, cost.total), display),
  );
}

function verdictOf({ cost, optimum }: Comparison, { text: money }: Rounding): string {
  const opening = `This plan costs ${money(cost.total)}.`;
  const saved = saving(cost.total, optimum.cost.total);
  const isProved = optimum.status === "optimal";
  if (saved > 0) {
    const rival = `${isProved ? "The optimum" : "The best plan found"} costs ${money(optimum.cost.total)}`;
    return `${opening} ${rival}, which saves ${money(saved)} (${formatShare(saved, cost.total)}).`;
  }
  if (!isProved) return `${opening} No better plan was found.`;
  const tolerance = visibleTolerance(optimum.cost.total);
  return `${opening} It is optimal${tolerance ? ` to within ${tolerance}` : ""}.`;
}

/** A plan beside the optimum. `hasOwnWindow` says that the plan stated its window. */
export async function comparisonLines(
  comparison: Comparison,
  context: Context,
  hasOwnWindow: boolean,
  display: Display,
): Promise<string[]> {
  const { cost, optimum } = comparison;
  const [own, best] = [comparison, optimum].map((plan) => new PlanView(plan, context));
  const isProved = optimum.status === "optimal";
  const rival = isProved ? "Optimum" : "Best found";
  const rounding = Rounding.of([cost.total, optimum.cost.total]);
  const planLines = async (title: string, view: PlanView, remarks: readonly string[]): Promise<string[]> =>
    paragraphs(
      [display.paint("bold", title), ...remarks, ...decisionLines(view)],
      ...(await Promise.all(briefingsOf(view).map((briefing) => briefingLines(briefing, display)))),
      await scheduleLines(view, display),
      ganttLines(view, display),
    );
  const saved = (part: keyof Cost): number => saving(cost[part] ?? 0, optimum.cost[part] ?? 0);
  const isBeaten = saved("total") > 0;
  // What is left to save is measured from the cheaper of the two.
  const proof = [
    describeProofIn(isBeaten ? optimum : { ...optimum, cost }, rounding.text),
    ...cureLines(optimum, context),
  ];
  const promises =
    isBeaten && comparePromises(own, best, ["given plan", isProved ? "optimum" : "best one found"]);
  const isChosen = !hasOwnWindow && comparison.window !== null;
  return paragraphs(
    noteLines(notesOf(comparison, optimum), display),
    [
      display.paint("bold", verdictOf(comparison, rounding)),
      ...(promises ? [promises] : []),
      ...(isBeaten || isProved ? [] : proof),
    ],
    await costLines(
      [cost, optimum.cost],
      ["This plan", rival, "Saving"],
      (part, format) => format(saved(part)),
      display,
    ),
    await planLines(
      "This plan",
      own,
      isChosen ? ["It states no window, so it gets the best one for it."] : [],
    ),
    isBeaten ? await planLines(rival, best, proof) : [],
  );
}
