import type { MaintenanceProfile, Solution } from "@duewindow/core";
import { type Analyses, briefingsOf } from "../briefing/briefings.js";
import { ganttCharts } from "../gantt/gantt.js";
import type { Content } from "../markup/markup.js";
import { figure, notesBlock, paragraph, type Summary, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { profileFigure } from "../profile/chart.js";
import { describeAlternatives, withChoice } from "../profile/findings.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { briefingBlock, briefingSections } from "../sections/briefings.js";
import { costSection } from "../sections/costs.js";
import { proofSection } from "../sections/proof.js";
import { scheduleNote, scheduleTable } from "../sections/schedule.js";
import { formatNumber, Rounding } from "../text/numbers.js";
import { missedPromises } from "../text/order-book.js";
import { cureOf, describeProof } from "../text/proof.js";
import { describePlan } from "../text/sentences.js";
import { factsOf } from "../text/terms.js";
import { columnsFor } from "../view/columns.js";
import { PlanView } from "../view/plan-view.js";
import { describeModes, describeOrder } from "./order.js";

/** The options of `solutionReport`. */
export interface SolutionReportOptions extends ReportOptions, Analyses {
  /** From `maintenanceProfile(problem)`. With it, the page charts the cost against the stop's position. */
  readonly profile?: MaintenanceProfile;
}

function stopSection({ status, cost, maintenance }: Solution, given: MaintenanceProfile): Content {
  const profile = withChoice(given, {
    status,
    cost: cost.total,
    jobsBefore: maintenance?.jobsBefore ?? null,
  });
  const money = Rounding.of([cost.total]).text;
  return (
    profile.positions.length > 0 &&
    section(
      maintenance ? "Why stop there" : "Why not stop",
      paragraph(...describeAlternatives(profile, money)),
      profileFigure(profile, "This plan", money),
    )
  );
}

function figuresOf(view: PlanView): Summary["figures"] {
  const { plan, promised, times, whole } = view;
  const outOf = (part: number, all: number): string => `${formatNumber(part)} of ${formatNumber(all)}`;
  return [
    ["Total cost", formatNumber(plan.cost.total)],
    ["Last job ends at", times.end(whole)],
    promised.length > 0
      ? ["Promises missed", outOf(missedPromises(view).length, promised.length)]
      : ["Jobs on time", outOf(view.counts.onTime, view.size)],
  ];
}

function verdictOf(solution: Solution, { isPlain, context }: PlanView): string {
  const proof = describeProof(solution);
  return solution.status === "optimal" || isPlain
    ? proof
    : `${proof} ${cureOf(context, solution.stats).sentence}`;
}

/**
 * A solution as one self-contained HTML page: its notes, the promises that it misses, what to quote, the
 * decision, a Gantt chart, the cost parts, the schedule and whether it was proved optimal.
 *
 * @param solution What `solve` returned.
 * @param options The settings and the problem, and any further analyses to show.
 * @example
 * solutionReport(solve(problem), { settings: settingsOf(problem), problem });
 */
export function solutionReport(solution: Solution, options: SolutionReportOptions): string {
  const { profile, title } = options;
  const view = new PlanView(solution, options);
  const briefings = briefingsOf(view, options);
  const { panels, caption } = ganttCharts([view]);
  return page(
    { name: "Production plan", title, facts: factsOf(view), isDated: view.dates !== undefined },
    notesBlock(solution.notes),
    briefings.map(briefingBlock),
    summary({
      findings: [
        describeOrder(view),
        columnsFor(view).mode && describeModes(solution),
        ...describePlan(view, "A later quote would not lower the cost."),
      ],
      verdict: verdictOf(solution, view),
      proved: solution.status === "optimal",
      figures: figuresOf(view),
    }),
    section(
      "Timeline",
      panels[0].map((panel, at, all) =>
        figure(panel, { caption: at === all.length - 1 ? caption : undefined }),
      ),
    ),
    briefingSections(briefings),
    costSection(solution.cost),
    profile && stopSection(solution, profile),
    section("Schedule", scheduleTable(view), scheduleNote(view)),
    proofSection(solution, view, "this plan"),
    assumptionsSection(options),
  );
}
