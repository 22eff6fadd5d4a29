export { compare } from "./analysis/compare.js";
export { planChanges } from "./analysis/plan-changes.js";
export { maintenanceProfile, type ProfileOptions, type ProfilePoint } from "./analysis/profile.js";
export { type PromiseCost, type PromiseCostOptions, promiseCosts } from "./analysis/promise-costs.js";
export { countSweepRows, type SweepOptions, sweep } from "./analysis/sweep.js";
export { verify } from "./analysis/verify.js";
export { hoursPerDayOf, openCalendar } from "./calendar/open.js";
export { type Calendar, type CalendarInput, TIME_UNITS, type TimeUnit } from "./calendar/schema.js";
export type { WorkingCalendar } from "./calendar/working-calendar.js";
export type { Changeovers } from "./model/changeovers.js";
export type { PlanChanges } from "./model/changes.js";
export { isOrderBook } from "./model/check-jobs.js";
export { DuewindowError, type ErrorCode, type InputName, type Issue, issueSchema } from "./model/errors.js";
export {
  FAMILIES,
  type Family,
  type GenerateOptions,
  type GenerateOrderBookOptions,
  generateProblem,
} from "./model/generate.js";
export { ORDER_BOOK_FAMILIES, type OrderBookFamily } from "./model/generate-order-book.js";
export { JOB_FIELDS, type JobColumn, type JobField, type JobFieldName } from "./model/job-fields.js";
export { parseJson } from "./model/json.js";
export { LIMITS } from "./model/limits.js";
export {
  METHODS,
  type Method,
  type Progress,
  type SolveOptions,
  solveOptionsSchema,
} from "./model/options.js";
export { parseProblem } from "./model/parse.js";
export {
  type Job,
  type Mode,
  type OrderBookInput,
  type Problem,
  type ProblemInput,
  problemJsonSchema,
  problemSchema,
  WINDOW_KINDS,
  type WindowKind,
} from "./model/problem.js";
export {
  type Comparison,
  comparisonSchema,
  type MaintenanceProfile,
  profileSchema,
  type Sweep,
  type SweepRow,
  sweepSchema,
  type Vary,
  type Verification,
  varySchema,
  verificationSchema,
} from "./model/results.js";
export {
  applySettings,
  findSetting,
  SETTINGS,
  type SettingInfo,
  type SettingName,
  type Settings,
  settingsOf,
} from "./model/settings.js";
export {
  COST_PARTS,
  type Cost,
  type CostPart,
  costPartsOf,
  type DueWindow,
  type Evaluation,
  evaluationSchema,
  type Plan,
  planSchema,
  type ScheduleRow,
  type Solution,
  type Stop,
  solutionSchema,
} from "./model/solution.js";
export { nearestName } from "./model/spelling.js";
export { templateOrderBook, templateProblem } from "./model/template.js";
export { evaluate } from "./plan/evaluate.js";
export { solve } from "./solve.js";
