import { type CalendarState, checkTimes } from "./check-times.js";
import { fail, type Issue, isFull } from "./errors.js";
import { checkItems, grouped, isId, isRecord, quote, schemaIssues, uncheckedList } from "./issues.js";
import { isJobField, JOB_FIELDS, ORDER_BOOK_FIELDS } from "./job-fields.js";
import { LIMITS } from "./limits.js";
import { jobSchema, modeSchema } from "./problem.js";

// The quick tests below accept what the schemas accept, without their copying; a property test holds
// them together. Whatever they turn down goes to the schema, which words the fault.

function isAmount(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value <= LIMITS.value;
}

function isSoundMode(mode: unknown): boolean {
  if (!isRecord(mode)) return false;
  for (const key in mode) {
    if (key !== "time" && key !== "timeAfter" && key !== "cost" && key !== "id") return false;
  }
  const { id, time, timeAfter, cost } = mode;
  return (
    isAmount(time) &&
    (timeAfter === undefined || isAmount(timeAfter)) &&
    (cost === undefined || isAmount(cost)) &&
    (id === undefined || isId(id))
  );
}

function isSoundJob(job: Record<string, unknown>): boolean {
  for (const key in job) {
    if (key === "id" || key === "modes") continue;
    if (!isJobField(key) || !JOB_FIELDS[key].schema.safeParse(job[key]).success) return false;
  }
  const { id, modes } = job;
  if (!isId(id) || !Array.isArray(modes) || modes.length === 0) return false;
  for (let at = 0; at < modes.length; at++) if (!isSoundMode(modes[at])) return false;
  return true;
}

const jobHeadSchema = jobSchema.extend({ modes: uncheckedList });

function checkJob(job: unknown, path: string, issues: Issue[]): void {
  issues.push(...schemaIssues(jobHeadSchema, job, path));
  if (!isRecord(job) || !Array.isArray(job.modes)) return;
  if (job.modes.length === 0)
    issues.push({ path: `${path}.modes`, message: "a job needs at least one mode" });
  checkItems(job.modes, `${path}.modes`, modeSchema, isSoundMode, issues);
}

const statesId = (mode: unknown): boolean => isRecord(mode) && mode.id !== undefined;

function checkModeIds(modes: readonly unknown[], job: number, issues: Issue[]): void {
  if (modes.length < 2 || !modes.some(statesId)) return;
  const seen = new Map<unknown, number>();
  for (let at = 0; at < modes.length && !isFull(issues); at++) {
    const mode = modes[at];
    const id = (isRecord(mode) ? mode.id : undefined) ?? String(at + 1);
    const earlier = seen.get(id);
    if (earlier === undefined) seen.set(id, at);
    else if (isId(id)) {
      const hint =
        statesId(mode) && statesId(modes[earlier]) ? "" : " (a mode without an id takes its number)";
      issues.push({
        path: `jobs[${job}].modes[${at}].id`,
        message: `the job already has a mode ${quote(id)}${hint}`,
      });
    }
  }
}

const orderBookKeys: ReadonlySet<string> = new Set(ORDER_BOOK_FIELDS);

/**
 * Whether a problem, checked or not, is an order book: it has changeovers, or a job with a promise, a release, a family
 * or rates of its own.
 *
 * @param problem A calendar alone makes no order book.
 * @example
 * isOrderBook({ rates: { tardiness: 1 }, jobs: [{ id: "A", due: 8, modes: [{ time: 3 }] }] }); // true
 */
export function isOrderBook(problem: { changeovers?: unknown; jobs: readonly unknown[] }): boolean {
  if (problem.changeovers !== undefined) return true;
  // Walking a job's own few keys is much faster than asking it for each key that it lacks.
  return problem.jobs.some((job) => {
    if (!isRecord(job)) return false;
    for (const key in job) {
      if (key !== "id" && key !== "modes" && orderBookKeys.has(key) && job[key] !== undefined) return true;
    }
    return false;
  });
}

function checkSize(jobs: readonly unknown[], isBook: boolean): void {
  if (jobs.length > LIMITS.orderBookJobs && isBook) {
    const limit = grouped(LIMITS.orderBookJobs);
    fail(
      "TOO_LARGE",
      "jobs",
      `${grouped(jobs.length)} jobs are more than the limit of ${limit} for an order book`,
    );
  }
  if (jobs.length > LIMITS.jobs) {
    fail(
      "TOO_LARGE",
      "jobs",
      `${grouped(jobs.length)} jobs are more than the limit of ${grouped(LIMITS.jobs)}`,
    );
  }
  let modes = 0;
  for (const job of jobs) if (isRecord(job) && Array.isArray(job.modes)) modes += job.modes.length;
  if (modes > LIMITS.modes) {
    fail("TOO_LARGE", "jobs", `${grouped(modes)} modes are more than the limit of ${grouped(LIMITS.modes)}`);
  }
}

/** Adds the faults of a list of jobs to `issues`, and returns the index of each id. */
export function checkJobs(
  jobs: readonly unknown[],
  changeovers: unknown,
  calendar: CalendarState,
  issues: Issue[],
): Map<string, number> {
  const isBook = isOrderBook({ jobs, changeovers });
  checkSize(jobs, isBook);
  if (jobs.length === 0) issues.push({ path: "jobs", message: "a problem needs at least one job" });
  const jobOfId = new Map<string, number>();
  for (let index = 0; index < jobs.length && !isFull(issues); index++) {
    const job = jobs[index];
    if (!isRecord(job) || !isSoundJob(job)) checkJob(job, `jobs[${index}]`, issues);
    else if (isBook) checkTimes(job, index, calendar, issues);
    if (!isRecord(job)) continue;
    if (Array.isArray(job.modes)) checkModeIds(job.modes, index, issues);
    if (!isId(job.id)) continue;
    // A map that does not grow had the id already. Asking first would hash every id twice.
    const distinct = jobOfId.size;
    if (jobOfId.set(job.id, index).size === distinct) {
      issues.push({
        path: `jobs[${index}].id`,
        message: `duplicate id: an earlier job is also called ${quote(job.id)}`,
      });
    }
  }
  return jobOfId;
}
