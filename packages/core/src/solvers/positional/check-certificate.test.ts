import { afterEach, expect, test, vi } from "vitest";
import { generateProblem, solve, verify } from "../../index.js";
import { packProblem } from "../../model/packed.js";
import { expectClose } from "../../testing/assertions.js";
import { bestCostByStop } from "../../testing/exhaustive.js";
import { feasibleProblems } from "../../testing/problems.js";
import * as candidates from "./candidates.js";
import { stopsToProve } from "./check-certificate.js";
import { weightsOf } from "./weights.js";

afterEach(() => vi.restoreAllMocks());

const problems = feasibleProblems(400, { jobs: 4, modes: 2 });

test("the stops that need no proof never hold the only optimum", () => {
  let skipped = 0;
  for (const problem of problems) {
    const packed = packProblem(problem);
    const weights = weightsOf(packed);
    const stops = stopsToProve(packed, weights);
    const byStop = bestCostByStop(problem);
    const costAt = (stop) => byStop.get(stop === weights.size ? null : stop + packed.frozenJobs.length);
    expectClose(Math.min(...Array.from(stops, costAt)), Math.min(...byStop.values()));
    // Otherwise a true certificate could fall short.
    expect([...candidates.candidateStops(packed, weights)]).toEqual(expect.arrayContaining([...stops]));
    skipped += byStop.size - stops.length;
  }
  expect(skipped).toBeGreaterThan(50);
});

const FAULTY_RULES = {
  "tries only the two ends": (_, { allowed, size }) =>
    allowed.filter((stop, at) => at === 0 || stop === size),
  "forgets the conditions of the lemma": (_, { allowed, size, stopWeights }) =>
    allowed.filter((stop, at) => at === 0 || stop === size || stopWeights[stop] < stopWeights[allowed[0]]),
  "compares the weights the wrong way": (_, { allowed, size, stopWeights }) =>
    allowed.filter((stop, at) => at === 0 || stop === size || stopWeights[stop] > stopWeights[allowed[0]]),
};

test.each(Object.keys(FAULTY_RULES))("verify catches a search that %s", (fault) => {
  const cases = [...problems, generateProblem({ family: "interior", jobs: 200 })];
  const optima = cases.map((problem) => solve(problem).cost.total);
  vi.spyOn(candidates, "candidateStops").mockImplementation(FAULTY_RULES[fault]);
  let falseClaims = 0;
  for (const [at, problem] of cases.entries()) {
    const solution = solve(problem, { certificate: true });
    if (solution.cost.total <= optima[at] * (1 + 1e-8)) continue;
    expect([solution.status, verify(problem, solution).verdict]).toEqual(["optimal", "wrong"]);
    falseClaims++;
  }
  expect(falseClaims).toBeGreaterThan(3);
});
