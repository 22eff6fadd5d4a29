import { generateProblem, type Problem, parseProblem, solve } from "@duewindow/core";
import highsModule from "highs";
import { printHeader, printRow, times, whole } from "../tables.js";
import { checkSameCost, timed } from "./measure.js";

const SECONDS_ALLOWED = 60;

/** A binary variable: this job runs in this place, in this mode, on this side of the stop. */
interface Choice {
  name: string;
  job: number;
  place: number;
  isAfter: boolean;
  time: number;
  cost: number;
}

function choicesOf({ jobs }: Problem): Choice[] {
  return jobs.flatMap(({ modes }, job) =>
    modes.flatMap(({ time, timeAfter, cost }, mode) =>
      jobs.flatMap((_, place) => [
        { name: `b_${job}_${mode}_${place}`, job, place, isAfter: false, time, cost },
        { name: `a_${job}_${mode}_${place}`, job, place, isAfter: true, time: timeAfter, cost },
      ]),
    ),
  );
}

const sum = (terms: string[]): string => terms.join("\n + ");
const less = (terms: string[]): string => terms.map((term) => `\n - ${term}`).join("");

/** The common-window problem from its definition, in LP format. It knows nothing of position weights. */
function modelOf(problem: Problem): string {
  const { jobs, rates, maintenance } = problem;
  const { baseDuration = 0, deterioration = 0 } = maintenance ?? {};
  const choices = choicesOf(problem);
  const places = [...jobs.keys()];
  const names = (chosen: Choice[]): string[] => chosen.map(({ name }) => name);
  const longestJob = Math.max(...choices.map(({ time }) => time));

  const rows = places.flatMap((at) => {
    const here = choices.filter(({ place }) => place === at);
    const stopsSoFar = places.slice(0, at + 1).map((place) => `stop${place}`);
    const elapsed = [
      ...(at > 0 ? [`end${at - 1}`] : []),
      `pause${at}`,
      ...here.map(({ time, name }) => `${time} ${name}`),
    ];
    return [
      `${sum(names(choices.filter(({ job }) => job === at)))} = 1`,
      `${sum(names(here))} = 1`,
      `${sum(names(here.filter(({ isAfter }) => isAfter)))} ${less(stopsSoFar)} = 0`,
      `pause${at} - ${baseDuration + deterioration * longestJob * at} stop${at} <= 0`,
      `end${at} ${less(elapsed)} = 0`,
      `early${at} + end${at} - opens >= 0`,
      `late${at} - end${at} + opens + width >= 0`,
    ];
  });
  // A stop lasts its base duration and a share of the work before it. With no stop, that share is let off.
  const work = choices
    .filter(({ isAfter }) => !isAfter)
    .map(({ time, name }) => `${deterioration * time} ${name}`);
  const pauses = sum(places.map((at) => `pause${at}`));
  rows.push(
    `${pauses} + waived ${less([...places.map((at) => `${baseDuration} stop${at}`), ...work])} = 0`,
    `waived - ${deterioration * longestJob * jobs.length} never <= 0`,
    `never + ${sum(places.map((at) => `stop${at}`))} = 1`,
  );

  const objective = sum([
    `${jobs.length * rates.windowStart} opens`,
    `${jobs.length * (rates.windowSize ?? 0)} width`,
    ...places.flatMap((at) => [`${rates.earliness} early${at}`, `${rates.tardiness} late${at}`]),
    ...choices.map(({ cost, name }) => `${cost} ${name}`),
  ]);
  const binaries = [...names(choices), ...places.map((at) => `stop${at}`)];
  const constraints = rows.map((row, at) => ` row${at}: ${row}`);
  return ["Minimize", objective, "Subject To", ...constraints, "Binaries", ...binaries, "End"].join("\n");
}

export async function benchMixedInteger(): Promise<void> {
  // Its types describe the CommonJS build, where the loader is one level further in.
  const highs = await (highsModule as unknown as typeof highsModule.default)();
  printHeader("In process, against a mixed-integer model", [
    "`interior` jobs",
    "HiGHS, ms",
    "duewindow, ms",
    "ratio",
  ]);
  for (const jobs of [10, 20, 40, 60, 80]) {
    const problem = parseProblem(generateProblem({ family: "interior", jobs }));
    const model = modelOf(problem);
    const options = { output_flag: false, mip_rel_gap: 1e-9, time_limit: SECONDS_ALLOWED };
    const peer = timed(jobs <= 20 ? 3 : 1, () => highs.solve(model, options));
    const ours = timed(21, () => solve(problem));
    if (peer.result.Status !== "Optimal") {
      printRow([jobs, `unfinished after ${SECONDS_ALLOWED} s`, ours.milliseconds.toFixed(1), ""]);
      return;
    }
    checkSameCost("HiGHS", peer.result.ObjectiveValue, ours.result.cost.total, 1e-7);
    printRow([
      jobs,
      whole(peer.milliseconds),
      ours.milliseconds.toFixed(1),
      times(peer.milliseconds / ours.milliseconds),
    ]);
  }
}
