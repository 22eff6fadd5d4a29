import type { Comparison, Evaluation } from "@duewindow/core";
import type { Content } from "../markup/markup.js";
import type { Summary } from "../page/blocks.js";
import { joined, named } from "../solution/order.js";
import { countOf, formatNumber, formatShare, type Money, saving } from "../text/numbers.js";
import { comparePromises } from "../text/order-book.js";
import { cureOf, describeProofIn, visibleTolerance } from "../text/proof.js";
import { describeStop, describeWindow } from "../text/sentences.js";
import { quoteInBrief } from "../text/terms.js";
import { capitalised, stopPlace } from "../text/words.js";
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

function findingsOf(comparison: Comparison, views: readonly PlanView[], money: Money): Content[] {
  const [currentQuote, rivalQuote] = views.map(({ windowKind, plan, times }) =>
    quoteInBrief(windowKind, plan.window, times),
  );
  const { optimum, cost } = comparison;
  const saved = saving(cost.total, optimum.cost.total);
  const rival = rivalName(comparison);
  if (saved === 0) return [`Keep the current plan: it costs the same as the ${rival}.`];
  if (saved < 0) return [`Keep the current plan: it costs ${money(-saved)} less than the ${rival}.`];
  return [
    `The ${rival} saves ${money(saved)}, which is ${formatShare(saved, cost.total)} of the current plan's cost.`,
    comparePromises(views[0], views[1], ["current plan", rival]),
    describeMoves(comparison, optimum),
    describeModeChanges(comparison, optimum),
    describeStopChange(views[0], views[1]),
    currentQuote !== rivalQuote && describeWindow(views[1]),
  ];
}

/** Whether to change plans, and what to change. */
export function comparisonSummary(comparison: Comparison, views: readonly PlanView[], money: Money): Summary {
  const { optimum, cost } = comparison;
  const saved = saving(cost.total, optimum.cost.total);
  const proved = optimum.status === "optimal";
  // What is left to save is measured from the cheaper of the two.
  const doubt = describeProofIn({ ...optimum, cost: saved < 0 ? cost : optimum.cost }, money);
  const cure = views[1].isPlain ? "" : ` ${cureOf(views[1].context, optimum.stats).sentence}`;
  const tolerance = visibleTolerance(optimum.cost.total);
  const proof = tolerance
    ? `Proved to within ${tolerance}: no plan saves more than that on ${money(optimum.cost.total)}.`
    : `Proved: no plan costs less than ${money(optimum.cost.total)}.`;
  return {
    findings: findingsOf(comparison, views, money),
    verdict: proved ? proof : doubt + cure,
    proved,
    figures: [
      ["Saving", money(Math.max(0, saved))],
      ["Current plan", money(cost.total)],
      [capitalised(rivalName(comparison)), money(optimum.cost.total)],
    ],
  };
}
