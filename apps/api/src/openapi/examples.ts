// The examples of the OpenAPI document. A test sends each request, and compares the reply with its example.
import type {
  Cost,
  Evaluation,
  MaintenanceProfile,
  Plan,
  ProblemInput,
  ScheduleRow,
  Solution,
  Sweep,
  Vary,
  Verification,
} from "@duewindow/core";

const problem: ProblemInput = {
  window: "common",
  rates: { earliness: 2, tardiness: 10, windowStart: 4, windowSize: 8 },
  maintenance: { baseDuration: 2, deterioration: 0.25 },
  jobs: [
    {
      id: "shaft",
      modes: [
        { id: "normal", time: 10, timeAfter: 7 },
        { id: "rush", time: 6, timeAfter: 4, cost: 25 },
      ],
    },
    { id: "flange", modes: [{ id: "normal", time: 16, timeAfter: 8 }] },
  ],
};

function costOf(earliness: number, windowStart: number, processing: number): Cost {
  const total = earliness + windowStart + processing;
  const unused = { maintenance: 0, flowTime: 0, makespan: 0 };
  return { total, earliness, tardiness: 0, windowStart, windowSize: 0, processing, ...unused };
}

function row(job: string, mode: string, start: number, end: number, due: number): ScheduleRow {
  return { job, mode, start, end, dueStart: due, dueEnd: due, earliness: due - end, tardiness: 0 };
}

const optimum = {
  status: "optimal",
  cost: costOf(8, 112, 25),
  lowerBound: 145,
  window: { start: 14, end: 14 },
  maintenance: { jobsBefore: 0, start: 0, end: 2 },
} as const;

const solution: Solution = {
  ...optimum,
  schedule: [row("flange", "normal", 2, 10, 14), row("shaft", "rush", 10, 14, 14)],
  certificate: {
    prices: [
      [85, 140],
      [65, 73],
    ],
  },
  stats: { method: "hungarian", seconds: 0.001 },
};

const plan: Plan = {
  schedule: [
    { job: "shaft", mode: "normal" },
    { job: "flange", mode: "normal" },
  ],
};

const evaluation: Evaluation = {
  cost: costOf(32, 208, 0),
  window: { start: 26, end: 26 },
  maintenance: null,
  schedule: [row("shaft", "normal", 0, 10, 26), row("flange", "normal", 10, 26, 26)],
};

const verification: Verification = {
  verdict: "optimal",
  valid: true,
  optimal: true,
  message: "Proved optimal: no plan costs less.",
  cost: 145,
  lowerBound: 145,
  issues: [],
};

const vary: Vary = { baseDuration: [2, 20] };

const sweep: Sweep = {
  varied: ["baseDuration"],
  rows: [
    { settings: { baseDuration: 2 }, ...optimum },
    {
      settings: { baseDuration: 20 },
      status: "optimal",
      cost: costOf(12, 176, 25),
      lowerBound: 213,
      window: { start: 22, end: 22 },
      maintenance: null,
    },
  ],
};

const profile: MaintenanceProfile = {
  best: { jobsBefore: 0, status: "optimal", cost: 145 },
  noStop: { jobsBefore: null, status: "optimal", cost: 213 },
  positions: [
    { jobsBefore: 0, status: "optimal", cost: 145 },
    { jobsBefore: 1, status: "optimal", cost: 188 },
  ],
  sampled: false,
};

const jobTable = "job,time,due\nshaft,10,12\nflange,16,24\n";

export const EXAMPLES = { problem, jobTable, solution, plan, evaluation, verification, vary, sweep, profile };
