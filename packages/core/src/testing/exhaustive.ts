// The problem as it is defined, with no weights and nothing from the solver: try every plan and every window.

function* permutations(items) {
  if (items.length === 0) yield [];
  for (const [at, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(at, 1))) yield [item, ...rest];
  }
}

function* modeChoices(jobs) {
  if (jobs.length === 0) yield [];
  else for (const rest of modeChoices(jobs.slice(1))) for (const mode of jobs[0].modes) yield [mode, ...rest];
}

export const withModeIds = (job) => ({
  ...job,
  modes: job.modes.map((mode, at) => ({ id: `${at + 1}`, ...mode })),
});

function mayStop({ maintenance, frozen = [] }, order, jobsBefore) {
  const follows = (at) => jobsBefore !== null && at >= jobsBefore;
  if (order.some((job, at) => job.phase === (follows(at) ? "before" : "after"))) return false;
  if (jobsBefore === null) return !maintenance?.required;
  if (!maintenance || jobsBefore < frozen.length) return false;
  return (
    jobsBefore >= (maintenance.minJobsBefore ?? 0) && jobsBefore <= (maintenance.maxJobsBefore ?? Infinity)
  );
}

function run({ maintenance }, modes, jobsBefore) {
  let clock = 0;
  return modes.map((mode, at) => {
    if (at === jobsBefore) clock += maintenance.baseDuration + (maintenance.deterioration ?? 0) * clock;
    const time = jobsBefore !== null && at >= jobsBefore ? (mode.timeAfter ?? mode.time) : mode.time;
    clock += time;
    return { time, end: clock };
  });
}

function windowCost({ window: kind = "common", rates }, runs, start, end) {
  let cost = 0;
  for (const job of runs) {
    const own = kind.startsWith("slack") ? job.time : 0;
    cost +=
      rates.earliness * Math.max(0, start + own - job.end) +
      rates.tardiness * Math.max(0, job.end - end - own);
    cost += rates.windowStart * (start + own) + (rates.windowSize ?? 0) * (end - start);
  }
  return cost;
}

// The cost is piecewise linear in each edge, so some best window has its edges at zero or at a kink.
function bestWindowCost(problem, runs) {
  const kind = problem.window ?? "common";
  const kinks = [0, ...runs.map((job) => (kind.startsWith("slack") ? job.end - job.time : job.end))];
  let best = Infinity;
  for (const start of kinks) {
    for (const end of kind.endsWith("date") ? [start] : kinks) {
      if (end >= start) best = Math.min(best, windowCost(problem, runs, start, end));
    }
  }
  return best;
}

function costOf(problem, modes, jobsBefore, window) {
  const { rates, maintenance } = problem;
  const runs = run(problem, modes, jobsBefore);
  let cost = jobsBefore === null ? 0 : (maintenance.cost ?? 0);
  cost += (rates.makespan ?? 0) * runs.at(-1).end;
  for (const [at, job] of runs.entries()) cost += (modes[at].cost ?? 0) + (rates.flowTime ?? 0) * job.end;
  if (window) return cost + windowCost(problem, runs, window.start, window.end);
  const sharers = problem.window === "individual" ? runs.map((job) => [job]) : [runs];
  return sharers.reduce((sum, group) => sum + bestWindowCost(problem, group), cost);
}

/** The cost of a plan, with its window or else the best one. */
export function costOfPlan(problem, { schedule, maintenance, window }) {
  const jobs = new Map(problem.jobs.map((job) => [job.id, withModeIds(job)]));
  const modes = schedule.map((row) => jobs.get(row.job).modes.find((mode) => mode.id === row.mode));
  return costOf(problem, modes, maintenance?.jobsBefore ?? null, window);
}

/** Every order, choice of modes and stop that the constraints allow. */
export function* everyPlan(problem) {
  const jobs = problem.jobs.map(withModeIds);
  const released = (problem.frozen ?? []).map((entry) => {
    const job = jobs.find(({ id }) => id === entry.job);
    return { ...job, modes: job.modes.filter(({ id }) => id === entry.mode) };
  });
  for (const rest of permutations(jobs.filter((job) => !released.some(({ id }) => id === job.id)))) {
    const order = [...released, ...rest];
    const stops = [null, ...order.keys()].filter((jobsBefore) => mayStop(problem, order, jobsBefore));
    for (const modes of stops.length > 0 ? modeChoices(order) : []) {
      for (const jobsBefore of stops) yield { order, modes, jobsBefore };
    }
  }
}

/** The least cost for each number of jobs before the stop that any plan allows; null stands for no stop. */
export function bestCostByStop(problem) {
  const best = new Map();
  for (const { modes, jobsBefore } of everyPlan(problem)) {
    best.set(jobsBefore, Math.min(best.get(jobsBefore) ?? Infinity, costOf(problem, modes, jobsBefore)));
  }
  return best;
}
