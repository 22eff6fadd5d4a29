import { generateProblem, type ProblemInput } from "@duewindow/core";

export const PROBLEM: ProblemInput = {
  rates: { earliness: 2, tardiness: 10, windowStart: 4, windowSize: 8 },
  maintenance: { baseDuration: 2, deterioration: 0.25 },
  jobs: [
    {
      id: "Welle für Müller €",
      modes: [
        { id: "normal", time: 10, timeAfter: 7 },
        { id: "rush", time: 6, timeAfter: 4, cost: 25 },
      ],
    },
    { id: "B", modes: [{ time: 4, timeAfter: 4 }] },
    { id: "C", modes: [{ time: 16, timeAfter: 8 }] },
  ],
};

/** Worked by hand: B can end on time at 2, and after the changeover A then ends at 7, two late. That costs 20 + 5. */
export const ORDER_BOOK = {
  rates: { tardiness: 10 },
  changeovers: { time: 1, cost: 5 },
  jobs: [
    { id: "A", due: { end: 5 }, family: "steel", modes: [{ time: 4 }] },
    { id: "B", due: { end: 2 }, family: "brass", rates: { tardiness: 50 }, modes: [{ time: 2 }] },
  ],
};

export const PLAN = {
  schedule: [{ job: "C" }, { job: "B" }, { job: "Welle für Müller €", mode: "normal" }],
};

export const INVALID = { ...PROBLEM, jobs: [PROBLEM.jobs[0], { id: "B", modes: [{ time: -1 }] }] };

export const INFEASIBLE = { rates: PROBLEM.rates, jobs: [{ id: "A", phase: "after", modes: [{ time: 1 }] }] };

export const largeProblem = (jobs: number) => generateProblem({ family: "interior", jobs });

/** A sweep that no machine finishes within a test. */
export const endlessSweep = () => ({ problem: largeProblem(2000), vary: { tardiness: "11:10010:1" } });

/** A result as JSON carries it, without the timings that differ between calls. */
export const timeless = (result: unknown) =>
  JSON.parse(JSON.stringify(result, (key, value) => (key === "stats" ? undefined : value)));
