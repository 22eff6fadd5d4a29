import type { PackedProblem, Sequence } from "../model/packed.js";
import { modeId } from "../model/parse.js";
import type { Cost, DueWindow, Evaluation, ScheduleRow } from "../model/solution.js";
import { Sum } from "../numeric/sum.js";
import { type OwnWindows, type Quotes, quoteIndividually, quoteTogether } from "./quotes.js";
import { runSequence, type Timeline } from "./timeline.js";

/** A sequence, run and priced from the problem's definition. Every figure that a user sees comes from here. */
export interface Replay {
  readonly sequence: Sequence;
  readonly timeline: Timeline;
  readonly quotes: Quotes;
  readonly cost: Cost;
}

function price(problem: PackedProblem, { modes }: Sequence, timeline: Timeline, quotes: Quotes): Cost {
  const { rates, maintenance } = problem;
  const processing = new Sum();
  for (let at = 0; at < modes.length; at++) processing.add(problem.cost[modes[at]]);
  const parts = {
    earliness: rates.earliness * Sum.of(quotes.earliness),
    tardiness: rates.tardiness * Sum.of(quotes.tardiness),
    windowStart: rates.windowStart * Sum.of(quotes.dueStart),
    windowSize: (rates.windowSize ?? 0) * quotes.width,
    processing: processing.value,
    maintenance: timeline.stop && maintenance ? maintenance.cost : 0,
    flowTime: rates.flowTime * Sum.of(timeline.end),
    makespan: rates.makespan * timeline.end[modes.length - 1],
  };
  return { total: Object.values(parts).reduce((sum, part) => sum + part), ...parts };
}

/** Replays a sequence with the windows given, or else the best ones for it. */
export function replay(
  problem: PackedProblem,
  sequence: Sequence,
  window?: DueWindow | null,
  ownWindows?: OwnWindows,
): Replay {
  const timeline = runSequence(problem, sequence);
  const quotes =
    problem.window === "individual"
      ? quoteIndividually(problem, timeline, ownWindows)
      : quoteTogether(problem, timeline, window);
  return { sequence, timeline, quotes, cost: price(problem, sequence, timeline, quotes) };
}

/** The names in each position. Reading the jobs in input order, as they lie in memory, is much the faster. */
function namesOf(
  { jobs, firstMode }: PackedProblem,
  sequence: Sequence,
): Record<"jobIds" | "modeIds", string[]> {
  const positionOfJob = new Int32Array(jobs.length);
  for (let at = 0; at < jobs.length; at++) positionOfJob[sequence.jobs[at]] = at;
  const jobIds = new Array<string>(jobs.length).fill("");
  const modeIds = jobIds.slice();
  for (let job = 0; job < jobs.length; job++) {
    const at = positionOfJob[job];
    jobIds[at] = jobs[job].id;
    modeIds[at] = modeId(jobs[job], sequence.modes[at] - firstMode[job]);
  }
  return { jobIds, modeIds };
}

export function toEvaluation(
  problem: PackedProblem,
  { sequence, timeline, quotes, cost }: Replay,
): Evaluation {
  const { jobIds, modeIds } = namesOf(problem, sequence);
  const schedule: ScheduleRow[] = [];
  for (let at = 0; at < sequence.jobs.length; at++) {
    schedule.push({
      job: jobIds[at],
      mode: modeIds[at],
      start: timeline.start[at],
      end: timeline.end[at],
      dueStart: quotes.dueStart[at],
      dueEnd: quotes.dueEnd[at],
      earliness: quotes.earliness[at],
      tardiness: quotes.tardiness[at],
    });
  }
  return { cost, window: quotes.window, maintenance: timeline.stop, schedule };
}
