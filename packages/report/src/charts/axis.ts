import { scaleLinear, scaleLog } from "d3-scale";
import type { Content } from "../markup/markup.js";
import { formatInFull } from "../text/numbers.js";
import { centredLabel, line } from "./svg.js";
import { widestOf } from "./text-fit.js";
import { COLOURS } from "./theme.js";

export type Range = readonly [number, number];

export interface Axis {
  /** From a value to its place in the picture. */
  readonly place: (value: number) => number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

export interface AxisOptions {
  /** The values are counts, so ticks are whole numbers. */
  readonly whole?: boolean;
  readonly logarithmic?: boolean;
}

const UNITS = [
  [1e12, "T"],
  [1e9, "B"],
  [1e6, "M"],
] as const;
/** Differences below this share are rounding error, which an axis must not blow up into a slope. */
const FLAT = 1e-9;
/** Below this, the steps between ticks underflow. */
const SMALLEST_SPAN = 1e-300;
const TICK_GAP = 22;

function tickText(value: number, largest: number): string {
  const [unit, suffix] = (value > 0 && largest < 1e15 && UNITS.find(([size]) => largest >= size)) || [1, ""];
  return formatInFull(Number((value / unit).toPrecision(12))) + suffix;
}

export function rangeOf(values: readonly number[]): Range {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/** A range with room in it, even where all values are equal or there is none. */
function opened([low, high]: Range, whole = false): Range {
  if (!(high > SMALLEST_SPAN)) return [0, 1];
  if (high - low > high * FLAT) return [low, high];
  const room = whole ? 1 : high / 10;
  return [Math.max(0, low - room), high + room];
}

function linearAxis(domain: Range, span: Range, count: number, whole = false): Axis {
  const scale = scaleLinear(domain, span).clamp(true);
  const values = scale.ticks(count).filter((value) => !whole || Number.isInteger(value));
  return { place: scale, ticks: values.map((value) => ({ value, text: tickText(value, domain[1]) })) };
}

function logarithmicAxis(domain: Range, span: Range, count: number): Axis {
  const [low, high] = [Math.ceil(Math.log10(domain[0])), Math.floor(Math.log10(domain[1]))];
  const step = Math.ceil((high - low + 1) / count);
  const values = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, at) =>
    Number(`1e${low + at * step}`),
  );
  return {
    place: scaleLog(domain, span),
    ticks: values.map((value) => ({ value, text: tickText(value, value) })),
  };
}

/** An axis from left to right, with as many ticks as have room for their labels. */
export function horizontalAxis(values: Range, span: Range, { whole, logarithmic }: AxisOptions = {}): Axis {
  const domain = opened(values, whole);
  for (let count = 10; ; count--) {
    const axis = logarithmic ? logarithmicAxis(domain, span, count) : linearAxis(domain, span, count, whole);
    const [first, second] = axis.ticks;
    if (!second) return axis;
    const room = axis.place(second.value) - axis.place(first.value);
    if (room >= widestOf(axis.ticks.map(({ text }) => text)) + TICK_GAP) return axis;
    if (count === 1) return { ...axis, ticks: [first] };
  }
}

/** An axis from bottom to top, widened to round values. */
export function verticalAxis(values: Range, span: Range, { whole }: AxisOptions = {}): Axis {
  const count = 5;
  const [low, high] = scaleLinear(opened(values, whole), span).nice(count).domain();
  return linearAxis([low, high], span, count, whole);
}

/** The height that `bottomAxis` takes. */
export const BOTTOM_AXIS_HEIGHT = 44;

/** Draws an axis under a plot, with its title. */
export function bottomAxis(
  axis: Axis,
  title: string,
  [left, right]: Range,
  y: number,
  width: number,
): Content {
  return [
    line(left, y, right, y, { stroke: COLOURS.axis }),
    axis.ticks.map(({ value, text }) => [
      line(axis.place(value), y, axis.place(value), y + 4, { stroke: COLOURS.axis }),
      centredLabel(axis.place(value), y + 14, text, [0, width], { fill: COLOURS.muted }),
    ]),
    centredLabel((left + right) / 2, y + 34, title, [0, width], { fill: COLOURS.muted }),
  ];
}
