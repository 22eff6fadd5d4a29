import type { Cost } from "@duewindow/core";
import { COLOURS } from "../charts/theme.js";
import type { Markup } from "../markup/markup.js";
import { paragraph, section } from "../page/blocks.js";
import { cellBars, type Row, table } from "../page/table.js";
import { COST_LABELS, type Part, partsIn } from "../text/labels.js";
import { columnFormat, formatShare } from "../text/numbers.js";

const MEANINGS: Readonly<Record<Part, string>> = {
  earliness: "finishing jobs before they are due",
  tardiness: "finishing jobs after they are due",
  windowStart: "making customers wait for their due time",
  windowSize: "quoting a window instead of a date",
  processing: "running jobs in their chosen modes",
  maintenance: "the fixed price of the stop",
  flowTime: "the time that jobs spend in the shop",
  makespan: "the time until the last job ends",
  changeover: "switching the machine from one family to another",
};

export function costSection(cost: Cost): Markup {
  const heading = "Where the cost goes";
  const amountOf = (part: Part): number => cost[part] ?? 0;
  const parts = partsIn([cost]).sort((a, b) => amountOf(b) - amountOf(a));
  if (parts.length === 0) return section(heading, paragraph("This plan costs nothing."));
  const format = columnFormat(Object.values(cost));
  const rows = parts.map(
    (part): Row => ({
      cells: [
        COST_LABELS[part],
        MEANINGS[part],
        cellBars(amountOf(parts[0]), [amountOf(part), COLOURS.accent]),
        format(amountOf(part)),
        formatShare(amountOf(part), cost.total),
      ],
    }),
  );
  return section(
    heading,
    table(
      [["Part"], ["What it pays for", "aside"], ["", "bar"], ["Cost", "number"], ["Share", "number"]],
      [...rows, { style: "total", cells: [COST_LABELS.total, "", "", format(cost.total), "100%"] }],
    ),
  );
}
