import { box, line } from "../charts/svg.js";
import { COLOURS, PUNCTUALITY_COLOURS } from "../charts/theme.js";
import { type Attributes, type Content, type Markup, pixels, tag } from "../markup/markup.js";
import type { Punctuality } from "../text/punctuality.js";
import type { Span } from "../view/times.js";
import type { Edge, TimeScale } from "./time-scale.js";

/** A horizontal strip of the chart. */
export interface Strip {
  readonly top: number;
  readonly height: number;
}

/** A window as it is drawn. */
export interface DrawnWindow {
  readonly span: Span;
  readonly strip: Strip;
  /** In a plan with promises, a quote has a colour and a broken edge of its own. */
  readonly isSetApart?: boolean;
  /** Only its end is drawn. */
  readonly isDeadline?: boolean;
}

/** Even a job that takes no time can be seen. */
const THINNEST_BAR = 2;
/** A bar's share of the height of its strip. */
const BAR_SHARE = 0.64;

export const POINTER_LENGTH = 6;
/** How much of a bar the closed time over it hides. */
const CLOSED_OPACITY = 0.66;

export const STYLES = {
  edge: { stroke: COLOURS.windowEdge, "stroke-width": 1.25 },
  deadline: { stroke: COLOURS.windowEdge, "stroke-width": 2 },
  quoteEdge: { stroke: COLOURS.quoteEdge, "stroke-width": 2, "stroke-dasharray": "3 2" },
  wait: { stroke: COLOURS.muted, "stroke-width": 2, "stroke-dasharray": "0 4", "stroke-linecap": "round" },
  delay: { stroke: PUNCTUALITY_COLOURS.late, "stroke-width": 1 },
  frozen: { stroke: COLOURS.paper, "stroke-width": 2.5 },
} as const satisfies Record<string, Attributes>;

export const middleOf = ({ top, height }: Strip): number => top + height / 2;

export function bar(span: Span, scale: TimeScale, strip: Strip, style: Attributes): Markup {
  const [{ x: left }, { x: right }] = scale.edges(span);
  const width = Math.max(THINNEST_BAR, right - left);
  const height = strip.height * BAR_SHARE;
  return box((left + right - width) / 2, middleOf(strip) - height / 2, width, height, style);
}

export const jobStyle = (punctuality: Punctuality): Attributes => ({
  class: punctuality,
  fill: PUNCTUALITY_COLOURS[punctuality],
});

/** A bar in layers, one for each of the given shares of its height. */
export function layeredBar(
  span: Span,
  layers: readonly (readonly [Punctuality, number])[],
  scale: TimeScale,
  strip: Strip,
): Content {
  const full = strip.height * BAR_SHARE;
  let y = middleOf(strip) - full / 2;
  return layers.map(([punctuality, share]) => {
    y += share * full;
    return bar(span, scale, strip, { ...jobStyle(punctuality), y: y - share * full, height: share * full });
  });
}

/** A line along the middle of a strip. */
export function thread(span: Span, scale: TimeScale, strip: Strip, style: Attributes): Markup {
  const [left, right] = scale.edges(span);
  return line(left.x, middleOf(strip), right.x, middleOf(strip), style);
}

/** A small triangle whose tip is at the given point. */
export function pointer(x: number, y: number, towards: "left" | "right", style: Attributes): Markup {
  const back = towards === "left" ? POINTER_LENGTH : -POINTER_LENGTH;
  return tag("path", { d: `M${pixels(x)} ${pixels(y)}l${back} -4v8z`, ...style });
}

/** A window's shade, which lies behind the bars. */
export function windowShade({ span, strip, isSetApart, isDeadline }: DrawnWindow, scale: TimeScale): Content {
  const [left, right] = scale.edges(span);
  const style = isSetApart
    ? { class: "quote", fill: COLOURS.quote }
    : { class: "window", fill: COLOURS.window };
  return !isDeadline && box(left.x, strip.top, right.x - left.x, strip.height, style);
}

/** The side on which a window lies wholly outside the plot, if it does. */
export function sideOf({ span, isDeadline }: Omit<DrawnWindow, "strip">, scale: TimeScale): Edge["beyond"] {
  const [start, end] = scale.edges(span);
  return isDeadline || start.beyond === end.beyond ? end.beyond : undefined;
}

/** A window's edges, which lie in front of the bars. One that is wholly outside the plot gets an arrow. */
export function windowEdges(window: DrawnWindow, scale: TimeScale): Content {
  const { span, strip, isSetApart, isDeadline } = window;
  const [start, end] = scale.edges(span);
  const style = isSetApart ? STYLES.quoteEdge : isDeadline ? STYLES.deadline : STYLES.edge;
  const side = sideOf(window, scale);
  // The arrow stands just outside the plot, clear of the bars.
  if (side)
    return pointer(end.x + (side === "left" ? -POINTER_LENGTH : POINTER_LENGTH), middleOf(strip), side, {
      fill: style.stroke,
    });
  const xs = (isDeadline ? [end] : [start, end]).filter(({ beyond }) => !beyond).map(({ x }) => x);
  return [...new Set(xs)].map((x) => line(x, strip.top, x, strip.top + strip.height, style));
}

/** The closed time, as one shape. It lies over the bars and lets them show, since work pauses there. */
export function closedShade({ closed }: TimeScale, { top, height }: Strip): Content {
  const stripes = closed.map(
    ([left, right]) => `M${pixels(left)} ${pixels(top)}H${pixels(right)}v${pixels(height)}H${pixels(left)}z`,
  );
  return (
    closed.length > 0 &&
    tag("path", {
      class: "closed",
      d: stripes.join(""),
      fill: COLOURS.closed,
      "fill-opacity": CLOSED_OPACITY,
    })
  );
}
