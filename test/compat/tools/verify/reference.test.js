import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { referenceFiles } from "../../../../build/compat/tools/verify/reference-files.js";
import { readCases, runCase } from "../../../../build/compat/tools/verify/runner.js";

describe.each(referenceFiles().map((path) => [basename(path), readCases(path)]))(
  "%s",
  (_, { cases, malformed }) => {
    test("is well formed", () => {
      expect(malformed).toEqual([]);
    });

    test.each([...new Set(cases.map(({ routine }) => routine))])("passes through %s", (name) => {
      const results = cases
        .filter(({ routine }) => routine === name)
        .map((found) => runCase(found, { isStrict: true }));
      expect(
        results.flatMap(({ where, problems }) => problems.map((problem) => `${where}: ${problem}`)),
      ).toEqual([]);
    });
  },
);
