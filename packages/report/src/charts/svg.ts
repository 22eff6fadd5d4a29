import { type Attributes, type Content, type Markup, tag } from "../markup/markup.js";
import { textWidth } from "./text-fit.js";
import { COLOURS, FONT, FONT_SIZE } from "./theme.js";

/** Draws a chart at a width, with a blank margin around it if asked. */
export type Drawing = (width: number, margin?: number) => Markup;

interface Frame {
  readonly width: number;
  readonly height: number;
  readonly margin?: number;
}

/** A whole picture. It needs no style sheet, so it looks the same in a page and in a file of its own. */
export function picture(frame: Frame, description: string, ...content: Content[]): Markup {
  const { margin = 0 } = frame;
  const [width, height] = [frame.width + 2 * margin, frame.height + 2 * margin];
  return tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `${-margin} ${-margin} ${width} ${height}`,
      width,
      height,
      role: "img",
      "aria-label": description,
      "font-family": FONT,
      "font-size": FONT_SIZE,
      "text-rendering": "geometricPrecision",
      fill: COLOURS.ink,
    },
    box(-margin, -margin, width, height, { fill: COLOURS.paper }),
    content,
  );
}

export function box(x: number, y: number, width: number, height: number, style: Attributes): Markup {
  return tag("rect", { x, y, width, height, ...style });
}

export function line(x1: number, y1: number, x2: number, y2: number, style: Attributes): Markup {
  return tag("line", { x1, y1, x2, y2, ...style });
}

/** A text whose middle is at height `y`. */
export function label(x: number, y: number, text: string, style: Attributes = {}): Markup {
  // In some fonts a J reaches left of where it starts.
  return tag("text", { x: Math.max(1, x), y: y + FONT_SIZE * 0.35, ...style }, text);
}

/** A text centred on `x`, or as near to it as fits between `left` and `right`. */
export function centredLabel(
  x: number,
  y: number,
  text: string,
  [left, right]: readonly [number, number],
  style: Attributes = {},
): Markup {
  const half = textWidth(text) / 2;
  const centre = Math.max(left + half, Math.min(right - half, x));
  return label(centre, y, text, { "text-anchor": "middle", ...style });
}

/** Marks that show some lines on hover. A `title` does that in any viewer; the page's script improves on it. */
export function withDetails(lines: readonly string[], ...marks: Content[]): Markup {
  return tag("g", { class: "mark" }, tag("title", {}, lines.join("\n")), marks);
}

/** An unseen area that catches the pointer, and is shaded while it does. */
export function hoverArea(x: number, y: number, width: number, height: number): Markup {
  return box(x, y, width, height, { class: "area", "fill-opacity": 0 });
}
