import { expect, it } from "vitest";
import { COLOURS, PUNCTUALITY_COLOURS } from "./theme.js";

/** Relative luminance and contrast as WCAG 2 defines them. */
function luminance(colour) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const contrast = (a, b) =>
  (Math.max(luminance(a), luminance(b)) + 0.05) / (Math.min(luminance(a), luminance(b)) + 0.05);

it("tells early, on time and late apart by lightness alone", () => {
  const { early, onTime, late } = PUNCTUALITY_COLOURS;
  expect(Math.min(contrast(early, onTime), contrast(early, late), contrast(onTime, late))).toBeGreaterThan(2);
});

it("sets text at a readable contrast", () => {
  for (const colour of [COLOURS.ink, COLOURS.muted, COLOURS.accent, COLOURS.windowEdge]) {
    expect(contrast(colour, COLOURS.paper)).toBeGreaterThan(4.5);
  }
});
