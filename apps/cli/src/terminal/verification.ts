import type { Verification } from "@duewindow/core";
import { noteLines } from "./briefing.js";
import { describeIssue } from "./messages.js";
import { type Display, printable } from "./style.js";
import { paragraphs } from "./table.js";

/** The verdict, and every fault where its sentence could hold only the first. */
export function verificationLines({ message, issues, notes }: Verification, display: Display): string[] {
  const faults = issues.length > 1 ? issues.map((issue) => `  ${describeIssue(issue)}`) : [];
  return paragraphs(noteLines(notes, display), [display.paint("bold", printable(message)), ...faults]);
}
