import { MINUTE } from "../calendar/date-text.js";
import type { PlanChanges } from "../model/changes.js";
import { type Issue, throwIfAny } from "../model/errors.js";
import { type PackedProblem, packProblem } from "../model/packed.js";
import type { OrderBookInput } from "../model/problem.js";
import type { Evaluation, Plan, ScheduleRow } from "../model/solution.js";
import { firstPassing } from "../numeric/select.js";
import { planShapeIssues, readPlan } from "../plan/read-plan.js";

/** A plan's row may carry any figure of a solution's, unchecked. */
type EarlierRow = Plan["schedule"][number] & { endsAt?: unknown; tardiness?: unknown };

/** A job of both plans. */
interface Pair {
  readonly was: EarlierRow;
  readonly wasPosition: number;
  readonly now: ScheduleRow;
  readonly position: number;
}

/** The indices of a longest rising subsequence, by patience sorting. */
function longestRise(values: readonly number[]): Set<number> {
  // tails[k] is the index of the least value that ends a rise of k + 1 values.
  const tails: number[] = [];
  const previous = new Int32Array(values.length);
  values.forEach((value, at) => {
    const low = firstPassing(0, tails.length, (k) => values[tails[k]] >= value);
    previous[at] = tails[low - 1] ?? -1;
    tails[low] = at;
  });
  const rise = new Set<number>();
  for (let at = tails.at(-1) ?? -1; at >= 0; at = previous[at]) rise.add(at);
  return rise;
}

/** Plain times are not compared: each plan counts them from its own time zero. */
function endChange({ translator }: PackedProblem, { was, now }: Pair): PlanChanges["ends"] {
  if (!translator || typeof was.endsAt !== "string" || now.endsAt === undefined) return [];
  const before = translator.tryRead(was.endsAt, "end");
  if (typeof before !== "number" || Math.abs(translator.read(now.endsAt, "end") - before) < MINUTE) return [];
  return [
    { job: now.job, was: translator.write(before), now: now.endsAt, by: now.end - translator.timeOf(before) },
  ];
}

function stopChange(earlier: Plan, current: Evaluation, pairs: readonly Pair[]): PlanChanges["stop"] {
  const [was, now] = [earlier.maintenance, current.maintenance];
  if (!was) return now && "added";
  if (!now) return "removed";
  const crossed = pairs.some((pair) => pair.wasPosition < was.jobsBefore !== pair.position < now.jobsBefore);
  return crossed ? "moved" : null;
}

/**
 * What changed between an earlier plan and the current one.
 *
 * @param problem Today's problem.
 * @param earlier A plan as `initial` takes it. Its rows' `endsAt` and `tardiness` are compared where it has them.
 * @param current What `solve` or `evaluate` returned for the problem.
 * @throws DuewindowError `INVALID_INPUT` where a plan is malformed, or the current one does not fit the problem.
 * @example
 * const today = solve(problem, { initial: yesterday });
 * planChanges(problem, yesterday, today).newlyLate;
 */
export function planChanges(problem: OrderBookInput, earlier: Plan, current: Evaluation): PlanChanges {
  const packed = packProblem(problem);
  throwIfAny(planShapeIssues(earlier), "plan");
  const issues: Issue[] = planShapeIssues(current);
  if (issues.length === 0) readPlan(packed, current, issues);
  throwIfAny(issues, "solution");

  const earlierRows: readonly EarlierRow[] = earlier.schedule;
  const positionOf = new Map(earlierRows.map(({ job }, at) => [job, at]));
  const pairs = current.schedule.flatMap((now, position): Pair[] => {
    const wasPosition = positionOf.get(now.job);
    return wasPosition === undefined ? [] : [{ was: earlierRows[wasPosition], wasPosition, now, position }];
  });
  const inPlace = longestRise(pairs.map(({ wasPosition }) => wasPosition));
  const promised = pairs.filter(
    ({ now }) => packed.jobs[packed.jobOfId.get(now.job) ?? -1].due !== undefined,
  );
  const names = (list: readonly Pair[]): string[] => list.map(({ now }) => now.job);
  return {
    added: current.schedule.map(({ job }) => job).filter((job) => !positionOf.has(job)),
    removed: earlierRows.map(({ job }) => job).filter((job) => !packed.jobOfId.has(job)),
    moved: names(pairs.filter((_, at) => !inPlace.has(at))),
    modes: pairs.flatMap(({ was, now }) =>
      was.mode === undefined || was.mode === now.mode ? [] : [{ job: now.job, was: was.mode, now: now.mode }],
    ),
    ends: pairs.flatMap((pair) => endChange(packed, pair)),
    newlyLate: names(promised.filter(({ was, now }) => was.tardiness === 0 && now.tardiness > 0)),
    noLongerLate: names(promised.filter(({ was, now }) => Number(was.tardiness) > 0 && now.tardiness === 0)),
    stop: stopChange(earlier, current, pairs),
  };
}
