// The CLI loads this entry on every run, so it imports no package and leaves Intl alone.
export type { Context } from "../view/context.js";
export { PlanView, type TimedJob } from "../view/plan-view.js";
export { COST_LABELS } from "./labels.js";
export { columnFormat, formatInFull, formatNumber, formatShare, saving } from "./numbers.js";
export { outcomeOf, punctualityOf } from "./punctuality.js";
export { describeDecision, describePlan, describeProof, stopPlace } from "./sentences.js";
