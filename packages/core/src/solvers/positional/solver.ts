import type { FieldName } from "../../model/packed.js";
import type { Solver } from "../solver.js";
import { certificateIssues, certifiedBound } from "./check-certificate.js";
import { Optimizer } from "./optimize.js";

/** The optional fields that this solver understands. A field added to the model stays out until it is listed here. */
const UNDERSTOOD_FIELDS: readonly FieldName[] = ["phase"];

/** The exact solver of the paper's problem, in which a job's cost depends on its position and mode alone. */
export const positionalSolver: Solver = {
  takes: ({ fields }) => fields.every((field) => UNDERSTOOD_FIELDS.includes(field)),
  prepare: (problem, { method }, clock) => new Optimizer(problem, method, clock),
  certificateIssues,
  certifiedBound,
};
