import type { MaintenanceProfile } from "@duewindow/core";
import { type LineChart, lineChart } from "../charts/line-chart.js";
import type { Markup } from "../markup/markup.js";
import { figure } from "../page/blocks.js";
import { countOf, type Money } from "../text/numbers.js";
import { stopPlace } from "../text/words.js";

/** Cost against the stop's position. `bestName` is what the page calls the profile's best choice. */
export function profileFigure(
  { best, noStop, positions, sampled }: MaintenanceProfile,
  bestName: string,
  money: Money,
): Markup {
  const points = positions.map(({ jobsBefore, cost, status }) => ({
    x: jobsBefore,
    y: cost,
    text: money(cost),
    unproved: status !== "optimal",
  }));
  const levelName = best.jobsBefore === null ? `${bestName}, with no stop` : "No stop";
  const chart: LineChart = {
    x: { title: "Jobs before the stop", whole: true, describe: (x) => `Stop ${stopPlace(x)}` },
    y: { title: "Total cost" },
    curves: [{ name: "With a stop", points }],
    level: noStop
      ? {
          name: `${levelName}: ${money(noStop.cost)}${noStop.status === "optimal" ? "" : " (not proved)"}`,
          y: noStop.cost,
        }
      : undefined,
    choice:
      best.jobsBefore === null
        ? undefined
        : { name: `${bestName}: ${money(best.cost)}`, x: best.jobsBefore, y: best.cost },
  };
  const caption = [
    "For each position, the order, the modes and the quote are chosen afresh.",
    ...(sampled
      ? [
          `This is a sample of ${countOf(positions.length, "position")}; the line between them is only a guide.`,
        ]
      : []),
  ];
  return figure((width) => lineChart(chart, width), { caption: caption.join(" ") });
}
