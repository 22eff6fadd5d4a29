import type { MaintenanceProfile, Solution } from "@duewindow/core";
import { ganttCaption, ganttCharts } from "../gantt/gantt.js";
import type { Content } from "../markup/markup.js";
import { figure, paragraph, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { profileFigure } from "../profile/chart.js";
import { describeAlternatives, withChoice } from "../profile/findings.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { costSection } from "../sections/costs.js";
import { proofSection } from "../sections/proof.js";
import { scheduleNote, scheduleTable } from "../sections/schedule.js";
import { WINDOW_LABELS } from "../text/labels.js";
import { countOf, formatNumber } from "../text/numbers.js";
import { describeProof, describePunctuality, describeStop, describeWindow } from "../text/sentences.js";
import { PlanView } from "../view/plan-view.js";
import { describeModes, describeOrder } from "./order.js";

/** The options of `solutionReport`. */
export interface SolutionReportOptions extends ReportOptions {
  /** From `maintenanceProfile(problem)`. With it, the page charts the cost against the stop's position. */
  readonly profile?: MaintenanceProfile;
}

function stopSection({ status, cost, maintenance }: Solution, given: MaintenanceProfile): Content {
  const profile = withChoice(given, {
    status,
    cost: cost.total,
    jobsBefore: maintenance?.jobsBefore ?? null,
  });
  return (
    profile.positions.length > 0 &&
    section(
      maintenance ? "Why stop there" : "Why not stop",
      paragraph(...describeAlternatives(profile)),
      profileFigure(profile, "This plan"),
    )
  );
}

/**
 * A solution as one self-contained HTML page: the decision, a Gantt chart, the cost parts, the schedule and
 * whether it was proved optimal.
 *
 * @example
 * solutionReport(solve(problem), { settings: settingsOf(problem), profile: maintenanceProfile(problem) });
 */
export function solutionReport(
  solution: Solution,
  { settings, profile, title }: SolutionReportOptions,
): string {
  const view = new PlanView(solution, { settings });
  const { onTime, late } = view.counts;
  const [gantt] = ganttCharts([view]);
  return page(
    "Production plan",
    title,
    [countOf(view.size, "job"), WINDOW_LABELS[view.windowKind]],
    summary({
      findings: [
        describeOrder(solution),
        describeModes(solution),
        describeStop(view),
        describeWindow(view),
        [describePunctuality(view), late > 0 && " A later quote would not lower the cost."],
      ],
      verdict: describeProof(solution),
      proved: solution.status === "optimal",
      figures: [
        ["Total cost", formatNumber(solution.cost.total)],
        ["Last job ends at", view.times.end(view.whole)],
        ["Jobs on time", `${formatNumber(onTime)} of ${formatNumber(view.size)}`],
      ],
    }),
    section("Timeline", figure(gantt, { caption: ganttCaption(view) })),
    costSection(solution.cost),
    profile && stopSection(solution, profile),
    section("Schedule", scheduleTable(view), scheduleNote(view)),
    proofSection(solution, "this plan"),
    assumptionsSection(settings),
  );
}
