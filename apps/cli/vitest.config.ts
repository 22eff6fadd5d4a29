import { defineConfig } from "vitest/config";

// Most tests start the built command several times, which a busy machine can make slow.
export default defineConfig({ test: { testTimeout: 120_000 } });
