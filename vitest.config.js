import { defineConfig } from "vitest/config";

// The tests that take long have a script of their own. Coverage is taken over all.
const FILES = { slow: "test/**/*.slow.test.js", all: "test/**/*.test.js" };

// The tests run the built package in dist/, as users do.
export default defineConfig(({ mode }) => ({
  test: {
    include: [FILES[mode] ?? "test/**/!(*.slow).test.js"],
    expect: { requireAssertions: true },
    globalSetup: "test/package/install.js",
    // Node reads these certificates at each start, which can triple its time. No test makes a secure connection.
    env: { NODE_EXTRA_CA_CERTS: "" },
    maxWorkers: "100%",
    testTimeout: mode in FILES ? 600_000 : 60_000,
    hookTimeout: 60_000,
    coverage: {
      // docs/architecture.md says what these files are, and what is left out.
      include: [
        "dist/{core,c,toolbox,auditor,threads,printing,protocol}.js",
        "dist/intrinsics-elementary.js",
        "build/compat/tools/{fortran,syntax}/*.js",
      ],
      reporter: ["text-summary", "html"],
      thresholds: { lines: 95 },
    },
  },
}));
