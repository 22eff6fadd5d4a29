// Each package's vitest finds this file above its own folder.
export default {
  test: {
    // No test measures time, so these limits only end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ["default", ["json", { outputFile: ".test-report.json" }]],
  },
};
