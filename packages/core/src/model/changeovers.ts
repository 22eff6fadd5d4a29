import * as z from "zod";
import { fail, type Issue, isFull } from "./errors.js";
import { checkItems, grouped, isId, isRecord, quote } from "./issues.js";
import { LIMITS } from "./limits.js";
import { amountSchema, idSchema } from "./scalars.js";

const pairSchema = z.strictObject({
  from: idSchema,
  to: idSchema,
  time: amountSchema.optional().describe("The general time by default"),
  cost: amountSchema.optional().describe("The general cost by default"),
});

export const changeoversSchema = z.strictObject({
  initial: idSchema.optional().describe("The family that the machine is set up for at time zero"),
  time: amountSchema.default(0).describe("Length of a change of family, where no pair says otherwise"),
  cost: amountSchema.default(0).describe("Cost of a change of family, where no pair says otherwise"),
  pairs: z.array(pairSchema).optional().describe("They may name families that no job has"),
});

/** What a change from one family of jobs to another takes, with the defaults filled in. */
export type Changeovers = z.output<typeof changeoversSchema>;

function checkPairs(pairs: readonly unknown[], issues: Issue[]): void {
  if (pairs.length > LIMITS.changeoverPairs) {
    const message = `${grouped(pairs.length)} pairs are more than the limit of ${grouped(LIMITS.changeoverPairs)}`;
    fail("TOO_LARGE", "changeovers.pairs", message);
  }
  checkItems(pairs, "changeovers.pairs", pairSchema, (pair) => pairSchema.safeParse(pair).success, issues);
  const firstIndex = new Map<string, number>();
  for (let at = 0; at < pairs.length && !isFull(issues); at++) {
    const pair = pairs[at];
    if (!isRecord(pair) || !isId(pair.from) || !isId(pair.to)) continue;
    const path = `changeovers.pairs[${at}]`;
    // The length tells "ab" to "c" from "a" to "bc".
    const key = `${pair.from.length}:${pair.from}${pair.to}`;
    const earlier = firstIndex.get(key);
    if (earlier !== undefined) {
      const message = `the change from ${quote(pair.from)} to ${quote(pair.to)} is given twice, first as pairs[${earlier}]`;
      issues.push({ path, message });
    } else if (pair.from === pair.to && (pair.time || pair.cost)) {
      const message = `there is no changeover within the family ${quote(pair.from)}; add such a setup to each job's time and cost`;
      issues.push({ path, message });
    }
    firstIndex.set(key, earlier ?? at);
  }
}

/** Adds the faults of the pairs, and one for each job that lacks a family. */
export function checkChangeovers(
  changeovers: Record<string, unknown>,
  jobs: readonly unknown[],
  issues: Issue[],
): void {
  if (Array.isArray(changeovers.pairs)) checkPairs(changeovers.pairs, issues);
  for (let at = 0; at < jobs.length && !isFull(issues); at++) {
    const job = jobs[at];
    if (!isRecord(job) || job.family !== undefined) continue;
    const name = isId(job.id) ? `job ${quote(job.id)}` : "the job";
    issues.push({
      path: `jobs[${at}].family`,
      message: `${name} has no family; with changeovers every job needs one`,
    });
  }
}
