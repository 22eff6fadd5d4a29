// Where an ascent starts. Its multipliers are one for each free job, and last the one for a job before the stop.
import { interpolate } from "../../../numeric/interpolate.js";
import { STOP } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import type { Options } from "../options.js";
import { Route } from "../search/route.js";
import { Relaxation } from "./relaxation.js";

/** The shares of the best plan's multipliers that are tried, against the jobs' least costs. */
const BLENDS = [0, 0.5, 0.8, 1];

/** The grid on which they are tried has this many steps for each job, and no fewer than the second number. */
const [STEPS_PER_JOB, FEWEST_STEPS] = [2, 64];

/** The jobs' multipliers, followed by the one for a job before the stop. */
export function withStopMultiplier(multipliers: Float64Array, jobBeforeStop: number): Float64Array {
  const all = new Float64Array(multipliers.length + 1).fill(jobBeforeStop);
  all.set(multipliers);
  return all;
}

/** What each job costs in the best plan, plus its time at that plan's delay rate. Changeovers are shared out evenly. */
export function multipliersOfPlan({ instance, incumbent }: Context): Float64Array {
  const { book, jobs, problem } = instance;
  const { changeovers } = book;
  const route = new Route(instance);
  route.load(incumbent.steps);
  const { steps, familyBefore, delayRate } = route;
  const [charged, rates] = [new Float64Array(book.size), new Float64Array(book.size)];
  let [changeoverTime, changeoverCost] = [0, 0];
  for (let at = route.from; at < route.to; at++) {
    const mode = steps[at];
    if (mode === STOP) continue;
    const job = book.jobOfMode[mode];
    const time = (at > route.stopAt ? instance.after : instance.before).time[mode];
    const end = route.freeAt[at + 1];
    const own = book.promised[job]
      ? route.jobCost(job, mode, time, end)
      : problem.cost[mode] + (book.quoteRate[job] + problem.rates.flowTime) * end;
    rates[job] = (delayRate[at] + delayRate[at + 1]) / 2;
    charged[job] = own + time * rates[job];
    changeoverTime += changeovers.time(familyBefore[at], familyBefore[at + 1]) / jobs.length;
    changeoverCost += changeovers.cost(familyBefore[at], familyBefore[at + 1]) / jobs.length;
  }
  const multipliers = Float64Array.from(
    jobs,
    (job) => charged[job] + changeoverCost + changeoverTime * rates[job],
  );
  return withStopMultiplier(multipliers, 0);
}

/** The best of a few blends of the plan's multipliers with `least`. Where few jobs are late, a plan's rates mislead. */
export function startingMultipliers(context: Context, options: Options, least: Float64Array): Float64Array {
  const { instance, budget } = context;
  const ofPlan = multipliersOfPlan(context);
  const span = options.horizon - instance.entry.time;
  if (!(span > 0)) return ofPlan;
  const relaxation = new Relaxation(
    options,
    span / Math.max(FEWEST_STEPS, STEPS_PER_JOB * instance.jobs.length),
  );
  const blends = BLENDS.map((share) => interpolate(least, ofPlan, share));
  const values = blends.map((blend) => relaxation.valueAt(blend));
  budget.spend(blends.length * relaxation.ticks);
  return blends[values.indexOf(Math.max(...values))] ?? least;
}
