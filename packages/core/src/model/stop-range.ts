import { fail } from "./errors.js";
import { quote } from "./issues.js";
import { type PackedProblem, Phase } from "./packed.js";

/** Where the constraints let the stop go: after `first` to `last` jobs. With `first` above `last` there can be none. */
export interface StopRange {
  readonly first: number;
  readonly last: number;
  /** A plan without a stop is allowed. */
  readonly mayOmit: boolean;
}

/** A limit on the number of jobs before the stop, with the place and the words for an error. */
interface Limit {
  readonly jobs: number;
  readonly path: string;
  readonly reason: string;
}

const jobCount = (count: number): string => (count === 1 ? "1 job" : `${count} jobs`);

/** The tightest lower and upper limits, where `following` jobs must run after the stop. */
function tightestLimits(problem: PackedProblem, following: number): [Limit, Limit] {
  const { maintenance, phase, frozenJobs } = problem;
  const size = phase.length;
  const frozen = frozenJobs.length;
  let leading = frozen;
  for (const code of phase) if (code === Phase.before) leading++;
  for (const job of frozenJobs) if (phase[job] === Phase.before) leading--;

  const { minJobsBefore = 0, maxJobsBefore = size } = maintenance ?? {};
  const causes = [frozen > 0 && "frozen", leading > frozen && 'in phase "before"']
    .filter(Boolean)
    .join(" or ");
  const low: Limit =
    minJobsBefore >= leading
      ? {
          jobs: minJobsBefore,
          path: "maintenance.minJobsBefore",
          reason: `minJobsBefore is ${minJobsBefore}`,
        }
      : { jobs: leading, path: frozen > 0 ? "frozen" : "jobs", reason: `${jobCount(leading)} ${causes}` };
  const room = size - Math.max(following, 1);
  const roomReason =
    following > 0
      ? `${following} of ${jobCount(size)} in phase "after"`
      : `it precedes the last of ${jobCount(size)}`;
  const high: Limit =
    maxJobsBefore <= room
      ? {
          jobs: maxJobsBefore,
          path: "maintenance.maxJobsBefore",
          reason: `maxJobsBefore is ${maxJobsBefore}`,
        }
      : { jobs: room, path: low.path, reason: roomReason };
  return [low, high];
}

/**
 * Combines the frozen jobs, the phases and the stop's own constraints. Nothing else can make a problem infeasible.
 *
 * @throws DuewindowError `INFEASIBLE`, naming the conflict, where no plan meets the constraints.
 */
export function stopRange(problem: PackedProblem): StopRange {
  const { maintenance, phase, frozenJobs, jobs } = problem;
  frozenJobs.forEach((job, at) => {
    if (phase[job] !== Phase.after) return;
    const conflict = `job ${quote(jobs[job].id)} is frozen, so it runs before any stop, but its phase is "after"`;
    fail("INFEASIBLE", `frozen[${at}].job`, conflict);
  });

  const follower = phase.indexOf(Phase.after);
  const followerReason = follower < 0 ? "" : `job ${quote(jobs[follower].id)} has phase "after"`;
  if (!maintenance) {
    if (follower < 0) return { first: 0, last: -1, mayOmit: true };
    fail(
      "INFEASIBLE",
      `jobs[${follower}].phase`,
      `${followerReason}, but the problem has no maintenance stop`,
    );
  }

  let following = 0;
  for (const code of phase) if (code === Phase.after) following++;
  const [low, high] = tightestLimits(problem, following);
  const mayOmit = !maintenance.required && following === 0;
  if (low.jobs > high.jobs && !mayOmit) {
    fail(
      "INFEASIBLE",
      high.path,
      `the stop must happen (${maintenance.required ? "it is required" : followerReason}), but it needs at least ` +
        `${jobCount(low.jobs)} before it (${low.reason}) and can have at most ${high.jobs} (${high.reason})`,
    );
  }
  return { first: low.jobs, last: high.jobs, mayOmit };
}
