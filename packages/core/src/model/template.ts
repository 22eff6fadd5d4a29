import type { ProblemInput } from "./problem.js";

/** A small problem to start from. It solves as it is. */
export function templateProblem(): ProblemInput {
  const job = (
    id: string,
    time: number,
    rushTime: number,
    rushCost: number,
  ): ProblemInput["jobs"][number] => ({
    id,
    modes: [
      { id: "normal", time, timeAfter: time * 0.75, cost: 0 },
      { id: "rush", time: rushTime, timeAfter: rushTime * 0.75, cost: rushCost },
    ],
  });
  return {
    window: "common",
    rates: { earliness: 2, tardiness: 10, windowStart: 4, windowSize: 5 },
    maintenance: { baseDuration: 4, deterioration: 0.05 },
    jobs: [job("A", 12, 8, 40), job("B", 8, 4, 90), job("C", 16, 12, 35), job("D", 20, 16, 120)],
  };
}
