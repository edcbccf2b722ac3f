import fc from "fast-check";
import { nag_issue_warnings } from "quadrature-d01/toolbox";
import { describe, expect, test } from "vitest";
import { argumentsFor, invokeQuietly } from "../../build/compat/tools/verify/call.js";
import { parametersOf, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import { EQUIVALENTS, succeeded, valid } from "../support/valid.js";

fc.configureGlobal({ seed: 20011 });
nag_issue_warnings(true);

describe("hostile numbers end in a code or a clear exception, never in a false success", () => {
  const hostile = fc.constantFrom(
    NaN,
    Infinity,
    -Infinity,
    0,
    -0,
    5e-324,
    -5e-324,
    1e-308,
    1e308,
    -1e308,
    Number.MAX_VALUE,
    1e154,
    -1,
    1,
    2,
    1e9,
    2 ** 31 - 1,
    -(2 ** 31),
    2 ** 53,
  );

  /** More evaluations than this count as a hang, unless the arguments order that many. */
  const PATIENCE = 3e5;
  const ORDERS_WORK = Object.fromEntries(
    Object.entries({ lattice: /npts|nrand/, box: /minpts/, monteCarlo: /maxcls/ }).flatMap(
      ([family, names]) => EQUIVALENTS[family].map((routine) => [routine, names]),
    ),
  );
  const impatient = new Error("The call seems to hang.");

  test.each(ROUTINES)("%s", (routine) => {
    const numeric = parametersOf(routine).filter(
      ({ kind }) => kind !== "callback" && kind !== "other",
    );
    const edit = fc.tuple(fc.constantFrom(...numeric), hostile, fc.nat(1));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        let count = 0;
        // In a huge ball any feature is a needle, which rightly takes all 10^7 evaluations.
        const f = EQUIVALENTS.ball.includes(routine) ? () => 1 : valid(routine).f;
        const counted = (x, second) => {
          if (++count > PATIENCE) throw impatient;
          return f(x, second);
        };
        const args = argumentsFor(routine, valid(routine, { f: counted }));
        for (const [{ name, kind, length }, value, index] of edits) {
          if (kind === "ref") args[name].value = name === "ifail" ? value || 1 : value;
          else if (length) args[name][index] = value;
          else args[name] = value;
        }
        // The Toolbox allocates the workspace that it is asked for.
        fc.pre(!(routine in TOOLBOX) || !(Math.max(args.lw, args.liw) > 1e8));
        let outputs;
        try {
          outputs = invokeQuietly(routine, args);
        } catch (error) {
          if (error === impatient && edits.some(([{ name }]) => ORDERS_WORK[routine]?.test(name))) {
            return;
          }
          expect(`${error.name} ${error.message}`).toMatch(
            new RegExp(`^RangeError ${routine}: \\S+ must be `),
          );
          return;
        }
        const { result = 0, abserr, err, esterr, acc, relerr, n, weight, abscis } = outputs;
        if (!succeeded(outputs) || (EQUIVALENTS.smooth.includes(routine) && abserr === Infinity)) {
          return;
        }
        const rule =
          routine === "d01fbf" || !weight ? [] : [...weight.slice(0, n), ...abscis.slice(0, n)];
        expect(
          [result, abserr ?? err ?? esterr ?? acc ?? relerr ?? 0, ...rule].every(Number.isFinite),
        ).toBe(true);
      }),
      { numRuns: Number(process.env.HOSTILE_RUNS ?? 500) },
    );
  });
});
