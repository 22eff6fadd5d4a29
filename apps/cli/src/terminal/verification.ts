import type { Verification } from "@duewindow/core";
import { describeIssue } from "./messages.js";
import { type Display, printable } from "./style.js";

/** The verdict, and every fault where its sentence could hold only the first. */
export function verificationLines({ message, issues }: Verification, { paint }: Display): string[] {
  const faults = issues.length > 1 ? issues.map((issue) => `  ${describeIssue(issue)}`) : [];
  return [paint("bold", printable(message)), ...faults];
}
