import type { PlanChanges, PromiseCost } from "@duewindow/core";
import type { PlanView } from "../view/plan-view.js";
import type { Briefing } from "./briefing.js";
import { changeBriefing } from "./changes.js";
import { promiseBriefing } from "./promises.js";
import { quoteBriefing } from "./quotes.js";

/** Further analyses of a solution, to be shown with it. */
export interface Analyses {
  /** From `promiseCosts(problem, solution)`. Each missed promise then shows what keeping it would cost. */
  readonly promiseCosts?: readonly PromiseCost[];
  /** From `planChanges(problem, earlier, solution)`. */
  readonly changes?: PlanChanges;
}

/** What a planner must act on, in the order in which it is shown: missed promises, quotes and changes. */
export function briefingsOf(view: PlanView, { promiseCosts, changes }: Analyses = {}): Briefing[] {
  const briefings = [
    promiseBriefing(view, promiseCosts),
    quoteBriefing(view),
    changes && changeBriefing(changes, view),
  ];
  return briefings.filter((briefing) => briefing !== undefined);
}
