import { generateProblem, type Problem, parseProblem, solve } from "@duewindow/core";
import { munkres } from "munkres";
import { printHeader, printRow, times, whole } from "../tables.js";
import { checkSameCost, timed } from "./measure.js";

/** The paper's method for a common window, with corrected weights: an assignment for each stop position. */
function solveByThePaper({ jobs, rates, maintenance }: Problem): number {
  const size = jobs.length;
  const { earliness, tardiness, windowStart, windowSize = 0 } = rates;
  const { baseDuration = 0, deterioration = 0 } = maintenance ?? {};
  const weights = jobs.map((_, place) =>
    Math.min(size * windowStart + earliness * place, size * windowSize, tardiness * (size - place)),
  );
  let best = Number.POSITIVE_INFINITY;
  for (let jobsBefore = 0; jobsBefore <= size; jobsBefore++) {
    const stopWeight = weights[jobsBefore] ?? 0;
    const matrix = jobs.map(({ modes }) =>
      Float64Array.from(weights, (weight, place) => {
        let least = Number.POSITIVE_INFINITY;
        for (const { time, timeAfter, cost } of modes) {
          const timeCost =
            place < jobsBefore ? (weight + deterioration * stopWeight) * time : weight * timeAfter;
          least = Math.min(least, timeCost + cost);
        }
        return least;
      }),
    );
    const cost = munkres(matrix).reduce((sum, [job, place]) => sum + matrix[job][place], 0);
    best = Math.min(best, cost + baseDuration * stopWeight);
  }
  return best;
}

export function benchPaper(): void {
  const headings = ["`interior` jobs", "paper's method on munkres, ms", "duewindow, ms", "ratio"];
  printHeader("In process, against the paper's method", headings);
  for (const jobs of [100, 200, 400]) {
    const problem = parseProblem(generateProblem({ family: "interior", jobs }));
    const paper = timed(jobs < 400 ? 3 : 1, () => solveByThePaper(problem));
    const ours = timed(21, () => solve(problem));
    checkSameCost("the paper's method", paper.result, ours.result.cost.total);
    printRow([
      jobs,
      whole(paper.milliseconds),
      ours.milliseconds.toFixed(1),
      times(paper.milliseconds / ours.milliseconds),
    ]);
  }
}
