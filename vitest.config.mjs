// Each package's vitest finds this file above its own folder.
export default {
  // No test measures time, so these limits only end a hang.
  test: { testTimeout: 120_000, hookTimeout: 120_000 },
};
