import { fail } from "../model/errors.js";
import type { PackedProblem } from "../model/packed.js";
import { positionalSolver } from "./positional/solver.js";
import type { Solver } from "./solver.js";

/** The solver for a problem. */
export function solverFor(problem: PackedProblem): Solver {
  return positionalSolver.takes(problem)
    ? positionalSolver
    : fail("INTERNAL", "", "no solver takes this problem");
}
