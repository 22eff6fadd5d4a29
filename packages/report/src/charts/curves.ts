import { type Attributes, type Content, type Markup, pixels, tag } from "../markup/markup.js";
import type { LegendEntry } from "./legend.js";
import { line } from "./svg.js";
import { COLOURS, SERIES_COLOURS } from "./theme.js";

export interface Point {
  readonly x: number;
  /** `aside` is drawn in a strip under the plot, and null not at all. Both break the curve. */
  readonly y: number | "aside" | null;
  /** The value in words, for the details. */
  readonly text: string;
  readonly unproved: boolean;
}

export interface Curve {
  readonly name: string;
  /** In rising order of `x`. */
  readonly points: readonly Point[];
}

interface Placement {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  /** The height of the strip for points that are set aside. */
  readonly aside: number;
  readonly mostMarkers: number;
  /** Markers also tell curves apart, so a crowded curve keeps some unless it is the only one. */
  readonly alone: boolean;
}

/** A circle, a square, a triangle and a diamond, so that curves differ in more than colour. */
const SHAPES = [
  "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0",
  "m-2.8-2.8h5.6v5.6h-5.6z",
  "m0-3.8l3.5 6.3h-7z",
  "m0-3.9l3.9 3.9l-3.9 3.9l-3.9-3.9z",
];

/** Curves often coincide, and through a broken line the one beneath still shows. */
const DASHES = ["9 6", "2 5", "5 9"];

function strokeOf(index: number): Attributes {
  return {
    stroke: SERIES_COLOURS[index],
    "stroke-width": 2,
    "stroke-dasharray": index > 0 && DASHES[(index - 1) % DASHES.length],
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
}

function marker(
  x: number,
  y: number,
  index: number,
  hollow: boolean,
  colour: string = SERIES_COLOURS[index],
): Markup {
  const d = `M${pixels(x)} ${pixels(y)}${SHAPES[index % SHAPES.length]}`;
  return tag("path", { d, fill: hollow ? COLOURS.paper : colour, stroke: colour, "stroke-width": 1.3 });
}

export function curveKey(name: string, index: number): LegendEntry {
  return { name, sample: (x, y) => [line(x - 9, y, x + 9, y, strokeOf(index)), marker(x, y, index, false)] };
}

export const UNPROVED_KEY: LegendEntry = {
  name: "Hollow: not proved optimal",
  sample: (x, y) => marker(x, y, 0, true, COLOURS.muted),
};

/** One point of every few; an unproved one where there is one, so that thinning hides no doubt. */
function marked(points: readonly Point[], most: number): Point[] {
  const stride = Math.ceil(points.length / most);
  return Array.from({ length: Math.ceil(points.length / stride) }, (_, at) => {
    const few = points.slice(at * stride, (at + 1) * stride);
    return few.find(({ unproved }) => unproved) ?? few[0];
  });
}

export function drawCurve({ points }: Curve, index: number, placement: Placement): Content {
  const heightOf = ({ y }: Point): number => (typeof y === "number" ? placement.y(y) : placement.aside);
  const isBare = placement.alone && points.length > placement.mostMarkers;
  const steps = points.map((point, at) => {
    if (point.y === null) return "";
    const place = `${pixels(placement.x(point.x))} ${pixels(heightOf(point))}`;
    const before = points[at - 1]?.y;
    // "h0" leaves a dot where a point has no neighbour to join.
    return typeof before === typeof point.y ? `L${place}` : `M${place}h0`;
  });
  return [
    tag("path", {
      class: "curve",
      d: steps.join(""),
      fill: "none",
      ...strokeOf(index),
    }),
    marked(
      points.filter(({ y, unproved }) => y !== null && (unproved || !isBare)),
      placement.mostMarkers,
    ).map((point) => marker(placement.x(point.x), heightOf(point), index, point.unproved)),
  ];
}
