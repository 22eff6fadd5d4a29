// Checks a user's plan: first its form, and then, as names become numbers, the problem's constraints.
import { type Issue, isFull } from "../model/errors.js";
import { checkItems, isId, isRecord, quote, schemaIssues, uncheckedList } from "../model/issues.js";
import { type PackedProblem, Phase, type Sequence } from "../model/packed.js";
import { describeModes, findMode, modeId } from "../model/parse.js";
import { isDate } from "../model/problem.js";
import { type Plan, planRowSchema, planSchema, solutionSchema } from "../model/solution.js";
import { nearestName } from "../model/spelling.js";

const headSchema = planSchema.extend({ schedule: uncheckedList });

const isSoundRow = (row: unknown): boolean => isRecord(row) && isId(row.job) && isId(row.mode);

/** The faults in the form of a plan, whatever its problem. */
export function planShapeIssues(plan: unknown): Issue[] {
  const issues = schemaIssues(headSchema, plan);
  if (!isRecord(plan)) return issues;
  // Other keys are let through, so that every result is a plan; but a misspelt one would drop the stop unseen.
  for (const key of Object.keys(plan)) {
    const meant = key in solutionSchema.shape ? undefined : nearestName(key, Object.keys(planSchema.shape));
    if (meant) issues.push({ path: key, message: `unknown key; did you mean "${meant}"?` });
  }
  checkItems(plan.schedule, "schedule", planRowSchema, isSoundRow, issues);
  return issues;
}

/** Other words for a plan's keys, as the docs and the tables use them. */
const KEY_FOR_WORD: Readonly<Record<string, keyof Plan>> = {
  stop: "maintenance",
  maintenanceStop: "maintenance",
  jobsBefore: "maintenance",
  dueWindow: "window",
  quote: "window",
};

/** A note for each further key of a well-formed plan that seems to stand in for one that the plan lacks. */
export function planNotes(plan: Plan): string[] {
  return Object.entries(plan).flatMap(([key, value]) => {
    const word = nearestName(key, Object.keys(KEY_FOR_WORD));
    const meant = word && KEY_FOR_WORD[word];
    if (!meant || plan[meant] || (value ?? false) === false) return [];
    return [`The plan's key ${quote(key)} was ignored, so it has no ${meant}. Did you mean "${meant}"?`];
  });
}

/** The job and the mode in each position, with -1 where a row is at fault. */
function readRows(
  problem: PackedProblem,
  rows: Plan["schedule"],
  issues: Issue[],
): Omit<Sequence, "jobsBefore"> {
  const jobs = new Int32Array(rows.length).fill(-1);
  const modes = new Int32Array(rows.length).fill(-1);
  const positionOfJob = new Int32Array(problem.jobs.length).fill(-1);
  for (let at = 0; at < rows.length && !isFull(issues); at++) {
    const row = rows[at];
    const index = problem.jobOfId.get(row.job);
    if (index === undefined) {
      issues.push({ path: `schedule[${at}].job`, message: `the problem has no job ${quote(row.job)}` });
      continue;
    }
    if (positionOfJob[index] >= 0) {
      const message = `job ${quote(row.job)} appears twice, in positions ${positionOfJob[index] + 1} and ${at + 1}`;
      issues.push({ path: `schedule[${at}].job`, message });
      continue;
    }
    positionOfJob[index] = at;
    jobs[at] = index;
    const job = problem.jobs[index];
    const mode = row.mode === undefined ? (job.modes.length === 1 ? 0 : -1) : findMode(job, row.mode);
    if (mode >= 0) modes[at] = problem.firstMode[index] + mode;
    else {
      const fault = row.mode === undefined ? "needs a mode" : `has no mode ${quote(row.mode)}`;
      issues.push({
        path: `schedule[${at}].mode`,
        message: `job ${quote(job.id)} ${fault}; ${describeModes(job)}`,
      });
    }
  }
  for (let index = 0; index < positionOfJob.length && !isFull(issues); index++) {
    if (positionOfJob[index] >= 0) continue;
    issues.push({ path: "schedule", message: `job ${quote(problem.jobs[index].id)} is missing` });
  }
  return { jobs, modes };
}

function stopFault(
  { maintenance, jobs, frozenJobs }: PackedProblem,
  jobsBefore: number | null,
): string | null {
  if (jobsBefore === null)
    return maintenance?.required ? "the stop is required, but the plan has none" : null;
  if (!maintenance) return "the plan has a stop, but the problem has no maintenance";
  const { minJobsBefore = 0, maxJobsBefore = jobs.length } = maintenance;
  const here = `the stop follows ${jobsBefore} of the jobs, but`;
  if (jobsBefore >= jobs.length) return `${here} it must come before the last of the ${jobs.length} starts`;
  if (jobsBefore < frozenJobs.length) return `${here} the ${frozenJobs.length} frozen must all precede it`;
  if (jobsBefore < minJobsBefore) return `${here} minJobsBefore is ${minJobsBefore}`;
  return jobsBefore > maxJobsBefore ? `${here} maxJobsBefore is ${maxJobsBefore}` : null;
}

function checkFrozen(problem: PackedProblem, { jobs, modes }: Sequence, issues: Issue[]): void {
  const { frozenJobs, frozenModes, firstMode } = problem;
  for (let at = 0; at < Math.min(frozenJobs.length, jobs.length) && !isFull(issues); at++) {
    const job = problem.jobs[frozenJobs[at]];
    if (jobs[at] !== frozenJobs[at]) {
      issues.push({
        path: `schedule[${at}].job`,
        message: `frozen job ${quote(job.id)} must be in position ${at + 1}`,
      });
    } else if (modes[at] >= 0 && modes[at] !== frozenModes[at]) {
      const mode = quote(modeId(job, frozenModes[at] - firstMode[jobs[at]]));
      issues.push({
        path: `schedule[${at}].mode`,
        message: `job ${quote(job.id)} is frozen in mode ${mode}`,
      });
    }
  }
}

function checkPhases(problem: PackedProblem, { jobs, jobsBefore }: Sequence, issues: Issue[]): void {
  for (let at = 0; at < jobs.length && !isFull(issues); at++) {
    const follows = jobsBefore !== null && at >= jobsBefore;
    if (jobs[at] < 0 || problem.phase[jobs[at]] !== (follows ? Phase.before : Phase.after)) continue;
    const { id, phase } = problem.jobs[jobs[at]];
    const fault =
      jobsBefore === null ? "the plan has no stop" : `it runs ${follows ? "after" : "before"} the stop`;
    issues.push({
      path: `schedule[${at}].job`,
      message: `job ${quote(id)} has phase "${phase}", but ${fault}`,
    });
  }
}

/** What is wrong with a quoted window, if anything. */
export function windowFault({ window: kind }: PackedProblem, start: number, end: number): string | null {
  if (start < 0) return `the window starts at ${start}, before time zero`;
  if (end < start) return `the window ends at ${end}, before it starts at ${start}`;
  return isDate(kind) && end !== start
    ? `a ${kind} window has no width, so its start and end must be equal`
    : null;
}

/** Turns a well-formed plan into a sequence, and adds to `issues` whatever the problem forbids in it. */
export function readPlan(problem: PackedProblem, plan: Plan, issues: Issue[]): Sequence {
  const sequence = {
    ...readRows(problem, plan.schedule, issues),
    jobsBefore: plan.maintenance?.jobsBefore ?? null,
  };
  const stop = stopFault(problem, sequence.jobsBefore);
  if (stop) issues.push({ path: plan.maintenance ? "maintenance.jobsBefore" : "maintenance", message: stop });
  checkFrozen(problem, sequence, issues);
  checkPhases(problem, sequence, issues);
  if (plan.window) {
    const fault =
      problem.window === "individual"
        ? "with individual windows each job has its own, so leave the plan's window out"
        : windowFault(problem, plan.window.start, plan.window.end);
    if (fault) issues.push({ path: "window", message: fault });
  }
  return sequence;
}
