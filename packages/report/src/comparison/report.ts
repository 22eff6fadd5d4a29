import type { Comparison, CostPart, Evaluation, WindowKind } from "@duewindow/core";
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
import { countPunctuality, PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { capitalised } from "../text/sentences.js";
import { quoteInBrief, stopInBrief, windowKindOf } from "../text/terms.js";
import { comparisonSummary, rivalName } from "./findings.js";

function factsTable(plans: readonly Evaluation[], names: readonly string[], kind: WindowKind): Markup {
  const counts = plans.map(({ schedule }) => countPunctuality(schedule));
  const facts = [
    ["Maintenance stop", ...plans.map(({ maintenance }) => stopInBrief(maintenance))],
    ["Due", ...plans.map(({ window }) => quoteInBrief(kind, window))],
    ...PUNCTUALITIES.map((each) => [
      `Jobs ${PUNCTUALITY_WORDS[each]}`,
      ...counts.map((count) => formatNumber(count[each])),
    ]),
    ["Last job ends at", ...plans.map(({ schedule }) => formatNumber(schedule[schedule.length - 1].end))],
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
  const kind = windowKindOf(settings);
  const plans = [comparison, comparison.optimum];
  const names = ["Current plan", capitalised(rivalName(comparison))];
  const charts = ganttCharts(plans, settings).map((chart, at) =>
    figure(chart, { heading: names[at], half: true }),
  );
  const schedules = plans.map((plan, at) =>
    tag("div", {}, tag("h3", {}, names[at]), scheduleTable(plan, true)),
  );
  return page(
    "Plan comparison",
    title,
    [countOf(comparison.schedule.length, "job"), WINDOW_LABELS[kind]],
    summary(comparisonSummary(comparison, kind)),
    section(
      "Timelines",
      pair(charts),
      note("Both charts have the same time scale.", ganttCaption(comparison)),
    ),
    section("Where the cost changes", costTable(comparison, names)),
    section("The plans in brief", factsTable(plans, names, kind)),
    section("Schedules", pair(schedules), scheduleNote(comparison)),
    proofSection(comparison.optimum, `the ${rivalName(comparison)}`),
    assumptionsSection(settings),
  );
}
