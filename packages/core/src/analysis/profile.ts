import * as z from "zod";
import { LIMITS } from "../model/limits.js";
import { callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import type { MaintenanceProfile } from "../model/results.js";
import { stopRange } from "../model/stop-range.js";
import { judge, type Outcome } from "../solve.js";
import { solverFor } from "../solvers/choose.js";
import { Clock } from "../solvers/clock.js";
import type { SearchRequest } from "../solvers/solver.js";

/** The options of `maintenanceProfile`. The time limit is for the whole call. */
export interface ProfileOptions extends Omit<SolveOptions, "certificate" | "onPlan"> {
  /** The most positions to solve besides the best. By default all up to 200 jobs, and down to 16 beyond. */
  points?: number;
}

const optionsSchema = callOptionsSchema
  .omit({ certificate: true, onPlan: true })
  .extend({ points: z.number().int().min(1).max(LIMITS.profilePoints).optional() });

const defaultPoints = (jobs: number): number => Math.max(16, Math.min(200, Math.floor(200_000 / jobs)));

/** At most `count` of the positions, evenly spread, with both ends. */
function spread(positions: Int32Array, count: number): Int32Array {
  if (positions.length <= count) return positions;
  const step = (positions.length - 1) / Math.max(1, count - 1);
  return Int32Array.from({ length: count }, (_, at) => positions[Math.round(at * step)]);
}

function toPoint({ status, replay }: Outcome): MaintenanceProfile["best"] {
  return { jobsBefore: replay.sequence.jobsBefore, status, cost: replay.cost.total };
}

/**
 * Answers "why stop there?": the best cost with no stop, and with the stop at each position that the
 * constraints allow. A large problem gets an even sample of positions, always with the best one. When a time
 * limit runs out, the positions not yet reached are left out.
 *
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
  const { first, last, mayOmit } = stopRange(packed);
  const stops = Int32Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
  const sample = spread(stops, options.points ?? defaultPoints(packed.jobs.length));

  const total = sample.length + 1;
  const solveFor = (request: SearchRequest): MaintenanceProfile["best"] =>
    toPoint(judge(packed, solver.search(request)));
  const best = solveFor({ onProgress: () => options.onProgress?.({ done: 0, total }) });
  const noStop = best.jobsBefore === null ? best : mayOmit ? solveFor({ jobsBefore: null }) : null;

  const positions = best.jobsBefore === null ? [] : [{ ...best, jobsBefore: best.jobsBefore }];
  for (let at = 0; at < sample.length && clock.remaining > 0; at++) {
    options.onProgress?.({ done: at + 1, total });
    const jobsBefore = sample[at];
    if (jobsBefore === best.jobsBefore) continue;
    const point = solveFor({ jobsBefore });
    // A point that the limit cut short would show as a spike in the curve.
    if (point.status === "optimal" || clock.remaining > 0) positions.push({ ...point, jobsBefore });
  }
  options.onProgress?.({ done: total, total });
  positions.sort((one, other) => one.jobsBefore - other.jobsBefore);
  return { best, noStop, positions, sampled: positions.length < stops.length };
}
