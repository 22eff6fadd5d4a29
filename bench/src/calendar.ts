import { type CalendarInput, generateProblem } from "@duewindow/core";
import { timeCommand } from "./scheduler/processes.js";
import { printHeader, printRow, times, whole } from "./tables.js";

const START = { start: "2027-03-04T08:00", timeZone: "Europe/Berlin" };

/** In minutes, 100,000 generated jobs take some decades of shifts, and so meet many breaks and clock changes. */
const CALENDARS: Record<string, CalendarInput> = {
  "seconds, round the clock": { ...START, unit: "second" },
  "minutes, two shifts a day": { ...START, unit: "minute", shifts: "Mon-Fri 06:00-12:00, 12:30-22:00" },
};

/** What a calendar adds to the whole command. `typical` solves quickly, so there its share is large. */
export function benchCalendar(): void {
  printHeader("The whole command with a calendar, 100,000 jobs", [
    "family",
    "window",
    "calendar",
    "without, ms",
    "with, ms",
    "ratio",
    "peak MB",
  ]);
  for (const [family, window] of [
    ["typical", "common"],
    ["typical", "slack"],
    ["interior", "common"],
  ] as const) {
    const problem = generateProblem({ family, window, jobs: 100_000 });
    const without = timeCommand(problem, 5).command;
    for (const [name, calendar] of Object.entries(CALENDARS)) {
      const { command, peakMemory } = timeCommand({ ...problem, calendar }, 5);
      printRow([
        family,
        window,
        name,
        whole(without),
        whole(command),
        times(command / without),
        whole(peakMemory),
      ]);
    }
  }
}
