const host = globalThis as unknown as {
  P?: Record<string, number>;
  console: { log(...items: unknown[]): void };
};

/** Overrides of the tuning constants, for experiments. */
export const P: Record<string, number> = host.P ?? {};

export function trace(...items: unknown[]): void {
  host.console.log(...items, "cpu", ((globalThis as any).process.cpuUsage().user / 1e3) | 0);
}
