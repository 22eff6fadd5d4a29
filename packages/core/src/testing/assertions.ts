import { expect } from "vitest";
import { COST_PARTS, DuewindowError } from "../index.js";

export function expectClose(actual, expected, label = "") {
  expect(Math.abs(actual - expected), `${label}: ${actual} against ${expected}`).toBeLessThanOrEqual(
    1e-10 * Math.abs(expected) + 1e-13,
  );
}

/** The product's own error from a call, or undefined if it succeeds. */
export function failureOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof DuewindowError) return error;
    throw error;
  }
}

export const sumOfParts = (cost) => COST_PARTS.reduce((sum, part) => sum + cost[part], 0);

/** For figures from the tests' simplex method, which is less exact than the product. */
export function expectAbout(actual, expected, label = "") {
  expect(Math.abs(actual - expected), `${label}: ${actual} against ${expected}`).toBeLessThanOrEqual(
    1e-8 * (1 + Math.abs(expected)),
  );
}

export function expectAtMost(actual, most, label = "") {
  expect(actual, label).toBeLessThanOrEqual(most + 1e-9 * (1 + Math.abs(most)));
}
