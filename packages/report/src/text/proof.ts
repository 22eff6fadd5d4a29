import { isOrderBook, type Solution } from "@duewindow/core";
import { OPTIMALITY_TOLERANCE } from "@duewindow/core/internal";
import type { Context } from "../view/context.js";
import { formatNumber, formatShare, LEAST_VISIBLE, type Money, Rounding } from "./numbers.js";

/** What the sentences about a proof need of a solution. */
type Bounded = Pick<Solution, "status" | "cost" | "lowerBound"> & Partial<Pick<Solution, "stats">>;

/** The tolerance of a proof at this cost, in words, where it is large enough to show. */
export function visibleTolerance(cost: number): string | undefined {
  const tolerance = cost * OPTIMALITY_TOLERANCE;
  if (tolerance < LEAST_VISIBLE) return undefined;
  // Rounded up, to the two decimals in which large costs are shown.
  const hundredths = Math.ceil(Number((tolerance * 100).toPrecision(6)));
  return `${formatNumber(hundredths / 100)} (one part in a billion)`;
}

/**
 * The claim that a cost is optimal, without its full stop. `scope` says where it holds, such as
 * "in every case". Where the tolerance of the proof is large enough to show, the claim states it.
 */
export function claimOptimal(cost: number, scope = ""): string {
  const opening = `Proved optimal ${scope}`.trimEnd();
  const tolerance = visibleTolerance(cost);
  return tolerance
    ? `${opening} to within ${tolerance}: no plan saves more than that`
    : `${opening}: no plan costs less`;
}

/**
 * Whether a solution was proved optimal and, if not, the most that a better plan could save.
 *
 * @example
 * describeProof(solve(problem)); // "Proved optimal: no plan costs less."
 */
export function describeProof(solution: Pick<Solution, "status" | "cost" | "lowerBound">): string {
  return describeProofIn(solution, Rounding.of([solution.cost.total]).text);
}

/** As `describeProof`, with a given way to write an amount of money. */
export function describeProofIn(solution: Bounded, money: Money): string {
  const { total } = solution.cost;
  const bound = solution.lowerBound;
  if (solution.status === "optimal") return `${claimOptimal(total)}.`;
  if (bound <= 0) {
    // The search can run to its end and still have no bound, above all where few jobs are late.
    return solution.stats?.method === "search"
      ? `Not proved optimal: no lower bound above 0 was found, so a better plan could save at most the whole cost, ${money(total)}.`
      : "Not proved optimal: the search ended before it could tell what a better plan might save.";
  }
  const gap = Math.max(0, total - bound);
  return (
    `Not proved optimal: no plan costs less than ${money(bound)}, ` +
    `so a better one could save at most ${money(gap)} (${formatShare(gap, total)}).`
  );
}

/** What may turn an unproved result into a proved one. */
export interface Cure {
  readonly sentence: string;
  /** The options of the call to raise. */
  readonly options: readonly ("timeLimit" | "effort")[];
}

const CURES = {
  interrupted: { sentence: "The search was interrupted; a full run may close the gap.", options: [] },
  time: { sentence: "The time limit ended the search; more time may close the gap.", options: ["timeLimit"] },
  effort: { sentence: "The search used up its effort; more effort may close the gap.", options: ["effort"] },
  either: { sentence: "More time or more effort may close the gap.", options: ["timeLimit", "effort"] },
  unknown: { sentence: "A longer search may close the gap.", options: [] },
} as const satisfies Record<string, Cure>;

/** A search may end a little before its limit, to leave time for its bound and the replay. */
const NEARLY_ALL_THE_TIME = 0.8;

/**
 * What to do about an unproved result. Only a time limit or an interruption ends the exact methods, while
 * the method `search` also ends when its effort is spent. Sweeps and profiles have no `stats` to pass.
 */
export function cureOf({ problem, timeLimit, interrupted }: Context, stats?: Solution["stats"]): Cure {
  if (interrupted) return CURES.interrupted;
  // A caller that gives no problem may not have given its time limit either.
  if (timeLimit === undefined) {
    return problem && (stats?.method ?? "search") === "search" ? CURES.effort : CURES.unknown;
  }
  if (!stats) return problem && isOrderBook(problem) ? CURES.either : CURES.time;
  const hadTimeLeft = stats.method === "search" && stats.seconds < NEARLY_ALL_THE_TIME * timeLimit;
  return hadTimeLeft ? CURES.effort : CURES.time;
}
