import { type OrderBookInput, type Plan, parseProblem } from "@duewindow/core";
import { dueOf } from "../dispatch.js";

/** A job as the peers model it: whole times, a release, a due date, and a charge for lateness alone. */
export interface PeerJob {
  readonly id: string;
  readonly release: number;
  readonly due: number;
  readonly rate: number;
  readonly modes: readonly { id: string; time: number; cost: number }[];
  /** The index of its mode in the starting plan. */
  readonly firstMode: number;
}

/** A peer's best plan, with the cost that the peer states for it. */
interface PeerAnswer {
  readonly plan: Plan;
  readonly cost: number;
  readonly isProved: boolean;
}

/** Another solver. It starts from the plan that runs the jobs as listed, and answers undefined where it has no plan. */
export type Peer = (jobs: readonly PeerJob[], seconds: number) => PeerAnswer | undefined;

/** A book's jobs, listed in the order of the starting plan. */
export function peerJobs(problem: OrderBookInput, start: Plan): PeerJob[] {
  const { jobs, rates } = parseProblem(problem);
  const order = start.schedule.map(({ job }) => job);
  return jobs
    .toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
    .map((job, position) => ({
      id: job.id,
      release: Number(job.release ?? 0),
      due: dueOf(job),
      rate: job.rates?.tardiness ?? rates.tardiness,
      modes: job.modes,
      firstMode: job.modes.findIndex(({ id }) => id === start.schedule[position].mode),
    }));
}

/** No plan that waits only for releases ends later: some job starts at its release, and then only later ones run. */
export function horizonOf(jobs: readonly PeerJob[]): number {
  const longest = ({ modes }: PeerJob): number => Math.max(...modes.map(({ time }) => time));
  return jobs
    .toSorted((a, b) => a.release - b.release)
    .reduce((end, job) => Math.max(end, job.release) + longest(job), 0);
}
