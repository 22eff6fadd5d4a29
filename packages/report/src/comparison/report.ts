import type { Comparison, CostPart } from "@duewindow/core";
import { COLOURS } from "../charts/theme.js";
import { ganttCaption, ganttCharts } from "../gantt/gantt.js";
import { type Content, type Markup, tag } from "../markup/markup.js";
import { figure, note, pair, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { cellBars, type Row, table } from "../page/table.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { partsIn } from "../sections/costs.js";
import { proofSection } from "../sections/proof.js";
import { scheduleNote, scheduleTable } from "../sections/schedule.js";
import { COST_LABELS, WINDOW_LABELS } from "../text/labels.js";
import { columnFormat, countOf, formatChange, formatNumber, saving } from "../text/numbers.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised } from "../text/sentences.js";
import { quoteInBrief, stopInBrief } from "../text/terms.js";
import { PlanView } from "../view/plan-view.js";
import { comparisonSummary, rivalName } from "./findings.js";

function factsTable(views: readonly PlanView[], names: readonly string[]): Markup {
  const facts = [
    ["Maintenance stop", ...views.map(({ stop }) => stopInBrief(stop))],
    ["Due", ...views.map(({ windowKind, plan }) => quoteInBrief(windowKind, plan.window))],
    ...PUNCTUALITIES.map((each) => [
      `Jobs ${PUNCTUALITY_WORDS[each]}`,
      ...views.map(({ counts }) => formatNumber(counts[each])),
    ]),
    ["Last job ends at", ...views.map(({ times, whole }) => times.end(whole))],
  ];
  return table(
    [["Measure"], [names[0]], [names[1]]],
    facts.map((cells) => ({ cells })),
  );
}

function costTable({ cost, optimum }: Comparison, names: readonly string[]): Content {
  const parts = partsIn([cost, optimum.cost]);
  const largest = Math.max(...parts.flatMap((part) => [cost[part], optimum.cost[part]]));
  const format = columnFormat([cost, optimum.cost].flatMap(Object.values));
  const key = (name: string, style: string): Markup => tag("span", { class: `key ${style}` }, name);
  const row = (part: CostPart | "total"): Row => ({
    style: part === "total" ? "total" : undefined,
    cells: [
      COST_LABELS[part],
      part !== "total" && cellBars(largest, [cost[part], COLOURS.axis], [optimum.cost[part], COLOURS.accent]),
      format(cost[part]),
      format(optimum.cost[part]),
      formatChange(-saving(cost[part], optimum.cost[part]), format),
    ],
  });
  return table(
    [
      ["Part"],
      [[key(names[0], "current"), " ", key(names[1], "rival")], "bar"],
      [names[0], "number"],
      [names[1], "number"],
      ["Change", "number"],
    ],
    [...parts.map(row), row("total")],
  );
}

/**
 * A plan beside the optimum, as one self-contained HTML page: the saving, what to change, and both plans'
 * charts, costs and schedules.
 *
 * @example
 * comparisonReport(compare(problem, plan), { settings: settingsOf(problem) });
 */
export function comparisonReport(comparison: Comparison, { settings, title }: ReportOptions): string {
  const views = [comparison, comparison.optimum].map((plan) => new PlanView(plan, { settings }));
  const names = ["Current plan", capitalised(rivalName(comparison))];
  const charts = ganttCharts(views).map((chart, at) => figure(chart, { heading: names[at], half: true }));
  const schedules = views.map((view, at) =>
    tag("div", {}, tag("h3", {}, names[at]), scheduleTable(view, true)),
  );
  return page(
    "Plan comparison",
    title,
    [countOf(comparison.schedule.length, "job"), WINDOW_LABELS[views[0].windowKind]],
    summary(comparisonSummary(comparison, views)),
    section("Timelines", pair(charts), note("Both charts have the same time scale.", ganttCaption(views[0]))),
    section("Where the cost changes", costTable(comparison, names)),
    section("The plans in brief", factsTable(views, names)),
    section("Schedules", pair(schedules), scheduleNote(views[0])),
    proofSection(comparison.optimum, `the ${rivalName(comparison)}`),
    assumptionsSection(settings),
  );
}
