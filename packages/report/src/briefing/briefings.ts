import type { PlanView } from "../view/plan-view.js";
import type { Briefing } from "./briefing.js";
import { promiseBriefing } from "./promises.js";
import { quoteBriefing } from "./quotes.js";

/** What a planner must act on, in the order in which it is shown. Only an order book has promises to keep. */
export function briefingsOf(view: PlanView): Briefing[] {
  return [promiseBriefing(view), quoteBriefing(view)].filter((briefing) => briefing !== undefined);
}
