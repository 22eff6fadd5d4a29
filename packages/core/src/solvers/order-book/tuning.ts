const host = globalThis as unknown as {
  P?: Record<string, number>;
  console: { log(...items: unknown[]): void };
};

/** Overrides of the tuning constants, for experiments. */
export const P: Record<string, number> = host.P ?? {};

export function trace(...items: unknown[]): void {
  host.console.log(...items, Date.now() % 100_000);
}
