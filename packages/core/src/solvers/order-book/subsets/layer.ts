/** Marks a label that another one dominates. */
const DOMINATED = Number.POSITIVE_INFINITY;

/**
 * The partial plans with one number of jobs. A state is a set of jobs with the machine's family and side of the stop.
 * Each of its labels says: the last job can end at any time from `from` to `to`, at a cost of `cost` at `to` and
 * `slope` more for each unit sooner. The machine may then wait for free. A label is dropped if another is as cheap at
 * all its times.
 */
export class Layer {
  states = 0;
  labels = 0;
  /** By state. `sets` has `words` entries for each, and `setups` holds twice the family, plus 1 after the stop. */
  readonly sets: Int32Array;
  readonly setups: Int32Array;
  readonly firstLabel: Int32Array;
  /**
   * By label. `parent` is a label of the layer before, and `step` a mode, or its complement if the stop precedes it.
   */
  readonly nextLabel: Int32Array;
  readonly parent: Int32Array;
  readonly step: Int32Array;
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly cost: Float64Array;
  readonly slope: Float64Array;
  /** No plan that continues the label costs less. */
  readonly bound: Float64Array;
  /** An open-addressed hash table of the states, with -1 for a free entry. */
  private readonly table: Int32Array;

  constructor(
    readonly capacity: number,
    readonly words: number,
  ) {
    const whole = (): Int32Array => new Int32Array(capacity);
    const real = (): Float64Array => new Float64Array(capacity);
    this.sets = new Int32Array(capacity * words);
    [this.setups, this.firstLabel, this.nextLabel, this.parent, this.step] = [
      whole(),
      whole(),
      whole(),
      whole(),
      whole(),
    ];
    [this.from, this.to, this.cost, this.slope, this.bound] = [real(), real(), real(), real(), real()];
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity))).fill(-1);
  }

  clear(): void {
    if (this.states > 0) this.table.fill(-1);
    this.states = 0;
    this.labels = 0;
  }

  /** The state with this set and setup, which is added if it is new. */
  stateOf(set: Int32Array, setup: number): number {
    const { table, sets, words } = this;
    let hash = setup;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ set[word], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    }
    for (
      let entry = (hash ^ (hash >>> 13)) & (table.length - 1);
      ;
      entry = (entry + 1) & (table.length - 1)
    ) {
      let state = table[entry];
      if (state < 0) {
        state = this.states++;
        table[entry] = state;
        for (let word = 0; word < words; word++) sets[state * words + word] = set[word];
        this.setups[state] = setup;
        this.firstLabel[state] = -1;
        return state;
      }
      let word = 0;
      while (word < words && sets[state * words + word] === set[word]) word++;
      if (word === words && this.setups[state] === setup) return state;
    }
  }

  /** Adds a label unless it is dominated. Returns it for its parent, step and bound to be filled in, or else -1. */
  add(state: number, from: number, to: number, cost: number, slope: number): number {
    const { nextLabel, firstLabel } = this;
    const costAtFrom = cost + slope * (to - from);
    for (let label = firstLabel[state], previous = -1; label >= 0; label = nextLabel[label]) {
      const otherFrom = this.from[label];
      const otherTo = this.to[label];
      // A label's cost is convex in the time, so comparing at the two ends of the other's range is enough.
      if (otherFrom <= from && this.costAt(label, from) <= costAtFrom && this.costAt(label, to) <= cost)
        return -1;
      const isDominated =
        from <= otherFrom &&
        cost + slope * Math.max(0, to - otherTo) <= this.cost[label] &&
        cost + slope * Math.max(0, to - otherFrom) <= this.costAt(label, otherFrom);
      if (!isDominated) previous = label;
      else {
        this.bound[label] = DOMINATED;
        if (previous < 0) firstLabel[state] = nextLabel[label];
        else nextLabel[previous] = nextLabel[label];
      }
    }
    const label = this.labels++;
    this.from[label] = from;
    this.to[label] = to;
    this.cost[label] = cost;
    this.slope[label] = slope;
    nextLabel[label] = firstLabel[state];
    firstLabel[state] = label;
    return label;
  }

  /** The least cost of a label if the machine must be free by this time. */
  costAt(label: number, time: number): number {
    return this.cost[label] + this.slope[label] * Math.max(0, this.to[label] - time);
  }
}
