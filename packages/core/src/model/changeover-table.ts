import type { Changeovers } from "./changeovers.js";

/** Up to this many families the table is a full matrix, of at most 16 MB. Beyond, it holds the named pairs only. */
const MATRIX_UP_TO = 1_000;

/** Without a matrix, the arrays open with two shared entries, and the named pairs follow. */
const Entry = { noChange: 0, general: 1, firstPair: 2 } as const;

/**
 * The time and the cost of each change of family, by the families' numbers. The jobs' families come first. One more
 * number stands for the machine at time zero, where no job has its family or it has none.
 */
export class ChangeoverTable {
  /** How many families the jobs have. */
  readonly families: number;
  readonly familyOfJob: Int32Array;
  /** The family that the machine is set up for at time zero. */
  readonly initial: number;
  /** No change of family takes longer. */
  readonly longest: number;
  /** Whether any change of family takes time or money. If none does, all jobs count as one family. */
  readonly matters: boolean;
  readonly haveCosts: boolean;
  private readonly times: Float64Array;
  private readonly costs: Float64Array;
  /** Without a matrix: where each named pair is in the arrays. */
  private readonly entryOfPair: Map<number, number> | undefined;
  /** No initial family is stated, so the first job needs no changeover. */
  private readonly startsUnset: boolean;

  constructor(changeovers: Changeovers | undefined, jobs: readonly { family?: string }[]) {
    const { initial, time = 0, cost = 0, pairs = [] } = changeovers ?? {};
    this.haveCosts = cost > 0 || pairs.some((pair) => pair.cost);
    this.matters = this.haveCosts || time > 0 || pairs.some((pair) => pair.time);
    const numberOf = new Map<string | undefined, number>();
    this.familyOfJob = Int32Array.from(jobs, (job) => {
      const name = this.matters ? job.family : "";
      if (!numberOf.has(name)) numberOf.set(name, numberOf.size);
      return numberOf.get(name) ?? 0;
    });
    const families = numberOf.size;
    this.families = families;
    this.initial = this.matters ? (numberOf.get(initial) ?? families) : 0;
    this.startsUnset = initial === undefined;
    numberOf.set(initial, this.initial);

    const isMatrix = families <= MATRIX_UP_TO;
    const entries = isMatrix ? (families + 1) * families : Entry.firstPair + pairs.length;
    this.entryOfPair = isMatrix ? undefined : new Map();
    this.times = new Float64Array(entries).fill(time);
    this.costs = new Float64Array(entries).fill(cost);
    const set = (entry: number, pair: { time?: number; cost?: number }): void => {
      this.times[entry] = pair.time ?? time;
      this.costs[entry] = pair.cost ?? cost;
    };
    const free = { time: 0, cost: 0 };
    for (let family = 0; family < families; family++) {
      set(this.entry(family, family), free);
      if (this.startsUnset) set(this.entry(families, family), free);
    }
    let longest = time;
    for (const pair of pairs) {
      const [from, to] = [numberOf.get(pair.from), numberOf.get(pair.to)];
      // A pair can never occur if it names a family that no job has, unless it leads away from the initial one.
      if (from === undefined || to === undefined || to === families || from === to) continue;
      this.entryOfPair?.set(from * families + to, Entry.firstPair + this.entryOfPair.size);
      set(this.entry(from, to), pair);
      longest = Math.max(longest, pair.time ?? 0);
    }
    this.longest = longest;
  }

  time(from: number, to: number): number {
    return this.times[this.entry(from, to)];
  }

  cost(from: number, to: number): number {
    return this.costs[this.entry(from, to)];
  }

  private entry(from: number, to: number): number {
    const pair = from * this.families + to;
    if (this.entryOfPair === undefined) return pair;
    if (from === to || (from === this.families && this.startsUnset)) return Entry.noChange;
    return this.entryOfPair.get(pair) ?? Entry.general;
  }
}
