import type { SweepRow } from "@duewindow/core";
import { BOTTOM_AXIS_HEIGHT, bottomAxis, horizontalAxis } from "../charts/axis.js";
import { legend, swatch } from "../charts/legend.js";
import { box, hoverArea, label, picture, withDetails } from "../charts/svg.js";
import { fitText, textWidth } from "../charts/text-fit.js";
import { COLOURS, SERIES_COLOURS } from "../charts/theme.js";
import type { Markup } from "../markup/markup.js";
import { COST_LABELS, partsIn } from "../text/labels.js";
import type { Money } from "../text/numbers.js";
import { capitalised } from "../text/words.js";
import { type Dimension, groupsOf, phrasesOf } from "./grid.js";

const ROW_HEIGHT = 46;
const BAR_HEIGHT = 18;

/** Settings that are not numbers make no curve, so each case gets a bar, split into its cost parts. */
export function caseBars(
  all: readonly SweepRow[],
  dimensions: readonly Dimension[],
  money: Money,
  width: number,
): Markup {
  const rows = groupsOf(all, dimensions).map(([row]) => row);
  const costs = rows.flatMap(({ cost }) => cost ?? []);
  const parts = partsIn(costs);
  const key = legend(
    parts.map((part, at) => swatch(COST_LABELS[part], SERIES_COLOURS[at])),
    width,
  );
  const axis = horizontalAxis([0, Math.max(...costs.map(({ total }) => total))], [1, width - 1]);
  const bottom = key.height + rows.length * ROW_HEIGHT + 4;

  const bars = rows.map((row, at) => {
    const { cost, status } = row;
    const top = key.height + at * ROW_HEIGHT;
    const name = capitalised(phrasesOf(row, dimensions).join(", ")) || "The one case";
    const total = cost ? `${money(cost.total)}${status === "optimal" ? "" : " (not proved)"}` : "No plan";
    let sum = 0;
    const pieces = parts.map((part, index) => {
      const left = axis.place(sum);
      sum += cost?.[part] ?? 0;
      return box(left, top + 22, axis.place(sum) - left, BAR_HEIGHT, {
        fill: SERIES_COLOURS[index],
        stroke: COLOURS.paper,
      });
    });
    return withDetails(
      [
        name,
        ...(cost ? parts.map((part) => `${COST_LABELS[part]}: ${money(cost[part] ?? 0)}`) : []),
        `Total: ${total}`,
      ],
      hoverArea(0, top, width, ROW_HEIGHT),
      label(0, top + 12, fitText(name, width - textWidth(total) - 16)),
      label(width, top + 12, total, { "text-anchor": "end" }),
      pieces,
    );
  });
  return picture(
    { width, height: bottom + BOTTOM_AXIS_HEIGHT },
    "The total cost of each case, split into its parts",
    key.marks,
    bars,
    bottomAxis(axis, "Total cost", [1, width - 1], bottom, width),
  );
}
