import { FAMILIES, type Family, generateProblem, solve, verify } from "@duewindow/core";
import { printHeader, printRow, times, whole } from "../tables.js";
import { checkOptimal, checkSameCost, timed } from "./measure.js";

const families = Object.keys(FAMILIES) as Family[];

/** Where `auto` should change engines. */
export function benchEngines(): void {
  printHeader("Engines, mean over the families", [
    "jobs",
    "hungarian, ms",
    "flow, ms",
    "hungarian over flow",
  ]);
  const solveAll = (
    jobs: number,
    method: "hungarian" | "flow",
  ): { milliseconds: number; result: number[] } => {
    const problems = families.flatMap((family) =>
      [1, 2, 3, 4].map((seed) => generateProblem({ family, jobs, seed })),
    );
    const { milliseconds, result } = timed(jobs < 100 ? 41 : 5, () =>
      problems.map((one) => solve(one, { method }).cost.total),
    );
    return { milliseconds: milliseconds / problems.length, result };
  };
  for (const method of ["hungarian", "flow"] as const) solveAll(40, method);
  for (const jobs of [8, 16, 24, 32, 64, 128]) {
    const [hungarian, flow] = [solveAll(jobs, "hungarian"), solveAll(jobs, "flow")];
    for (const [at, cost] of flow.result.entries()) checkSameCost("hungarian", hungarian.result[at], cost);
    const ratio = times(hungarian.milliseconds / flow.milliseconds);
    printRow([jobs, hungarian.milliseconds.toFixed(2), flow.milliseconds.toFixed(2), ratio]);
  }
}

/** `verify` beside `solve`, and the overrun of time limits that fall in every phase of a solve. */
export function benchLimits(): void {
  const headings = [
    "family",
    "solve, ms",
    "verify, ms",
    "lists of multipliers",
    "worst overrun of a time limit, ms",
  ];
  printHeader("In process, 100,000 jobs", headings);
  for (const family of families) {
    const problem = generateProblem({ family, jobs: 100_000 });
    const solving = timed(3, () => solve(problem, { certificate: true }));
    const verifying = timed(3, () => checkOptimal(problem, solving.result));
    const overruns = Array.from({ length: 10 }, (_, tenth) => {
      const timeLimit = (solving.result.stats.seconds * tenth) / 10;
      const { milliseconds, result } = timed(1, () => solve(problem, { timeLimit }));
      const isHonest = verify(problem, result).valid && result.lowerBound <= solving.result.cost.total;
      if (!isHonest) throw new Error(`a time limit of ${timeLimit} s gave a bad plan or bound`);
      // Checking the input is counted too, although the limit starts after it.
      return milliseconds - 1000 * timeLimit;
    });
    const lists = solving.result.certificate?.prices.length ?? 0;
    printRow([
      family,
      whole(solving.milliseconds),
      whole(verifying.milliseconds),
      lists,
      whole(Math.max(...overruns)),
    ]);
  }
}
