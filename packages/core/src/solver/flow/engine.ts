import type { Engine, Placement } from "../engine.js";
import type { Instance } from "../instance.js";
import { NearTies } from "./near-ties.js";
import { Network } from "./network.js";
import { backOnTwoChains, onOneChain } from "./one-chain.js";
import { spreadPotentials } from "./potentials.js";
import { Ranks } from "./ranks.js";
import { Smoother } from "./smoother.js";
import { type FlowState, layOut, type Task } from "./state.js";

/** A smoother that is left this many ranks off has stalled. */
const STALLED_RANKS = 20;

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
      return layOut(task, response.state().units).layout;
    };
    return { cost, prices: response.prices(), layout };
  }

  solve(position: number): Placement {
    const task = this.taskAt(position);
    return this.finish(task, this.startFor(task));
  }

  polish(position: number): Placement {
    if (!this.state) return this.solve(position);
    const task = this.taskAt(position);
    spreadPotentials(task, this.state);
    return this.finish(task, this.state);
  }

  private startFor(task: Task): FlowState {
    const { size, commonFactor } = this.instance;
    const { cost, bound } = this.smoother.smooth(task);
    const hasStalled = cost - bound > cost * (STALLED_RANKS / size) ** 2;
    const hasTwoChains = task.position > 0 && task.position < size;
    const factor = hasStalled && hasTwoChains ? commonFactor() : null;
    if (factor === null) return this.smoother.response.state();

    const merged = onOneChain(task, factor);
    const smoother = new Smoother(this.instance, this.checkpoint);
    smoother.smooth(merged);
    const state = smoother.response.state();
    return backOnTwoChains(task, this.finish(merged, state).layout(), state.potentials, factor);
  }

  private finish(task: Task, state: FlowState): Placement {
    const open = new NearTies(task, state);
    open.survey();
    do {
      this.checkpoint();
      open.widen();
      const network = new Network(task, state, open, this.checkpoint);
      network.solve();
      this.checkpoint();
      spreadPotentials(task, state, network.chains);
    } while (!open.survey());
    this.state = state;
    const { layout, cost } = layOut(task, state.units);
    return { cost, prices: open.prices, layout: () => layout };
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
