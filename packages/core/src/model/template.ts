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

/** A small order book to start from: three promises and an enquiry. It solves as it is. */
export function templateOrderBook(): ProblemInput {
  const modes = (time: number, rushTime: number, rushCost: number): ProblemInput["jobs"][number]["modes"] => [
    { id: "normal", time, cost: 0 },
    { id: "rush", time: rushTime, cost: rushCost },
  ];
  return {
    window: "individual",
    rates: { earliness: 1, tardiness: 20, windowStart: 2, windowSize: 3 },
    changeovers: {
      initial: "steel",
      time: 0.5,
      cost: 20,
      pairs: [{ from: "brass", to: "steel", time: 1.5 }],
    },
    jobs: [
      { id: "SO-1", modes: modes(6, 4, 60), due: { end: 8 }, family: "steel" },
      { id: "SO-2", modes: modes(5, 4, 15), due: { end: 10.5 }, rates: { tardiness: 50 }, family: "brass" },
      { id: "SO-3", modes: modes(8, 6, 90), due: { start: 24, end: 32 }, release: 8, family: "steel" },
      { id: "Enquiry", modes: modes(4, 3, 40), family: "brass" },
    ],
  };
}
