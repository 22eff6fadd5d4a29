/** `INFEASIBLE`: forbidden pairs leave no full assignment. `INVALID_INPUT`: an argument is malformed. */
export type AssignmentErrorCode = "INFEASIBLE" | "INVALID_INPUT";

/** The error that `solveAssignment` throws. Its message names the place and the cause. */
export class AssignmentError extends Error {
  override readonly name = "AssignmentError";
  /** What kind of fault it is. */
  readonly code: AssignmentErrorCode;

  constructor(code: AssignmentErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
