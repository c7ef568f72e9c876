import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Solves run in workers, which load the built dist/bundle/worker.js.
    globalSetup: ["scripts/support/bundles.mjs"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
