import { packProblem } from "../model/packed.js";
import { seededRandom } from "../numeric/random.js";
import { Clock } from "../solvers/clock.js";
import { Budget } from "../solvers/order-book/budget.js";
import { Incumbent } from "../solvers/order-book/incumbent.js";
import { Instance } from "../solvers/order-book/instance.js";
import { planOf } from "../solvers/order-book/search/starts.js";

/** What one method of the order-book solver needs to run alone. Its first plan is a random one, and so a poor one. */
export function contextOf(problem, ticks = 1e9) {
  const instance = new Instance(packProblem(problem));
  const random = seededRandom(problem.jobs.length);
  const incumbent = new Incumbent(instance, () => {});
  incumbent.offer(planOf(instance, { keys: Float64Array.from(problem.jobs, random) }));
  return { instance, incumbent, random, budget: new Budget(ticks, new Clock(), () => {}) };
}

export const hasFreeJobs = ({ jobs, frozen = [] }) => frozen.length < jobs.length;
