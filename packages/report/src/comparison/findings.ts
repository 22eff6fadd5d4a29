import type { Comparison, Evaluation } from "@duewindow/core";
import type { Content } from "../markup/markup.js";
import type { Summary } from "../page/blocks.js";
import { joined, named } from "../solution/order.js";
import { countOf, formatNumber, formatShare, saving } from "../text/numbers.js";
import { capitalised, describeProof, describeStop, describeWindow, stopPlace } from "../text/sentences.js";
import { quoteInBrief } from "../text/terms.js";
import type { PlanView } from "../view/plan-view.js";

const MOST_NAMED_CHANGES = 3;

/** What the page calls the solver's plan: never the optimum unless that was proved. */
export const rivalName = ({ optimum }: Comparison): string =>
  optimum.status === "optimal" ? "optimal plan" : "best plan found";

function describeMoves(plan: Evaluation, rival: Evaluation): Content {
  const moves = plan.schedule.filter(({ job }, at) => job !== rival.schedule[at].job).length;
  if (moves === 0) return false;
  const share = moves === plan.schedule.length ? "all" : `${formatNumber(moves)} of the`;
  return `Change the order: ${share} ${countOf(plan.schedule.length, "job")} take another position.`;
}

function describeModeChanges(plan: Evaluation, rival: Evaluation): Content {
  const modeOfJob = new Map(plan.schedule.map(({ job, mode }) => [job, mode]));
  const changes = rival.schedule.filter(({ job, mode }) => modeOfJob.get(job) !== mode);
  if (changes.length === 0) return false;
  if (changes.length > MOST_NAMED_CHANGES) return `Change the mode of ${countOf(changes.length, "job")}.`;
  return ["Switch ", joined(changes.map(({ job, mode }) => [named(job), " to mode ", named(mode)])), "."];
}

function describeStopChange({ stop: from }: PlanView, rival: PlanView): Content {
  const to = rival.stop;
  if (from?.jobsBefore === to?.jobsBefore) return false;
  if (!from || !to) return describeStop(rival);
  return `Stop for maintenance ${stopPlace(to.jobsBefore)} instead of ${stopPlace(from.jobsBefore)}.`;
}

function findingsOf(comparison: Comparison, views: readonly PlanView[]): Content[] {
  const kind = views[0].windowKind;
  const { optimum, cost } = comparison;
  const saved = saving(cost.total, optimum.cost.total);
  const rival = rivalName(comparison);
  if (saved === 0) return [`Keep the current plan: it costs the same as the ${rival}.`];
  if (saved < 0) return [`Keep the current plan: it costs ${formatNumber(-saved)} less than the ${rival}.`];
  return [
    `The ${rival} saves ${formatNumber(saved)}, which is ${formatShare(saved, cost.total)} of the current plan's cost.`,
    describeMoves(comparison, optimum),
    describeModeChanges(comparison, optimum),
    describeStopChange(views[0], views[1]),
    quoteInBrief(kind, comparison.window) !== quoteInBrief(kind, optimum.window) && describeWindow(views[1]),
  ];
}

/** Whether to change plans, and what to change. */
export function comparisonSummary(comparison: Comparison, views: readonly PlanView[]): Summary {
  const { optimum, cost } = comparison;
  const saved = saving(cost.total, optimum.cost.total);
  const proved = optimum.status === "optimal";
  // What is left to save is measured from the cheaper of the two.
  const doubt = describeProof({ ...optimum, cost: saved < 0 ? cost : optimum.cost });
  return {
    findings: findingsOf(comparison, views),
    verdict: proved ? `Proved: no plan costs less than ${formatNumber(optimum.cost.total)}.` : doubt,
    proved,
    figures: [
      ["Saving", formatNumber(Math.max(0, saved))],
      ["Current plan", formatNumber(cost.total)],
      [capitalised(rivalName(comparison)), formatNumber(optimum.cost.total)],
    ],
  };
}
