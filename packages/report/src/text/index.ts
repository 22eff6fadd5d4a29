// The CLI loads this entry on every run, so it imports no package but the core and draws nothing.
export type { Briefing } from "../briefing/briefing.js";
export { type Analyses, briefingsOf } from "../briefing/briefings.js";
export { describeChanges } from "../briefing/changes.js";
export { columnsFor } from "../view/columns.js";
export type { Context } from "../view/context.js";
export { notesOf } from "../view/notes.js";
export { PlanView, type TimedJob } from "../view/plan-view.js";
export { SweepView } from "../view/sweep-view.js";
export type { Span, Times } from "../view/times.js";
export { COST_LABELS, partsIn } from "./labels.js";
export { columnFormat, formatInFull, formatNumber, formatShare, Rounding, saving } from "./numbers.js";
export { comparePromises, reasonToWait } from "./order-book.js";
export { type Cure, cureOf, describeProof, describeProofIn, visibleTolerance } from "./proof.js";
export { outcomeOf, punctualityOf } from "./punctuality.js";
export { describeDecision, describePlan } from "./sentences.js";
export { stopPlace } from "./words.js";
export { describeZeroQuotes } from "./zero-quote.js";
