import { readFileSync } from "node:fs";
import { d01raf, d01rcf, d01zkf, d01zlf, NagFailure, ref, withMessages } from "quadrature-d01";
import { describe, expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../support/close.js";

const { abs, cos, exp, log, PI, sin, sqrt } = Math;

/** All the arguments of a reverse-communication run about the given functions, as plain data. */
function begin(ni, a, b, ...options) {
  const [iopts, opts] = [Array(100).fill(0), Array(100).fill(0)];
  for (const option of ["Initialize = d01raf", ...options]) {
    d01zkf(option, iopts, 100, opts, 100, ref(0));
  }
  const sizes = Array.from({ length: 7 }, () => ref());
  d01rcf(ni, ...sizes, iopts, opts, ref(0));
  const [x, , columns, , icom, , com] = sizes.map(({ value }) => Array(value).fill(0));
  const [needi, dinest, errest, fm] = [ni, ni, ni, ni * columns.length].map((n) =>
    Array(n).fill(0),
  );
  const [irevcm, sid, nx, ifail] = [1, 0, 0, 1].map((value) => ({ value }));
  return {
    irevcm,
    ni,
    a,
    b,
    sid,
    needi,
    x,
    lenx: x.length,
    nx,
    fm,
    ldfm: ni,
    dinest,
    errest,
    iopts,
    opts,
    icom,
    licom: icom.length,
    com,
    lcom: com.length,
    ifail,
  };
}

/** One call and its answer. Returns whether the reverse-communication run goes on. */
function step(d, functions) {
  d01raf(...Object.values(d));
  functions.forEach((f, j) => {
    for (let i = 0; d.irevcm.value > 0 && d.needi[j] === 1 && i < d.nx.value; i++) {
      d.fm[i * d.ni + j] = f(d.x[i]);
    }
  });
  return d.irevcm.value !== 0;
}

function finish(d, functions) {
  while (step(d, functions));
  return d;
}

function query({ iopts, opts }, name) {
  const [ivalue, rvalue, cvalue, optype] = [ref(), ref(), ref(""), ref()];
  d01zlf(name, ivalue, rvalue, cvalue, optype, iopts, opts, ref(0));
  return [ivalue, rvalue, cvalue][optype.value - 1].value;
}

const MIXED = [exp, log, (x) => x ** -0.5, (x) => cos(40 * x), (x) => 1 / (1e-4 + x * x)];
const EXACT = [Math.E - 1, -1, 2, sin(40) / 40, 100 * Math.atan(100)];

describe("d01raf", () => {
  // By level the two steps take turns. By error the greater is resolved first, as far as it can be.
  test.each([
    [2, "wants other segments", "LEVEL"],
    [3, "is beyond help", "MAXERR"],
  ])("needi is %i for an unfinished integrand that %s", (need, _, priority) => {
    const d = begin(
      2,
      0,
      1,
      "Extrapolation = OFF",
      "Absolute Interval Minimum = 0.01",
      `Prioritize Error = ${priority}`,
    );
    const needs = new Set();
    while (step(d, [(x) => 1e-4 * (x > 0.2), (x) => Number(x > 0.7)])) needs.add(d.needi[1]);
    expect([2, 3].filter((value) => needs.has(value))).toEqual([need]);
  });

  test("a value that is not finite leaves no estimate that could be believed", () => {
    const { needi, dinest, errest } = finish(begin(2, 0, 1), [exp, () => NaN]);
    expect([needi, dinest, errest]).toEqual([
      [3, 3],
      [NaN, NaN],
      [Infinity, Infinity],
    ]);
  });

  // A spike on a node of [1/2, 1] inflates the second integral, which so passes over the lower half at first.
  const RETURNING = [(x) => 1e12 * x ** -0.5, (x) => cos(100 * x) + 1e9 * (x === 0.75)];

  test.each([
    ["no set recurs", MIXED, [], false],
    ["a set that recurs keeps its number", RETURNING, ["Relative Tolerance = 1e-6"], true],
  ])("numbers the sets of points from 1 in sid, where %s", (_, functions, options, recurs) => {
    const d = begin(functions.length, 0, 1, "Prioritize Error = MAXERR", ...options);
    const sets = [];
    let steps = 0;
    for (; step(d, functions); steps++) {
      const points = d.x.slice(0, d.nx.value).join();
      if (!sets.includes(points)) sets.push(points);
      expect(d.sid.value).toBe(sets.indexOf(points) + 1);
    }
    expect(sets.length).toBeGreaterThan(10);
    expect(steps > sets.length).toBe(recurs);
  });

  test("takes an fm that just holds the values asked for, and refuses a shorter one", () => {
    const secondStep = (missing) => {
      const d = begin(2, 0, 1);
      step(d, [exp, cos]);
      d.fm.length = 2 * d.nx.value - missing;
      return step(d, []);
    };
    expect(secondStep(0)).toBe(false);
    expect(() => secondStep(1)).toThrow("fm");
  });

  test.each(
    ["GK15", "GK21", "GK31", "GK41", "GK51", "GK61"].flatMap((rule) => [
      [rule, "LEVEL"],
      [rule, "MAXERR"],
    ]),
  )("meets its tolerance with %s and %s", (rule, priority) => {
    const d = finish(
      begin(5, 0, 1, `Quadrature Rule = ${rule}`, `Prioritize Error = ${priority}`),
      MIXED,
    );
    expect([d.ifail.value, d.needi]).toEqual([0, [0, 1, 1, 0, 0]]);
    EXACT.forEach((exact, j) => expectClose(d.dinest[j], exact, 1.1e-8));
  });

  test("takes break-points in any order, reversed limits and an empty range", () => {
    const d = begin(1, 1, 0, "Primary Divisions = 4", "Primary Division Mode = MANUAL");
    d.x.splice(0, 3, 0.3, 0.7, 0.3);
    finish(d, [(x) => abs(x - 0.3) + Number(x > 0.7)]);
    expectClose(d.dinest[0], -0.59, 1e-14);
    expect(d.icom[query(d, "Index nseg") - 1]).toBe(3);
    expect(finish(begin(1, 2, 2), [exp])).toMatchObject({
      dinest: [0],
      errest: [0],
      ifail: { value: 0 },
    });
  });

  test("can be stored at every step, and interleaved with another", () => {
    let d = begin(5, 0, 1);
    const other = begin(1, 0, 900);
    while (step(d, MIXED)) {
      d = JSON.parse(JSON.stringify(d));
      if (other.irevcm.value !== 0) step(other, [sin]);
    }
    expect(d.dinest).toEqual(finish(begin(5, 0, 1), MIXED).dinest);
    expect(d.icom[0]).toBe(7403003);
  });

  test.each([7403001, 7403002])("continues a run that was stored with the marker %i", (marker) => {
    const d = finish(
      JSON.parse(readFileSync(`test/compat/fortran/reverse-run-${marker}.json`, "utf8")),
      MIXED,
    );
    expect([d.ifail.value, d.needi]).toEqual([0, [0, 1, 1, 0, 0]]);
    EXACT.forEach((exact, j) => expectClose(d.dinest[j], exact, 1.1e-8));
  });

  test.each(["LEVEL", "MAXERR"])(
    "takes the same steps under %s whether or not its arrays are copied",
    (priority) => {
      const functions = [
        (x) => cos(700 * x) + x ** -0.5,
        (x) => abs(x - 0.3) ** -0.4,
        (x) => Number(x > 0.7),
      ];
      const start = () =>
        begin(
          3,
          0,
          1,
          `Prioritize Error = ${priority}`,
          "Maximum Subdivisions = 150",
          "Primary Divisions = 3",
        );
      const [d, copied] = [start(), start()];
      while (step(d, functions)) {
        step(Object.assign(copied, { icom: [...copied.icom], com: [...copied.com] }), functions);
        expect([copied.icom[1], copied.needi]).toEqual([d.icom[1], d.needi]);
      }
    },
  );

  test.each([1, 40, 399])(
    "notices a change to segment %i of a long run, at the latest at its end",
    (segment) => {
      const wave = [(x) => cos(2000 * x)];
      const d = begin(1, 0, 1, "Maximum Subdivisions = 202");
      for (let i = 0; i < 201; i++) step(d, wave);
      d.com[
        d.icom[query(d, "Index dsp") - 1] - 1 + (segment - 1) * d.icom[query(d, "Index ldr") - 1]
      ] += 1;
      expect(finish(d, wave).ifail.value).toBe(1101);
    },
  );

  test.each([7403001, 7403002])("refuses a damaged run with the marker %i", (marker) => {
    const d = JSON.parse(readFileSync(`test/compat/fortran/reverse-run-${marker}.json`, "utf8"));
    d.com[20] *= 2;
    expect(finish(d, MIXED).ifail.value).toBe(1101);
  });

  test.each([
    ["one element", (array, i) => (array[i] += 1)],
    ["a fraction", (array, i) => (array[i] += 0.5)],
    ["two signs", (array, i) => array.splice(i, 2, -array[i], -array[i + 1])],
    ["the order of two elements", (array, i) => array.splice(i, 2, array[i + 1], array[i])],
  ])("refuses the next step of a short run after a change of %s, wherever it is", (_, change) => {
    for (const [name, used] of [
      ["icom", 21 + 7 * 6],
      ["com", 4 + 7 * 4],
    ]) {
      for (let i = 0; i + 1 < used; i++) {
        const d = begin(1, 0, 1, "Maximum Subdivisions = 4");
        for (let k = 0; k < 4; k++) step(d, [(x) => cos(99 * x)]);
        const before = String(d[name]);
        change(d[name], i);
        d.ifail.value = 1;
        if (String(d[name]) === before) continue;
        expect([name, i, step(d, []), d.ifail.value]).toEqual([name, i, false, 1101]);
      }
    }
  });

  test.each(["icom", "com"])("notices a change to %s", (name) => {
    const d = begin(5, 0, 1);
    for (let i = 0; i < 3; i++) step(d, MIXED);
    d[name][d.icom[query(d, name === "com" ? "Index dsp" : "Index sinfoip") - 1]] += 1;
    expect(finish(d, MIXED).ifail.value).toBe(1101);
  });

  test("stops, abandons an integral, and ends when its storage is full", () => {
    const [early, late, partial] = [1, 2, 2].map((steps) => {
      const d = begin(5, 0, 1);
      for (let i = 0; i < steps; i++) step(d, MIXED);
      return d;
    });
    early.irevcm.value = late.irevcm.value = -4;
    expect(finish(early, MIXED)).toMatchObject({ ifail: { value: -1 }, needi: Array(5).fill(-4) });
    expect(finish(late, MIXED).ifail.value).toBe(1);
    partial.needi[3] = -7;
    expect(finish(partial, MIXED)).toMatchObject({ ifail: { value: 0 }, needi: [0, 1, 1, -7, 0] });
    expect(finish({ ...begin(5, 0, 1), licom: 120 }, MIXED).ifail.value).toBe(171);
  });

  test("asks with 11 for the starting segments, and with 12 for each bisection", () => {
    const d = begin(1, 0, 1, "Primary Divisions = 3", "Maximum Subdivisions = 2");
    const requests = [];
    while (step(d, [(x) => cos(200 * x)])) requests.push(d.irevcm.value);
    expect(requests.join()).toMatch(/^(11,){2,3}12,12$/);
  });

  test.each([
    ["12 in place of 11", 1, 12],
    ["11 in place of 12", 2, 11],
    ["a stop after the finish", 99, -1],
  ])("refuses %s, and keeps the estimates", (_, steps, irevcm) => {
    const d = begin(5, 0, 1);
    for (let i = 0; i < steps && step(d, MIXED);) i++;
    const estimates = [...d.dinest];
    d.irevcm.value = irevcm;
    expect([step(d, MIXED), d.ifail.value, d.dinest]).toEqual([false, 11, estimates]);
  });

  test("irevcm = 1 starts afresh on the arrays of an unfinished run", () => {
    const d = begin(5, 0, 1);
    for (let i = 0; i < 4; i++) step(d, MIXED);
    d.irevcm.value = 1;
    expect(finish(d, MIXED).dinest).toEqual(finish(begin(5, 0, 1), MIXED).dinest);
  });

  test("the arrays that hold no state may be new ones at each step", () => {
    const d = begin(5, 0, 1);
    while (step(d, MIXED)) {
      for (const name of ["needi", "x", "fm", "dinest", "errest"]) d[name] = [...d[name]];
    }
    EXACT.forEach((exact, j) => expectClose(d.dinest[j], exact, 1.1e-8));
  });

  test("refuses a step with another ni, or with the com of another run", () => {
    const [fewer, mixed, other] = [1, 1, 2].map((b) => {
      const d = begin(5, 0, b);
      for (let i = 0; i < 3; i++) step(d, MIXED);
      return d;
    });
    for (const d of [
      { ...fewer, ni: 4 },
      { ...mixed, com: other.com },
    ]) {
      expect([step(d, []), d.ifail.value]).toEqual([false, 1101]);
    }
  });

  test("a refused start fails in its own way, and not in that of the run before", () => {
    const d = finish(begin(1, 0, 1), [exp]);
    const restart = { ...d, irevcm: ref(1), lenx: 1, ifail: ref(0) };
    expect(
      withMessages(() => expect(() => step(restart, [])).toThrow(NagFailure)).messages,
    ).toMatchObject([{ ifail: 81 }]);
  });

  test("the first integral can be abandoned too", () => {
    const d = begin(5, 0, 1);
    step(d, MIXED);
    d.needi[0] = -1;
    expect(finish(d, MIXED).needi[0]).toBe(-1);
  });

  test("an integral whose values are withheld ends as missed", () => {
    const d = begin(2, 0, 1);
    while (step(d, [log, (x) => cos(40 * x)])) if (d.irevcm.value === 12) d.needi[1] = 0;
    expect([d.ifail.value, d.needi]).toEqual([1, [1, 2]]);
  });

  test("elements of needi past ni have no say in the code", () => {
    for (const needi of [
      [0, 2, 3],
      [0, 3, 2],
      [0, 0, 2],
    ]) {
      expect(finish({ ...begin(1, 0, 1), needi }, [exp]).ifail.value).toBe(0);
    }
  });

  test("break-points cut a range in order, and must be over 10ε inside it", () => {
    const manual = (a, b, points) => {
      const d = begin(
        1,
        a,
        b,
        `Primary Divisions = ${points.length + 1}`,
        "Primary Division Mode = MANUAL",
      );
      d.x.splice(0, points.length, ...points);
      return finish(d, [(x) => Number(x > 1.3) + Number(x > 1.7)]);
    };
    const d = manual(1, 2, [1.7, 1.3]);
    expectClose(d.dinest[0], 1, 1e-14);
    expect(d.icom[query(d, "Index nseg") - 1]).toBe(3);
    const margin = 10 * 2 ** -53;
    const calls = [
      [0, 1, [margin]],
      [-1, 0, [-margin]],
      [1, 2, [0.5]],
      [0, 1, [1.1 * margin]],
    ];
    expect(calls.map((args) => manual(...args).ifail.value)).toEqual([71, 71, 71, 0]);
  });

  test("licmin and lcmin are just enough to start", () => {
    const d = begin(2, 0, 1, "Primary Divisions = 3");
    const [licmin, lcmin] = [ref(), ref()];
    d01rcf(2, ref(), ref(), ref(), licmin, ref(), lcmin, ref(), d.iopts, d.opts, ref(0));
    const starts = (licom, lcom) =>
      step(
        {
          ...d,
          irevcm: ref(1),
          ifail: ref(1),
          licom: licmin.value + licom,
          lcom: lcmin.value + lcom,
        },
        [],
      );
    expect([starts(0, 0), starts(-1, 0), starts(0, -1)]).toEqual([true, false, false]);
  });

  test("names the point of a NaN", () => {
    const { ifail, dinest, printed } = call("d01raf", {
      f: (x) => sqrt(x - 0.5),
      ni: 1,
      a: 0,
      b: 1,
      ifail: -1,
    });
    expect([ifail, dinest[0], printed]).toEqual([-99, NaN, expect.stringMatching(/x = 0\.\d+/)]);
  });

  test("describes the segments of NAG's example through the Index queries", () => {
    const d = finish(
      begin(
        2,
        0,
        PI,
        "Quadrature Rule = GK41",
        "Absolute Tolerance = 1e-7",
        "Relative Tolerance = 1e-7",
      ),
      [(x) => x * sin(2 * x) * cos(15 * x), (x) => x * x * sin(2 * x) * cos(50 * x)],
    );
    const at = (name) => d.icom[query(d, `Index ${name}`) - 1];
    const row = (array, name, stride, k, length) =>
      array.slice(at(name) - 1 + (k - 1) * at(stride)).slice(0, length);
    const reals = (name, k) => row(d.com, name, "ldr", k, 2).map((value) => value.toExponential(4));
    expect([1, 2, 3].map((k) => row(d.icom, "sinfoip", "ldi", k, 5))).toEqual([
      [1, 0, 2, 3, 1],
      [2, 1, 6, 7, 2],
      [2, 1, 4, 5, 2],
    ]);
    expect([row(d.icom, "evalsp", "ldi", 2, 2), row(d.com, "sinforp", "ldr", 3, 2)]).toEqual([
      [1, 3],
      [PI / 2, PI],
    ]);
    expect([reals("dsp", 1), reals("esp", 1)]).toEqual([
      ["-2.8431e-2", "-3.6050e-1"],
      ["8.0372e-4", "4.2596e+0"],
    ]);
  });
});

describe("d01rcf", () => {
  test.each([
    [["Quadrature Rule = GK21"], { lenxrq: 42, ldfmrq: 3, sdfmrq: 42 }],
    [["Primary Divisions = 100"], { lenxrq: 99, ldfmrq: 3, sdfmrq: 30 }],
  ])("under %j gives %j", (options, sizes) => {
    expect(call("d01rcf", { ni: 3, options })).toMatchObject(sizes);
  });

  test("allows two segments for each subdivision", () => {
    const most = call("d01rcf", { ni: 3, options: ["Maximum Subdivisions = 5"] });
    const least = call("d01rcf", { ni: 3, options: ["Primary Divisions = 11"] });
    expect([most.licmax, most.lcmax]).toEqual([least.licmin, least.lcmin]);
  });

  test("refuses a size that no 32-bit integer holds", () => {
    const { iopts, opts } = begin(1, 0, 1);
    const sizes = Array.from({ length: 7 }, () => ref());
    expect(() => d01rcf(15_000_000, ...sizes, iopts, opts, ref(0))).toThrow("32-bit integer");
  });
});

describe("options", () => {
  test("letter case, spacing and Fortran's numbers make no difference, and DEFAULT resets", () => {
    const d = begin(
      1,
      0,
      1,
      "  relative   TOLERANCE=1.0D-6 ",
      "quadraturerule = gk31",
      "Maximum Subdivisions = 7",
      "maximum subdivisions = default",
    );
    expect(
      ["Relative Tolerance", "QUADRATURE  RULE", "Maximum Subdivisions", "Identify"].map((name) =>
        query(d, name),
      ),
    ).toEqual([1e-6, "GK31", 50, "D01RAF"]);
    expect(query(begin(1, 0, 1, "Extrapolation = OFF", "Defaults"), "Extrapolation")).toBe("ON");
  });

  test("an unknown option is answered with the nearest, and changes nothing", () => {
    const before = call("d01zkf", { optstr: "Defaults" });
    const { printed, iopts, opts } = call("d01zkf", {
      optstr: "Relative Tolerence = 1e-3",
      ifail: -1,
    });
    expect([printed, iopts, opts]).toEqual([
      expect.stringContaining('The nearest is "Relative Tolerance"'),
      before.iopts,
      before.opts,
    ]);
  });
});
