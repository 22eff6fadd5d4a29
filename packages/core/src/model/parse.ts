import { checkJobs } from "./check-jobs.js";
import { type Issue, isFull, throwIfAny } from "./errors.js";
import { checkItems, isId, isRecord, quote, schemaIssues, uncheckedList } from "./issues.js";
import { JOB_FIELD_NAMES } from "./job-fields.js";
import {
  frozenJobSchema,
  isDate,
  type Job,
  type Problem,
  type ProblemInput,
  problemSchema,
  type Terms,
  WINDOW_KINDS,
} from "./problem.js";

export type JobInput = ProblemInput["jobs"][number];

/** A problem that has passed every check. Its jobs are the caller's own objects, not copies. */
export interface CheckedProblem extends Terms {
  readonly jobs: readonly JobInput[];
  readonly jobOfId: ReadonlyMap<string, number>;
  readonly frozen?: Problem["frozen"];
}

const headSchema = problemSchema.extend({ jobs: uncheckedList, frozen: uncheckedList.optional() });

export function modeId(job: JobInput, index: number): string {
  return job.modes[index].id ?? String(index + 1);
}

/** The index of a job's mode, or -1. */
export function findMode(job: JobInput, id: string): number {
  return job.modes.findIndex((_, index) => modeId(job, index) === id);
}

export function describeModes(job: JobInput): string {
  const shown = job.modes.slice(0, 8).map((_, index) => quote(modeId(job, index)));
  return `its modes are ${shown.join(", ")}${job.modes.length > shown.length ? ", …" : ""}`;
}

function headIssues(input: unknown): Issue[] {
  const issues = schemaIssues(headSchema, input);
  if (!isRecord(input) || !isRecord(input.rates) || input.rates.windowSize !== undefined) return issues;
  const kind = WINDOW_KINDS.find((known) => known === (input.window ?? "common"));
  if (kind && !isDate(kind))
    issues.push({ path: "rates.windowSize", message: `is required for ${kind} windows` });
  return issues;
}

function termsOf(input: unknown): Terms {
  const { window, rates, maintenance } = headSchema.parse(input);
  return maintenance ? { window, rates, maintenance } : { window, rates };
}

/** The terms of a problem whose jobs are known to be sound. */
export function checkTerms(input: Terms): Terms {
  const head = { window: input.window, rates: input.rates, maintenance: input.maintenance, jobs: [] };
  throwIfAny(headIssues(head), "problem");
  return termsOf(head);
}

function isSoundFrozenJob(entry: unknown): entry is { job: string; mode: string } {
  return isRecord(entry) && isId(entry.job) && isId(entry.mode) && Object.keys(entry).length === 2;
}

function checkFrozen(
  frozen: unknown[],
  jobs: unknown[],
  jobOfId: Map<string, number>,
  issues: Issue[],
): void {
  checkItems(frozen, "frozen", frozenJobSchema, isSoundFrozenJob, issues);
  const seen = new Set<string>();
  for (let at = 0; at < frozen.length && !isFull(issues); at++) {
    const entry = frozen[at];
    if (!isSoundFrozenJob(entry)) continue;
    const job = jobs[jobOfId.get(entry.job) ?? -1] as JobInput | undefined;
    const report = (key: string, message: string): unknown =>
      issues.push({ path: `frozen[${at}].${key}`, message });
    if (!job) report("job", `there is no job ${quote(entry.job)}`);
    else if (seen.has(entry.job)) report("job", `job ${quote(entry.job)} is frozen twice`);
    else if (hasReadableModes(job) && findMode(job, entry.mode) < 0) {
      report("mode", `job ${quote(entry.job)} has no mode ${quote(entry.mode)}; ${describeModes(job)}`);
    }
    seen.add(entry.job);
  }
}

function hasReadableModes({ modes }: { modes: unknown }): boolean {
  return Array.isArray(modes) && Array.from(modes).every((mode) => isRecord(mode) && isId(mode.id ?? "1"));
}

/** Checks everything about a problem, and reports all its faults together. */
export function checkProblem(input: unknown): CheckedProblem {
  const issues = headIssues(input);
  let jobOfId = new Map<string, number>();
  if (isRecord(input) && Array.isArray(input.jobs)) {
    jobOfId = checkJobs(input.jobs, issues);
    if (Array.isArray(input.frozen)) checkFrozen(input.frozen, input.jobs, jobOfId, issues);
  }
  throwIfAny(issues, "problem");
  const { jobs, frozen } = input as ProblemInput;
  return { ...termsOf(input), jobs, jobOfId, frozen };
}

function withDefaults(job: JobInput): Job {
  const modes = job.modes.map(({ time, timeAfter = time, cost = 0 }, index) => ({
    id: modeId(job, index),
    time,
    timeAfter,
    cost,
  }));
  const copy: Job = { id: job.id, modes };
  for (const name of JOB_FIELD_NAMES) {
    const value: unknown = job[name];
    if (value !== undefined) Object.assign(copy, { [name]: isRecord(value) ? { ...value } : value });
  }
  return copy;
}

/**
 * Checks a problem and returns a copy with its defaults filled in. `solve` and the other functions
 * check their input themselves, so call this only where you need the filled-in form or an early answer.
 *
 * @throws DuewindowError `INVALID_INPUT` with every fault, up to a cap, or `TOO_LARGE`.
 * @example
 * const problem = parseProblem(JSON.parse(text));
 */
export function parseProblem(input: unknown): Problem {
  const { jobs, jobOfId: _, frozen, ...terms } = checkProblem(input);
  const problem: Problem = { ...terms, jobs: jobs.map(withDefaults) };
  if (frozen) problem.frozen = frozen.map(({ job, mode }) => ({ job, mode }));
  return problem;
}
