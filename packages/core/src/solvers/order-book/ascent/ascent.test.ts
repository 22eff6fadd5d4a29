import { solveAssignment } from "@duewindow/assignment";
import { expect, test } from "vitest";
import { dice } from "../../../testing/problems.js";
import { DilatingAscent } from "./dilation.js";
import { VolumeAscent } from "./volume.js";

/**
 * Relaxes "each column is used once" in an assignment, whose best bound is its optimum. Few distinct costs make ridges.
 */
function climb(Method, seed, passes) {
  const { below } = dice(seed);
  const size = 20;
  const costs = Array.from({ length: size }, () =>
    Array.from({ length: size }, (_, column) => 100 * column + 10 * below(12)),
  );
  const optimum = solveAssignment(costs).cost;
  const ascent = new Method(new Float64Array(size), new Float64Array(size).fill(1));
  for (let pass = 0; pass < passes; pass++) {
    const subgradient = new Float64Array(size).fill(1);
    let bound = ascent.trial.reduce((sum, multiplier) => sum + multiplier);
    for (const row of costs) {
      const net = row.map((cost, column) => cost - ascent.trial[column]);
      bound += Math.min(...net);
      subgradient[net.indexOf(Math.min(...net))]--;
    }
    ascent.report(bound, subgradient, 1.01 * optimum);
  }
  return ascent.value / optimum;
}

test.each([
  ["the volume algorithm gets near", VolumeAscent, 0.99],
  ["dilation gets to", DilatingAscent, 0.999_99],
])("%s the top of an assignment's dual", (_, Method, share) => {
  for (let seed = 1; seed <= 5; seed++) {
    const reached = climb(Method, seed, 600);
    expect(reached).toBeGreaterThan(share);
    expect(reached).toBeLessThan(1 + 1e-12);
  }
});
