import type { SweepRow } from "@duewindow/core";
import { isSlack } from "@duewindow/core/internal";
import { rangeOf } from "../charts/axis.js";
import type { Curve, Point } from "../charts/curves.js";
import { type LineChart, lineChart } from "../charts/line-chart.js";
import { evenSample } from "../charts/sampling.js";
import type { Content, Markup } from "../markup/markup.js";
import { figure, note, pair, section } from "../page/blocks.js";
import { COST_LABELS, partsIn, SETTING_LABELS } from "../text/labels.js";
import { countOf, formatNumber, type Money } from "../text/numbers.js";
import { stopInBrief } from "../text/terms.js";
import { capitalised } from "../text/words.js";
import { windowKindOf } from "../view/context.js";
import type { SweepView } from "../view/sweep-view.js";
import { type Dimension, groupsOf, isSolved, phraseOf, phrasesOf, type SolvedRow } from "./grid.js";

const MOST_CURVES = 6;
const MOST_PANELS = 6;

type Reading = Pick<Point, "y" | "text">;
type Measure = (row: SweepRow) => Reading;

const NO_PLAN = "No plan";

function amount(read: (row: SolvedRow) => number | undefined, format: (value: number) => string): Measure {
  return (row) => {
    const y = isSolved(row) ? read(row) : undefined;
    return y === undefined ? { y: null, text: NO_PLAN } : { y, text: format(y) };
  };
}

const totalCost =
  (money: Money): Measure =>
  ({ cost }) =>
    cost ? { y: cost.total, text: money(cost.total) } : { y: "aside", text: NO_PLAN };

const stopPosition: Measure = ({ cost, maintenance }) =>
  cost
    ? { y: maintenance?.jobsBefore ?? "aside", text: stopInBrief(maintenance) }
    : { y: null, text: NO_PLAN };

/** Values such as 0.01, 0.1, 1, 10 would huddle at one end of a plain axis. */
function spansMagnitudes(values: readonly number[]): boolean {
  const [low, high] = rangeOf(values);
  return values.length > 2 && low > 1e-300 && high >= 100 * low && values[values.length >> 1] <= high / 10;
}

/** Makes the charts of a sweep, all with one setting along the bottom. */
class Plotter {
  private readonly x: LineChart["x"];

  constructor(private readonly along: Dimension) {
    const values = along.values.map(Number);
    this.x = {
      title: SETTING_LABELS[along.name],
      whole: values.every(Number.isInteger),
      logarithmic: spansMagnitudes(values),
      describe: (value) => capitalised(phraseOf(along.name, value)),
    };
  }

  curve(name: string, rows: readonly SweepRow[], measure: Measure): Curve {
    const points = rows.map((row) => ({
      x: Number(row.settings[this.along.name]),
      unproved: row.status === "feasible",
      ...measure(row),
    }));
    return { name, points: points.sort((a, b) => a.x - b.x) };
  }

  figure(chart: Omit<LineChart, "x">, heading?: string, half = false): Markup {
    return figure((width) => lineChart({ ...chart, x: this.x }, width), { heading, half });
  }
}

/** With one setting there is room to show the cost parts and the quote as well. */
function detailSections(plotter: Plotter, rows: readonly SweepRow[], view: SweepView): Content {
  const solved = rows.filter(isSolved);
  const parts = partsIn(solved.map(({ cost }) => cost)).map((part) =>
    plotter.curve(
      COST_LABELS[part],
      rows,
      amount(({ cost }) => cost[part], view.money.text),
    ),
  );
  const edge = (name: string, side: "start" | "end"): Curve =>
    plotter.curve(
      name,
      rows,
      amount(({ window }) => window?.[side], view.times.length),
    );
  const hasWidth = solved.some(({ window }) => window && window.end > window.start);
  const edges = hasWidth
    ? [edge("Window opens", "start"), edge("Window closes", "end")]
    : [edge("Due date", "end")];
  const title = isSlack(windowKindOf(view.settingsOf(rows[0])))
    ? "Time allowed beyond a job's own"
    : view.isDated
      ? "Working time from the start"
      : "Time";
  return [
    parts.length > 0 &&
      section("Where the cost goes", plotter.figure({ y: { title: "Cost", include: [0] }, curves: parts })),
    solved.some(({ window }) => window) &&
      section("What to quote", plotter.figure({ y: { title, include: [0] }, curves: edges })),
  ];
}

/**
 * Charts a sweep along one numeric setting. Of the `others`, the first gives a curve for each of its values,
 * and the rest a panel for each of their combinations.
 */
export function curveSections(
  rows: readonly SweepRow[],
  along: Dimension,
  others: readonly Dimension[],
  view: SweepView,
): Content {
  const plotter = new Plotter(along);
  const [series, facets] = [others.slice(0, 1), others.slice(1)];
  const allPanels = groupsOf(rows, facets);
  const panels = evenSample(allPanels, MOST_PANELS).map((panel) =>
    evenSample(groupsOf(panel, series), MOST_CURVES),
  );
  const shown = panels.flat(2);

  const charts = (measure: Measure, y: LineChart["y"], aside: string): Content => {
    // Panels share their scale, so that they can be compared by eye.
    const heights = shown.map((row) => measure(row).y).filter((height) => typeof height === "number");
    const include = [...(y.include ?? []), ...(heights.length > 0 ? rangeOf(heights) : [])];
    const figures = panels.map((groups) => {
      const curves = groups.map((group) =>
        plotter.curve(capitalised(phrasesOf(group[0], series).join()), group, measure),
      );
      const heading = capitalised(phrasesOf(groups[0][0], facets).join(", "));
      return plotter.figure({ y: { ...y, include }, curves, aside }, heading, panels.length > 1);
    });
    return panels.length > 1 ? pair(figures) : figures;
  };

  return [
    section(
      "Total cost",
      charts(totalCost(view.money.text), { title: "Total cost" }, NO_PLAN),
      shown.length < rows.length &&
        note(
          `To stay readable, the charts show ${formatNumber(shown.length)} of the ${countOf(rows.length, "case")}, evenly spread. The summary covers them all.`,
        ),
    ),
    shown.some(({ maintenance }) => maintenance) &&
      section(
        "When to stop",
        charts(stopPosition, { title: "Jobs before the stop", whole: true, include: [0] }, "No stop"),
      ),
    others.length === 0 && detailSections(plotter, rows, view),
  ];
}
