import { type Content, type Markup, tag } from "../markup/markup.js";
import {
  type Axis,
  type AxisOptions,
  BOTTOM_AXIS_HEIGHT,
  bottomAxis,
  horizontalAxis,
  type Range,
  rangeOf,
  verticalAxis,
} from "./axis.js";
import { type Curve, curveKey, drawCurve, UNPROVED_KEY } from "./curves.js";
import { type LegendEntry, legend } from "./legend.js";
import { evenSample } from "./sampling.js";
import { hoverArea, label, line, picture, withDetails } from "./svg.js";
import { widestOf } from "./text-fit.js";
import { COLOURS, PUNCTUALITY_COLOURS } from "./theme.js";

export interface LineChart {
  readonly x: AxisOptions & { readonly title: string; readonly describe: (value: number) => string };
  /** `include` holds values that the axis must reach, such as 0 or the extremes of a neighbouring chart. */
  readonly y: AxisOptions & { readonly title: string; readonly include?: readonly number[] };
  readonly curves: readonly Curve[];
  /** What it means when a point is set aside. */
  readonly aside?: string;
  /** A height to compare with, drawn as a dashed line. */
  readonly level?: { readonly name: string; readonly y: number };
  /** A point to ring. */
  readonly choice?: { readonly name: string; readonly x: number; readonly y: number };
}

const PLOT_HEIGHT = 190;
const TITLE_HEIGHT = 28;
const ASIDE_HEIGHT = 24;
/** Keeps the first and last points off the plot's edges. */
const INSET = 12;
const MOST_HOVER_COLUMNS = 250;
const PIXELS_PER_MARKER = 11;
const LEVEL_STYLE = { stroke: COLOURS.muted, "stroke-width": 1.5, "stroke-dasharray": "5 4" };

function ring(cx: number, cy: number): Markup {
  return tag("circle", { cx, cy, r: 7, fill: "none", stroke: PUNCTUALITY_COLOURS.late, "stroke-width": 2.5 });
}

function keyOf({ curves, level, choice }: LineChart): LegendEntry[] {
  const entries = curves.flatMap(({ name }, index) => (name ? [curveKey(name, index)] : []));
  if (level) entries.push({ name: level.name, sample: (x, y) => line(x - 9, y, x + 9, y, LEVEL_STYLE) });
  if (choice) entries.push({ name: choice.name, sample: ring });
  if (curves.some(({ points }) => points.some(({ unproved }) => unproved))) entries.push(UNPROVED_KEY);
  return entries;
}

/** Columns that each give every curve's value at the nearest `x`. */
function hoverColumns(
  chart: LineChart,
  xs: readonly number[],
  axis: Axis,
  across: Range,
  down: Range,
): Content {
  const sample = [...evenSample(xs, MOST_HOVER_COLUMNS), ...(chart.choice ? [chart.choice.x] : [])];
  const columns = [...new Set(sample)].sort((a, b) => a - b);
  const edge = (after: number): number => (axis.place(columns[after]) + axis.place(columns[after + 1])) / 2;
  return columns.map((x, at) => {
    const left = at === 0 ? across[0] : edge(at - 1);
    const right = at === columns.length - 1 ? across[1] : edge(at);
    const values = chart.curves.flatMap(({ name, points }) => {
      const point = points.find((candidate) => candidate.x === x);
      return point ? `${name || chart.y.title}: ${point.text}${point.unproved ? " (not proved)" : ""}` : [];
    });
    return withDetails(
      [chart.x.describe(x), ...values],
      hoverArea(left, down[0], right - left, down[1] - down[0]),
    );
  });
}

export function lineChart(chart: LineChart, width: number): Markup {
  const { curves, level, choice } = chart;
  const points = curves.flatMap((curve) => curve.points);
  const xs = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  const ys = [...points.map(({ y }) => y), ...(chart.y.include ?? []), level?.y, choice?.y];
  const aside = points.some(({ y }) => y === "aside") ? chart.aside : undefined;

  const key = legend(keyOf(chart), width);
  const top = key.height + TITLE_HEIGHT;
  const floor = top + PLOT_HEIGHT;
  const bottom = floor + (aside ? ASIDE_HEIGHT + INSET : INSET);
  const yAxis = verticalAxis(rangeOf(ys.filter((y) => typeof y === "number")), [floor, top], chart.y);
  const rules = yAxis.ticks.map(({ value, text }) => ({ y: yAxis.place(value), text }));
  if (aside) rules.push({ y: floor + ASIDE_HEIGHT, text: aside });
  const left = widestOf(rules.map(({ text }) => text)) + 10;
  const xAxis = horizontalAxis(rangeOf(xs), [left + INSET, width - INSET], chart.x);
  const placement = {
    x: xAxis.place,
    y: yAxis.place,
    aside: floor + ASIDE_HEIGHT,
    mostMarkers: Math.floor((width - left) / PIXELS_PER_MARKER),
    alone: curves.length === 1,
  };
  const xTitle = chart.x.logarithmic ? `${chart.x.title} (logarithmic scale)` : chart.x.title;

  return picture(
    { width, height: bottom + BOTTOM_AXIS_HEIGHT },
    `${chart.y.title} against ${chart.x.title.toLowerCase()}`,
    key.marks,
    label(0, key.height + 9, chart.y.title, { fill: COLOURS.muted }),
    rules.map(({ y, text }) => [
      line(left, y, width, y, { stroke: COLOURS.rule }),
      label(left - 8, y, text, { fill: COLOURS.muted, "text-anchor": "end" }),
    ]),
    bottomAxis(xAxis, xTitle, [left, width], bottom, width),
    level && line(left, yAxis.place(level.y), width, yAxis.place(level.y), LEVEL_STYLE),
    curves.map((curve, index) => drawCurve(curve, index, placement)),
    choice && ring(xAxis.place(choice.x), yAxis.place(choice.y)),
    hoverColumns(chart, xs, xAxis, [left, width], [top - INSET, bottom]),
  );
}
