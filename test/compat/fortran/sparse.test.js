import { describe, expect, test } from "vitest";
import { argumentsFor, call, invokeQuietly } from "../../../build/compat/verify/call.js";
import { expectIntegral } from "../../support/close.js";
import { IN_A_CUBE, seeded } from "../../support/families.js";

const run = (f, ndim, options, changes) => call("d01esf", { f, ni: 1, ndim, options, ...changes });

describe("d01esf", () => {
  test.each(
    ["oscillatory", "corner peak", "gaussian"].flatMap((name) => [
      [name, "GP"],
      [name, "CC"],
    ]),
  )("meets its tolerance on the family %s, with %s", (name, rule) => {
    const draw = seeded(5);
    for (const ndim of [1, 2, 3, 4, 5]) {
      const { f, exact } = IN_A_CUBE[name](draw, ndim);
      expectIntegral(
        run(f, ndim, [
          `Quadrature Rule = ${rule}`,
          "Maximum Level = 14",
          "Absolute Tolerance = 0",
          "Relative Tolerance = 1e-7",
        ]),
        exact,
        1e-7,
      );
    }
  });

  test("integrates in 100 dimensions, with each point once", () => {
    const f = (x) => Math.exp(x.reduce((sum, t, j) => sum + (t - 0.5) / (j + 1) ** 2, 0));
    let exact = 1;
    for (let j = 1; j <= 100; j++) exact *= 2 * j * j * Math.sinh(0.5 / j / j);
    const outputs = run(f, 100, ["Relative Tolerance = 1e-3"]);
    expectIntegral(outputs, exact, 1e-6);
    expect(outputs.evaluations).toBe(1 + 2 * 100 + 4 * 100 + 4 * 4950);
  });

  test("keeps to maxdlv, and says so in ivalid", () => {
    const seen = new Set();
    const { ivalid, result } = run((x) => (seen.add(x[1]), Math.exp(x[0]) * x[1]), 2, [], {
      maxdlv: [0, 1],
    });
    expect([ivalid[0], [...seen]]).toEqual([1, [0.5]]);
    expect(result).toBeCloseTo((Math.E - 1) / 2, 12);
  });

  test("lists its nodes first, keeps to Maximum Nx, and stops when asked", () => {
    const args = argumentsFor("d01esf", {
      f: (x) => Math.exp(x[0] * x[1] * x[2]),
      ni: 1,
      ndim: 3,
      options: ["Maximum Nx = 5"],
    });
    const { f } = args;
    let nodes;
    args.f = (...given) => {
      const [, , nx, , nntr, icolzp, irowix, xs, qs, fm, iflag] = given;
      expect([iflag.value, nx <= 5]).toEqual([nodes ? 1 : 0, true]);
      nodes ??= [...xs];
      expect([icolzp, irowix, xs, qs, fm].map(({ length }) => length)).toEqual([
        nx + 1,
        nntr,
        nntr,
        nntr,
        nx,
      ]);
      expect(Array.from(qs, (q) => nodes[q - 1])).toEqual([...xs]);
      if (iflag.value === 1 && Math.max(...qs) > 7) iflag.value = -2;
      f(...given);
    };
    expect(invokeQuietly("d01esf", args)).toMatchObject({
      ifail: -1,
      result: expect.closeTo(1.146, 2),
    });
  });

  test("refuses at once a least level that would explode", () => {
    expect(() => run(() => 1, 100, ["Maximum Level = 9", "Minimum Level = 9"])).toThrow(
      /Minimum Level must be at most 5 in 100 dimensions/,
    );
  });
});
