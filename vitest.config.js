import { defineConfig } from "vitest/config";

// The tests run the built package in dist/, as users do.
export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    globalSetup: "test/package/install.js",
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    coverage: {
      include: ["dist/**/*.js"],
      // These run in processes and threads of their own, where the tests drive them but nothing counts.
      exclude: ["dist/{command,preload,supervisor,worker}.js"],
      reporter: ["text-summary", "html"],
      thresholds: { lines: 95 },
    },
  },
});
