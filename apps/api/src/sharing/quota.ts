/**
 * What is kept for each client out of a limit. Half of the limit is divided equally, and the other half goes to
 * whoever asks first, so one busy client among idle ones still gets more than half.
 */
export function reserveOf(limit: number, clients: number): number {
  return clients > 1 ? limit / (2 * clients) : 0;
}

/** A limit that clients share, such that none can use up another's reserve. The Redis scripts repeat the rule. */
export class Quota {
  total = 0;
  private readonly used = new Map<string, number>();
  private readonly reserve: number;

  constructor(
    private readonly limit: number,
    private readonly clients: readonly string[],
  ) {
    this.reserve = reserveOf(limit, clients.length);
  }

  /** Whether a client may have `amount` more, once it has given back `replaced`. */
  allows(client: string, amount: number, replaced = 0): boolean {
    const own = this.usedBy(client) - replaced;
    // This holds even past the limit, which others may have overrun with results larger than foreseen.
    if (own + amount <= Math.ceil(this.reserve)) return true;
    const free = this.limit - this.total + replaced;
    // A client's only item may be of any size that fits, or the largest ones could never be served.
    if (own === 0) return amount <= free;
    const keptForOthers = this.clients
      .filter((other) => other !== client)
      .reduce((sum, other) => sum + Math.max(0, this.reserve - this.usedBy(other)), 0);
    return amount <= free - keptForOthers;
  }

  /** A negative amount gives back. */
  add(client: string, amount: number): void {
    this.used.set(client, this.usedBy(client) + amount);
    this.total += amount;
  }

  private usedBy(client: string): number {
    return this.used.get(client) ?? 0;
  }
}
