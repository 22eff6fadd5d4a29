import { type Book, overrun } from "../model/book.js";
import type { Sequence } from "../model/packed.js";
import type { DueWindow, Stop } from "../model/solution.js";
import { Sum } from "../numeric/sum.js";
import { type Surroundings, Timer } from "./best-times.js";
import { STOP, stepsOf } from "./steps.js";
import type { Timeline } from "./timeline.js";

/**
 * Runs a sequence of an order book. Each job starts as soon as the machine, its changeover and its release allow, or at
 * its entry in `starts` if that is later. A frozen job never waits by choice.
 */
export function runBook(book: Book, { jobs, modes, jobsBefore }: Sequence, starts?: Float64Array): Timeline {
  const { problem, changeovers } = book;
  const [duration, start, end, changeover] = Array.from({ length: 4 }, () => new Float64Array(modes.length));
  const changeoverCost = new Sum();
  let clock = new Sum();
  let times = problem.time;
  let family = changeovers.initial;
  let stop: Stop | null = null;
  let stopDuration = 0;
  for (let at = 0; at < modes.length; at++) {
    if (at === jobsBefore && problem.maintenance) {
      const stopStart = clock.value;
      stopDuration = problem.maintenance.baseDuration + problem.maintenance.deterioration * stopStart;
      clock.add(stopDuration);
      stop = { jobsBefore, start: stopStart, end: clock.value };
      times = problem.timeAfter;
    }
    const nextFamily = changeovers.familyOfJob[jobs[at]];
    changeover[at] = changeovers.time(family, nextFamily);
    changeoverCost.add(changeovers.cost(family, nextFamily));
    family = nextFamily;
    clock.add(changeover[at]);

    const soonest = Math.max(clock.value, book.release[jobs[at]]);
    const waits = starts && at >= problem.frozenJobs.length && overrun(starts[at], soonest) > 0;
    start[at] = waits ? starts[at] : soonest;
    if (start[at] > clock.value) {
      // After a wait the clock is set and not added to, so that a job starts exactly at its release.
      clock = new Sum();
      clock.add(start[at]);
    }
    duration[at] = times[modes[at]];
    clock.add(duration[at]);
    end[at] = clock.value;
  }
  return {
    duration,
    start,
    end,
    stop,
    stopDuration,
    changeovers: { time: changeover, cost: changeoverCost.value },
  };
}

/** The frozen jobs, run as soon as they can. */
export function runFrozen(book: Book): Timeline {
  const { frozenJobs, frozenModes } = book.problem;
  return runBook(book, { jobs: frozenJobs, modes: frozenModes, jobsBefore: null });
}

/** What surrounds the jobs that are not frozen. */
export function afterFrozen(book: Book): Surroundings {
  const { problem, changeovers, promised, earlinessRate } = book;
  const last = problem.frozenJobs.length - 1;
  return {
    time: last < 0 ? 0 : runFrozen(book).end[last],
    family: last < 0 ? changeovers.initial : changeovers.familyOfJob[problem.frozenJobs[last]],
    afterStop: false,
    earlinessBefore: problem.frozenJobs.reduce(
      (sum, job) => sum + (promised[job] ? 0 : earlinessRate[job]),
      0,
    ),
    tardinessAfter: 0,
    exitRate: problem.rates.makespan,
  };
}

/** The best start of each job before which the machine waits, and 0 for the others. */
export function bestStarts(book: Book, sequence: Sequence, window?: DueWindow | null): Float64Array {
  const { time, timeAfter, frozenJobs } = book.problem;
  const steps = stepsOf(sequence);
  const timer = new Timer(book, window);
  timer.time(steps, frozenJobs.length, steps.length, afterFrozen(book));

  const starts = new Float64Array(book.size);
  let [position, waited, times] = [frozenJobs.length, 0, time];
  for (let at = frozenJobs.length; at < steps.length; at++) {
    if (steps[at] === STOP) times = timeAfter;
    else starts[position++] = timer.waiting[at] > waited ? timer.end[at] - times[steps[at]] : 0;
    waited = timer.waiting[at];
  }
  return starts;
}
