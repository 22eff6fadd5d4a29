// The first and cheapest test of a move, which turns down most of them with a dozen lookups.
//
// Where the machine neither waits nor stops, a move shifts each of its parts rigidly. The cost of a shifted part is at
// least its tangent, plus what the jobs that are on time would pay if all of them became late, or the late ones if all
// became punctual. Running sums give both at once.
import type { Route } from "./route.js";

/** Where jobs wait by choice, new times can undo some of what a shift costs, so only this share of it counts. */
export const KINK_SHARE_WITH_WAITING = 0.5;

/**
 * The entries of each position: the delay rate, and when its changeover ends. Then come two sums over the punctual jobs
 * before it, of their rates and of rate times slack, and the same two over the late ones.
 */
const RATE = 0;
const READY = 1;
const PUNCTUAL_RATE = 2;
const LATE_RATE = 4;
const STRIDE = 6;

/** The running sums of one route. */
export class Screen {
  /** A move passes if it may change the cost by less than this. */
  margin = -Number.MIN_VALUE;
  private readonly sums: Float64Array;
  /** 1 for each position whose job has a choice of modes, which only a full estimate weighs. */
  private readonly hasChoice: Uint8Array;
  private version = -1;

  constructor(private readonly route: Route) {
    this.sums = new Float64Array(STRIDE * route.steps.length);
    this.hasChoice = new Uint8Array(route.steps.length);
  }

  /** False only if the move cannot come under the margin. Its four cuts are explained in moves.ts. */
  mayGain(a: number, b: number, c: number, d: number): boolean {
    const { route, sums, hasChoice } = this;
    if (this.version !== route.version) this.refresh();
    const { freeAt, familyBefore, idleBefore, stopAt } = route;
    if ((stopAt >= a && stopAt <= d) || idleBefore[d] !== idleBefore[a]) return true;
    if ((b - a === 1 && hasChoice[a] === 1) || (d - c === 1 && hasChoice[c] === 1)) return true;
    const { changeovers } = route.instance.book;

    let change = 0;
    let clock = freeAt[a];
    let family = familyBefore[a];
    for (let from = c, to = d; ; to = from, from = from === b ? a : b) {
      const own = familyBefore[from + 1];
      const first = STRIDE * from;
      const last = STRIDE * to;
      const shift = clock + changeovers.time(family, own) - sums[first + READY];
      const kinks = shift > 0 ? PUNCTUAL_RATE : LATE_RATE;
      const crossed =
        shift * (sums[last + kinks] - sums[first + kinks]) -
        (sums[last + kinks + 1] - sums[first + kinks + 1]);
      change += shift * (sums[first + RATE] - sums[last + RATE]) + (crossed + Math.abs(crossed));
      if (changeovers.haveCosts)
        change += changeovers.cost(family, own) - changeovers.cost(familyBefore[from], own);
      clock = freeAt[to] + shift;
      family = familyBefore[to];
      if (from === a) break;
    }
    if (d < route.to) {
      const own = familyBefore[d + 1];
      clock += changeovers.time(family, own);
      if (changeovers.haveCosts)
        change += changeovers.cost(family, own) - changeovers.cost(familyBefore[d], own);
    }
    return change + sums[STRIDE * d + RATE] * (clock - sums[STRIDE * d + READY]) < this.margin;
  }

  private refresh(): void {
    const { route, sums, hasChoice } = this;
    const { steps, from, to, stopAt, freeAt, familyBefore, delayRate, slack, lateRate, instance } = route;
    const { changeovers, jobOfMode } = instance.book;
    // `mayGain` adds twice the positive part, which it can take without a branch.
    const share = (route.needsTimer ? KINK_SHARE_WITH_WAITING : 1) / 2;
    this.version = route.version;
    for (let at = from; at <= to; at++) {
      const here = STRIDE * at;
      const isJob = at < to && at !== stopAt;
      sums[here + RATE] = delayRate[at];
      sums[here + READY] =
        freeAt[at] + (isJob ? changeovers.time(familyBefore[at], familyBefore[at + 1]) : 0);
      if (at === from) sums.fill(0, here + PUNCTUAL_RATE, here + STRIDE);
      if (at === to) break;
      for (let entry = PUNCTUAL_RATE; entry < STRIDE; entry++)
        sums[here + STRIDE + entry] = sums[here + entry];
      if (!isJob) continue;
      const { first } = at > stopAt ? instance.after : instance.before;
      hasChoice[at] = first[jobOfMode[steps[at]] + 1] - first[jobOfMode[steps[at]]] > 1 ? 1 : 0;
      if (slack[at] === Number.POSITIVE_INFINITY) continue;
      const rate = slack[at] >= 0 ? share * lateRate[at] : -share * lateRate[at];
      const entry = here + STRIDE + (slack[at] >= 0 ? PUNCTUAL_RATE : LATE_RATE);
      sums[entry] += rate;
      sums[entry + 1] += rate * slack[at];
    }
  }
}
