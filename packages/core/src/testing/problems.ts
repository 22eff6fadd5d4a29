import { packProblem } from "../model/packed.js";
import { WINDOW_KINDS } from "../model/problem.js";
import { stopRange } from "../model/stop-range.js";
import { seededRandom } from "../numeric/random.js";
import { failureOf } from "./assertions.js";

export function dice(seed) {
  const random = seededRandom(seed * 7919);
  const below = (count) => Math.floor(random() * count);
  return { random, below, chance: (share) => random() < share, pick: (items) => items[below(items.length)] };
}

/** Ways to draw an amount around a typical size. */
export const STYLES = {
  ties: ({ below }) => below(4),
  whole: ({ below }, size) => below(size + 1),
  real: ({ random, chance }, size) => (chance(0.08) ? 0 : random() * size),
  wild: ({ random, chance }) => (chance(0.1) ? 0 : 10 ** (24 * random() - 12)),
};

function drawConstraints(problem, die) {
  const { jobs, maintenance } = problem;
  const { chance, below, pick } = die;
  if (maintenance) {
    if (chance(0.25)) maintenance.required = true;
    if (chance(0.2)) maintenance.minJobsBefore = below(jobs.length);
    if (chance(0.2)) maintenance.maxJobsBefore = below(jobs.length + 1);
  }
  const phases = pick([["before"], ["after"], ["before", "after"]]);
  const phased = chance(0.3) ? 0.3 : 0;
  for (const job of jobs) if (chance(phased)) job.phase = pick(phases);
  if (chance(0.3)) {
    const share = pick([0.2, 0.5, 1]);
    const released = jobs.filter((job) => chance(share) && (job.phase !== "after" || chance(0.1))).reverse();
    problem.frozen = released.map((job) => ({ job: job.id, mode: `${1 + below(job.modes.length)}` }));
  }
}

/** A problem that may use every field. With constraints it may be infeasible. */
export function randomProblem(
  seed,
  { jobs: most = 5, least = 1, modes = 3, style, constraints = true } = {},
) {
  const die = dice(seed);
  const { chance, below, pick } = die;
  const draw = STYLES[style ?? pick(["ties", "whole", "real"])];
  const amount = (size) => draw(die, size);
  const count = least + below(most - least + 1);
  const afterOf = pick([() => amount(20), (time) => time * die.random(), (time) => time / 2, (time) => time]);
  const drawMode = () => {
    const time = amount(20);
    return { time, timeAfter: afterOf(time), cost: amount(20 * count) };
  };
  const drawModes = () => Array.from({ length: 1 + below(modes) }, drawMode);
  const catalogue = chance(0.25) ? Array.from({ length: 1 + below(Math.min(count, 12)) }, drawModes) : null;
  const problem = {
    window: pick(WINDOW_KINDS),
    rates: { earliness: amount(10), tardiness: amount(10), windowStart: amount(10), windowSize: amount(10) },
    jobs: Array.from({ length: count }, (_, at) => ({
      id: `J${at}`,
      modes: catalogue ? pick(catalogue) : drawModes(),
    })),
  };
  if (chance(0.3)) problem.rates.flowTime = amount(3);
  if (chance(0.3)) problem.rates.makespan = amount(10);
  if (chance(0.9)) {
    const deterioration = chance(0.25) ? 0 : amount(4) / pick([4, 64]);
    problem.maintenance = {
      baseDuration: amount(3 * count),
      deterioration,
      cost: chance(0.3) ? amount(30) : 0,
    };
  }
  if (constraints) drawConstraints(problem, die);
  return problem;
}

export const seeds = (count, first = 1) => Array.from({ length: count }, (_, at) => first + at);

/** Any other error is thrown, so that a broken check cannot leave a test with no problems to try. */
function isInfeasible(problem) {
  const packed = packProblem(problem);
  return failureOf(() => stopRange(packed))?.code === "INFEASIBLE";
}

/** The random problems, of those for `count` seeds, whose constraints do not conflict. */
export function feasibleProblems(count, options) {
  const problems = seeds(count)
    .map((seed) => randomProblem(seed, options))
    .filter((problem) => !isInfeasible(problem));
  if (problems.length < count / 2) throw new Error(`only ${problems.length} of ${count} are feasible`);
  return problems;
}

export function shuffled(items, { random }) {
  return items
    .map((item) => [random(), item])
    .sort((one, other) => one[0] - other[0])
    .map(([, item]) => item);
}
