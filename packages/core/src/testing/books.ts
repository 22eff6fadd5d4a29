import { packProblem } from "../model/packed.js";
import { stopRange } from "../model/stop-range.js";
import { failureOf } from "./assertions.js";
import { dice, randomProblem, STYLES, seeds } from "./problems.js";

/** An order book that may use every field. With constraints it may be infeasible. */
export function randomBook(
  seed,
  { jobs = 4, least = 1, modes = 2, style, constraints = true, onGrid = false } = {},
) {
  const die = dice(seed + 1e6);
  const { chance, below, pick } = die;
  const chosen = style ?? pick(onGrid ? ["ties", "whole"] : ["ties", "whole", "real"]);
  const problem = randomProblem(seed, { jobs, least, modes, style: chosen, constraints });
  const amount = (size) => STYLES[chosen](die, size);
  const moment = () =>
    chosen === "ties" ? below(2 * problem.jobs.length + 2) : amount(10 * problem.jobs.length);
  const [promised, released, rated] = [pick([0.5, 0.8, 1]), pick([0, 0.5]), pick([0, 0.6])];
  const families = chance(0.45) ? ["a", "b", "c"].slice(0, 2 + below(2)) : null;
  for (const job of problem.jobs) {
    if (chance(promised)) {
      const end = moment() - (chance(0.1) ? amount(20) : 0);
      job.due = pick([end, { end }, { start: Math.max(-1e12, end - amount(15)), end }]);
    }
    if (chance(released)) job.release = moment();
    job.rates = {
      ...(chance(rated) && { earliness: amount(10) }),
      ...(chance(rated) && { tardiness: amount(10) }),
    };
    if (families) job.family = pick(families);
    if (onGrid) job.modes = job.modes.map((mode) => ({ ...mode, timeAfter: Math.round(mode.timeAfter) }));
  }
  if (families) {
    const all = [...families, "unused"];
    const pairs = all
      .flatMap((from) => all.map((to) => ({ from, to })))
      .filter(({ from, to }) => from !== to && chance(0.5))
      .map((pair) => ({
        ...pair,
        ...(chance(0.8) && { time: amount(8) }),
        ...(chance(0.6) && { cost: amount(30) }),
      }));
    problem.changeovers = {
      time: amount(5),
      cost: amount(20),
      pairs,
      ...(chance(0.6) && { initial: pick(all) }),
    };
  }
  if (chance(0.3)) delete problem.maintenance;
  if (onGrid) {
    problem.window = "individual";
    if (problem.maintenance) problem.maintenance.deterioration = pick([0, 0, 0.5, 1]);
  }
  return problem;
}

/** The random books, of those for `count` seeds, whose constraints do not conflict. */
export function feasibleBooks(count, options, firstSeed = 1) {
  return seeds(count, firstSeed)
    .map((seed) => randomBook(seed, options))
    .filter((problem) => failureOf(() => stopRange(packProblem(problem)))?.code !== "INFEASIBLE");
}
