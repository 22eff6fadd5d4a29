// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), for books with changeovers.
//
// There a plan is much like a salesman's tour, and a random disturbance adds dear changeovers that a descent mostly
// just takes back. So here moves are drawn to make cheap changeovers, and one that costs more is made with a chance
// that falls with its cost. The loss that a move may have is drawn first, which lets the screen turn most moves down.
// The temperature is steered so that the share of moves made falls along a fixed curve, whatever the book's scale of
// cost.
import { STOP } from "../../../plan/steps.js";
import type { Context } from "../context.js";
import { Moves } from "./moves.js";
import type { Route } from "./route.js";
import { Screen } from "./screen.js";

/** The share of the drawn moves that raise the cost and are made, at the start of a run and at its end. */
const [FIRST_SHARE, LAST_SHARE] = [0.04, 0.0001];

/** The temperature is steered after this many draws, and the followers are drawn again after this many such stages. */
const [DRAWS_PER_STAGE, STAGES_PER_FOLLOWERS] = [2_000, 64];

/** It starts at this share of a mean job's cost. That is only a guess, so the first stages steer harder. */
const FIRST_TEMPERATURE = 0.01;
const STEERING = { firstStages: 30, first: 0.3, later: 0.03 };

/**
 * A move's kind is a number below `count`. It moves a random job, changes a mode, swaps two jobs, moves a block of up
 * to `LONGEST_BLOCK` jobs, or, from the last limit on, exchanges two blocks so as to make two cheap changeovers.
 */
const KINDS = { anyJob: 0, mode: 1, swapsBelow: 4, shortBlocksBelow: 9, count: 16 };
const LONGEST_BLOCK = 8;

/** Each family has a list of this many jobs to follow it, in which the cheap changeovers stand most often. */
const FOLLOWERS = 64;

/** The mean rank of a follower's changeover, where there are enough families. */
const FOLLOWER_SPREAD = 6;

const TICKS = { draw: 45, pair: 100, follower: 60 };

/** Draws from the exponential distribution, by their quantiles. */
const LOSSES = Float64Array.from({ length: 1024 }, (_, at) => -Math.log((at + 0.5) / 1024));

/** The annealing of one route, which its caller loads. */
export class Annealing {
  private readonly moves: Moves;
  private readonly screen: Screen;
  private readonly positionOf: Int32Array;
  private readonly followers: Int32Array;
  /** The state of a xorshift generator, which is several times as fast as the shared one. */
  private bits = 1;
  private temperature = 0.5;

  constructor(
    private readonly context: Context,
    private readonly route: Route,
  ) {
    const { book } = context.instance;
    this.moves = new Moves(route, context.budget);
    this.screen = new Screen(route);
    this.positionOf = new Int32Array(book.size);
    this.followers = new Int32Array(FOLLOWERS * (book.changeovers.families + 1));
  }

  /** Anneals until the budget has spent up to `until`, and leaves the best order in the route. `onBest` may end it. */
  run(until: number, onBest: () => boolean): void {
    const { route, context } = this;
    const { budget, random } = context;
    const started = budget.spent;
    const best = route.plan.slice();
    let bestCost = route.cost;
    this.bits = 1 + Math.floor(random() * 2 ** 30);
    this.temperature = (FIRST_TEMPERATURE * route.cost) / (route.to - route.from);
    this.locateJobs();
    for (let stage = 0; budget.spent < until; stage++) {
      if (stage % STAGES_PER_FOLLOWERS === 0) this.drawFollowers();
      let rises = 0;
      for (let draw = 0; draw < DRAWS_PER_STAGE; draw++) {
        const before = route.cost;
        if (!this.tryRandomMove()) continue;
        this.locateJobs();
        if (route.cost > before) rises++;
        if (route.cost >= bestCost) continue;
        bestCost = route.cost;
        best.set(route.plan);
        if (onBest()) return;
      }
      budget.spend(TICKS.draw * DRAWS_PER_STAGE);
      const wanted =
        DRAWS_PER_STAGE *
        FIRST_SHARE *
        (LAST_SHARE / FIRST_SHARE) ** ((budget.spent - started) / (until - started));
      this.temperature *=
        1 +
        (stage < STEERING.firstStages ? STEERING.first : STEERING.later) * Math.max(-1, 1 - rises / wanted);
    }
    route.load(best);
  }

  private below(count: number): number {
    this.bits ^= this.bits << 13;
    this.bits ^= this.bits >>> 17;
    this.bits ^= this.bits << 5;
    return Math.imul(this.bits >>> 16, count) >>> 16;
  }

  private locateJobs(): void {
    const { steps, from, to, instance } = this.route;
    for (let at = from; at < to; at++)
      if (steps[at] !== STOP) this.positionOf[instance.book.jobOfMode[steps[at]]] = at;
  }

  /** Ranks the jobs by the changeover into them from each family, and draws its followers by rank. */
  private drawFollowers(): void {
    const { instance, random, budget } = this.context;
    const { changeovers } = instance.book;
    const { familyOfJob, families } = changeovers;
    const { delayRate, from, to } = this.route;
    const rate = delayRate[(from + to) >> 1] + Number.EPSILON;
    const byFamily: number[][] = Array.from({ length: families }, () => []);
    for (const job of instance.jobs) byFamily[familyOfJob[job]].push(job);
    for (let family = 0; family <= families; family++) {
      const expense = byFamily.map(
        (_, next) => changeovers.cost(family, next) + rate * changeovers.time(family, next),
      );
      const ranked = [...byFamily.keys()].filter((next) => byFamily[next].length > (next === family ? 1 : 0));
      ranked.sort((one, other) => expense[one] - expense[other]);
      for (let at = 0; at < FOLLOWERS && ranked.length > 0; at++) {
        const rank = Math.floor(
          -Math.log((at + random()) / FOLLOWERS) * Math.min(FOLLOWER_SPREAD, ranked.length / 4),
        );
        const jobs = byFamily[ranked[rank % ranked.length]];
        this.followers[FOLLOWERS * family + at] = jobs[Math.floor(random() * jobs.length)];
      }
    }
    budget.spend(families * (TICKS.pair * families + TICKS.follower * FOLLOWERS));
  }

  /** The position of a job that would be cheap to run next at this cut. */
  private followerAt(cut: number): number {
    return this.positionOf[this.followers[FOLLOWERS * this.route.familyBefore[cut] + this.below(FOLLOWERS)]];
  }

  private tryRandomMove(): boolean {
    const { from, to } = this.route;
    const kind = this.below(KINDS.count);
    const cut = from + this.below(to - from + 1);
    const next = kind === KINDS.anyJob ? from + this.below(to - from) : this.followerAt(cut);
    if (next < from) return false;
    if (kind === KINDS.mode)
      return this.route.steps[next] !== STOP && this.moves.tryModes(next, this.drawLoss());
    if (kind !== KINDS.anyJob && kind < KINDS.swapsBelow) {
      const first = Math.min(cut, next);
      const second = Math.max(cut, next);
      return second - first > 1 && cut < to && this.attempt(first, first + 1, second, second + 1);
    }
    // The block that starts with the follower ends after a few jobs, or where its old neighbour finds a cheap follower.
    const third =
      kind < KINDS.shortBlocksBelow
        ? next + 1 + this.below(1 + this.below(LONGEST_BLOCK))
        : this.followerAt(next);
    if (third < from || third > to) return false;
    if (cut < next && next < third) return this.attempt(cut, next, next, third);
    if (next < third && third < cut) return this.attempt(next, third, third, cut);
    return third < cut && cut < next && this.attempt(third, cut, cut, next);
  }

  private drawLoss(): number {
    return this.temperature * LOSSES[this.below(LOSSES.length)];
  }

  private attempt(a: number, b: number, c: number, d: number): boolean {
    const { screen } = this;
    screen.margin = this.drawLoss();
    return screen.mayGain(a, b, c, d) && this.moves.tryMove(a, b, c, d, screen.margin);
  }
}
