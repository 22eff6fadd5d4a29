import { JOB_FIELD_NAMES, type JobFieldName, ORDER_BOOK_FIELDS } from "./job-fields.js";
import { type CheckedProblem, checkProblem, findMode } from "./parse.js";

/** A job's `phase` as a number. */
export const Phase = { any: 0, before: 1, after: 2 } as const;

/** An optional part of the model that not every solver need understand. */
export type FieldName = JobFieldName | "changeovers";

/** A checked problem in flat arrays. Modes are numbered through all jobs. */
export interface PackedProblem extends Omit<CheckedProblem, "frozen"> {
  /** The optional fields that the problem uses. */
  readonly fields: readonly FieldName[];
  readonly isOrderBook: boolean;
  /** Job i has the modes from `firstMode[i]` up to `firstMode[i + 1]`. */
  readonly firstMode: Int32Array;
  readonly time: Float64Array;
  readonly timeAfter: Float64Array;
  readonly cost: Float64Array;
  readonly phase: Uint8Array;
  /** The frozen jobs in their order, and the mode of each. */
  readonly frozenJobs: Int32Array;
  readonly frozenModes: Int32Array;
}

/** The decisions of a plan, apart from its window: the job and the mode in each position, and the stop. */
export interface Sequence {
  readonly jobs: Int32Array;
  readonly modes: Int32Array;
  readonly jobsBefore: number | null;
}

/** The sum of each job's shortest time. No plan ends sooner. */
function leastWork(firstMode: Int32Array, time: Float64Array, timeAfter: Float64Array): number {
  let work = 0;
  for (let job = 0; job + 1 < firstMode.length; job++) {
    let least = Number.POSITIVE_INFINITY;
    for (let mode = firstMode[job]; mode < firstMode[job + 1]; mode++) {
      least = Math.min(least, time[mode], timeAfter[mode]);
    }
    work += least;
  }
  return work;
}

/** Checks a problem and packs it. */
export function packProblem(input: unknown): PackedProblem {
  const { frozen = [], ...problem } = checkProblem(input);
  const { jobs, jobOfId } = problem;
  const firstMode = new Int32Array(jobs.length + 1);
  for (let job = 0; job < jobs.length; job++) firstMode[job + 1] = firstMode[job] + jobs[job].modes.length;

  const time = new Float64Array(firstMode[jobs.length]);
  const timeAfter = new Float64Array(time.length);
  const cost = new Float64Array(time.length);
  const phase = new Uint8Array(jobs.length);
  const statedKeys = new Set<string>();
  for (let job = 0, at = 0; job < jobs.length; job++) {
    const { modes, phase: stated } = jobs[job];
    if (stated) phase[job] = Phase[stated];
    for (const key in jobs[job]) {
      if (key !== "id" && key !== "modes" && jobs[job][key as JobFieldName] !== undefined)
        statedKeys.add(key);
    }
    for (let index = 0; index < modes.length; index++, at++) {
      const mode = modes[index];
      // Adding zero turns -0 into 0, which the radix sort needs.
      time[at] = mode.time + 0;
      timeAfter[at] = (mode.timeAfter ?? mode.time) + 0;
      cost[at] = (mode.cost ?? 0) + 0;
    }
  }

  // Where even the fastest modes run past the calendar's horizon, this refuses the problem before it is solved.
  problem.translator?.instantOf(leastWork(firstMode, time, timeAfter), "end");

  const frozenJobs = Int32Array.from(frozen, ({ job }) => jobOfId.get(job) ?? -1);
  const frozenModes = frozenJobs.map((job, at) => firstMode[job] + findMode(jobs[job], frozen[at].mode));
  const fields: FieldName[] = JOB_FIELD_NAMES.filter((name) => statedKeys.has(name));
  if (problem.changeovers) fields.push("changeovers");
  return {
    ...problem,
    fields,
    isOrderBook: fields.some((name) => name === "changeovers" || ORDER_BOOK_FIELDS.includes(name)),
    firstMode,
    time,
    timeAfter,
    cost,
    phase,
    frozenJobs,
    frozenModes,
  };
}
