import { checkCosts, checkOptions } from "./input.js";
import { Meter } from "./meter.js";
import { refine } from "./refinement.js";
import { fromStandardForm, toStandardForm } from "./standard-form.js";
import { readStart } from "./start.js";
import { findOptimum } from "./strategy.js";
import type { Assignment, AssignmentOptions, CostMatrix } from "./types.js";

/**
 * Matches min(rows, columns) pairs at the least total cost, using each row and column at most once.
 * `Infinity` forbids a pair (`-Infinity` when maximising). The arguments are never changed.
 *
 * @param costs An array of rows, or a flat matrix. Entries are finite numbers, apart from forbidden pairs.
 * @param options Other keys are ignored. One that is plainly a misspelt option gets a `console.warn`, once.
 * @throws {AssignmentError} `INFEASIBLE`, naming the rows that compete for too few columns; or `INVALID_INPUT`,
 * naming the argument at fault.
 * @example
 * const { cost, columnOfRow } = solveAssignment([
 *   [4, 1, 3],
 *   [2, 0, Infinity],
 * ]);
 * // cost is 3; row 0 takes column columnOfRow[0]
 */
export function solveAssignment(costs: CostMatrix, options: AssignmentOptions = {}): Assignment {
  checkOptions(options);
  const { maximize = false, checkpoint } = options;
  const meter = new Meter(checkpoint);
  const form = toStandardForm(checkCosts(costs, maximize, meter), maximize, meter);
  const matching = findOptimum(form, readStart(options.start, form), meter);
  refine(form, matching, meter);
  return fromStandardForm(form, matching);
}
