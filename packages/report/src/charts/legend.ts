import type { Content, Markup } from "../markup/markup.js";
import { box, label } from "./svg.js";
import { fitText, textWidth } from "./text-fit.js";
import { COLOURS } from "./theme.js";

export interface LegendEntry {
  readonly name: string;
  /** Draws the sample around a point. */
  readonly sample: (x: number, y: number) => Content;
}

const ROW_HEIGHT = 20;
const SAMPLE_WIDTH = 22;
const GAP = 16;

export function swatch(name: string, fill: string, stroke?: string): LegendEntry {
  return {
    name,
    sample: (x: number, y: number): Markup => box(x - 6, y - 6, 12, 12, { fill, stroke, rx: 2 }),
  };
}

/** A key along the top of a picture, on as many rows as it needs. */
export function legend(entries: readonly LegendEntry[], width: number): { marks: Content; height: number } {
  let x = 0;
  let row = 0;
  const marks = entries.map(({ name, sample }) => {
    const text = fitText(name, width - SAMPLE_WIDTH);
    const size = SAMPLE_WIDTH + textWidth(text);
    if (x > 0 && x + size > width) [x, row] = [0, row + 1];
    const [left, y] = [x, (row + 0.5) * ROW_HEIGHT];
    x += size + GAP;
    return [sample(left + 9, y), label(left + SAMPLE_WIDTH, y, text, { fill: COLOURS.muted })];
  });
  return { marks, height: entries.length > 0 ? (row + 1) * ROW_HEIGHT + 6 : 0 };
}
