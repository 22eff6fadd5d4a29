import { fail } from "../../model/errors.js";
import { grouped } from "../../model/issues.js";
import { LIMITS } from "../../model/limits.js";
import { stopRange } from "../../model/stop-range.js";
import type { Solver } from "../solver.js";
import { certificateIssues, certifiedBound } from "./check-certificate.js";
import { OrderBookSearch } from "./optimize.js";

/** The solver of order books. It takes the paper's problems too, but may leave large ones unproved. */
export const orderBookSolver: Solver = {
  takes: () => true,
  prepare(problem, options, clock) {
    const size = problem.jobs.length;
    if (size > LIMITS.orderBookJobs) {
      const limit = grouped(LIMITS.orderBookJobs);
      fail(
        "TOO_LARGE",
        "jobs",
        `the search method takes at most ${limit} jobs, not ${grouped(size)}; use auto or flow`,
      );
    }
    stopRange(problem);
    return {
      method: "search",
      search: (request) => new OrderBookSearch(problem, options, clock, request).run(),
    };
  },
  certificateIssues,
  certifiedBound,
};
