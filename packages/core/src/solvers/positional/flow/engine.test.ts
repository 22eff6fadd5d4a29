import { expect, test } from "vitest";
import { generateProblem, solve, verify } from "../../../index.js";
import { packProblem } from "../../../model/packed.js";
import { instanceOf } from "../instance.js";
import { weightsOf } from "../weights.js";
import { FlowEngine } from "./engine.js";

const [JOBS, STOP] = [8000, 2801];

/** Both sides of the stop have the same weights, and it speeds every job up alike. Some jobs copy the first. */
function tiedProblem(isCopy) {
  const problem = generateProblem({ family: "interior", jobs: JOBS });
  Object.assign(problem.rates, { windowStart: 4, windowSize: 8 });
  Object.assign(problem.maintenance, { required: true, minJobsBefore: STOP, maxJobsBefore: STOP });
  for (const mode of problem.jobs.flatMap((job) => job.modes)) mode.timeAfter = 0.95 * mode.time;
  for (const [at, job] of problem.jobs.entries()) if (isCopy(at)) job.modes = problem.jobs[0].modes;
  return problem;
}

test.each([2, 7])("proves a tied stop where one job in %i is of the same class", (period) => {
  const problem = tiedProblem((at) => at % period === 0);
  expect(verify(problem, solve(problem, { certificate: true })).verdict).toBe("optimal");
});

test("a large job class does not multiply the work of a tied stop", () => {
  // Paths reach a checkpoint after a fixed number of nodes, so this counts work without a clock.
  const checkpointsFor = (isCopy) => {
    const problem = packProblem(tiedProblem(isCopy));
    const instance = instanceOf(problem, weightsOf(problem), () => {});
    let count = 0;
    new FlowEngine(instance, () => count++).solve(STOP);
    return count;
  };
  expect(checkpointsFor((at) => at % 2 === 0)).toBeLessThan(2 * checkpointsFor(() => false));
});
