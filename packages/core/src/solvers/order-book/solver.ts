import { bookOf } from "../../model/book.js";
import { stopRange } from "../../model/stop-range.js";
import { cheapestMode, fitToStop } from "../../plan/initial.js";
import type { Solver } from "../solver.js";

/** The solver of order books. It dispatches by due date, and claims no bound. */
export const orderBookSolver: Solver = {
  takes: () => true,
  prepare: (problem) => ({
    method: "search",
    search: ({ jobsBefore }) => {
      const { dueEnd } = bookOf(problem);
      const { frozenJobs, frozenModes } = problem;
      const free = problem.jobs.map((_, job) => job).filter((job) => !frozenJobs.includes(job));
      const jobs = Int32Array.from([
        ...frozenJobs,
        ...free.sort((one, other) => dueEnd[one] - dueEnd[other] || 0),
      ]);
      const modes = jobs.map((job, at) => frozenModes[at] ?? cheapestMode(problem, job));
      const sequence = fitToStop(
        problem,
        { jobs, modes, jobsBefore: jobsBefore ?? null },
        stopRange(problem),
      );
      return { sequence, lowerBound: 0, certificate: () => ({ prices: [], curves: [] }) };
    },
  }),
  certificateIssues: () => [],
  certifiedBound: () => 0,
};
