import { defineConfig } from "vitest/config";

// The tests run the built package in dist/, as users do.
export default defineConfig(({ mode }) => ({
  test: {
    // Those that take long have a script of their own.
    include: [mode === "slow" ? "test/**/*.slow.test.js" : "test/**/!(*.slow).test.js"],
    globalSetup: "test/package/install.js",
    maxWorkers: "100%",
    testTimeout: mode === "slow" ? 300_000 : 60_000,
    hookTimeout: 60_000,
    coverage: {
      include: ["dist/**/*.js"],
      // These run in processes and threads of their own, where the tests drive them but nothing counts.
      exclude: ["dist/{command,native,supervisor,worker}.js", "dist/kit/**"],
      reporter: ["text-summary", "html"],
      thresholds: { lines: 95 },
    },
  },
}));
