/** Well under a millisecond of reading cells. */
const WORK_BETWEEN_CHECKPOINTS = 200_000;

/** Counts work in matrix cells read. It paces the caller's checkpoint and gives budgets a repeatable clock. */
export class Meter {
  spent = 0;
  private nextCheckpoint = WORK_BETWEEN_CHECKPOINTS;
  private readonly checkpoint: (() => void) | undefined;

  constructor(checkpoint?: () => void) {
    this.checkpoint = checkpoint;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent < this.nextCheckpoint) return;
    this.nextCheckpoint = this.spent + WORK_BETWEEN_CHECKPOINTS;
    this.checkpoint?.call(undefined);
  }
}
