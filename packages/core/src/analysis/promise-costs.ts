import { type Book, bookOf, overrun } from "../model/book.js";
import { LIMITS } from "../model/limits.js";
import { callOptionsSchema, checkOptions, type SolveOptions } from "../model/options.js";
import { type PackedProblem, packProblem, type Sequence } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import { OPTIMALITY_TOLERANCE, type Plan } from "../model/solution.js";
import { type StopRange, stopRange } from "../model/stop-range.js";
import { Sum } from "../numeric/sum.js";
import { runBook } from "../plan/book-timeline.js";
import { replayPlan } from "../plan/evaluate.js";
import { fitToStop } from "../plan/initial.js";
import { type Replay, replay } from "../plan/replay.js";
import { solverFor } from "../solvers/choose.js";
import { Clock } from "../solvers/clock.js";
import { earliestEnds } from "./earliest-end.js";

// A promise is made binding by raising its job's tardiness rate far above all others. A plan that keeps the promise
// costs the same under either rate, so a lower bound on the changed problem also bounds every such plan of the real
// one. The job is first moved forward in the given plan, and for the dearest promises the solver then starts from
// there. All work is counted in steps, so the answers do not depend on the machine.

/** The share of a solve's effort that all searches get together. It keeps the wait for both within the stated times. */
const EFFORT_SHARE = 0.15;

/** More searches than this would each get too little effort to improve on moving the job. */
const MOST_SEARCHES = 10;

/** In a larger book, a search spends its share before it has looked at each job once. */
const MOST_JOBS_TO_SEARCH = 500;

/** The promises that are priced, times the size of the book. At 20,000 jobs that is ten promises, in about a second. */
const MOVE_WORK = 200_000;

/** Setting up this many changeovers takes as long as replaying one job does, for one promise. */
const CHANGEOVERS_PER_JOB = 100;

/** A binding promise that is missed by the mean job's time costs this many times the whole plan. */
const BINDING_FACTOR = 1_000;

/** A plan that keeps the promise was found. */
interface Possible {
  outcome: "possible";
  /** What that plan costs more, in total. It can be negative only where the given plan is not the best. */
  extraCost: number;
  /** What the rest of the plan pays: `extraCost`, and the `lateCost` that is saved. */
  costToRest: number;
  /** No plan keeps the promise for less. Otherwise both figures are the least that were found. */
  proved: boolean;
  /** The promised jobs that are on time now, and late in that plan. */
  newlyLate: string[];
}

/** No plan keeps the promise, whatever it may cost. */
interface Impossible {
  outcome: "impossible";
  /** The job ends no sooner in any plan. */
  earliestEnd: number;
  /** The same as a date, with a calendar. */
  earliestEndsAt?: string;
}

/** `not-found`: no plan was found that keeps the promise, though one may exist. `not-tried`: the effort or the time ran out. */
interface Unknown {
  outcome: "not-found" | "not-tried";
}

/** A promise that a plan misses, what missing it costs, and what keeping it would take. */
export type PromiseCost = { job: string; tardiness: number; lateCost: number } & (
  | Possible
  | Impossible
  | Unknown
);

/** The options of `promiseCosts`. The effort and the time limit are for the whole call. */
export type PromiseCostOptions = Pick<
  SolveOptions,
  "effort" | "seed" | "timeLimit" | "shouldStop" | "onProgress"
>;

const optionsSchema = callOptionsSchema.pick({
  effort: true,
  seed: true,
  timeLimit: true,
  shouldStop: true,
  onProgress: true,
});

/** The plan that is asked about. */
interface Subject {
  readonly book: Book;
  readonly range: StopRange;
  readonly plan: Replay;
  /** When each of its positions would end if no job waited by choice. */
  readonly soonestEnds: Float64Array;
}

function withBindingPromise({ book, plan }: Subject, job: number): PackedProblem {
  const { problem } = book;
  const meanTime = Sum.of(plan.timeline.duration) / book.size || 1;
  const rate = BINDING_FACTOR * Math.max(plan.cost.total / meanTime, book.tardinessRate[job], 1);
  const given = problem.jobs[job];
  const rates = { ...given.rates, tardiness: Math.min(LIMITS.value, Math.ceil(rate)) };
  return { ...problem, jobs: problem.jobs.with(job, { ...given, rates }) };
}

/** The plan with the job of one position moved to an earlier one, and given a mode. */
function moved({ book, range, plan }: Subject, from: number, to: number, mode: number): Sequence {
  const { jobs, modes, jobsBefore } = plan.sequence;
  const crossesStop = jobsBefore !== null && to < jobsBefore && from >= jobsBefore;
  const wanted = {
    jobs: jobs
      .slice()
      .copyWithin(to + 1, to, from)
      .fill(jobs[from], to, to + 1),
    modes: modes
      .slice()
      .copyWithin(to + 1, to, from)
      .fill(mode, to, to + 1),
    jobsBefore: crossesStop ? jobsBefore + 1 : jobsBefore,
  };
  return fitToStop(book.problem, wanted, range);
}

/** For the job's own mode and its fastest: the plan with the job moved just far enough forward, or else to the front. */
function movesFor(subject: Subject, from: number): Sequence[] {
  const { book, plan, soonestEnds } = subject;
  const { firstMode, time, timeAfter, frozenJobs } = book.problem;
  const { jobs, modes, jobsBefore } = plan.sequence;
  const { familyOfJob } = book.changeovers;
  const job = jobs[from];
  let fastest = modes[from];
  for (let mode = firstMode[job]; mode < firstMode[job + 1]; mode++)
    if (time[mode] < time[fastest]) fastest = mode;

  const endIn = (position: number, mode: number): number => {
    const before = soonestEnds[position - 1];
    const free = position === jobsBefore ? book.stopBase + book.stopGrowth * before : before;
    const setup = book.changeovers.time(familyOfJob[jobs[position - 1]], familyOfJob[job]);
    const times = jobsBefore !== null && position >= jobsBefore ? timeAfter : time;
    return Math.max(free + setup, book.release[job]) + times[mode];
  };
  return [...new Set([modes[from], fastest])].map((mode) => {
    let to = from;
    while (to > frozenJobs.length && overrun(endIn(to, mode), book.dueEnd[job]) > 0) to--;
    return moved(subject, from, to, mode);
  });
}

function lateJobs(book: Book, { sequence, quotes }: Replay): number[] {
  return [...sequence.jobs].filter((job, at) => book.promised[job] && quotes.tardiness[at] > 0);
}

/** Looks for the cheapest plan that keeps the promise in a position. `search` may improve on the best move. */
function priceKeeping(
  subject: Subject,
  position: number,
  search:
    | ((problem: PackedProblem, from: Sequence) => { sequence: Sequence; lowerBound: number })
    | undefined,
): Possible | Unknown {
  const { book, plan } = subject;
  const job = plan.sequence.jobs[position];
  const binding = withBindingPromise(subject, job);
  const byCost = (one: Replay, other: Replay): number => one.cost.total - other.cost.total;
  const tried = movesFor(subject, position)
    .map((sequence) => replay(binding, sequence))
    .sort(byCost);
  const searched = search?.(binding, tried[0].sequence);
  if (searched) tried.push(replay(binding, searched.sequence));
  const kept = tried.sort(byCost).find((found) => !lateJobs(book, found).includes(job));
  if (!kept) return { outcome: "not-found" };

  const lateNow = new Set(lateJobs(book, plan));
  const extraCost = kept.cost.total - plan.cost.total;
  return {
    outcome: "possible",
    extraCost,
    costToRest: extraCost + book.tardinessRate[job] * plan.quotes.tardiness[position],
    proved: (searched?.lowerBound ?? 0) >= kept.cost.total * (1 - OPTIMALITY_TOLERANCE),
    newlyLate: lateJobs(book, kept)
      .filter((late) => !lateNow.has(late))
      .map((late) => book.problem.jobs[late].id),
  };
}

/** How many of the promises that might be kept are priced at all, and how many of those by a search. */
function allowance(
  { size, changeovers, problem }: Book,
  effort: number,
): { priced: number; searched: number } {
  const table =
    Math.min(changeovers.families ** 2, LIMITS.changeoverPairs) + (problem.changeovers?.pairs?.length ?? 0);
  const priced = Math.ceil((effort * MOVE_WORK) / (size + table / CHANGEOVERS_PER_JOB));
  return { priced, searched: size > MOST_JOBS_TO_SEARCH ? 0 : Math.ceil(MOST_SEARCHES * Math.sqrt(effort)) };
}

/**
 * For each promise that a plan misses, dearest first: what it would cost to keep that one promise, or that it cannot
 * be kept. It takes about a seventh of the effort of a solve, and the promises beyond that are `not-tried`. The same
 * input gives the same answers, unless a time limit ends the work.
 *
 * @param plan Usually the solution of the problem. It is priced as `evaluate` prices it.
 * @throws DuewindowError as `evaluate` does.
 * @example
 * for (const late of promiseCosts(problem, solve(problem))) {
 *   if (late.outcome === "possible") console.log(late.job, late.costToRest, late.newlyLate);
 * }
 */
export function promiseCosts(
  problem: OrderBookInput,
  plan: Plan,
  options: PromiseCostOptions = {},
): PromiseCost[] {
  checkOptions(optionsSchema, options);
  const clock = new Clock(options);
  const packed = packProblem(problem);
  const replayed = replayPlan(packed, plan);
  const [book, range] = [bookOf(packed), stopRange(packed)];
  const subject = { book, range, plan: replayed, soonestEnds: runBook(book, replayed.sequence).end };
  const earliest = earliestEnds(book, range);
  const late = Array.from(replayed.sequence.jobs, (job, position) => {
    const tardiness = book.promised[job] ? replayed.quotes.tardiness[position] : 0;
    const isHopeless = overrun(earliest[job], book.dueEnd[job]) > 0;
    return { job, position, tardiness, lateCost: tardiness * book.tardinessRate[job], isHopeless };
  })
    .filter(({ tardiness }) => tardiness > 0)
    .sort((one, other) => other.lateCost - one.lateCost);

  const { priced, searched } = allowance(book, options.effort ?? 1);
  const total = Math.min(priced, late.filter(({ isHopeless }) => !isHopeless).length);
  const effortShare = EFFORT_SHARE / Math.min(searched, total);
  let done = 0;
  const onProgress = (): void => options.onProgress?.({ done, total });
  const search: Parameters<typeof priceKeeping>[2] = (binding, sequence) =>
    solverFor(binding)
      .prepare(binding, options, clock)
      .search({ initial: { sequence, isNew: new Uint8Array(book.size) }, effortShare, onProgress });

  return late.map(({ job, position, tardiness, lateCost, isHopeless }): PromiseCost => {
    const missed = { job: packed.jobs[job].id, tardiness, lateCost };
    if (isHopeless) {
      const date = packed.translator && { earliestEndsAt: packed.translator.dateOf(earliest[job], "end") };
      return { ...missed, outcome: "impossible", earliestEnd: earliest[job], ...date };
    }
    if (done === total || clock.remaining === 0) return { ...missed, outcome: "not-tried" };
    const found = priceKeeping(subject, position, done < searched ? search : undefined);
    done++;
    onProgress();
    return { ...missed, ...found };
  });
}
