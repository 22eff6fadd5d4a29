import { expect, test } from "vitest";
import { packProblem } from "../../model/packed.js";
import { bestCostByStop } from "../../testing/exhaustive.js";
import { dice, feasibleProblems } from "../../testing/problems.js";
import { Bounds } from "./bounds.js";
import { instanceOf } from "./instance.js";
import { positionsOf } from "./positions.js";

test("any prices at all, however large, give bounds that exhaustive search respects", () => {
  const die = dice(1);
  let positive = 0;
  for (const problem of feasibleProblems(300, { modes: 2 })) {
    const packed = packProblem(problem);
    const instance = instanceOf(packed, positionsOf(packed), () => {});
    const bounds = new Bounds(instance, instance.allowed, () => {});
    for (const offset of [0, 1e3, 1e15, -1e15, 1e17, 1e19, -1e19, 1e90]) {
      const prices = Float64Array.from(instance.kinds.counts, () => offset + 200 * die.random());
      bounds.tighten(prices, 0, { target: Infinity, share: die.pick([0, 1]) });
    }
    const byStop = bestCostByStop(problem);
    expect(instance.allowed).toHaveLength(byStop.size);
    for (const position of instance.allowed) {
      const cost = byStop.get(position === instance.size ? null : position + packed.frozenJobs.length);
      expect(bounds.values[position]).toBeLessThanOrEqual(cost * (1 + 1e-13) + 1e-13);
      if (bounds.values[position] > 0) positive++;
    }
  }
  expect(positive).toBeGreaterThan(300);
});
