import type { Comparison, Cost } from "@duewindow/core";
import type { Briefing } from "../briefing/briefing.js";
import { briefingsOf } from "../briefing/briefings.js";
import { COLOURS } from "../charts/theme.js";
import { ganttCharts } from "../gantt/gantt.js";
import { type Content, type Markup, tag } from "../markup/markup.js";
import { figure, note, notesBlock, pair, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { cellBars, type Row, table } from "../page/table.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { briefingBlock, briefingSections } from "../sections/briefings.js";
import { proofSection } from "../sections/proof.js";
import { scheduleNote, scheduleTable } from "../sections/schedule.js";
import { COST_LABELS, partsIn } from "../text/labels.js";
import { formatChange, formatNumber, Rounding, saving } from "../text/numbers.js";
import { missedPromises, totalOf } from "../text/order-book.js";
import { PUNCTUALITIES, PUNCTUALITY_WORDS } from "../text/punctuality.js";
import { factsOf, quoteInBrief, stopInBrief } from "../text/terms.js";
import { capitalised } from "../text/words.js";
import { notesOf } from "../view/notes.js";
import { PlanView } from "../view/plan-view.js";
import { comparisonSummary, rivalName } from "./findings.js";

/** A measure, and how to read it off a plan. */
type Fact = readonly [string, (view: PlanView) => string];

function factsTable(views: readonly PlanView[], names: readonly string[]): Markup {
  const [{ promised, size }] = views;
  const gap = (name: string, sort: "changeover" | "wait"): Fact | false =>
    views.some((view) => totalOf(view, sort) > 0) && [name, (view) => view.times.length(totalOf(view, sort))];
  const facts: (Fact | false)[] = [
    promised.length > 0 && ["Promises missed", (view) => formatNumber(missedPromises(view).length)],
    ["Maintenance stop", ({ stop }) => stopInBrief(stop)],
    promised.length < size && [
      promised.length > 0 ? "Quote" : "Due",
      ({ windowKind, plan, times }) => quoteInBrief(windowKind, plan.window, times),
    ],
    ...PUNCTUALITIES.map(
      (each): Fact => [`Jobs ${PUNCTUALITY_WORDS[each]}`, ({ counts }) => formatNumber(counts[each])],
    ),
    gap("Time on changeovers", "changeover"),
    gap("Time waiting", "wait"),
    ["Last job ends at", ({ times, whole }) => times.end(whole)],
  ];
  return table(
    [["Measure"], [names[0]], [names[1]]],
    facts
      .filter((fact) => fact !== false)
      .map(([measure, read]) => ({ cells: [measure, ...views.map(read)] })),
  );
}

/** Two plans share the page, so their lists of promises and quotes are shorter than one plan's. */
const MOST_LISTED = 100;

/** The promises and quotes of a plan, under its name. */
const namedBriefings = (view: PlanView, name: string): Briefing[] =>
  briefingsOf(view).map((briefing) => ({ ...briefing, topic: `${name}: ${briefing.topic.toLowerCase()}` }));

function costTable({ cost, optimum }: Comparison, names: readonly string[], rounding: Rounding): Content {
  const costs = [cost, optimum.cost];
  const parts = partsIn(costs);
  const amountsOf = (part: keyof Cost): number[] => costs.map((each) => each[part] ?? 0);
  const largest = Math.max(...parts.flatMap(amountsOf));
  const format = rounding.column(costs.flatMap(Object.values));
  const key = (name: string, style: string): Markup => tag("span", { class: `key ${style}` }, name);
  const row = (part: keyof Cost): Row => {
    const [current, rival] = amountsOf(part);
    return {
      style: part === "total" ? "total" : undefined,
      cells: [
        COST_LABELS[part],
        part !== "total" && cellBars(largest, [current, COLOURS.axis], [rival, COLOURS.accent]),
        format(current),
        format(rival),
        formatChange(-saving(current, rival), format),
      ],
    };
  };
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
 * @param comparison What `compare` returned.
 * @param options The settings and the problem.
 * @example
 * comparisonReport(compare(problem, plan), { settings: settingsOf(problem), problem });
 */
export function comparisonReport(comparison: Comparison, options: ReportOptions): string {
  const { optimum } = comparison;
  const views = [comparison, optimum].map((plan) => new PlanView(plan, options));
  const [current, rival] = views;
  const names = ["Current plan", capitalised(rivalName(comparison))];
  const briefings = views.map((view, at) => namedBriefings(view, names[at]));
  const rounding = Rounding.of([comparison.cost.total, optimum.cost.total]);
  const { panels, caption } = ganttCharts(views);
  const charts = panels[0].flatMap((_, panel) =>
    panels.map((each, at) => figure(each[panel], { heading: names[at], half: true })),
  );
  const schedules = views.map((view, at) =>
    tag("div", {}, tag("h3", {}, names[at]), scheduleTable(view, true)),
  );
  return page(
    {
      name: "Plan comparison",
      title: options.title,
      facts: factsOf(current),
      isDated: current.dates !== undefined,
    },
    notesBlock(notesOf(comparison, optimum)),
    summary(comparisonSummary(comparison, views, rounding.text)),
    briefings.map(
      (own, at) => own.length > 0 && section(`${names[at]}: promises and quotes`, own.map(briefingBlock)),
    ),
    section("Timelines", pair(charts), note("Both charts have the same time scale.", caption)),
    section("Where the cost changes", costTable(comparison, names, rounding)),
    section("The plans in brief", factsTable(views, names)),
    briefingSections(briefings.flat(), MOST_LISTED),
    section("Schedules", pair(schedules), scheduleNote(current)),
    proofSection(optimum, rival, `the ${rivalName(comparison)}`, rounding.text),
    assumptionsSection(options),
  );
}
