import { ANYONE } from "../config/clients.js";
import { ApiError, disconnectedError } from "../errors.js";
import type { Compute, Output, Task, TaskHooks } from "../pool/task.js";
import { LONG_WORK_MS, type ThreadCount, Turns } from "./turns.js";

/** Starts a waiting task, and hands it the function that ends its turn. */
type Waiter = (endTurn: () => void) => void;

/** Holds requests in one line for each client, and lets the lines take turns at the threads. */
export class FairCompute implements Compute {
  private readonly turns: Turns;
  private readonly lines = new Map<string, Set<Waiter>>();
  private nextLook: NodeJS.Timeout | undefined;

  /** `patience` is the seconds for which a task may wait for its turn. */
  constructor(
    private readonly pool: Compute,
    private readonly options: ThreadCount & { patience: number },
  ) {
    this.turns = new Turns(options);
  }

  async run(task: Task, hooks: TaskHooks = {}): Promise<Output> {
    const endTurn = await this.waitForTurn(hooks);
    try {
      return await this.pool.run(task, hooks);
    } finally {
      endTurn();
      this.startWaiting();
    }
  }

  private waitForTurn({ client = ANYONE, signal }: TaskHooks): Promise<() => void> {
    if (signal?.aborted) throw disconnectedError();
    return new Promise((resolve, reject) => {
      const line = this.lines.get(client) ?? new Set();
      const leaveLine = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", disconnect);
        line.delete(waiter);
        if (line.size === 0) this.lines.delete(client);
      };
      const waiter: Waiter = (endTurn) => {
        leaveLine();
        resolve(endTurn);
      };
      const giveUp = (error: ApiError): void => {
        leaveLine();
        reject(error);
      };
      const disconnect = (): void => giveUp(disconnectedError());
      const timer = setTimeout(
        () => giveUp(new ApiError("BUSY", "no worker came free in time")),
        this.options.patience * 1000,
      );
      signal?.addEventListener("abort", disconnect);
      this.lines.set(client, line.add(waiter));
      this.startWaiting();
    });
  }

  private readonly startWaiting = (): void => {
    clearTimeout(this.nextLook);
    for (;;) {
      const client = this.turns.next(this.lines.keys());
      if (client === undefined) break;
      const [waiter] = this.lines.get(client) ?? [];
      waiter(this.turns.start(client));
    }
    // Time alone can earn a waiting client a spare thread.
    if (this.lines.size > 0 && this.options.spareThreads > 0) {
      this.nextLook = setTimeout(this.startWaiting, LONG_WORK_MS / 5);
    }
  };
}
