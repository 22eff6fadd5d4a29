import type { Config } from "../config.js";
import type { Usage } from "./backend.js";
import type { RunStore } from "./stored-run.js";

const GAUGES: Readonly<Record<keyof Usage, [name: string, help: string]>> = {
  waitingParts: ["run_parts_waiting", "The backlog: parts of runs that wait for a thread"],
  activeParts: ["run_parts_active", "Parts of runs that workers hold"],
  workers: ["run_workers", "Processes that take runs"],
  runs: ["run_store_runs", "Runs in the store"],
  bytes: ["run_store_bytes", "Bytes that the runs in the store count for"],
};

/** Adds the gauges of the store as a whole, which every replica and worker on one Redis reports alike. */
export function watchStore({ backend, metrics }: RunStore, limits: Config["runs"]): void {
  // The gauges of one scrape are read together, and share one answer.
  let reading: Promise<Usage | undefined> | undefined;
  const read = (): Promise<Usage | undefined> => {
    reading ??= backend
      .usage()
      .catch(() => undefined)
      .finally(() => {
        reading = undefined;
      });
    return reading;
  };
  for (const [key, [name, help]] of Object.entries(GAUGES)) {
    // Zero would tell an autoscaler that there is no backlog.
    metrics.watch(name, help, async () => (await read())?.[key as keyof Usage] ?? Number.NaN);
  }
  metrics.watch("run_store_up", "Whether the store of runs answers", () => Number(backend.available));
  metrics.watch("run_store_limit_runs", "Runs that the store may hold", () => limits.count);
  metrics.watch("run_store_limit_bytes", "Bytes that the store may hold", () => limits.bytes);
}
