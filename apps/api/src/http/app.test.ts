import { pino } from "pino";
import { expect, test } from "vitest";
import { readConfig } from "../config.js";
import { Metrics } from "../metrics.js";
import { perform } from "../pool/operations.js";
import { MemoryBackend } from "../runs/memory-backend.js";
import { Runs } from "../runs/runs.js";
import { PROBLEM } from "../testing/problems.js";
import { createApp } from "./app.js";

test("the app works without a socket or a thread, and gives back each place in its queue", async () => {
  const config = readConfig("server", { DUEWINDOW_WORKERS: "1", DUEWINDOW_QUEUE_LIMIT: "0" });
  const store = {
    backend: new MemoryBackend(config.runs, [""]),
    log: pino({ level: "silent" }),
    metrics: new Metrics(),
  };
  const app = createApp({
    ...store,
    config,
    compute: { run: async (task) => perform(task) },
    runs: new Runs(store, config.runs),
  });
  const statuses = [];
  for (const body of [JSON.stringify(PROBLEM), "{", "{}", JSON.stringify(PROBLEM)]) {
    const request = { method: "POST", body, headers: { "content-type": "application/json" } };
    statuses.push((await app.request("/v1/solve", request)).status);
  }
  expect(statuses).toEqual([200, 400, 422, 200]);

  // CORS is off unless origins are listed.
  const { headers } = await app.request("/health", { headers: { origin: "https://planning.example" } });
  expect(headers.get("access-control-allow-origin")).toBeNull();
});
