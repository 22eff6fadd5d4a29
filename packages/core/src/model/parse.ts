// Checks a whole problem. zod checks its "head", which is everything but the long lists. Loops check those, because zod
// would copy every job. All faults are gathered before any is thrown, so that a user can mend them in one go.
import { checkCalendar } from "../calendar/open.js";
import type { CalendarInput } from "../calendar/schema.js";
import type { Translator } from "../calendar/working-calendar.js";
import { type Changeovers, changeoversSchema, checkChangeovers } from "./changeovers.js";
import { checkJobs } from "./check-jobs.js";
import type { CalendarState } from "./check-times.js";
import { type Issue, isFull, throwIfAny } from "./errors.js";
import { checkItems, isId, isRecord, quote, schemaIssues, uncheckedList } from "./issues.js";
import { JOB_FIELD_NAMES } from "./job-fields.js";
import {
  frozenJobSchema,
  isDate,
  type Job,
  type OrderBookInput,
  type Problem,
  problemSchema,
  type Terms,
  WINDOW_KINDS,
} from "./problem.js";

export type JobInput = OrderBookInput["jobs"][number];

/** A problem that has passed every check. Its jobs are the caller's own objects, not copies. */
export interface CheckedProblem extends Terms {
  readonly jobs: readonly JobInput[];
  readonly jobOfId: ReadonlyMap<string, number>;
  readonly frozen?: Problem["frozen"];
  /** Between times and dates, where the problem has a calendar. */
  readonly translator?: Translator;
}

const headSchema = problemSchema.extend({
  changeovers: changeoversSchema.extend({ pairs: uncheckedList.optional() }).optional(),
  jobs: uncheckedList,
  frozen: uncheckedList.optional(),
});

/** A mode without an id is called by its number, from 1. */
export function modeId(job: JobInput, index: number): string {
  return job.modes[index].id ?? String(index + 1);
}

/** The index of a job's mode, or -1. */
export function findMode(job: JobInput, id: string): number {
  return job.modes.findIndex((_, index) => modeId(job, index) === id);
}

/** A message lists this many of a job's modes, so that it stays on one line. */
const MODES_LISTED = 8;

export function describeModes(job: JobInput): string {
  const shown = job.modes.slice(0, MODES_LISTED).map((_, index) => quote(modeId(job, index)));
  return `its modes are ${shown.join(", ")}${job.modes.length > shown.length ? ", …" : ""}`;
}

/** The rates that only quoting needs, and that a problem with a job to quote lacks. */
function missingRates(input: Record<string, unknown>): Issue[] {
  const { rates, jobs, window: stated = "common" } = input;
  if (!isRecord(rates)) return [];
  const list: unknown[] = Array.isArray(jobs) ? jobs : [];
  const hasPromise = (job: unknown): boolean => isRecord(job) && job.due !== undefined;
  const quoted = list.findIndex((job) => !hasPromise(job));
  if (list.length > 0 && quoted < 0) return [];

  const kind = WINDOW_KINDS.find((known) => known === stated);
  const needs: Record<string, string> = { earliness: "is required", windowStart: "is required" };
  if (kind && !isDate(kind)) needs.windowSize = `is required for ${kind} windows`;
  const missing = Object.keys(needs).filter((rate) => rates[rate] === undefined);
  const cause =
    missing.length > 0 && list.some(hasPromise)
      ? `, since jobs[${quoted}] has no due and must be quoted`
      : "";
  return missing.map((rate) => ({ path: `rates.${rate}`, message: needs[rate] + cause }));
}

const RATE_PATHS = Object.keys(problemSchema.shape.rates.shape).map((rate) => `rates.${rate}`);

function headIssues(input: unknown): Issue[] {
  const issues = schemaIssues(headSchema, input);
  // Faults are listed in the order of the schema's keys, so a missing rate goes after the rates that precede it there.
  // Whether `windowSize` is needed depends on the window kind, and such faults across fields come last.
  for (const missing of isRecord(input) ? missingRates(input) : []) {
    const earlierPaths = ["$schema", "window", ...RATE_PATHS.slice(0, RATE_PATHS.indexOf(missing.path))];
    const next = issues.findIndex(({ path }) => !earlierPaths.includes(path));
    issues.splice(next < 0 || missing.path === "rates.windowSize" ? issues.length : next, 0, missing);
  }
  return issues;
}

function termsOf(input: unknown): Terms {
  const { window, rates, maintenance, changeovers } = headSchema.parse(input);
  const terms: Terms = { window, rates };
  if (maintenance) terms.maintenance = maintenance;
  if (changeovers) terms.changeovers = changeovers as Changeovers;
  return terms;
}

/** The terms of a problem whose jobs are known to be sound, and all to be quoted. */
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

/** Whether a job that may be faulty has modes whose names can be looked up. */
function hasReadableModes({ modes }: { modes: unknown }): boolean {
  return Array.isArray(modes) && Array.from(modes).every((mode) => isRecord(mode) && isId(mode.id ?? "1"));
}

/** Adds the faults of a problem's calendar, unless `issues` already has one in its shape. */
function readCalendar(input: unknown, issues: Issue[]): CalendarState {
  if (!isRecord(input) || input.calendar === undefined) return "none";
  if (isFull(issues) || issues.some(({ path }) => /^calendar\b/.test(path))) return "faulty";
  return checkCalendar(input.calendar as CalendarInput, issues) ?? "faulty";
}

/** Checks everything about a problem, and reports all its faults together. */
export function checkProblem(input: unknown): CheckedProblem {
  const issues = headIssues(input);
  const calendar = readCalendar(input, issues);
  let jobOfId = new Map<string, number>();
  if (isRecord(input) && Array.isArray(input.jobs)) {
    jobOfId = checkJobs(input.jobs, input.changeovers, calendar, issues);
    if (isRecord(input.changeovers)) checkChangeovers(input.changeovers, input.jobs, issues);
    if (Array.isArray(input.frozen)) checkFrozen(input.frozen, input.jobs, jobOfId, issues);
  }
  throwIfAny(issues, "problem");
  const { jobs, frozen } = input as OrderBookInput;
  const dated = typeof calendar === "string" ? {} : { calendar: calendar.calendar, translator: calendar };
  return { ...termsOf(input), ...dated, jobs, jobOfId, frozen };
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
 * @param input Anything, such as what `parseJson` returned. It is not changed.
 * @throws DuewindowError `INVALID_INPUT` with every fault, up to a cap, or `TOO_LARGE`.
 * @example
 * const problem = parseProblem(JSON.parse(text));
 */
export function parseProblem(input: unknown): Problem {
  const { jobs, jobOfId: _, translator: __, frozen, ...terms } = checkProblem(input);
  const problem: Problem = { ...terms, jobs: jobs.map(withDefaults) };
  if (terms.changeovers?.pairs)
    terms.changeovers.pairs = terms.changeovers.pairs.map((pair) => ({ ...pair }));
  if (frozen) problem.frozen = frozen.map(({ job, mode }) => ({ job, mode }));
  return problem;
}
