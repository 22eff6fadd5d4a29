import {
  type MaintenanceProfile,
  maintenanceProfile,
  type ProfilePoint,
  type Solution,
  type Sweep,
  type SweepRow,
} from "@duewindow/core";
import type { Watch } from "../commands/call.js";
import { shareOut } from "./share.js";
import { type ProfileTask, profileShare, type Share, type SweepTask, sweepShare } from "./task.js";

/** What `sweep` returns, from as many cores as gain. */
export async function sweepOnAllCores(task: SweepTask, watch: Watch): Promise<Sweep> {
  const { result, parts } = await shareOut(task, watch, (share: Share<SweepRow>) => sweepShare(task, share));
  return { ...result, rows: [...parts].sort(([one], [other]) => one - other).map(([, row]) => row) };
}

/** What `maintenanceProfile` returns for a problem that has been solved, from as many cores as gain. */
export async function profileOnAllCores(
  { problem, options: given }: ProfileTask,
  { status, schedule, maintenance }: Solution,
  watch: Watch,
): Promise<MaintenanceProfile> {
  // Helpers are sent the plan, so it is cut down to its decisions.
  const solution = { status, maintenance, schedule: schedule.map(({ job, mode }) => ({ job, mode })) };
  const options = { ...given, initial: undefined, solution };
  const task = { problem, options };
  const { result, parts, wasShared } = await shareOut(task, watch, (share: Share<ProfilePoint | null>) =>
    profileShare(task, share),
  );
  if (!wasShared) return result;
  const priced = [...parts.values()].filter((point) => point !== null);
  return maintenanceProfile(problem, { ...options, priced, choices: [] });
}
