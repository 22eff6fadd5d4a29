import { fail, type Issue, isFull, throwIfAny } from "../model/errors.js";
import { quote } from "../model/issues.js";
import { type PackedProblem, Phase, type Sequence } from "../model/packed.js";
import { findMode } from "../model/parse.js";
import type { Plan } from "../model/solution.js";
import type { StopRange } from "../model/stop-range.js";
import { planShapeIssues } from "./read-plan.js";

/** An earlier plan, fitted to today's problem. */
export interface InitialPlan {
  /** A valid sequence: the frozen jobs, those that the plan names in its order, and then the new ones. */
  readonly sequence: Sequence;
  /** 1 for each job that the plan does not name. */
  readonly isNew: Uint8Array;
}

/** The job's cheapest mode, and of equally cheap ones the first. */
export function cheapestMode({ firstMode, cost }: PackedProblem, job: number): number {
  let best = firstMode[job];
  for (let mode = best + 1; mode < firstMode[job + 1]; mode++) if (cost[mode] < cost[best]) best = mode;
  return best;
}

/**
 * The valid sequence nearest to an order of all jobs with the frozen ones first. The stop goes as near to `jobsBefore`
 * as the range allows, and jobs cross it only where their phases demand that.
 */
export function fitToStop(
  problem: PackedProblem,
  wanted: Sequence,
  { first, last, mayOmit }: StopRange,
): Sequence {
  if (first > last || (wanted.jobsBefore === null && mayOmit)) return { ...wanted, jobsBefore: null };
  const { phase, frozenJobs } = problem;
  const { jobs, modes } = wanted;
  const jobsBefore = Math.max(first, Math.min(last, wanted.jobsBefore ?? last));
  const mustLead = (at: number): boolean => at < frozenJobs.length || phase[jobs[at]] === Phase.before;
  // How many of the positions before the stop are left for jobs that may run on either side.
  let room = jobsBefore - jobs.reduce((count, _, at) => count + Number(mustLead(at)), 0);
  const fitted = { jobs: jobs.slice(), modes: modes.slice(), jobsBefore };
  for (let at = 0, before = 0, after = jobsBefore; at < jobs.length; at++) {
    const leads = mustLead(at) || (phase[jobs[at]] === Phase.any && room-- > 0);
    const position = leads ? before++ : after++;
    fitted.jobs[position] = jobs[at];
    fitted.modes[position] = modes[at];
  }
  return fitted;
}

/** Refuses a plan that is malformed, names a job twice, or belongs to another problem altogether. */
function checkInitial({ jobOfId }: PackedProblem, plan: Plan): void {
  const issues: Issue[] = planShapeIssues(plan);
  const rows = issues.length > 0 ? [] : plan.schedule;
  const seen = new Set<string>();
  for (let at = 0; at < rows.length && !isFull(issues); at++) {
    const { job } = rows[at];
    if (seen.has(job))
      issues.push({ path: `schedule[${at}].job`, message: `job ${quote(job)} appears twice` });
    seen.add(job);
  }
  throwIfAny(
    issues.map(({ path, message }) => ({ path: path ? `initial.${path}` : "initial", message })),
    "options",
  );
  if (rows.length > 0 && !rows.some(({ job }) => jobOfId.has(job))) {
    const message = `names none of the problem's jobs; its first job is ${quote(rows[0].job)}`;
    fail("INVALID_INPUT", "initial.schedule", message, "options");
  }
}

/**
 * Fits an earlier plan to a problem. Jobs that the problem no longer has are dropped, and a job whose mode is gone or
 * not stated takes its cheapest.
 */
export function readInitial(problem: PackedProblem, plan: Plan, range: StopRange): InitialPlan {
  checkInitial(problem, plan);
  const size = problem.jobs.length;
  const [jobs, modes] = [new Int32Array(size), new Int32Array(size)];
  const isNew = new Uint8Array(size).fill(1);
  let placed = 0;
  const append = (job: number, mode: number): void => {
    isNew[job] = 0;
    jobs[placed] = job;
    modes[placed++] = mode;
  };
  for (const [at, job] of problem.frozenJobs.entries()) append(job, problem.frozenModes[at]);

  let jobsBefore: number | null = null;
  for (const [at, row] of plan.schedule.entries()) {
    if (at === plan.maintenance?.jobsBefore) jobsBefore = placed;
    const job = problem.jobOfId.get(row.job);
    if (job === undefined || !isNew[job]) continue;
    const mode = row.mode === undefined ? -1 : findMode(problem.jobs[job], row.mode);
    append(job, mode < 0 ? cheapestMode(problem, job) : problem.firstMode[job] + mode);
  }
  for (let job = 0; job < size; job++) {
    if (!isNew[job]) continue;
    jobs[placed] = job;
    modes[placed++] = cheapestMode(problem, job);
  }
  return { sequence: fitToStop(problem, { jobs, modes, jobsBefore }, range), isNew };
}
