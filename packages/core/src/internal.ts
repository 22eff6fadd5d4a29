// What duewindow's own packages share with the core. It is no public interface, and may change in any release.
export { startNotes } from "./calendar/start-notes.js";
export { grouped, quote } from "./model/issues.js";
export { isDate, isSlack } from "./model/problem.js";
export { OPTIMALITY_TOLERANCE } from "./model/solution.js";
export { seededRandom } from "./numeric/random.js";
