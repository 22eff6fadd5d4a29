import { evaluate, generateProblem, maintenanceProfile, settingsOf, solve } from "@duewindow/core";
import { solutionReport } from "../index.js";

const job = (id, time, timeAfter = time) => ({ id, modes: [{ id: "normal", time, timeAfter }] });

export const shop = {
  rates: { earliness: 1, tardiness: 10, windowStart: 2, windowSize: 3 },
  maintenance: { baseDuration: 2, deterioration: 0.5, cost: 7 },
  jobs: [
    job("Axle", 4),
    job("Bolt", 2),
    job("Cog", 20, 3),
    {
      id: "Drum",
      modes: [
        { id: "normal", time: 9 },
        { id: "rush", time: 5, cost: 11 },
      ],
    },
  ],
};

/** Axle 0-4, Bolt 4-6, the stop 6-11, Cog 11-14, Drum 14-19. It costs 1 + 50 + 40 + 108 + 11 + 7 = 217. */
export const shopPlan = {
  schedule: [{ job: "Axle" }, { job: "Bolt" }, { job: "Cog" }, { job: "Drum", mode: "rush" }],
  maintenance: { jobsBefore: 2 },
  window: { start: 5, end: 14 },
};

export const AWKWARD_NAMES = [
  '</title></svg><script>document.title="run"</script>',
  '"><img src=x onerror=alert(1)> &amp; ]]> <!--',
  "齿轮箱外壳精加工第二批次（加急订单）齿轮箱外壳精加工",
  `${"W".repeat(400)}-7`,
  "nul\u0000esc\u001b[31m\ud800\uffff\u202eline\nbreak",
  "שלום 12 😀",
];

export const withNames = (names) => ({
  ...shop,
  jobs: names.map((id, at) => ({ id, modes: [{ id, time: 3 + at, timeAfter: 2 }] })),
});

export const scaled = (problem, factor) => ({
  ...problem,
  maintenance: { ...problem.maintenance, baseDuration: 2 * factor, cost: 0 },
  jobs: problem.jobs.map(({ id, modes }) => ({
    id,
    modes: modes.map(({ time, timeAfter = time }) => ({
      time: time * factor,
      timeAfter: timeAfter * factor,
    })),
  })),
});

export const optionsOf = (problem) => ({ settings: settingsOf(problem), problem });

export const reportOf = (problem) =>
  solutionReport(solve(problem), { ...optionsOf(problem), profile: maintenanceProfile(problem) });

/** A priced plan, dressed as the result of a search that ended at the given bound. */
export const asSolution = (evaluation, lowerBound) => ({
  ...evaluation,
  status: "feasible",
  lowerBound,
  stats: { method: "flow", seconds: 0 },
});

const longPlans = new Map();

/** Many jobs in the order given, with a stop after a third of them. Tests share these, and must not change them. */
export function longPlan(jobs, window = "common") {
  const key = `${jobs} ${window}`;
  if (!longPlans.has(key)) longPlans.set(key, makeLongPlan(jobs, window));
  return longPlans.get(key);
}

function makeLongPlan(jobs, window) {
  const problem = generateProblem({ jobs, window });
  const schedule = problem.jobs.map(({ id }, at) => ({ job: id, mode: String(1 + (at % 4)) }));
  const evaluation = evaluate(problem, { schedule, maintenance: { jobsBefore: Math.floor(jobs / 3) } });
  return { solution: asSolution(evaluation, 0), options: optionsOf(problem) };
}

const order = (id, time, family, fields) => ({ id, family, modes: [{ time }], ...fields });

export const book = {
  window: "individual",
  rates: { earliness: 1, tardiness: 10, windowStart: 2, windowSize: 3 },
  maintenance: { baseDuration: 2 },
  changeovers: { time: 1, cost: 5 },
  jobs: [
    order("Axle", 3, "steel", { due: { end: 2 } }),
    order("Bolt", 2, "brass", { due: { start: 4, end: 8 } }),
    order("Cog", 4, "steel", { due: 12, release: 11 }),
    order("Drum", 1, "steel"),
    order("Elbow", 2, "steel", { due: { start: 20, end: 22 } }),
  ],
  frozen: [{ job: "Axle", mode: "1" }],
};

/**
 * Axle 0-3, a changeover, Bolt 4-6, the stop 6-8, a wait 8-10, a changeover, Cog 11-15, Drum 15-16, a wait 16-18
 * and Elbow 18-20. It costs 10 × (1 + 3) for lateness, 2 × 16 for Drum's quote and 2 × 5 for changeovers: 82.
 */
export const bookPlan = {
  schedule: book.jobs.map(({ id }) => ({ job: id })),
  maintenance: { jobsBefore: 2 },
};

/** A plan as the result of an order book's search. */
export const asSearched = (problem, plan, lowerBound = 0) => ({
  ...asSolution(evaluate(problem, plan), lowerBound),
  stats: { method: "search", seconds: 1 },
});

/** A generated order book, run in order of due date; no solver is needed. */
export function longBook(family, jobs, change = (problem) => problem) {
  const problem = change(generateProblem({ family, jobs }));
  const dueOf = ({ due }) => due?.end ?? due ?? 10 * jobs;
  const schedule = problem.jobs
    .toSorted((a, b) => dueOf(a) - dueOf(b))
    .map(({ id }) => ({ job: id, mode: "rush" }));
  return { solution: asSearched(problem, { schedule }), options: optionsOf(problem) };
}

/** Thursday 4 March 2027, with a short Friday and the next Monday closed. */
export const calendar = {
  start: "2027-03-04T08:00",
  timeZone: "Europe/Berlin",
  unit: "hour",
  shifts: "Mon-Thu 08:00-16:00, Fri 08:00-12:00",
  closed: "2027-03-08",
};

/** `book` in dates. Hour 8 is Thursday 16:00, hour 12 is Friday noon, and Tuesday holds hours 12 to 20. */
export const datedBook = {
  ...book,
  calendar,
  jobs: book.jobs
    .with(0, { ...book.jobs[0], due: { end: "2027-03-04T10:00" } })
    .with(1, { ...book.jobs[1], due: { start: "2027-03-04T12:00", end: "2027-03-04" } })
    .with(2, { ...book.jobs[2], due: "2027-03-06", release: "2027-03-05T11:00" }),
};
