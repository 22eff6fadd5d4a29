import { defineConfig } from "vitest/config";

export default defineConfig({
  // The tests wait for events, not for clocks, so these limits only end a hang.
  test: { testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: 3 },
});
