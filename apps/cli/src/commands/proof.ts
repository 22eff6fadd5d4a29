import { tell } from "../terminal/messages.js";

/** A CSV or a picture cannot say that its plan is unproved, so standard error always does. */
export function warnIfUnproved(results: readonly { status: string }[]): void {
  if (!results.some(({ status }) => status === "feasible")) return;
  tell("warning", { path: "", message: "the search ended before optimality was proved" });
}
