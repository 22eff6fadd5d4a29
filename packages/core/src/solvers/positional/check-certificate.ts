/**
 * Checks a certificate without solving. Its lists of multipliers give a lower bound for each stop, and the least of
 * those bounds the problem. A stop needs no bound of its own where an exchange argument, made here and not shared
 * with the search, shows that the earliest stop is no worse.
 */
import { type Issue, isFull } from "../../model/errors.js";
import { type PackedProblem, Phase } from "../../model/packed.js";
import type { Certificate } from "../../model/solution.js";
import { Bounds } from "./bounds.js";
import { multipliersOfClasses } from "./certificate.js";
import { instanceOf } from "./instance.js";
import { type Weights, weightsOf } from "./weights.js";

export function certificateIssues({ jobs }: PackedProblem, { prices: lists }: Certificate): Issue[] {
  const issues: Issue[] = [];
  for (let at = 0; at < lists.length && !isFull(issues); at++) {
    const [list, path] = [lists[at], `certificate.prices[${at}]`];
    if (!Array.isArray(list) || list.length !== jobs.length) {
      issues.push({ path, message: `must be a list with one price for each of the ${jobs.length} jobs` });
      continue;
    }
    let job = 0;
    while (job < jobs.length && Number.isFinite(list[job])) job++;
    if (job < jobs.length) issues.push({ path: `${path}[${job}]`, message: "must be a finite number" });
  }
  return issues;
}

/** Whether a job may follow the stop, and takes no longer there in any mode. */
function losesNothingAfterStop({ phase, firstMode, time, timeAfter }: PackedProblem, job: number): boolean {
  let isNoSlower = true;
  for (let mode = firstMode[job]; mode < firstMode[job + 1]; mode++) {
    isNoSlower &&= timeAfter[mode] <= time[mode];
  }
  return isNoSlower && phase[job] !== Phase.before;
}

/**
 * The stops that need a bound. Take any plan, keep its order and modes, and move its stop back to the earliest that
 * is allowed. Three terms of the cost change: the fixed cost, the surcharge on the jobs that stay before the stop,
 * and the times of the jobs that now follow it. If none of them can rise, the earliest stop's bound covers that plan.
 */
export function stopsToProve(problem: PackedProblem, weights: Weights): Int32Array {
  const { allowed, jobs, size: noStop, fixedCosts, surcharges } = weights;
  if (!jobs.every((job) => losesNothingAfterStop(problem, job))) return allowed;
  const [earliest] = allowed;
  const isCovered = (stop: number): boolean =>
    fixedCosts[earliest] <= fixedCosts[stop] && surcharges[earliest] <= surcharges[stop];
  return allowed.filter((stop) => stop === earliest || stop === noStop || !isCovered(stop));
}

/** The bound that the lists give, worked out as far as it takes to reach the target if they can. */
export function certifiedBound(
  problem: PackedProblem,
  { prices: lists }: Certificate,
  target: number,
): number {
  const weights = weightsOf(problem);
  const instance = instanceOf(problem, weights, () => {});
  const bounds = new Bounds(instance, stopsToProve(problem, weights), () => {});
  // The cheap bounds of all lists together close most stops, which leaves few to refine. Later lists tend to be
  // the sharper, so they go first.
  for (const refine of ["never", "to close"] as const) {
    for (let at = lists.length - 1; at >= 0 && bounds.least < target; at--) {
      bounds.tighten(multipliersOfClasses(instance, lists[at]), at, { target, refine });
    }
  }
  return bounds.least;
}
