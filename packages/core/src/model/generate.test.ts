import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { generateProblem, solve } from "../index.js";

// The digests are of version 0.1.0's output.
test.each([
  ["typical", "594cbdb965aa"],
  ["interior", "6828abae01de"],
  ["integer", "31d3eddc593d"],
  ["catalogue", "b14757a9c545"],
  ["tight", "a482f507faf9"],
  ["skewed", "b0440841a1c0"],
])("the %s family keeps its output", (family, digest) => {
  const text = JSON.stringify(generateProblem({ family, jobs: 50, seed: 7 }));
  expect(createHash("sha256").update(text).digest("hex").slice(0, 12)).toBe(digest);
});

test.each(["common", "slack"])(
  "the punctual family has a real %s window, and a stop among its jobs",
  (window) => {
    for (const jobs of [100, 1000]) {
      for (const seed of [1, 2, 3]) {
        const solution = solve(generateProblem({ family: "punctual", jobs, seed, window }));
        const onTime = solution.schedule.filter((row) => row.earliness === 0 && row.tardiness === 0);
        expect(solution.window.start).toBeGreaterThan(0);
        expect(onTime.length).toBeGreaterThan(jobs / 2);
        expect(solution.maintenance.jobsBefore).toBeGreaterThan(0.6 * jobs);
        expect(solution.maintenance.jobsBefore).toBeLessThan(0.85 * jobs);
      }
    }
  },
);
