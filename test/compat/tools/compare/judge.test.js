import { expect, test } from "vitest";
import { pack } from "../../../../build/compat/tools/compare/format.js";
import { Judge } from "../../../../build/compat/tools/compare/judge.js";

test("the same table with another result is a difference, unless that is one of rounding", () => {
  const x = { doubles: pack(Float64Array.of(0, 0.25, 0.5, 1)) };
  const call = { problem: "table", inputs: { n: 4, x, y: x } };
  const kindFor = (...results) =>
    new Judge(1e-9).compare(
      results.map((value) => ({
        call,
        outcome: { values: [value], errors: [0], evaluations: 0 },
        samples: new Map(),
      })),
    ).kind;
  expect([kindFor(0.5, 1.425), kindFor(0.5, 0.5 + 1e-15)]).toEqual(["result", "agreement"]);
});
