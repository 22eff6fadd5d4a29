// An order book as it is defined, with nothing from the solver: try every plan, and time each by a linear program.
import { everyPlan, withModeIds } from "./exhaustive.js";
import { minimize } from "./linear-program.js";

function changeover({ changeovers }, from, to) {
  if (!changeovers || from === undefined || from === to) return { time: 0, cost: 0 };
  const pair = changeovers.pairs?.find((pair) => pair.from === from && pair.to === to);
  return { time: pair?.time ?? changeovers.time ?? 0, cost: pair?.cost ?? changeovers.cost ?? 0 };
}

const promiseOf = ({ due }) => (typeof due === "number" ? { start: due, end: due } : due);

/** Each job with its time, what precedes it, and its end if nothing waits by choice. */
function runsOf(problem, order, modes, jobsBefore) {
  let [family, soonest] = [problem.changeovers?.initial, 0];
  return order.map((job, at) => {
    const mode = modes[at];
    const time = jobsBefore !== null && at >= jobsBefore ? (mode.timeAfter ?? mode.time) : mode.time;
    const change = changeover(problem, family, job.family);
    const stop = at === jobsBefore ? problem.maintenance : { baseDuration: 0 };
    const [growth, gap] = [1 + (stop.deterioration ?? 0), stop.baseDuration + change.time];
    family = job.family;
    soonest = Math.max(soonest * growth + gap, job.release ?? 0) + time;
    const rates = { earliness: 0, ...problem.rates, ...job.rates };
    return {
      job,
      time,
      growth,
      gap,
      soonest,
      rates,
      fixed: (mode.cost ?? 0) + change.cost + (stop.cost ?? 0),
    };
  });
}

function costOf(problem, runs, window) {
  const kind = problem.window ?? "common";
  const [costs, rows] = [[], []];
  const variable = (cost) => costs.push(cost) - 1;
  let [constant, previous, shared] = [0, undefined, undefined];
  for (const [at, { job, time, growth, gap, soonest, rates, fixed }] of runs.entries()) {
    const end = variable((rates.flowTime ?? 0) + (at === runs.length - 1 ? (rates.makespan ?? 0) : 0));
    const [early, late] = [variable(rates.earliness), variable(rates.tardiness)];
    constant += fixed;
    rows.push([soonest, [end, 1]]);
    if (at > 0) rows.push([gap + time, [end, 1], [previous, -growth]]);
    if (at < (problem.frozen?.length ?? 0)) rows.push([-soonest, [end, -1]]);
    previous = end;
    const promise = promiseOf(job);
    if (promise) {
      rows.push([promise.start ?? 0, [early, 1], [end, 1]], [-promise.end, [late, 1], [end, -1]]);
      continue;
    }
    if (!shared || kind === "individual") {
      shared = { opens: variable(0), width: variable(0) };
      if (kind.endsWith("date")) rows.push([0, [shared.width, -1]]);
      for (const [edge, value] of window
        ? [
            [shared.opens, window.start],
            [shared.width, window.end - window.start],
          ]
        : []) {
        rows.push([value, [edge, 1]], [-value, [edge, -1]]);
      }
    }
    const own = kind.startsWith("slack") ? time : 0;
    costs[shared.opens] += rates.windowStart;
    costs[shared.width] += rates.windowSize ?? 0;
    constant += rates.windowStart * own;
    rows.push([own, [early, 1], [end, 1], [shared.opens, -1]]);
    rows.push([-own, [late, 1], [end, -1], [shared.opens, 1], [shared.width, 1]]);
  }
  return constant + minimize(costs, rows);
}

/** The cost of a plan at its best times, with its window or else the best one. */
export function costOfBookPlan(problem, { schedule, maintenance, window }) {
  const order = schedule.map((row) => withModeIds(problem.jobs.find(({ id }) => id === row.job)));
  const modes = schedule.map((row, at) => order[at].modes.find(({ id }) => id === row.mode));
  return costOf(problem, runsOf(problem, order, modes, maintenance?.jobsBefore ?? null), window);
}

/** The least cost for each number of jobs before the stop that any plan allows; null stands for no stop. */
export function bestBookCostByStop(problem) {
  const best = new Map();
  for (const { order, modes, jobsBefore } of everyPlan(problem)) {
    const runs = runsOf(problem, order, modes, jobsBefore);
    // No timing avoids these costs, which spares most plans their linear program.
    const unavoidable = runs.reduce((sum, { job, soonest, rates, fixed }) => {
      const late = Math.max(0, soonest - (promiseOf(job)?.end ?? Infinity));
      return sum + fixed + rates.tardiness * late + (rates.flowTime ?? 0) * soonest;
    }, 0);
    const least = best.get(jobsBefore) ?? Infinity;
    if (unavoidable < least) best.set(jobsBefore, Math.min(least, costOf(problem, runs)));
  }
  return best;
}

/** The optimum, which is infinite where no plan is valid. */
export const bestBookCost = (problem) => Math.min(...bestBookCostByStop(problem).values());
