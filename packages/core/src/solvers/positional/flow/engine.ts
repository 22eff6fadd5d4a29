import type { Engine, Placement } from "../engine.js";
import type { Instance } from "../instance.js";
import { solveCoarsely } from "./coarse.js";
import { NearTies } from "./near-ties.js";
import { Network } from "./network.js";
import { spreadPotentials } from "./potentials.js";
import { Ranks } from "./ranks.js";
import { Smoother } from "./smoother.js";
import { type FlowState, layOut, type Task } from "./state.js";

/** When more jobs than this want to move after a round, groups of them get there faster. */
const MOST_MOVERS = 500;

/**
 * Solves a stop position without a matrix, as a flow on two chains of times. The smoother finds nearly optimal
 * potentials, and shortest augmenting paths settle the few jobs that are then near a tie.
 */
export class FlowEngine implements Engine {
  private readonly ranks: [Ranks, Ranks];
  private readonly smoother: Smoother;
  private task: Task | undefined;
  private state: FlowState | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly checkpoint: () => void,
  ) {
    this.ranks = [new Ranks(instance), new Ranks(instance)];
    this.smoother = new Smoother(instance, checkpoint);
  }

  estimate(position: number, rival: number): Placement {
    const { response } = this.smoother;
    const { slopes, cost } = this.smoother.smooth(this.taskAt(position), rival);
    const layout = (): Int32Array => {
      const task = this.taskAt(position);
      response.respond(task, slopes);
      return layOut(task, response.choices()).layout;
    };
    return { cost, prices: response.prices(), layout };
  }

  solve(position: number): Placement {
    const task = this.taskAt(position);
    this.smoother.smooth(task);
    const state = this.smoother.response.state();
    const open = this.augment(task, state, MOST_MOVERS);
    if (open.isOptimal) return this.placementOf(task, state, open);
    solveCoarsely(task, state, this.checkpoint);
    return this.placementOf(task, state, this.augment(task, state));
  }

  polish(position: number): Placement {
    if (!this.state) return this.solve(position);
    const task = this.taskAt(position);
    spreadPotentials(task, this.state);
    return this.placementOf(task, this.state, this.augment(task, this.state));
  }

  /** Solves for more and more open jobs, until the state is optimal or too many others want to move. */
  private augment(task: Task, state: FlowState, mostMovers = Number.POSITIVE_INFINITY): NearTies {
    const open = new NearTies(task, state);
    open.survey();
    do {
      this.checkpoint();
      open.widen();
      const network = new Network(task, state, open, this.checkpoint);
      network.solve();
      this.checkpoint();
      spreadPotentials(task, state, network.chains);
      this.checkpoint();
      open.survey();
    } while (!open.isOptimal && open.movers <= mostMovers);
    return open;
  }

  private placementOf(task: Task, state: FlowState, { prices }: NearTies): Placement {
    this.state = state;
    const { layout, cost } = layOut(task, state.units);
    return { cost, prices, layout: () => layout };
  }

  private taskAt(position: number): Task {
    if (this.task?.position === position) return this.task;
    const { instance, ranks } = this;
    const { first, firstAfter } = instance.kinds;
    ranks[0].load(0, position, instance.shifts[position]);
    ranks[1].load(position, instance.size, 0);
    const from = position > 0 ? first : firstAfter;
    const to = position < instance.size ? first.subarray(1) : firstAfter;
    this.task = { instance, position, ranks, from, to };
    return this.task;
  }
}
