export { AssignmentError, type AssignmentErrorCode } from "./error.js";
export { solveAssignment } from "./solve.js";
export type { Assignment, AssignmentOptions, CostMatrix, FlatMatrix } from "./types.js";
