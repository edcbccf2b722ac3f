import { readFileSync } from "node:fs";
import {
  d01ajf,
  d01amf,
  d01anf,
  d01aqf,
  d01auf,
  d01rlf,
  d01rmf,
  ref,
  withMessages,
} from "quadrature-d01";
import { describe, expect, test } from "vitest";
import { argumentsFor, call, invoke } from "../../../build/compat/tools/verify/call.js";
import { withFunctions } from "../../../build/compat/tools/verify/ordinary.js";
import { expectClose, expectIntegral } from "../../support/close.js";
import { valid } from "../../support/valid.js";

const { abs, cos, exp, log, PI, sin, sqrt } = Math;
const run = (routine, changes) => call(routine, valid(routine, changes));

test("the vector callbacks get the documented number of points", () => {
  const sizesOf = (routine, changes) => {
    const sizes = new Set();
    const args = argumentsFor(routine, valid(routine, changes));
    invoke(routine, { ...args, f: (x, ...rest) => (sizes.add(x.length), args.f(x, ...rest)) });
    return [...sizes];
  };
  expect([sizesOf("d01atf"), sizesOf("d01rjf"), sizesOf("d01rmf", { inf: 2 })]).toEqual([
    [21],
    [21],
    [15],
  ]);
  expect([1, 2, 3, 4, 5, 6].flatMap((key) => sizesOf("d01auf", { key }))).toEqual([
    15, 21, 31, 41, 51, 61,
  ]);
});

test("the smaller of lw / 4 and liw caps the sub-intervals", () => {
  const f = (x) => cos(900 * x);
  expect([run("d01atf", { f, lw: 23 }).iw[0], run("d01atf", { f, liw: 7 }).iw[0]]).toEqual([5, 7]);
});

test("sin x on [-5, 5] with no absolute tolerance ends in round-off", () => {
  expect(run("d01atf", { f: sin, a: -5, b: 5 })).toMatchObject({ ifail: 2, result: 0 });
});

test("values near the largest double do not overflow the sums", () => {
  expectIntegral(run("d01atf", { f: (x) => 1.7e308 * cos(x) }), 1.7e308 * sin(1), 1e-14);
});

test("a huge first estimate leaves no rounding behind in the totals", () => {
  expectIntegral(
    run("d01auf", { f: (x) => (x === 0.5 ? 1e30 : exp(x)), key: 1 }),
    Math.E - 1,
    1e-14,
  );
});

describe.each(["d01ajf", "d01atf", "d01rjf"])("%s's first rule", (routine) => {
  const counted = (f, changes) => {
    let evaluations = 0;
    const found = run(routine, { a: 0, b: 1, f: (x) => (evaluations++, f(x)), ...changes });
    return { ...found, evaluations };
  };

  test("leaves nothing of an earlier run in a call that it ends", () => {
    counted(() => NaN);
    counted((x) => 1 / sqrt(x));
    const { result, abserr, ifail, evaluations, w, rinfo, iw, iinfo } = counted(exp);
    expectClose(result, Math.E - 1, 1e-15);
    expect([ifail, evaluations, ...(w ?? rinfo).slice(0, 4)]).toEqual([
      0,
      21,
      0,
      1,
      abserr,
      result,
    ]);
    expect(iw ? [iw[0]] : [...iinfo.slice(0, 3)]).toEqual(iw ? [1] : [1, 21, 0]);
  });

  test("is not applied again by the run that follows it", () => {
    // The counts are QUADPACK's.
    expect(counted((x) => 1 / sqrt(x), { epsrel: 1e-9 }).evaluations).toBe(231);
    const { ifail, evaluations } = counted((x) => (x < 0.5 ? 1 : NaN));
    expect([ifail, evaluations]).toEqual([3, routine === "d01ajf" ? 11 : 21]);
  });
});

test.each([2, 3, 8, 9])(
  "a stop at batch %i leaves sub-intervals that cover the range, and their sum",
  (last) => {
    const args = argumentsFor("d01rjf", valid("d01rjf", { a: 0, b: 1 }));
    let batches = 0;
    args.f = (x, nx, fv, iflag) => {
      x.forEach((t, i) => (fv[i] = cos(300 * t)));
      if (++batches === last) iflag.value = -1;
    };
    invoke("d01rjf", args);
    const count = args.iinfo[0];
    const [begins, ends, , values] = [0, 1, 2, 3].map((k) => [
      ...args.rinfo.slice(k * count, (k + 1) * count),
    ]);
    expect([count, ...begins, 1]).toEqual([last >> 1, 0, ...ends]);
    expect(values.reduce((sum, value) => sum + value)).toBeCloseTo(args.result.value, 15);
  },
);

test("d01atf nests three deep", () => {
  const integral = (f, b) => run("d01atf", { f, b }).result;
  expectClose(
    integral((x) => integral((y) => integral((z) => x * y * z, y), x), 1),
    1 / 48,
    1e-14,
  );
});

test("thousands of sub-intervals are tracked correctly", () => {
  const outputs = run("d01atf", { f: (x) => 2 + sin(1e5 * x), limit: 20000 });
  expectIntegral(outputs, 2 + (1 - cos(1e5)) / 1e5, 1e-9);
  expect(outputs.iw[0]).toBeGreaterThan(5000);
});

describe("d01rmf", () => {
  const f = (x) => 1 / ((x + 1) * sqrt(x));

  test("iinfo holds the counts, and says when the result is extrapolated", () => {
    const { iinfo, partition } = run("d01rmf", { f, epsrel: 1e-4 });
    expect([...iinfo.slice(0, 3)]).toEqual([10, 285, 1]);
    expect(partition.reduce((sum, row) => sum + row[3], 0)).toBeCloseTo(3.125443, 6);
  });

  test("iinfo counts both halves of the whole line", () => {
    const { iinfo, evaluations } = run("d01rmf", { inf: 2 });
    expect(iinfo[1]).toBe(evaluations);
  });

  test("a stop keeps the results so far", () => {
    const args = argumentsFor("d01rmf", valid("d01rmf", { f }));
    let calls = 0;
    const stopping = (x, nx, fv, iflag) => {
      args.f(x, nx, fv);
      iflag.value = ++calls === 7 ? -1 : 5;
    };
    const stopped = invoke("d01rmf", { ...args, f: stopping });
    const { result, abserr, partition } = run("d01rmf", { f, limit: 3 });
    expect(stopped).toMatchObject({ ifail: -1, result, abserr, partition });
  });

  test("a NaN is reported in x, not in the mapped variable", () => {
    const { printed } = run("d01rmf", { f: (x) => (x === -1 ? NaN : 1), inf: 2, ifail: -1 });
    expect(printed).toContain("At x = -1.");
  });
});

describe("break-points", () => {
  test.each(["d01alf", "d01rlf"])("%s accepts them at the ends", (routine) => {
    expectIntegral(
      run(routine, { f: (x) => 1 / sqrt(1 - x * x), a: -1, points: [-1, 1] }),
      PI,
      1e-9,
    );
  });

  test("may be unsorted or repeated, and are left as they were", () => {
    const f = (x) => log(abs((x - 0.25) * (x - 0.7)));
    const points = [0.7, 0.25, 0.7, 0];
    const outputs = run("d01alf", { f, points });
    expectIntegral(
      outputs,
      [0.25, 0.75, 0.7, 0.3].reduce((sum, d) => sum + d * log(d), -2),
      1e-9,
    );
    expect(outputs.result).toBe(run("d01alf", { f, points: [0.25, 0.7] }).result);
    expect([...outputs.points]).toEqual(points);
  });

  test("more of them than maxsub fit in rinfo", () => {
    const points = Array.from({ length: 99 }, (_, i) => (i + 1) / 100);
    const { iinfo, result } = run("d01rlf", { f: exp, points, limit: 2 });
    expect(iinfo[0]).toBe(100);
    expectClose(result, Math.E - 1, 1e-14);
  });
});

describe("weights", () => {
  test.each([
    [1, PI],
    [2, -2 * PI * Math.LN2],
    [3, -2 * PI * Math.LN2],
    [4, PI * (4 * Math.LN2 ** 2 - PI ** 2 / 6)],
  ])("d01apf's weight %i has its closed form", (key, exact) => {
    expectIntegral(run("d01apf", { f: () => 1, alfa: -0.5, beta: -0.5, key }), exact, 1e-12);
  });

  test("d01apf spans the doubles", () => {
    expectIntegral(
      run("d01apf", { f: () => 1, a: -1.7e308, b: 1.7e308, alfa: -0.5, beta: -0.5 }),
      PI,
      1e-9,
    );
  });

  test("d01aqf copes with a pole next to an end", () => {
    expectIntegral(run("d01aqf", { f: () => 1, c: 1e-320 }), -log(1e-320), 1e-14);
  });

  test.each([3, -40, 1e6])("d01anf integrates exp(x) against the sine of frequency %d", (omega) => {
    const exact = (Math.E * (sin(omega) - omega * cos(omega)) + omega) / (1 + omega ** 2);
    expectIntegral(run("d01anf", { f: exp, omega, key: 2 }), exact, 1e-9);
  });

  test("d01aqf accepts its first rule only if that is right to 1%, whatever epsabs allows", () => {
    const evaluations = [1, 20].map(
      (k) =>
        run("d01aqf", { f: (x) => 1e-6 * sin(k * x), a: -1, b: 1, c: 0, epsabs: 1e3 }).evaluations,
    );
    expect([evaluations[0], evaluations[1] > 25]).toEqual([25, true]);
  });

  test("a singular integral that cancels to 0 is not called divergent", () => {
    const { ifail, result } = run("d01ajf", { f: (x) => x ** -0.5 - 2, a: 0, b: 1, epsabs: 1e-10 });
    expect([ifail, result]).toEqual([0, expect.closeTo(0, 10)]);
  });

  test("d01asf reports each cycle", () => {
    const outputs = run("d01asf", { f: (x) => exp(-x / 9) });
    const primitive = (x) =>
      (exp(-x / 9) * (1.5 * sin(1.5 * x) - cos(1.5 * x) / 9)) / (2.25 + 1 / 81);
    expectIntegral(outputs, -primitive(0), 1e-7);
    for (let k = 0; k < outputs.lst; k++) {
      expect(outputs.rslst[k]).toBeCloseTo(primitive(2 * PI * (k + 1)) - primitive(2 * PI * k), 12);
      expect([outputs.ierlst[k], outputs.erlst[k] < 1e-9]).toEqual([0, true]);
    }
  });

  test("d01asf flags the cycle that fell short", () => {
    const { ifail, ierlst } = run("d01asf", {
      f: (x) => exp(-x / 3) * (1 + sqrt(abs(x - 8))),
      limit: 5,
    });
    expect([ifail, ...ierlst.slice(0, 3)]).toEqual([7, 0, 1, 0]);
  });

  test("d01asf at frequency 0 starts from a", () => {
    expectIntegral(run("d01asf", { f: (x) => exp(-x), a: 2, omega: 0 }), exp(-2), 1e-8);
    expect(run("d01asf", { omega: 0, key: 2 })).toMatchObject({
      ifail: 0,
      result: 0,
      evaluations: 0,
    });
  });
});

test("d01rgf goes on through NaN and infinities", () => {
  const run = (f) => call("d01rgf", { f, a: -1, b: 1, epsabs: 0, epsrel: 1e-8 });
  expectIntegral(run(Math.sqrt), 2 / 3, 1e-8);
  expectIntegral(
    run((x) => Math.log(Math.abs(x))),
    -2,
    1e-8,
  );
});

test.each([
  ["d01alf", { lw: 26, liw: 500 }, 5],
  ["d01alf", { liw: 12 }, 4],
  ["d01alf", { liw: 13 }, 5],
  ["d01anf", { liw: 2 }, 1],
  ["d01anf", { liw: 9 }, 4],
  ["d01anf", { liw: 10 }, 5],
  ["d01anf", { lw: 4 }, 1],
  ["d01apf", { liw: 2 }, 2],
  ["d01apf", { liw: 5 }, 5],
  ["d01apf", { lw: 20 }, 5],
  ["d01rjf", { maxsub: 1 }, 1],
])("%s with %j has room for %i sub-intervals, by NAG's bounds", (routine, sizes, count) => {
  const { ifail, subintervals } = run(routine, { f: (x) => cos(900 * x), ...sizes });
  expect([ifail, subintervals]).toEqual([1, count]);
});

test("d01alf takes as many break-points as it has room for sub-intervals", () => {
  expect([2, 1].map((limit) => run("d01alf", { points: [0.3, 0.6], limit }).ifail)).toEqual([1, 6]);
});

test("the fourth element of iinfo, which has no meaning, is set to 0", () => {
  expect(run("d01rjf").iinfo[3]).toBe(0);
});

test("d01asf flags the cycle in which a value is not finite as badly behaved", () => {
  // At ω = 1 a cycle is 3π long.
  const f = (x) => (x > 3.5 * PI ? NaN : exp(-x));
  const { ifail, lst, ierlst } = run("d01asf", { f, omega: 1 });
  expect([ifail, lst, ierlst[0], ierlst[1]]).toEqual([3, 2, 0, 3]);
});

test("d01asf names the first cycle that falls short", () => {
  const f = (x) => (x > 4 * PI ? 1 : 2) / (30 + x);
  const { ifail, ierlst, printed } = run("d01asf", {
    f,
    omega: 1,
    epsabs: 1e-5,
    limit: 3,
    ifail: -1,
  });
  expect([ifail, ierlst[0], ierlst[1]]).toEqual([7, 0, 1]);
  expect(printed).toContain("Cycle 2 is the first");
});

test("d01asf sets iw(1) after a single cycle too", () => {
  const { lst, iw } = run("d01asf", { f: (x) => exp(-x), omega: 0, epsabs: 1e-12, limit: 3 });
  expect([lst, iw[0]]).toEqual([1, 3]);
});

describe("at the thresholds of its decisions", () => {
  const { runs } = JSON.parse(readFileSync("reference-data/quadpack-decisions.json", "utf8"));
  const ROUTINES = {
    qags: "d01ajf",
    qagi: "d01amf",
    qagp: "d01alf",
    qawo: "d01anf",
    qaws: "d01apf",
    qawc: "d01aqf",
    qawf: "d01asf",
  };
  /** d01asf's codes for those of qawf. */
  const CYCLE_CODES = { 0: 0, 1: 8, 4: 9, 7: 7 };

  test.each(runs.map((each) => [ROUTINES[each.algorithm], each.f, each]))(
    "%s takes QUADPACK's steps on %s",
    (routine, _, { expect: expected, ...inputs }) => {
      const { ier, ierlst, result, resultTol, abserr, abserrTol, ...counts } = expected;
      const outputs = call(routine, withFunctions(inputs));
      expect(outputs).toMatchObject({ ifail: ierlst ? CYCLE_CODES[ier] : ier, ...counts });
      if (ierlst) expect([...outputs.ierlst.slice(0, outputs.lst)]).toEqual(ierlst);
      expect(abs(outputs.result - result)).toBeLessThanOrEqual(resultTol);
      expect(abs(outputs.abserr - abserr)).toBeLessThanOrEqual(abserrTol);
    },
  );
});

describe("the local rule is the one that NAG documents", () => {
  /** The number of points in a call that has room for one sub-interval. */
  function pointsOf(integrate) {
    let count = 0;
    integrate(() => (count++, 1), 0, 1e-3, ref(), ref(), Array(4), 4, Array(2), 2, ref(1));
    return count;
  }

  test("d01anf takes Clenshaw–Curtis only where the length times ω is above 4", () => {
    const pointsAt = (omega) => pointsOf((g, ...rest) => d01anf(g, 0, 1, omega, 1, ...rest));
    expect([4, 4.001, -4, -4.001].map(pointsAt)).toEqual([15, 25, 15, 25]);
  });

  test("d01anf takes it down to level 20 only", () => {
    // Each bisection towards the jump adds a level, and every level has many periods.
    const inputs = { f: (x) => Number(x < 1e-7), omega: 1e8 };
    const [above, at, below] = [20, 21, 22].map(
      (limit) => run("d01anf", { ...inputs, limit }).evaluations,
    );
    expect([at - above, below - at]).toEqual([2 * 25, 2 * 15]);
  });

  test("d01aqf takes it where the pole is within a twentieth of the length", () => {
    const pointsAt = (c) => pointsOf((g, ...rest) => d01aqf(g, 0, 20, c, ...rest));
    expect([-1.01, -0.99, 20.99, 21.01].map(pointsAt)).toEqual([15, 25, 25, 15]);
  });
});

test("d01rlf, when it is stopped, sums the sub-intervals that it has, and bounds only a whole range", () => {
  const stoppedIn = (last) => {
    let calls = 0;
    const f = (x, nx, fv, iflag) => {
      fv.set(x.map((t) => 1 + Number(t > 2.3)));
      if (++calls === last) iflag.value = -1;
    };
    const [result, abserr, rinfo, iinfo] = [ref(), ref(), Array(48), Array(26)];
    d01rlf(f, 0, 3, 2, [1, 2], 0, 1e-9, 10, result, abserr, rinfo, iinfo, null, null, null, ref(1));
    const count = iinfo[0];
    const sumOf = (column) =>
      rinfo.slice(column * count, (column + 1) * count).reduce((sum, term) => sum + term);
    return {
      count,
      result: result.value,
      abserr: abserr.value,
      errors: sumOf(2),
      values: sumOf(3),
    };
  };
  expect(stoppedIn(3)).toMatchObject({ count: 2, result: expect.closeTo(2, 14), abserr: Infinity });
  const { count, result, abserr, errors, values } = stoppedIn(4);
  expect(count).toBe(3);
  expectClose(result, values, 1e-15);
  expectClose(abserr, errors, 1e-15);
  expect(abs(result - 3.7)).toBeLessThanOrEqual(abserr);
});

test("d01alf starts from each break-point once, in order along the range", () => {
  const points = [0.5, 0.25, 1, 0.5, 0.75, 0.25, 0, 0.75];
  const beginsOf = (a, b) =>
    run("d01alf", { f: exp, a, b, points }).partition.map(([begin]) => begin);
  expect([beginsOf(0, 1), beginsOf(1, 0)]).toEqual([
    [0, 0.25, 0.5, 0.75],
    [1, 0.75, 0.5, 0.25],
  ]);
});

test.each([
  [1, 2.1],
  [-1, -2.1],
])("d01amf with inf = %i names the bad spot near %d in x, in ascending order", (inf, spot) => {
  const f = (x) => exp(-abs(x)) / (abs(x - spot) + 1e-300);
  const { messages } = withMessages(() =>
    d01amf(f, 0, inf, 0, 1e-6, ref(), ref(), Array(4000), 4000, Array(1000), 1000, ref(1)),
  );
  expect(messages).toMatchObject([{ ifail: 3 }]);
  const [from, to] = /\((\S+),\s+(\S+)\)/.exec(messages[0].text).slice(1).map(Number);
  expect([from < to, abs(from - spot) < 1e-9, abs(to - spot) < 1e-9]).toEqual([true, true, true]);
});

test("a mirror image of the range changes no decision", () => {
  const [right, left] = [1, -1].map((sign) =>
    run("d01akf", { f: (x) => Number(sign * x > 1.3), a: sign, b: 2 * sign, epsrel: 0 }),
  );
  expect([left.ifail, left.subintervals]).toEqual([right.ifail, right.subintervals]);
  expect(right.subintervals).toBeLessThan(100);
});

// The error of a constant is QUADPACK's floor, 50 roundings of the integral of |f|.
test.each(["d01ajf", "d01akf", "d01alf", "d01anf"])(
  "%s reports round-off at once where its starting estimates are at their floor",
  (routine) => {
    const { ifail, subintervals, abserr, result } = run(routine, { f: () => 1, epsrel: 0 });
    expect([ifail, subintervals]).toEqual([2, routine === "d01alf" ? 2 : 1]);
    expectClose(abserr, 50 * 2 ** -53 * result, 1e-14);
  },
);

test.each([
  ["d01ajf", {}],
  ["d01akf", {}],
  ["d01anf", { omega: 1e-3 }],
])("%s scales exactly with an integrand so large that its sums overflow", (routine, changes) => {
  const [modest, huge] = [1, 2 ** 1023].map((scale) =>
    run(routine, {
      f: (x) => scale * (1.5 + 0.4 * Math.sqrt(x)),
      b: 0.5,
      limit: 2,
      ...changes,
    }),
  );
  expect([huge.ifail, huge.result, huge.abserr, huge.subintervals]).toEqual([
    1,
    2 ** 1023 * modest.result,
    2 ** 1023 * modest.abserr,
    modest.subintervals,
  ]);
});

test("d01apf takes a logarithm over a range whose length overflows", () => {
  // The integral of ln(x - a) is L (ln L - 1).
  const outputs = run("d01apf", {
    f: () => 1e-300,
    a: -1.7e308,
    b: 1.7e308,
    alfa: 0,
    beta: 0,
    key: 2,
  });
  expectIntegral(outputs, 3.4e8 * (log(1.7e308) + Math.LN2 - 1), 1e-12);
});

test("a first estimate that is 10^30 times too large leaves no trace in the result", () => {
  // Only the first rule has a node on the spike.
  const f = (x) => (x === 0.5 ? 1e30 : cos(30 * x));
  const [result, abserr, ifail] = [ref(), ref(), ref(1)];
  d01ajf(f, 0, 1, 1e-10, 0, result, abserr, Array(800), 800, Array(200), 200, ifail);
  expect([ifail.value, abserr.value <= 1e-10]).toEqual([0, true]);
  expect(result.value).toBeCloseTo(sin(30) / 30, 10);
});

test.each([
  ["cycles that are too long for the doubles", { omega: 1e-310 }],
  ["cycles that are too short to leave a", { a: 1e300, f: () => 1 }],
])("d01asf gives NaN for %s", (_, changes) => {
  expect(run("d01asf", changes)).toMatchObject({ ifail: 3, result: NaN, evaluations: 0 });
});

test("an integral that overflows only after a bisection is no success", () => {
  // The first rule has no node between 0.5 and 2.1.
  const f = (x) => (x > 0.5 && x < 2.1 ? 1.7e308 : Math.sqrt(x));
  expect(run("d01ajf", { f, b: 1000 })).toMatchObject({ ifail: 3, result: NaN, abserr: Infinity });
});

test.each([1, -1])("d01rmf on the whole line names the point of a NaN with the sign %d", (sign) => {
  const f = (x) => (x === sign ? NaN : exp(-x * x));
  const { ifail, printed } = run("d01rmf", { f, inf: 2, ifail: -1 });
  expect([ifail, printed]).toEqual([3, expect.stringContaining(`x = ${sign}`)]);
});

test("d01rmf, stopped in a bisection on the whole line, keeps the estimate for both halves", () => {
  let calls = 0;
  const f = (x, nx, fv, iflag) => {
    fv.set(x.map((t) => 1 / (1 + t * t)));
    if (++calls === 4) iflag.value = -1;
  };
  const [result, ifail] = [ref(), ref(1)];
  d01rmf(f, 0, 2, 0, 1e-12, 10, result, ref(), Array(40), Array(10), null, null, null, ifail);
  expect([ifail.value, result.value]).toEqual([-1, expect.closeTo(PI, 6)]);
});

// A record holds nested calls in the order of the points, so that order must not change.
test.each([1, 2, 3, 4, 5, 6])("d01auf with key %d hands over its points from a to b", (key) => {
  let points;
  const f = (x, fv) => void ((points = [...x]), fv.fill(1));
  d01auf(f, 2, 5, key, 0, 1e-6, ref(), ref(), Array(8), 8, Array(2), 2, ref(0));
  expect(points).toEqual(points.toSorted((one, other) => one - other));
  expect(points).toHaveLength([15, 21, 31, 41, 51, 61][key - 1]);
});
