import type { Issue } from "@duewindow/core";
import { printable, type Style, screenOf } from "./style.js";

const STYLES: Readonly<Record<string, Style>> = { warning: "yellow", note: "dim" };

export const describeIssue = ({ path, message }: Issue): string =>
  printable(path ? `${path}: ${message}` : message);

/** One line on standard error. */
export function tell(label: string, issue: Issue): void {
  const { stderr } = process;
  // Where nobody reads the messages any more, the exit code still tells.
  if (stderr.listenerCount("error") === 0) stderr.on("error", () => {});
  stderr.write(`${screenOf(stderr).paint(STYLES[label] ?? "red", `${label}:`)} ${describeIssue(issue)}\n`);
}
