import { type Issue, isFull } from "../../model/errors.js";
import type { PackedProblem } from "../../model/packed.js";
import type { Certificate } from "../../model/solution.js";
import { Bounds } from "./bounds.js";
import { pricesOfKinds } from "./certificate.js";
import { instanceOf } from "./instance.js";
import { positionsOf } from "./positions.js";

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

/** The bound that the lists give, worked out as far as it takes to reach the target if they can. */
export function certifiedBound(
  problem: PackedProblem,
  { prices: lists }: Certificate,
  target: number,
): number {
  const positions = positionsOf(problem);
  const instance = instanceOf(problem, positions, () => {});
  const bounds = new Bounds(instance, positions.candidates, () => {});
  // Later lists tend to be the sharper. Chords alone settle most positions, which spares refining them.
  for (const share of [Number.POSITIVE_INFINITY, 1]) {
    for (let at = lists.length - 1; at >= 0 && bounds.least < target; at--) {
      bounds.tighten(pricesOfKinds(instance, lists[at]), at, { target, share });
    }
  }
  return bounds.least;
}
