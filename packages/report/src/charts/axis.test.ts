import fc from "fast-check";
import { expect, it } from "vitest";
import { horizontalAxis, verticalAxis } from "./axis.js";

const textsOf = ({ ticks }) => ticks.map(({ text }) => text);

it("shortens large ticks, and gives counts whole ones", () => {
  expect(textsOf(verticalAxis([0, 2.4e6], [200, 0]))).toEqual(["0", "0.5M", "1M", "1.5M", "2M", "2.5M"]);
  expect(textsOf(horizontalAxis([0, 2], [0, 900], { whole: true }))).toEqual(["0", "1", "2"]);
});

it("draws rounding error as flat", () => {
  const { place } = verticalAxis([0.3, 0.1 + 0.2], [200, 0]);
  expect(place(0.3)).toBeCloseTo(place(0.1 + 0.2));
});

it("gives distinct labels and places in the picture at every magnitude", () => {
  const size = fc.double({ min: 0, max: 1e60, noNaN: true });
  const property = fc.property(size, fc.integer({ min: -17, max: 9 }), (low, power) => {
    const range = [low, low * (1 + 10 ** power)];
    for (const axis of [verticalAxis(range, [200, 0]), horizontalAxis(range, [0, 200])]) {
      expect(axis.ticks.length).toBeGreaterThan(0);
      expect(new Set(textsOf(axis)).size).toBe(axis.ticks.length);
      for (const value of range) expect(Math.abs(axis.place(value) - 100)).toBeLessThanOrEqual(100);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
}, 60_000);
