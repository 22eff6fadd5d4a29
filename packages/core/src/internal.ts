// What duewindow's own packages share with the core. It is no public interface, and may change in any release.

export { SKETCH_EFFORT_SHARE } from "./analysis/profile.js";
export { DAY, HOUR, MINUTE, SECOND } from "./calendar/date-text.js";
export { startNotes } from "./calendar/start-notes.js";
export { grouped, isRecord, quote } from "./model/issues.js";
export { isDate, isSlack } from "./model/problem.js";
export { SETTING_NAMES, settingAt } from "./model/settings.js";
export { OPTIMALITY_TOLERANCE } from "./model/solution.js";
export { seededRandom } from "./numeric/random.js";
