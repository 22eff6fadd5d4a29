import * as z from "zod";
import { LIMITS } from "../model/limits.js";
import { problemNotes, withNotes } from "../model/notes.js";
import { callbackSchema, callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import { type MaintenanceProfile, profileSchema } from "../model/results.js";
import { type Plan, type Solution, statusSchema } from "../model/solution.js";
import { stopRange } from "../model/stop-range.js";
import { replayPlan } from "../plan/evaluate.js";
import { judge, type Outcome, startFrom } from "../solve.js";
import { solverFor } from "../solvers/choose.js";
import { Clock } from "../solvers/clock.js";
import type { PreparedSolver } from "../solvers/solver.js";
import { type Selection, select, selectionSchema } from "./selection.js";

/** The best cost with the stop at one position, or with none. */
export type ProfilePoint = MaintenanceProfile["best"];

/** The options of `maintenanceProfile`. The time limit is for the whole call. */
export interface ProfileOptions extends Omit<SolveOptions, "certificate" | "onPlan"> {
  /** The most positions to solve besides the best. By default 200, or 24 for `search`, and fewer for large problems. */
  points?: number;
  /** What `solve` returned for this problem. The profile then does not solve it again. */
  solution?: Plan & Pick<Solution, "status">;
  /** Price only these choices: 0 is no stop, and the positions follow from 1. This spreads a profile over workers. */
  choices?: Selection;
  /** Called with each choice as it is priced, and its number. It is null where the constraints forbid the choice. */
  onPoint?: (point: ProfilePoint | null, index: number) => void;
  /** Points that workers have priced with the same options. They are not priced again. */
  priced?: readonly ProfilePoint[];
}

/** The share of a solve's effort for the curve in its report, which is a sketch. At full effort it would triple the wait. */
export const SKETCH_EFFORT_SHARE = 0.05;

const optionsSchema = callOptionsSchema.omit({ certificate: true, onPlan: true }).extend({
  points: z.number().int().min(1).max(LIMITS.profilePoints).optional(),
  solution: z.object({ status: statusSchema }).optional(),
  choices: selectionSchema,
  onPoint: callbackSchema,
  priced: z.array(profileSchema.shape.best).optional(),
});

/**
 * The default number of points is `work` over the number of jobs, within limits. For the exact solver that takes a
 * second or two. Searches share their effort, so more points would each be poorer, and each has its own preparation.
 */
const DEFAULT_POINTS = {
  exact: { work: 200_000, fewest: 16, most: 200 },
  search: { work: 12_000, fewest: 4, most: 24 },
} as const;

/** The effort of all points together, in solves. Each starts from the best plan, and so needs far less than one. */
const EFFORT_OF_POINTS = 2;

function defaultPoints(jobs: number, searches: boolean): number {
  const { work, fewest, most } = DEFAULT_POINTS[searches ? "search" : "exact"];
  return Math.max(fewest, Math.min(most, Math.floor(work / jobs)));
}

/** At most `count` of the positions from `first` to `last`, evenly spread, with both ends. */
function spread(first: number, last: number, count: number): number[] {
  const length = Math.max(0, Math.min(count, last - first + 1));
  const step = (last - first) / Math.max(1, length - 1);
  return Array.from({ length }, (_, at) => first + Math.round(at * step));
}

type Priced = Pick<Outcome, "status" | "replay">;

function toPoint({ status, replay }: Priced): ProfilePoint {
  return { jobsBefore: replay.sequence.jobsBefore, status, cost: replay.cost.total };
}

function findBest(
  problem: PackedProblem,
  solver: PreparedSolver,
  options: ProfileOptions,
  onProgress: () => void,
): Priced {
  const { solution } = options;
  if (solution)
    return { status: solution.status, replay: replayPlan(problem, { ...solution, window: null }) };
  const { initial, keep } = startFrom(problem, options.initial);
  return judge(problem, solver.search({ initial, onProgress }), keep);
}

/** Where the first search proved nothing, a point may beat it. A proof for one position says nothing of the others. */
function cheapest(found: ProfilePoint, points: readonly ProfilePoint[]): ProfilePoint {
  if (found.status === "optimal") return found;
  const least = points.reduce((best, point) => (point.cost < best.cost ? point : best), found);
  return { ...least, status: "feasible" };
}

/**
 * Answers "why stop there?": the best cost with no stop, and with the stop at each position that the
 * constraints allow. A large problem gets an even sample of positions, always with the best one. When a time
 * limit runs out, the positions not yet reached are left out.
 *
 * @throws DuewindowError as `solve` does.
 * @example
 * const { best, noStop, positions } = maintenanceProfile(problem);
 */
export function maintenanceProfile(
  problem: OrderBookInput,
  options: ProfileOptions = {},
): MaintenanceProfile {
  checkOptions(optionsSchema, options);
  const packed = packProblem(problem);
  const clock = new Clock(options);
  const solver = solverFor(packed, options.method).prepare(packed, options, clock);
  const searches = solver.method === "search";
  const { first, last, mayOmit } = stopRange(packed);
  const choices = [
    null,
    ...spread(first, last, options.points ?? defaultPoints(packed.jobs.length, searches)),
  ];
  const { indices, total } = select(options.choices, choices.length, "choices");
  let done = 0;
  const onProgress = (): void => options.onProgress?.({ done, total });

  const best = findBest(packed, solver, options, onProgress);
  const found = toPoint(best);
  const points = new Map([...(options.priced ?? []), found].map((point) => [point.jobsBefore, point]));
  const fromBest = searches && {
    initial: { sequence: best.replay.sequence, isNew: new Uint8Array(packed.jobs.length) },
    effortShare: Math.min(1, EFFORT_OF_POINTS / choices.length),
  };
  const price = (jobsBefore: number | null): ProfilePoint | null =>
    jobsBefore === null && !mayOmit
      ? null
      : toPoint(judge(packed, solver.search({ jobsBefore, ...fromBest, onProgress })));

  for (const index of indices) {
    const jobsBefore = choices[index];
    // No stop is priced whatever the time, since its absence would say that a stop is required.
    const isTooLate = (): boolean => jobsBefore !== null && clock.remaining === 0;
    if (isTooLate()) break;
    const point = points.get(jobsBefore) ?? price(jobsBefore);
    // A point that the limit cut short would show as a spike in the curve.
    if (point?.status === "feasible" && isTooLate()) break;
    if (point) points.set(jobsBefore, point);
    options.onPoint?.(point, index);
    done++;
    onProgress();
  }
  if (done < total) options.onProgress?.({ done: total, total });

  const positions = [...points.values()]
    .flatMap((point) => (point.jobsBefore === null ? [] : { ...point, jobsBefore: point.jobsBefore }))
    .sort((one, other) => one.jobsBefore - other.jobsBefore);
  const noStop = points.get(null) ?? null;
  const profile: MaintenanceProfile = {
    best: cheapest(found, noStop ? [noStop, ...positions] : positions),
    noStop,
    positions,
    sampled: positions.length <= last - first,
  };
  return withNotes(profile, problemNotes(packed));
}
