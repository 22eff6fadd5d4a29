import { asSeen } from "../grid/cell.js";

/** Finds the job that a row belongs to, by its name as the eye sees it. Case still tells jobs apart. */
export class NameIndex {
  private readonly firstOfKey = new Map<string, number>();
  /** The later jobs whose names differ from a first one only in case. */
  private readonly twins = new Map<string, number>();

  constructor(private readonly jobs: readonly { readonly id: string }[]) {}

  /** The earlier job of a name, or else `next`, which now has it. A `twin` differs from it only in case. */
  claim(name: string, next: number): { job: number; twin?: number } {
    const seen = asSeen(name);
    const key = seen.toLowerCase();
    const first = this.firstOfKey.get(key);
    if (first === undefined) {
      this.firstOfKey.set(key, next);
      return { job: next };
    }
    if (asSeen(this.jobs[first].id) === seen) return { job: first };
    const job = this.twins.get(seen) ?? next;
    this.twins.set(seen, job);
    return { job, twin: first };
  }
}
