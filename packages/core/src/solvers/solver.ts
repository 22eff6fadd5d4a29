import type { Issue } from "../model/errors.js";
import type { Progress, SolveOptions } from "../model/options.js";
import type { PackedProblem, Sequence } from "../model/packed.js";
import type { Certificate, Solution } from "../model/solution.js";
import type { InitialPlan } from "../plan/initial.js";
import type { Clock } from "./clock.js";

/** What a solver decides, and what it can prove. It holds no figure for a user: those come from the replay. */
export interface Decision {
  readonly sequence: Sequence;
  /** The cost by the solver's own arithmetic, where it has one. The replay must agree with it. */
  readonly expectedCost?: number;
  readonly lowerBound: number;
  /** Builds the certificate, which can be large. */
  certificate(): Certificate;
}

/** What one search is asked for. */
export interface SearchRequest {
  /** Allow only this number of jobs before the stop, or with null only plans without a stop. */
  readonly jobsBefore?: number | null;
  /** A plan to start from. */
  readonly initial?: InitialPlan;
  /** The share of the call's effort to spend; all of it by default. */
  readonly effortShare?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Called when the best plan improves. The function builds it, then or later. */
  readonly onDecision?: (best: () => Decision) => void;
}

/** A solver at work on one problem. Repeated searches share what it has prepared. */
export interface PreparedSolver {
  readonly method: Solution["stats"]["method"];
  /** The best plan, or the best there is when the clock runs out. */
  search(request: SearchRequest): Decision;
}

/** What the rest of the core knows of a solver. */
export interface Solver {
  /** Whether it understands every field that the problem uses. */
  takes(problem: PackedProblem): boolean;
  /** @throws DuewindowError `INFEASIBLE` where the constraints conflict, or `TOO_LARGE`. */
  prepare(problem: PackedProblem, options: SolveOptions, clock: Clock): PreparedSolver;
  /** The faults in the form of a certificate. */
  certificateIssues(problem: PackedProblem, certificate: Certificate): Issue[];
  /** The bound that a well-formed certificate gives, with no solving. The work may end once it reaches `target`. */
  certifiedBound(problem: PackedProblem, certificate: Certificate, target: number): number;
}
