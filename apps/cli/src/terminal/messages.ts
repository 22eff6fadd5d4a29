import type { Issue } from "@duewindow/core";
import { printable, type Style, screenOf } from "./style.js";

const STYLES: Readonly<Record<string, Style>> = { warning: "yellow", note: "dim" };

export const describeIssue = ({ path, message }: Issue): string =>
  printable(path ? `${path}: ${message}` : message);

/** Keeps a closed pipe from ending the program with a stack trace. */
export function outliveReader(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount("error") === 0 ? stream.on("error", () => {}) : stream;
}

/** One line on standard error. */
export function tell(label: string, issue: Issue): void {
  const stderr = outliveReader(process.stderr);
  stderr.write(`${screenOf(stderr).paint(STYLES[label] ?? "red", `${label}:`)} ${describeIssue(issue)}\n`);
}
