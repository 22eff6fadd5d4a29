import { expect, test } from "vitest";
import { packProblem } from "../../model/packed.js";
import { bestCostByStop } from "../../testing/exhaustive.js";
import { dice, feasibleProblems } from "../../testing/problems.js";
import { Bounds } from "./bounds.js";
import { instanceOf } from "./instance.js";
import { weightsOf } from "./weights.js";

test("any multipliers at all, however large, give bounds that exhaustive search respects", () => {
  const die = dice(1);
  let positive = 0;
  for (const problem of feasibleProblems(300, { modes: 2 })) {
    const packed = packProblem(problem);
    const instance = instanceOf(packed, weightsOf(packed), () => {});
    const bounds = new Bounds(instance, instance.allowed, () => {});
    for (const offset of [0, 1e3, 1e15, -1e15, 1e17, 1e19, -1e19, 1e90]) {
      const multipliers = Float64Array.from(instance.classes.sizes, () => offset + 200 * die.random());
      bounds.tighten(multipliers, 0, {
        target: Infinity,
        refine: die.pick(["never", "to narrow", "to close"]),
        focus: die.pick(instance.allowed),
      });
    }
    const byStop = bestCostByStop(problem);
    expect(instance.allowed).toHaveLength(byStop.size);
    for (const stop of instance.allowed) {
      const cost = byStop.get(stop === instance.size ? null : stop + packed.frozenJobs.length);
      expect(bounds.values[stop]).toBeLessThanOrEqual(cost * (1 + 1e-13) + 1e-13);
      if (bounds.values[stop] > 0) positive++;
    }
  }
  expect(positive).toBeGreaterThan(300);
});
