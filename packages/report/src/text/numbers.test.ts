import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { columnFormat, formatChange, formatInFull, formatNumber, formatShare, saving } from "./numbers.js";

const sizes = fc.double({ min: 1e-30, max: 1e40, noNaN: true });
const errorOf = (text, value) => Math.abs(Number(text.replaceAll(",", "")) / value - 1);

describe("formatNumber", () => {
  it.each([
    [0, "0"],
    [-0, "0"],
    [0.1 + 0.2, "0.3"],
    [1234567.891, "1,234,567.89"],
    [-1234.5, "-1,234.5"],
    [999.9999999, "1,000"],
    [2.5e-9, "2.5e-9"],
    [1e-10, "1e-10"],
    [1e20, "1e20"],
    [1e12, "1,000,000,000,000"],
  ])("writes %d as %s", (value, text) => expect(formatNumber(value)).toBe(text));

  it("keeps six digits at every magnitude", () => {
    fc.assert(
      fc.property(sizes, (value) => errorOf(formatNumber(value), value) <= 5.1e-6),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe("columnFormat", () => {
  it.each([
    [
      [1068.5, 336, 0],
      ["1,068.5", "336.0", "0.0"],
    ],
    [
      [3, 4000],
      ["3", "4,000"],
    ],
    [
      [7626.9, 6.4449],
      ["7,626.90", "6.44"],
    ],
    [
      [50000, 0.00042, 2e-9],
      ["50,000.00", "0.00042", "2e-9"],
    ],
    [[0], ["0"]],
  ])("lines up %j", (values, texts) => expect(values.map(columnFormat(values))).toEqual(texts));

  it("keeps two digits of the smallest value beside the largest", () => {
    const holds = (values) => values.every((value) => errorOf(columnFormat(values)(value), value) <= 0.051);
    fc.assert(fc.property(fc.array(sizes), holds), { seed: 1, numRuns: 500 });
  });
});

it("never rounds a share to nothing or to all", () => {
  expect([0, 1e-9, 21, 99.99, 100, 2500].map((part) => formatShare(part, 100))).toEqual([
    "0%",
    "under 0.1%",
    "21.0%",
    "over 99.9%",
    "100%",
    "2,500%",
  ]);
});

it("caps the share of a tiny whole", () => {
  expect(formatShare(8, 1e-310)).toBe("over 1,000,000%");
});

it("writes a typed figure in full, and a change with its sign", () => {
  expect([1234.56789012, 0.1 + 0.2].map(formatInFull)).toEqual(["1,234.56789012", "0.3"]);
  expect([12, -0.5, 0].map((change) => formatChange(change))).toEqual(["+12", "−0.5", "0"]);
});

it("takes rounding error for a tie, but not a small real saving", () => {
  expect(saving(0.1 + 0.2, 0.3)).toBe(0);
  expect(saving(3e-20, 2e-20) / 1e-20).toBeCloseTo(1);
});
