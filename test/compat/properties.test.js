import fc from "fast-check";
import { nag_issue_warnings } from "quadrature-d01/toolbox";
import { describe, expect, test } from "vitest";
import { call, UNTOUCHED } from "../../build/compat/tools/verify/call.js";
import { parametersOf, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import { BISECTING, EQUIVALENTS, succeeded, valid } from "../support/valid.js";

fc.configureGlobal({ seed: 20011, numRuns: 40 });
nag_issue_warnings(true);

const between = (least, most) =>
  fc.integer({ min: 1, max: 999_982 }).map((k) => least + ((most - least) * k) / 999_983);

/** Smooth, peaked, oscillating and rough, of the first coordinate if there are several. */
const integrand = fc.tuple(fc.nat(3), between(0, 1), between(1, 40)).map(([kind, centre, rate]) => {
  const shapes = [
    (x) => Math.exp(-rate * x * x),
    (x) => 1 / (rate ** -2 + (x - centre) ** 2),
    (x) => (2 + Math.cos(rate * x)) / (1 + x ** 4),
    (x) => Math.sqrt(Math.abs(x - centre)) / (1 + x ** 4),
  ];
  return (x) => shapes[kind](x[0] ?? x);
});

/** Changes that suit any routine: each reads only those that it knows. */
const problem = fc.record({
  f: integrand,
  epsrel: fc.constantFrom(1e-3, 1e-8, 1e-12),
  epsr: fc.constant(1e-3),
  limit: fc.integer({ min: 3, max: 60 }),
});

const arraysOf = (routine) =>
  parametersOf(routine)
    .filter(({ length }) => length)
    .map(({ name }) => name);

describe("reversed limits flip the sign", () => {
  const { general, oscillating, breaks, fourier, cauchy, smooth, gauss } = EQUIVALENTS;
  const swapped = (routine, { a, b, ya, yb, x, y, lower, upper }) => {
    if (routine === "d01gaf") return { x: x.toReversed(), y: y.toReversed() };
    if (routine === "d01daf") return { ya: yb, yb: ya };
    if (lower) {
      return {
        lower: (j) => (j === 1 ? upper : lower)(),
        upper: (j) => (j === 1 ? lower : upper)(),
      };
    }
    return a.length ? { a: a.with(0, b[0]), b: b.with(0, a[0]) } : { a: b, b: a };
  };
  const routines = [
    general,
    oscillating,
    breaks,
    fourier,
    cauchy,
    smooth,
    gauss,
    "d01ahf",
    "d01arf",
    "d01gaf",
    "d01daf",
    "d01fcf",
    "d01eaf",
  ].flat();

  test.each(routines)("%s", (routine) => {
    fc.assert(
      fc.property(problem, (changes) => {
        const inputs = valid(routine, changes);
        const forward = call(routine, inputs);
        const backward = call(routine, { ...inputs, ...swapped(routine, inputs) });
        expect(Math.abs(forward.result + backward.result)).toBeLessThanOrEqual(
          1e-11 * Math.abs(forward.result),
        );
      }),
      { numRuns: routine === "d01daf" ? 10 : 40 },
    );
  });

  test.each(EQUIVALENTS.lattice)(
    "%s, to the accuracy of the rule, since its points are not symmetric",
    (routine) => {
      fc.assert(
        fc.property(integrand, (f) => {
          const inputs = valid(routine, { f, npts: 1 });
          const ratio =
            call(routine, { ...inputs, ...swapped(routine, inputs) }).result /
            call(routine, inputs).result;
          expect(ratio).toBeCloseTo(-1, 3);
        }),
        { numRuns: 8 },
      );
    },
  );
});

test.each(BISECTING)("the partition of %s tiles the range, in order", (routine) => {
  fc.assert(
    fc.property(problem, between(-3, 0), between(1, 3), (changes, a, b) => {
      const { partition, result, iinfo } = call(routine, valid(routine, { ...changes, a, b }));

      const [from, to] = EQUIVALENTS.infinite.includes(routine) ? [0, 1] : [a, b];
      expect([...partition.map(([begin]) => begin), to]).toEqual([
        from,
        ...partition.map(([, end]) => end),
      ]);
      expect(partition.length).toBeLessThanOrEqual(changes.limit);
      expect(partition.every(([begin, end, error]) => begin < end && error >= 0)).toBe(true);
      if (iinfo?.[2] !== 0) return;
      // The result is the same terms added in QUADPACK's order, which is that of their creation.
      const sumOf = (term) => partition.reduce((sum, row) => sum + term(row[3]), 0);
      expect(Math.abs(sumOf(Number) - result)).toBeLessThanOrEqual(
        (partition.length - 1) * Number.EPSILON * sumOf(Math.abs),
      );
    }),
  );
});

test.each([...EQUIVALENTS.general, ...EQUIVALENTS.breaks, ...EQUIVALENTS.cauchy])(
  "%s lists its sub-intervals from a down to b",
  (routine) => {
    const f = (x) => x * x * Math.abs(Math.sin(5 * x));
    const { partition } = call(routine, valid(routine, { f, a: 2, b: -2, points: [-1, 0.9] }));
    expect(partition.length).toBeGreaterThan(64);
    expect([...partition.map(([begin]) => begin), -2]).toEqual([
      2,
      ...partition.map(([, end]) => end),
    ]);
  },
);

test.each(ROUTINES.filter((routine) => !(routine in TOOLBOX) && arraysOf(routine).length > 0))(
  "%s writes nothing past the declared lengths, and the same bits to plain and typed arrays",
  (routine) => {
    fc.assert(
      fc.property(problem, fc.integer({ min: 41, max: 200 }), (changes, lenwrk) => {
        const inputs = valid(routine, { ...changes, lenwrk });
        const exact = call(routine, inputs);
        const plain = call(routine, inputs, { plain: true, spare: 3 });
        for (const name of arraysOf(routine)) {
          expect(plain[name]).toEqual([...exact[name], ...Array(3).fill(UNTOUCHED)]);
        }
        expect([plain.result, plain.ifail, plain.code]).toEqual([
          exact.result,
          exact.ifail,
          exact.code,
        ]);
      }),
      { numRuns: 20 },
    );
  },
);

describe("equivalent routines give the same bits", () => {
  const own = {
    infinite: { inf: fc.constantFrom(1, -1, 2), bound: between(-2, 2) },
    breaks: { points: fc.array(between(0, 1), { maxLength: 2 }) },
    fourier: { key: fc.constantFrom(1, 2), omega: between(-200, 200) },
    fourierTail: { key: fc.constantFrom(1, 2), omega: between(-9, 9) },
    endWeighted: { key: fc.constantFrom(1, 2, 3, 4), alfa: between(-1, 2), beta: between(-1, 2) },
    cauchy: { c: between(-1, 2) },
    gauss: {
      key: fc.constantFrom(0, -3, -4, -5),
      n: fc.integer({ min: 1, max: 70 }),
      b: between(0, 3),
    },
    storedRule: { key: fc.constantFrom(0, 3, -3, 4, -4, -5), n: fc.integer({ min: 1, max: 70 }) },
    computedRule: { itype: fc.integer({ min: -4, max: 4 }), n: fc.integer({ min: 1, max: 30 }) },
    lattice: {
      npts: fc.constantFrom(1, 7, 200, 233, 2001),
      vk: fc.constant([1, 89]),
      itrans: fc.nat(1),
      upper: fc.constant((j, x) => (j === 1 ? 2 : x[0])),
    },
    prime: { ndim: fc.integer({ min: 1, max: 25 }), npts: fc.constantFrom(5, 7, 101, 211) },
    twoPrimes: { ndim: fc.integer({ min: 1, max: 25 }), np2: fc.constantFrom(2, 3, 19) },
  };
  const bitsOf = (outputs) => {
    const {
      result,
      abserr,
      err,
      evaluations,
      subintervals,
      cycles,
      vk,
      weight,
      abscis,
      partition,
    } = outputs;
    return [
      succeeded(outputs),
      result,
      abserr,
      err,
      evaluations,
      subintervals,
      cycles,
      vk,
      weight,
      abscis,
      cycles ? [] : partition,
    ];
  };

  test.each(Object.entries(EQUIVALENTS))("%s: %s", (family, [first, ...others]) => {
    fc.assert(
      fc.property(problem, fc.record(own[family] ?? {}), (common, particular) => {
        const inputs = valid(first, { ...common, ...particular });
        const expected = bitsOf(call(first, inputs));
        for (const other of others) expect(bitsOf(call(other, inputs)), other).toEqual(expected);
      }),
    );
  });
});
