// The plan that a planner gets without a solver: the earliest-due-date rule. It shares no code with the product's own starts.
import { evaluate, type Job, type Mode, type OrderBookInput, type Plan, parseProblem } from "@duewindow/core";

const least = (modes: Mode[], key: "cost" | "time"): Mode =>
  modes.reduce((best, mode) => (mode[key] < best[key] ? mode : best));

/** A job that is still to be quoted has no date to keep, so it comes after all that have. */
export function dueOf({ due }: Job): number {
  return Number(typeof due === "object" ? due.end : (due ?? Number.MAX_VALUE));
}

/** Whenever the machine is free, it takes the released job that is due first, and the shorter of two that tie. */
function dispatch(jobs: Job[], modeOf: (job: Job) => Mode): Plan {
  const waiting = jobs
    .map((job) => ({ job: job.id, mode: modeOf(job), due: dueOf(job), release: Number(job.release ?? 0) }))
    .sort((a, b) => a.due - b.due || a.mode.time - b.mode.time);
  const schedule: Plan["schedule"] = [];
  for (let now = 0; waiting.length > 0; ) {
    const next = waiting.findIndex(({ release }) => release <= now);
    if (next < 0) {
      now = Math.min(...waiting.map(({ release }) => release));
      continue;
    }
    const [{ job, mode }] = waiting.splice(next, 1);
    schedule.push({ job, mode: mode.id });
    now += mode.time;
  }
  return { schedule };
}

/** The better of two dispatched plans, with no stop: every job in its cheapest mode, and every job in its fastest. */
export function dueDatePlan(problem: OrderBookInput): { plan: Plan; cost: number } {
  const { jobs } = parseProblem(problem);
  const [cheap, fast] = (["cost", "time"] as const).map((key) => {
    const plan = dispatch(jobs, ({ modes }) => least(modes, key));
    return { plan, cost: evaluate(problem, plan).cost.total };
  });
  return fast.cost < cheap.cost ? fast : cheap;
}
