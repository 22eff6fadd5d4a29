import type { Instance } from "./instance.js";

/** A list of a certificate: a price for each job of the problem, in input order. Frozen jobs get zero. */
export function pricesOfJobs(instance: Instance, kindPrices: Float64Array, jobCount: number): number[] {
  const prices = new Array<number>(jobCount).fill(0);
  for (let at = 0; at < instance.size; at++) {
    prices[instance.jobs[at]] = kindPrices[instance.kinds.kindOf[at]] + instance.baseCosts[at];
  }
  return prices;
}

/** Larger prices prove nothing, and sums of them could overflow. */
const LARGEST_PRICE = 1e100;

/**
 * A price for each kind from a list of a certificate: the mean over its jobs, which never weakens the bound.
 * The prices of frozen jobs are not read. A list that is out of range counts as zeros.
 */
export function pricesOfKinds(
  { kinds, jobs, baseCosts }: Instance,
  jobPrices: readonly number[],
): Float64Array {
  const firstPrices = new Float64Array(kinds.rows);
  const prices = new Float64Array(kinds.rows);
  for (let at = 0, kindsSeen = 0; at < jobs.length; at++) {
    const kind = kinds.kindOf[at];
    const price = jobPrices[jobs[at]] - baseCosts[at];
    if (!(Math.abs(price) <= LARGEST_PRICE)) return prices.fill(0);
    if (kind === kindsSeen) firstPrices[kindsSeen++] = price;
    // Summing differences keeps equal prices exact.
    prices[kind] += price - firstPrices[kind];
  }
  for (let kind = 0; kind < kinds.rows; kind++)
    prices[kind] = firstPrices[kind] + prices[kind] / kinds.counts[kind];
  return prices;
}
