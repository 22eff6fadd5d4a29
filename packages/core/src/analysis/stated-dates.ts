import { SECOND } from "../calendar/date-text.js";
import { HORIZON_TEXT } from "../calendar/working-calendar.js";
import { DuewindowError, type Issue, isFull } from "../model/errors.js";
import { quote } from "../model/issues.js";
import type { PackedProblem } from "../model/packed.js";
import type { Evaluation, Solution } from "../model/solution.js";
import { type Replay, toEvaluation } from "../plan/replay.js";

export const ROW_DATES = ["startsAt", "endsAt", "dueStartsAt", "dueEndsAt"] as const;

type Dated = Partial<Record<(typeof ROW_DATES)[number], string>>;

const hasDate = (part: Dated | null): boolean =>
  part !== null && (part.startsAt ?? part.endsAt ?? part.dueStartsAt ?? part.dueEndsAt) !== undefined;

export const statesDates = ({ window, maintenance, schedule }: Solution): boolean =>
  hasDate(window) || hasDate(maintenance) || schedule.some(hasDate);

/** Adds an issue for each stated date that is not the calendar's, in any offset and to within its last second. */
export function checkStatedDates(
  problem: PackedProblem,
  solution: Solution,
  replayed: Replay,
  issues: Issue[],
): void {
  const { translator: calendar } = problem;
  if (!calendar || !statesDates(solution)) return;
  let dated: Evaluation;
  try {
    dated = toEvaluation(problem, replayed);
  } catch (error) {
    if (!(error instanceof DuewindowError) || error.code !== "TOO_LARGE") throw error;
    issues.push({ path: "schedule", message: `has times past ${HORIZON_TEXT}` });
    return;
  }

  const faultOf = (stated: string, actual: string | undefined): string | undefined => {
    if (actual === undefined) return `is stated as ${quote(stated)}, but this figure is no date`;
    const instant = calendar.tryRead(stated, "start");
    if (typeof instant !== "number") return instant.message;
    const agrees = Math.abs(instant - Date.parse(actual)) <= SECOND;
    return agrees ? undefined : `is stated as ${stated}, but the calendar gives ${actual}`;
  };
  const check = (path: () => string, stated: Dated | null, actual: Dated | null): void => {
    for (const key of ROW_DATES) {
      const date = stated?.[key];
      const message = typeof date === "string" && date !== actual?.[key] && faultOf(date, actual?.[key]);
      if (message) issues.push({ path: `${path()}.${key}`, message });
    }
  };
  check(() => "window", solution.window, dated.window);
  check(() => "maintenance", solution.maintenance, dated.maintenance);
  for (let at = 0; at < dated.schedule.length && !isFull(issues); at++) {
    check(() => `schedule[${at}]`, solution.schedule[at], dated.schedule[at]);
  }
}
