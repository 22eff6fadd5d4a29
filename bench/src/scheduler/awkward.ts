import { generateProblem, type Problem, parseProblem } from "@duewindow/core";
import { seededRandom } from "../assignment/matrices.js";
import { printHeader, printRow } from "../tables.js";
import { COMMAND_HEADINGS, commandCells } from "./command.js";
import { timeCommand } from "./processes.js";

const JOBS = 100_000;

type Change = (problem: Problem, random: () => number) => void;

const round = (value: number): number => Math.round(value * 1e4) / 1e4;

function scaleTimesAfter({ jobs }: Problem, factorOfJob: () => number): void {
  for (const { modes } of jobs) {
    const factor = factorOfJob();
    for (const mode of modes) mode.timeAfter = round(mode.time * factor);
  }
}

function setStop(problem: Problem, figures: Partial<Problem["maintenance"]>): void {
  Object.assign(problem.maintenance ?? {}, figures);
}

/** Rates under which positions on both sides of a stop in mid-schedule weigh the same. */
function forceStopAmongEqualWeights(problem: Problem): void {
  Object.assign(problem.rates, { windowStart: 4, windowSize: 8 });
  setStop(problem, { required: true, minJobsBefore: JOBS / 5, maxJobsBefore: JOBS / 2 });
}

/** Changes to an `interior` problem. */
const SHAPES: Record<string, Change> = {
  "all jobs identical": ({ jobs }) => {
    for (const job of jobs) job.modes = jobs[0].modes;
  },
  "1,000 products": ({ jobs }, random) => {
    for (const job of jobs.slice(1000)) job.modes = jobs[Math.floor(1000 * random())].modes;
  },
  "a stop that hardly matters": (problem, random) => {
    scaleTimesAfter(problem, () => 1 - 1e-3 * random());
    setStop(problem, { baseDuration: JOBS / 100, deterioration: 1e-4 });
  },
  "a stop that changes nothing": (problem) => {
    scaleTimesAfter(problem, () => 1);
    setStop(problem, { baseDuration: 0, deterioration: 0 });
  },
  "zero earliness rate": ({ rates }) => Object.assign(rates, { earliness: 0, windowStart: 3 }),
  "all rates zero": ({ rates }) =>
    Object.assign(rates, { earliness: 0, tardiness: 0, windowStart: 0, windowSize: 0 }),
  "50 modes a job": ({ jobs }, random) => {
    for (const job of jobs) {
      const [{ time: slowest, timeAfter }] = job.modes;
      let [time, cost] = [slowest, 0];
      job.modes = Array.from({ length: 50 }, (_, at) => {
        const saved = 0.02 * time * random();
        [time, cost] = [time - saved, cost + 0.2 * saved * JOBS * (at + random())];
        return {
          id: `${at + 1}`,
          time: round(time),
          timeAfter: round((time * timeAfter) / slowest),
          cost: round(cost),
        };
      });
    }
  },
  "`timeAfter` above `time` for half": (problem, random) =>
    scaleTimesAfter(problem, () => 0.6 + 0.8 * random()),
  "two jobs in three with a phase": ({ jobs }, random) => {
    for (const job of jobs) job.phase = (["before", "after", undefined] as const)[Math.floor(3 * random())];
  },
  "one speed-up for all, stop forced mid-way": (problem) => {
    scaleTimesAfter(problem, () => 0.95);
    forceStopAmongEqualWeights(problem);
  },
  "the same, with half of the jobs identical": (problem) => {
    for (const [at, job] of problem.jobs.entries()) if (at % 2 === 0) job.modes = problem.jobs[0].modes;
    scaleTimesAfter(problem, () => 0.95);
    forceStopAmongEqualWeights(problem);
  },
  "two speed-ups, stop forced mid-way": (problem, random) => {
    scaleTimesAfter(problem, () => (random() < 0.5 ? 0.95 : 0.98));
    forceStopAmongEqualWeights(problem);
  },
  "no speed-up, phases force a stop, any stop nearly ties": (problem, random) => {
    scaleTimesAfter(problem, () => 1);
    for (const job of problem.jobs) if (random() < 0.1) job.phase = random() < 0.5 ? "before" : "after";
    Object.assign(problem.rates, { earliness: 6, tardiness: 6, windowStart: 2 });
    setStop(problem, { baseDuration: 0, deterioration: 1e-4 });
  },
};

export function benchAwkward(): void {
  printHeader("The whole command, 100,000 awkward jobs", ["input", ...COMMAND_HEADINGS]);
  for (const [name, change] of Object.entries(SHAPES)) {
    const problem = parseProblem(generateProblem({ family: "interior", jobs: JOBS }));
    change(problem, seededRandom(1));
    // Without the mode ids that parsing filled in, which would make the parse slower and the ratio kinder.
    const jobs = problem.jobs.map((job) => ({ ...job, modes: job.modes.map(({ id: _, ...mode }) => mode) }));
    printRow([name, ...commandCells(timeCommand({ ...problem, jobs }, 3))]);
  }
}
