import { type ProblemInput, type Solution, solve, verify } from "@duewindow/core";
import { median } from "../tables.js";

/** The median milliseconds of several calls, and the last one's result. */
export function timed<Result>(runs: number, call: () => Result): { milliseconds: number; result: Result } {
  const results = Array.from({ length: runs }, () => {
    const began = performance.now();
    return { result: call(), milliseconds: performance.now() - began };
  });
  return { milliseconds: median(results.map((run) => run.milliseconds)), result: results[runs - 1].result };
}

/** Throws unless a certificate proves the solution optimal. One without gets it from a second solve. */
export function checkOptimal(problem: ProblemInput, solution: Solution): void {
  const certificate = solution.certificate ?? solve(problem, { certificate: true }).certificate;
  const { optimal, message } = verify(problem, { ...solution, certificate });
  if (!optimal || solution.status !== "optimal") throw new Error(`a ${solution.status} answer: ${message}`);
}

export function checkSameCost(peer: string, theirs: number, ours: number, tolerance = 1e-9): void {
  if (!(Math.abs(theirs - ours) <= tolerance * ours))
    throw new Error(`${peer} found ${theirs}, duewindow ${ours}`);
}
