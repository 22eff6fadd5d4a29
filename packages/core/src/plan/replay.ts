// The replay: from a sequence to its timeline, from that to its quotes, and from both to the cost. The paper's problem
// never waits and has one set of rates, so it takes a shorter way than an order book, which matters at a million jobs.
import { type Book, bookOf } from "../model/book.js";
import { problemNotes, withNotes } from "../model/notes.js";
import type { PackedProblem, Sequence } from "../model/packed.js";
import { modeId } from "../model/parse.js";
import type { Cost, DueWindow, Evaluation, ScheduleRow } from "../model/solution.js";
import { Sum } from "../numeric/sum.js";
import { quoteBook } from "./book-quotes.js";
import { bestStarts, runBook } from "./book-timeline.js";
import { addRowDates, windowAndStop } from "./dates.js";
import { type OwnWindows, type Quotes, quoteIndividually, quoteTogether } from "./quotes.js";
import { runSequence, type Timeline } from "./timeline.js";

/** A sequence, run and priced from the problem's definition. Every figure that a user sees comes from here. */
export interface Replay {
  readonly sequence: Sequence;
  readonly timeline: Timeline;
  readonly quotes: Quotes;
  readonly cost: Cost;
}

/** What a plan or a solution states besides its sequence. Whatever it leaves out is chosen at its best. */
export interface Stated {
  readonly window?: DueWindow | null;
  /** With individual windows, the window in each position. */
  readonly ownWindows?: OwnWindows;
  /** In an order book, the start in each position. One that is too soon is moved to the soonest that is possible. */
  readonly starts?: Float64Array;
}

type WindowCosts = Pick<Cost, "earliness" | "tardiness" | "windowStart">;

function windowCostsOfBook(book: Book, jobs: Int32Array, quotes: Quotes): WindowCosts {
  // Adding zero turns -0 into 0.
  const sumOver = (values: Float64Array, rateOf: (job: number) => number): number =>
    Sum.of(values.map((value, at) => value * rateOf(jobs[at]) + 0));
  return {
    earliness: sumOver(quotes.earliness, (job) => book.earlinessRate[job]),
    tardiness: sumOver(quotes.tardiness, (job) => book.tardinessRate[job]),
    windowStart: sumOver(quotes.dueStart, (job) => (book.promised[job] ? 0 : book.problem.rates.windowStart)),
  };
}

function costOf(problem: PackedProblem, { jobs, modes }: Sequence, timeline: Timeline, quotes: Quotes): Cost {
  const { rates, maintenance } = problem;
  const processing = new Sum();
  for (let at = 0; at < modes.length; at++) processing.add(problem.cost[modes[at]]);
  const windowCosts = problem.isOrderBook
    ? windowCostsOfBook(bookOf(problem), jobs, quotes)
    : {
        earliness: rates.earliness * Sum.of(quotes.earliness),
        tardiness: rates.tardiness * Sum.of(quotes.tardiness),
        windowStart: rates.windowStart * Sum.of(quotes.dueStart),
      };
  const parts = {
    ...windowCosts,
    windowSize: (rates.windowSize ?? 0) * quotes.width,
    processing: processing.value,
    maintenance: timeline.stop && maintenance ? maintenance.cost : 0,
    flowTime: rates.flowTime * Sum.of(timeline.end),
    makespan: rates.makespan * timeline.end[modes.length - 1],
    ...(problem.changeovers && { changeover: timeline.changeovers?.cost ?? 0 }),
  };
  return { total: Object.values(parts).reduce((sum, part) => sum + part), ...parts };
}

function run(
  problem: PackedProblem,
  sequence: Sequence,
  stated: Stated,
): Pick<Replay, "timeline" | "quotes"> {
  if (problem.isOrderBook) {
    const book = bookOf(problem);
    const timeline = runBook(book, sequence, stated.starts ?? bestStarts(book, sequence, stated.window));
    return { timeline, quotes: quoteBook(book, sequence.jobs, timeline, stated) };
  }
  const timeline = runSequence(problem, sequence);
  const quotes =
    problem.window === "individual"
      ? quoteIndividually(problem, timeline, stated.ownWindows)
      : quoteTogether(problem, timeline, stated.window);
  return { timeline, quotes };
}

/** Replays a sequence with the times and windows that are stated, and otherwise the best ones for it. */
export function replay(problem: PackedProblem, sequence: Sequence, stated: Stated = {}): Replay {
  const { timeline, quotes } = run(problem, sequence, stated);
  return { sequence, timeline, quotes, cost: costOf(problem, sequence, timeline, quotes) };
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

/** A replay as a user sees it: rows with names, and with dates where there is a calendar. */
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
  if (problem.changeovers)
    timeline.changeovers?.time.forEach((time, at) => {
      schedule[at].changeover = time;
    });
  addRowDates(problem, sequence.jobs, schedule);
  const evaluation: Evaluation = { cost, ...windowAndStop(problem, quotes.window, timeline.stop), schedule };
  return withNotes(evaluation, problemNotes(problem));
}
