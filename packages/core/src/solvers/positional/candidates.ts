/**
 * The paper's Lemma 2, corrected. If a stop slows no job and may go anywhere, then a stop at time zero is at least
 * as good as any later one whose duration weighs as much or more. The search skips those.
 *
 * The certificate check must not use this file: it decides by an argument of its own what needs no proof, so that a
 * fault here cannot fool it too.
 */
import { type PackedProblem, Phase } from "../../model/packed.js";
import type { Weights } from "./weights.js";

/** Whether the stop may always move to time zero, and no job would be slower for it. */
function mayStopFirst({ maintenance, frozenJobs, phase, time, timeAfter }: PackedProblem): boolean {
  if (!maintenance || maintenance.required || frozenJobs.length > 0) return false;
  if (maintenance.minJobsBefore !== undefined || maintenance.maxJobsBefore !== undefined) return false;
  for (let job = 0; job < phase.length; job++) if (phase[job] !== Phase.any) return false;
  for (let mode = 0; mode < time.length; mode++) if (timeAfter[mode] > time[mode]) return false;
  return true;
}

/** The allowed stops that can be the best, in rising order. */
export function candidateStops(problem: PackedProblem, { allowed, size, stopWeights }: Weights): Int32Array {
  if (!mayStopFirst(problem)) return allowed;
  return allowed.filter((stop) => stop === 0 || stop === size || stopWeights[stop] < stopWeights[0]);
}
