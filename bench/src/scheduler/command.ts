import { FAMILIES, type Family, generateProblem } from "@duewindow/core";
import { printHeader, printRow, times, whole } from "../tables.js";
import { type CommandFigures, timeCommand } from "./processes.js";

export const COMMAND_HEADINGS = ["parse, ms", "command, ms", "parses", "peak MB"];

export function commandCells({ parse, command, peakMemory }: CommandFigures): string[] {
  return [whole(parse), whole(command), (command / parse).toFixed(1), whole(peakMemory)];
}

export function benchFamilies(): void {
  printHeader("The whole command, 100,000 jobs", [
    "family",
    "window",
    ...COMMAND_HEADINGS,
    "against 10,000 jobs",
  ]);
  for (const family of Object.keys(FAMILIES) as Family[]) {
    for (const window of ["common", "slack"] as const) {
      const [small, large] = [10_000, 100_000].map((jobs) =>
        timeCommand(generateProblem({ family, window, jobs }), 5),
      );
      printRow([family, window, ...commandCells(large), times(large.command / small.command)]);
    }
  }
}

export function benchMillion(): void {
  printHeader("The whole command, 1,000,000 jobs", ["family", ...COMMAND_HEADINGS]);
  printRow([
    "interior",
    ...commandCells(timeCommand(generateProblem({ family: "interior", jobs: 1_000_000 }), 3)),
  ]);
}

export function benchStartup(): void {
  printHeader("The whole command, 10 jobs", ["`node -e 0`, ms", "command, ms", "ratio"]);
  const { node, command } = timeCommand(generateProblem({ family: "interior", jobs: 10 }), 21);
  printRow([whole(node), whole(command), times(command / node)]);
}
