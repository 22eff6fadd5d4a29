import { COST_PARTS, type Cost, type CostPart } from "@duewindow/core";
import { COLOURS } from "../charts/theme.js";
import type { Markup } from "../markup/markup.js";
import { paragraph, section } from "../page/blocks.js";
import { cellBars, type Row, table } from "../page/table.js";
import { COST_LABELS } from "../text/labels.js";
import { columnFormat, formatShare } from "../text/numbers.js";

const MEANINGS: Readonly<Record<CostPart, string>> = {
  earliness: "finishing jobs before they are due",
  tardiness: "finishing jobs after they are due",
  windowStart: "making customers wait for their due time",
  windowSize: "quoting a window instead of a date",
  processing: "running jobs in their chosen modes",
  maintenance: "the fixed price of the stop",
  flowTime: "the time that jobs spend in the shop",
  makespan: "the time until the last job ends",
};

/** The parts that are above zero in any of the costs. */
export function partsIn(costs: readonly Cost[]): CostPart[] {
  return COST_PARTS.filter((part) => costs.some((cost) => cost[part] > 0));
}

export function costSection(cost: Cost): Markup {
  const heading = "Where the cost goes";
  const parts = partsIn([cost]).sort((a, b) => cost[b] - cost[a]);
  if (parts.length === 0) return section(heading, paragraph("This plan costs nothing."));
  const format = columnFormat(Object.values(cost));
  const rows = parts.map(
    (part): Row => ({
      cells: [
        COST_LABELS[part],
        MEANINGS[part],
        cellBars(cost[parts[0]], [cost[part], COLOURS.accent]),
        format(cost[part]),
        formatShare(cost[part], cost.total),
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
