import type { Sweep, SweepRow } from "@duewindow/core";
import { evenSample } from "../charts/sampling.js";
import type { Content, Markup } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { figure, note, notesBlock, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { type Column, type Row, table } from "../page/table.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { formatSetting, SETTING_LABELS } from "../text/labels.js";
import { countOf, formatNumber } from "../text/numbers.js";
import { quoteInBrief, stopInBrief } from "../text/terms.js";
import { windowKindOf } from "../view/context.js";
import { SweepView } from "../view/sweep-view.js";
import { caseBars } from "./bars.js";
import { curveSections } from "./curves.js";
import { sweepSummary } from "./findings.js";
import { type Dimension, dimensionsOf, isNumeric, isSolved } from "./grid.js";

const MOST_LISTED_CASES = 500;
const LONGEST_CONFLICT = 400;
const MOST_LISTED_VALUES = 5;

function describeValues({ name, values }: Dimension): string {
  const texts = values.map((value) => displayName(formatSetting(name, value)));
  if (texts.length <= MOST_LISTED_VALUES) return texts.join("; ");
  return `${countOf(texts.length, "value")} from ${texts[0]} to ${texts.at(-1)}`;
}

function chartSections(
  rows: readonly SweepRow[],
  dimensions: readonly Dimension[],
  view: SweepView,
): Content {
  if (!rows.some(isSolved)) return false;
  const bySize = dimensions.toSorted((a, b) => b.values.length - a.values.length);
  const along = bySize.find(isNumeric);
  if (!along)
    return section(
      "Total cost",
      figure((width) => caseBars(rows, dimensions, view.money.text, width)),
    );
  return curveSections(
    rows,
    along,
    bySize.filter((other) => other !== along),
    view,
  );
}

function caseRow(
  row: SweepRow,
  dimensions: readonly Dimension[],
  view: SweepView,
  format: (cost: number) => string,
): Row {
  const values = dimensions.map(
    ({ name }) => row.settings[name] !== undefined && displayName(formatSetting(name, row.settings[name])),
  );
  if (!row.cost)
    return {
      style: "gap",
      cells: [
        ...values,
        `No plan: ${displayName(row.conflict ?? "the constraints conflict", LONGEST_CONFLICT)}`,
      ],
    };
  return {
    cells: [
      ...values,
      format(row.cost.total),
      stopInBrief(row.maintenance),
      ...(view.hasQuotes
        ? [quoteInBrief(windowKindOf(view.settingsOf(row)), row.window, view.timesOf(row))]
        : []),
      row.status === "optimal" ? "Yes" : `No; at least ${view.money.text(Math.max(0, row.lowerBound ?? 0))}`,
    ],
  };
}

function casesSection(rows: readonly SweepRow[], dimensions: readonly Dimension[], view: SweepView): Markup {
  const listed = evenSample(rows, MOST_LISTED_CASES);
  const format = view.money.column(listed.flatMap(({ cost }) => cost?.total ?? []));
  const columns = dimensions.map(
    (each): Column => [SETTING_LABELS[each.name], isNumeric(each) ? "number" : "term"],
  );
  const due: Column = ["Due", view.isDated ? "time" : "term"];
  return section(
    "The cases",
    table(
      [...columns, ["Total cost", "number"], ["Stop", "term"], ...(view.hasQuotes ? [due] : []), ["Proved"]],
      listed.map((row) => caseRow(row, dimensions, view, format)),
    ),
    listed.length < rows.length &&
      note(
        `Listed are ${formatNumber(listed.length)} of the ${countOf(rows.length, "case")}, evenly spread. An export as xlsx, CSV or JSON has them all.`,
      ),
  );
}

/**
 * A sweep as one self-contained HTML page: how the cost, the stop and the quote move with the settings.
 *
 * @param sweep What `sweep` returned.
 * @param options The settings and the problem.
 * @example
 * sweepReport(sweep(problem, { tardiness: "1:20:1" }), { settings: settingsOf(problem), problem });
 */
export function sweepReport(sweep: Sweep, options: ReportOptions): string {
  const view = new SweepView(sweep, options);
  const { rows } = sweep;
  const all = dimensionsOf(sweep);
  const moving = all.filter(({ values }) => values.length > 1);
  const facts = [countOf(rows.length, "case"), ...moving.map(({ name }) => SETTING_LABELS[name])];
  return page(
    { name: "What-if analysis", title: options.title, facts, isDated: view.isDated },
    notesBlock(sweep.notes),
    summary(sweepSummary(rows, moving, view)),
    chartSections(rows, moving, view),
    casesSection(rows, all, view),
    assumptionsSection(options, Object.fromEntries(all.map((each) => [each.name, describeValues(each)]))),
  );
}
