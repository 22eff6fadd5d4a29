import { Selector } from "../../../numeric/select.js";
import { cheapestMode } from "./coarse.js";
import { copyOf, type Flow } from "./flow.js";
import type { Subproblem } from "./subproblem.js";

/**
 * A start for one stop from the optimal flow of another. Both must have jobs on each side. It keeps the potentials, and
 * sends across the stop the jobs that lose least by it, until each side has its new number.
 */
export function moveStop({ instance, stop }: Subproblem, solvedStop: number, solved: Flow): Flow {
  const flow = copyOf(solved);
  if (stop === solvedStop) return flow;
  const { count, first, firstAfter, cost } = instance.classes;
  const { units, potentials } = flow;
  const [before, after] = [
    { from: first, to: firstAfter },
    { from: firstAfter, to: first.subarray(1) },
  ];
  const [left, entered] = stop > solvedStop ? [after, before] : [before, after];

  // At an optimum, all of a class's jobs on one side have the same value, so they lose the same.
  const losses = new Float64Array(count).fill(Number.POSITIVE_INFINITY);
  const movable = new Int32Array(count);
  const targets = new Int32Array(count);
  for (let jobClass = 0; jobClass < count; jobClass++) {
    if (entered.from[jobClass] === entered.to[jobClass]) continue;
    for (let mode = left.from[jobClass]; mode < left.to[jobClass]; mode++) {
      if (units[mode] === 0) continue;
      const target = cheapestMode(cost, flow, entered.from[jobClass], entered.to[jobClass]);
      targets[jobClass] = target;
      movable[jobClass] += units[mode];
      losses[jobClass] = cost[target] + potentials[target] - (cost[mode] + potentials[mode]);
    }
  }

  let { value: lastLoss, ties } = new Selector(count).select(losses, movable, Math.abs(stop - solvedStop));
  for (let jobClass = 0; jobClass < count; jobClass++) {
    if (losses[jobClass] > lastLoss) continue;
    let jobs = movable[jobClass];
    if (losses[jobClass] === lastLoss) {
      jobs = Math.min(jobs, ties);
      ties -= jobs;
    }
    units[targets[jobClass]] += jobs;
    for (let mode = left.from[jobClass]; jobs > 0; mode++) {
      const moved = Math.min(jobs, units[mode]);
      units[mode] -= moved;
      jobs -= moved;
    }
  }
  return flow;
}
