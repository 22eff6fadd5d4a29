import shared from "../../vitest.config.mjs";

export default {
  test: {
    ...shared.test,
    globalSetup: "src/testing/setup.ts",
    // Every file would otherwise load the workspace's packages again, and through Vite.
    isolate: false,
    server: { deps: { external: [/packages\/\w+\/dist\//] } },
  },
};
