// One solve of one book, timed and checked. Every order-book section goes through here, so no figure rests on a plan
// that was not replayed.

import { type Solution, type SolveOptions, solve, verify } from "@duewindow/core";
import { OPTIMALITY_TOLERANCE } from "@duewindow/core/internal";
import type { KnownBook } from "./public-data.js";

/** Costs are equal within the tolerance of `optimal`. */
export const exceeds = (cost: number, other: number): boolean =>
  cost > other * (1 + OPTIMALITY_TOLERANCE) + OPTIMALITY_TOLERANCE;

/** What one solve reached. */
export interface Trial extends Omit<KnownBook, "problem"> {
  readonly cost: number;
  readonly lowerBound: number;
  readonly isProved: boolean;
  /** The share of the cost that the bound leaves open. */
  readonly gap: number;
  /** The whole call, checking the input included. */
  readonly seconds: number;
  /** Processor time, which other work on the machine disturbs less. */
  readonly cpuSeconds: number;
}

/** Reports an answer that cannot be right. The run goes on, and ends with a failing exit code. */
export function reportWrong(name: string, message: string): void {
  console.error(`\n*** WRONG ANSWER on ${name}: ${message} ***\n`);
  process.exitCode = 1;
}

/** Holds a trial's bound against the cost of a plan that is known to exist. A false `optimal` is such a bound too. */
export function checkBound(trial: Trial, known: number | undefined, source: string): void {
  if (known === undefined || !exceeds(trial.lowerBound, known)) return;
  const claim = trial.isProved ? `"optimal" at ${trial.cost}` : `a bound of ${trial.lowerBound}`;
  reportWrong(trial.name, `${claim}, but ${source} is ${known}`);
}

/** Solves a book and has `verify` replay the plan. `afterSolve` runs between the two, outside the timing. */
export function runTrial(
  { problem, ...known }: KnownBook,
  options: SolveOptions,
  afterSolve?: (solution: Solution) => void,
): Trial {
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const solution = solve(problem, { ...options, certificate: true });
  const seconds = (performance.now() - began) / 1e3;
  const { user, system } = process.cpuUsage(cpuBefore);
  afterSolve?.(solution);

  const { valid, message } = verify(problem, solution);
  if (!valid) reportWrong(known.name, message);
  const [cost, { lowerBound }] = [solution.cost.total, solution];
  const trial = {
    ...known,
    cost,
    lowerBound,
    isProved: solution.status === "optimal",
    gap: cost > 0 ? 1 - lowerBound / cost : 0,
    seconds,
    cpuSeconds: (user + system) / 1e6,
  };
  checkBound(trial, known.listed, "the listed cost");
  checkBound(trial, known.published, "the published cost");
  return trial;
}
