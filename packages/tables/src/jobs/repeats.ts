import { quote } from "@duewindow/core/internal";
import { tidied } from "../grid/cell.js";
import { keysOf } from "../read/heading.js";
import type { Assembly } from "./assemble.js";
import { isGuessedFrom } from "./layout.js";
import { hasChoiceFigures, hasModeColumn, hasStepColumn, type Names } from "./names.js";
import type { Reading } from "./reading.js";
import type { JobInput, ModeInput } from "./work.js";

/** Whether some row of a job pays more to be faster, as alternatives do. */
function hasTradeOff({ modes }: JobInput): boolean {
  const byTime = modes.toSorted((a, b) => a.time - b.time);
  return byTime.some(
    (mode, at) => at > 0 && mode.time > byTime[at - 1].time && (mode.cost ?? 0) < (byTime[at - 1].cost ?? 0),
  );
}

/** One mode that takes as long, and costs as much, as all of some steps. */
function sumOf(steps: readonly ModeInput[], id: string): ModeInput {
  const sum = (figure: (step: ModeInput) => number): number =>
    // A negative figure is left for core to report.
    steps.map(figure).find((value) => value < 0) ??
    tidied(steps.reduce((total, step) => total + figure(step), 0));
  const mode = { id, time: sum(({ time }) => time), cost: sum(({ cost = 0 }) => cost) };
  const hasTimeAfter = steps.some(({ timeAfter }) => timeAfter !== undefined);
  return hasTimeAfter ? { ...mode, timeAfter: sum(({ time, timeAfter = time }) => timeAfter) } : mode;
}

/** Adds up a job's steps; where a column names modes, those of each mode. */
function addUpSteps(job: JobInput, hasModes: boolean): void {
  const stepsOfMode = new Map<string, ModeInput[]>();
  for (const step of job.modes) {
    const id = (hasModes && step.id) || "1";
    const steps = stepsOfMode.get(id) ?? [];
    stepsOfMode.set(id, steps);
    steps.push(step);
  }
  job.modes = [...stepsOfMode].map(([id, steps]) => sumOf(steps, id));
}

/**
 * Decides what rows that share a name are. Only one mode runs, so reading steps or separate orders as modes would
 * lose work: unless the caller says, that takes a mode column, or figures that make the rows a choice.
 */
export function settleRepeats(reading: Reading, names: Names, { jobs, jobOfEntry }: Assembly): void {
  const { table, layout, entries, faults } = reading;
  const { repeats } = table.options;
  if (layout.isWide) return;
  const repeated = jobs.filter(({ modes }) => modes.length > 1);
  const hasModes = hasModeColumn(reading);
  if (repeats === "steps") for (const job of jobs) addUpSteps(job, hasModes);
  if (repeats !== undefined) return;
  if (repeated.length === 0 && isGuessedFrom(table, layout.columns.get("mode"), "r"))
    for (const { modes } of jobs) modes[0].id = "1";
  if (repeated.length === 0 || hasModes) return;

  const hasSteps = hasStepColumn(reading);
  const isOurShape = keysOf(table.headings[names.column])[2].startsWith("job") && hasChoiceFigures(reading);
  const areModes = !hasSteps && (isOurShape || repeated.every(hasTradeOff));
  const first = jobs.indexOf(repeated[0]);
  const entry = jobOfEntry.indexOf(first, jobOfEntry.indexOf(first) + 1);
  const [asModes, asJobs, asSteps] = ["modes", "jobs", "steps"].map((meaning) =>
    table.spell("repeats", meaning),
  );
  const subject = `job ${quote(repeated[0].id)} has several rows`;
  if (areModes) {
    const message = `${subject}, which are read as its modes, so only one of them runs; if all must run, give ${asJobs} or ${asSteps}`;
    if (!layout.columns.has("mode")) reading.note(entry, names.column, message);
    else table.note(undefined, layout.columns.get("mode"), message);
    return;
  }
  const choice = `give ${asJobs} if they are separate jobs, ${asSteps} if they are parts to add up, or ${asModes} if only one of them is to run`;
  const cure = { option: "repeats", value: hasSteps || names.texts[entry] === "" ? "steps" : "jobs" };
  faults.add(table.place(entries.rows[entry], names.column), `${subject}; ${choice}`, cure);
}
