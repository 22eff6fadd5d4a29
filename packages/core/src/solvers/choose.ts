import { fail } from "../model/errors.js";
import type { Method } from "../model/options.js";
import type { PackedProblem } from "../model/packed.js";
import type { Certificate } from "../model/solution.js";
import { orderBookSolver } from "./order-book/solver.js";
import { positionalSolver } from "./positional/solver.js";
import type { Solver } from "./solver.js";

/** @throws DuewindowError `INVALID_INPUT` where the method does not take the problem. */
export function solverFor(problem: PackedProblem, method: Method = "auto"): Solver {
  if (method === "search") return orderBookSolver;
  if (positionalSolver.takes(problem)) return positionalSolver;
  if (method === "auto") return orderBookSolver;
  const fields = problem.fields.filter((field) => !positionalSolver.takes({ ...problem, fields: [field] }));
  const message = `${method} cannot solve an order book, and this problem uses ${fields.join(", ")}; use auto or search`;
  return fail("INVALID_INPUT", "method", message, "options");
}

/** The solver that can check a certificate. Price curves bound any problem, and price lists only the paper's. */
export function checkerFor(problem: PackedProblem, certificate: Certificate): Solver {
  return solverFor(problem, certificate.curves ? "search" : "auto");
}
