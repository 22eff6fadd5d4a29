/** A sum without rounding, kept as parts that do not overlap, the smallest first (Shewchuk, 1997). */
export class ExactSum {
  private readonly parts: number[] = [];
  private partCount = 0;

  add(term: number): void {
    const { parts } = this;
    let carried = term;
    let kept = 0;
    for (let at = 0; at < this.partCount; at++) {
      const part = parts[at];
      const sum = carried + part;
      const partAsAdded = sum - carried;
      const lost = carried - (sum - partAsAdded) + (part - partAsAdded);
      if (lost !== 0) parts[kept++] = lost;
      carried = sum;
    }
    parts[kept] = carried;
    this.partCount = kept + 1;
  }

  /** Returns the sum, rounded only now, and starts a new one. */
  take(): number {
    let sum = 0;
    while (this.partCount > 0) sum += this.parts[--this.partCount];
    return sum;
  }
}
