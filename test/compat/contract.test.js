// What the manual leaves open, over every routine of every interface.
import { runInNewContext } from "node:vm";
import { d01atf, ref } from "quadrature-d01";
import { nag_issue_warnings } from "quadrature-d01/toolbox";
import { describe, expect, test } from "vitest";
import {
  argumentsFor,
  call,
  invoke,
  invokeQuietly,
  UNTOUCHED,
} from "../../build/compat/tools/verify/call.js";
import { withFunctions } from "../../build/compat/tools/verify/ordinary.js";
import { C, parametersOf, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import { BISECTING, EQUIVALENTS, valid } from "../support/valid.js";
import { CASES } from "../../build/docs/compose/exit-cases.js";

nag_issue_warnings(true);

const withCallback = (...styles) =>
  ROUTINES.filter((routine) =>
    parametersOf(routine).some(
      ({ style }) => style && (styles.length === 0 || styles.includes(style)),
    ),
  );
const callbackOf = (routine) =>
  parametersOf(routine).find(({ style }) => style && style !== "inner").name;
const exitOf = ({ code, ifail }) => code ?? ifail;
const messageOf = ({ fail, printed }) => fail?.message ?? printed;
const bitsOf = ({ result, abserr, err, evaluations, partition }) => ({
  result,
  abserr,
  err,
  evaluations,
  partition,
});

function faultCode(routine) {
  if (EQUIVALENTS.smooth.includes(routine)) return undefined;
  if ([...BISECTING, ...EQUIVALENTS.fourierTail].includes(routine)) {
    return routine in C ? "NE_QUAD_BAD_SUBDIV" : 3;
  }
  return routine in C ? "NE_INTERNAL_ERROR" : -99;
}

/** Calls a routine with one argument replaced. */
function callWith(routine, name, value) {
  const args = { ...argumentsFor(routine, valid(routine, { ifail: -1 })), [name]: value };
  return invokeQuietly(routine, args);
}

describe("a mistake that a compiler would catch throws, names the argument, and sets nothing", () => {
  // d01raf's first call reads no value from fm, and d01ra takes licom and lcom from the arrays.
  const tooShort = (good, name, routine) =>
    good.length === 0 || (routine === "d01ra" && name.endsWith("com"))
      ? []
      : [[good.subarray(1), RangeError]];
  const MISTAKES = {
    real: () => [
      [undefined, TypeError],
      ["1", TypeError],
      [ref(1), TypeError],
    ],
    integer: (good) => [
      [undefined, TypeError],
      [good + 0.5, RangeError],
      [NaN, RangeError],
      [2 ** 31, RangeError],
      [1n, TypeError],
    ],
    ref: () => [
      [0, TypeError],
      [undefined, TypeError],
      [null, TypeError],
      [[0], TypeError],
    ],
    reals: (good, name, routine) => [
      [undefined, TypeError],
      [Float32Array.from(good), TypeError],
      ...tooShort(good, name, routine),
    ],
    integers: (good, name, routine) => [
      [null, TypeError],
      [Float64Array.from(good), TypeError],
      ...tooShort(good, name, routine),
    ],
    callback: () => [
      [undefined, TypeError],
      [async () => 1, TypeError],
      [function* () {}, TypeError],
    ],
    other: (good, name) =>
      /^(fail|qp|qpsub|transform|d01xxx)$/.test(name)
        ? [
            [undefined, TypeError],
            [1, TypeError],
          ]
        : [],
  };

  test.each(ROUTINES)("%s", (routine) => {
    const numbersIn = (args) =>
      JSON.stringify(Object.values(args), (_, value) => (typeof value === "bigint" ? 0 : value));
    for (const { name, kind } of parametersOf(routine)) {
      const args = argumentsFor(routine, valid(routine));
      for (const [wrong, type] of MISTAKES[kind](args[name], name, routine)) {
        const given = { ...args, [name]: wrong };
        const before = numbersIn(given);
        expect(() => invoke(routine, given), `${name} = ${String(wrong)}`).toThrow(type);
        expect(() => invoke(routine, given)).toThrow(
          new RegExp(`^${routine}: ${name}\\b.* must be `),
        );
        expect(numbersIn(given)).toBe(before);
      }
    }
  });

  test.each([
    ["d01arf", { iparm: 2, a: "0" }, "a"],
    ["d01amf", { inf: 2, bound: undefined }, "bound"],
    ["d01uaf", { key: 4, a: "0", b: -1 }, "a"],
    ["d01uaf", { key: 4, b: undefined }, "b"],
  ])("%s with %j throws, though the value would be unused or refused", (routine, changes, name) => {
    expect(() => call(routine, valid(routine, changes))).toThrow(
      new RegExp(`^${routine}: ${name} must be a number`),
    );
  });

  test.each([
    ["d01fbf", "nptvec", [2, 1.5]],
    ["d01esf", "maxdlv", [2, 1.5]],
  ])("%s refuses a fraction in %s", (routine, name, array) => {
    expect(() => callWith(routine, name, array)).toThrow(`${routine}: ${name}[1] must be`);
  });

  test.each([
    ["d01gdf", { npts: 1 }, "vk"],
    ["d01fbf", { lwa: 4 }, "weight"],
    ["d01fbf", { lwa: 4 }, "abscis"],
    ["d01ajf", {}, "iw"],
    ["d01asf", {}, "iw"],
  ])(
    "%s with %j holds %s to its declared length, though it reads less",
    (routine, changes, name) => {
      const args = argumentsFor(routine, valid(routine, changes), { plain: true });
      args[name].pop();
      expect(() => invoke(routine, args)).toThrow(`${routine}: ${name}`);
    },
  );

  test("d01fdf needs a region even for a ball, but C may pass a null pointer", () => {
    const ball = (routine, region) =>
      invoke(routine, { ...argumentsFor(routine, valid(routine, { sigma: 1 })), region });
    expect(() => ball("d01fdf", undefined)).toThrow("d01fdf: region must be");
    expect(ball("d01fdc", null).code).toBe("NE_NOERROR");
  });

  test("the message says how to mend it", () => {
    expect(() => callWith("d01atf", "liw", 802 / 4)).toThrow("Math.trunc");
    expect(() => callWith("d01atf", "result", 0)).toThrow("ref()");
    expect(() => callWith("d01atf", "w", [])).toThrow("new Float64Array(800)");
    expect(() => callWith("d01atf", "a", ref())).toThrow(".value");
    expect(() => callWith("d01gaf", "y", [1, 2, "3", 4, 5, 6])).toThrow("y[2] must be a number");
  });

  test.each(withCallback())("%s refuses a callback that returns a promise", (routine) => {
    expect(() => callWith(routine, callbackOf(routine), () => Promise.resolve(1))).toThrow(
      TypeError,
    );
  });

  test("typed arrays from another realm are no mistake", () => {
    expect(callWith("d01atf", "w", runInNewContext("new Float64Array(800)")).ifail).toBe(0);
    expect(callWith("d01atf", "iw", runInNewContext("new Int32Array(200)")).ifail).toBe(0);
  });
});

describe("NaN and infinite inputs", () => {
  const realsOf = (routine) =>
    parametersOf(routine).filter(
      ({ kind, name }) => kind === "real" && `${routine} ${name}` !== "d01gb finest",
    );
  const WITH_REALS = ROUTINES.filter((routine) => realsOf(routine).length > 0);

  test.each(WITH_REALS)("%s gives an input error or a RangeError for each", (routine) => {
    for (const { name } of realsOf(routine)) {
      for (const value of [NaN, Infinity, -Infinity]) {
        let verdict;
        try {
          verdict = messageOf(callWith(routine, name, value));
        } catch (error) {
          verdict = `${error.name} ${error.message}`;
        }
        expect(verdict).toMatch(
          new RegExp(`On entry, .*\\b${name} = ${value}|^RangeError ${routine}: ${name} `),
        );
      }
    }
  });

  test.each([
    ...["d01fcf", "d01eaf", "d01gbf"].flatMap((routine) => [
      [routine, "a"],
      [routine, "b"],
    ]),
    ["d01fbf", "weight"],
    ["d01fbf", "abscis"],
    ["d01gaf", "y"],
    ["d01gdf", "vk"],
    ["d01paf", "vert"],
    ["d01tdf", "a"],
    ["d01tdf", "b"],
    ["d01tdf", "c"],
    ["d01tef", "mu"],
  ])("%s gives a RangeError for one in an element of %s", (routine, name) => {
    for (const value of [NaN, Infinity]) {
      const spoilt = () =>
        call(routine, valid(routine, { [name]: valid(routine)[name].with(1, value) }));
      expect(spoilt).toThrow(RangeError);
      expect(spoilt).toThrow(`${routine}: ${name}[1] must be`);
    }
  });

  test("an infinite limit names the routine to use", () => {
    expect(() => callWith("d01atf", "b", Infinity)).toThrow(/d01amf or d01rmf/);
    expect(() => callWith("d01sjc", "a", -Infinity)).toThrow(/d01smc or d01rmc/);
    expect(() => callWith("d01anf", "b", Infinity)).toThrow(/d01asf/);
  });

  test("an argument that is not used may be NaN", () => {
    expect(call("d01amf", valid("d01amf", { inf: 2, bound: NaN })).result).toBeCloseTo(
      Math.PI / 5,
      9,
    );
    expect(call("d01bcf", valid("d01bcf", { itype: 0, c: NaN, d: NaN })).ifail).toBe(0);
    expect(call("d01gb", valid("d01gb", { finest: NaN })).ifail).toBe(0);
    expect(call("d01tdf", valid("d01tdf", { c: [NaN, 0.5, 2 / 3] })).ifail).toBe(0);
  });
});

describe("an input error", () => {
  const isPlain = ({ routine, after, stop, reply }) =>
    routine.endsWith("f") && !(after || stop || reply);

  test("quotes arguments of the routine, with the values that they were given", () => {
    const quotes = CASES.filter(isPlain).flatMap(({ routine, inputs, changes, code }) => {
      // d01zkf quotes the text of an option.
      if (code === "0" || "optstr" in changes) return [];
      // A NaN ends at once those calls that have no input error.
      const values = withFunctions({ ...inputs, ...changes, f: () => NaN, ifail: -1 });
      const args = argumentsFor(routine, values);
      const [, entry = ""] = /On entry, (.*)/.exec(call(routine, values).printed) ?? [];
      return [...entry.matchAll(/(\w+)(?:\[(\d+)\])? = ([^ ,]*[^ ,.])/g)].map(
        ([quote, name, index, value]) => {
          const given = index ? args[name]?.[index] : (args[name]?.value ?? args[name]);
          return { routine, quote, isTrue: value === String(given) };
        },
      );
    });
    expect(quotes.length).toBeGreaterThan(200);
    expect(quotes.filter(({ isTrue }) => !isTrue)).toEqual([]);
  });

  test("of d01gaf quotes the two points that are out of order", () => {
    const { printed } = call("d01gaf", valid("d01gaf", { x: [0, 1, 2, 5, 4, 7], ifail: -1 }));
    expect(printed).toMatch(/x\[3\] = 5\b.*x\[4\] = 4\b/);
  });

  test.each([
    ["d01rjf", { maxsub: 0 }, ["rinfo", "iinfo"], 61],
    ["d01rlf", { maxsub: 0 }, ["rinfo", "iinfo"], 81],
    ["d01rlf", { npts: -1 }, ["points", "rinfo", "iinfo"], 41],
    ["d01fcf", { ndim: 16 }, ["a", "b"], 1],
    ["d01fbf", { ndim: 21 }, ["nptvec"], 1],
    ["d01gdf", { ndim: 21 }, ["vk"], 1],
    ["d01paf", { ldvert: 2 }, ["vert"], 1],
  ])("in a size of %s, %j, declares no length for %j", (routine, changes, names, code) => {
    const args = argumentsFor(routine, valid(routine, changes));
    for (const name of names) args[name] = [];
    expect(invoke(routine, args).ifail).toBe(code);
  });

  test.each([
    ["d01tbf", { key: 4, b: -1, n: 2 }, { weight: [0, 0], abscis: [0, 0] }],
    ["d01tdf", { c: [0, -1, 1] }, { weight: [0, 0, 0], abscis: [0, 0, 0] }],
    ["d01tef", { mu: [1, 0, -1, 0, 1] }, { a: [0, 0], b: [0, 0], c: [0, 0] }],
    ["d01eaf", { mincls: 7, nfun: 2, relreq: -1 }, { mincls: 7, finest: [0, 0], absest: [0, 0] }],
    ["d01asf", { limlst: 2, liw: 2 }, { lst: 0, iw: [UNTOUCHED, UNTOUCHED] }],
  ])("of %s with %j leaves %j", (routine, changes, outputs) => {
    expect(call(routine, valid(routine, changes), { plain: true })).toMatchObject(outputs);
  });
});

describe.each(withCallback())("%s", (routine) => {
  const { f } = valid(routine);
  const alone = call(routine, valid(routine));

  const goesOn = EQUIVALENTS.doublyAdaptive.includes(routine);

  test.each(goesOn ? [] : [NaN, Infinity, -Infinity, undefined])(
    "stops at once at a value of %s, and names the point",
    (bad) => {
      const culprit = Math.ceil(0.7 * alone.evaluations);
      let count = 0;
      let point;
      const spoilt = (x, second) => {
        if (++count !== culprit) return f(x, second);
        point = typeof x === "number" ? [x] : [...x];
        return bad;
      };
      const outputs = call(routine, valid(routine, { f: spoilt, ifail: -1 }));
      const { result, abserr, err, esterr, acc, relerr, absest } = outputs;
      expect([exitOf(outputs), result]).toEqual([faultCode(routine), NaN]);
      expect(abserr ?? err ?? esterr ?? acc ?? relerr ?? absest?.[0] ?? Infinity).toBe(Infinity);
      for (const coordinate of point) expect(messageOf(outputs)).toContain(` = ${coordinate}`);
      const isScalar = withCallback("scalar", "point", "plane").includes(routine);
      expect(count - culprit).toBeLessThan(isScalar ? 1 : 200);
    },
  );

  test("lets an exception through, and works afterwards", () => {
    const thrown = { any: "value" };
    let count = 0;
    const failing = (x, second) => {
      if (++count === alone.evaluations) throw thrown;
      return f(x, second);
    };
    let caught;
    try {
      call(routine, valid(routine, { f: failing }));
    } catch (error) {
      caught = error;
    }
    expect(caught).toBe(thrown);
    expect(bitsOf(call(routine, valid(routine)))).toEqual(bitsOf(alone));
  });

  test("gives the same bits, inside and out, when its integrand calls it", () => {
    let count = 0;
    const nesting = (x, second) => {
      if (count++ % 97 === 1) expect(bitsOf(call(routine, valid(routine)))).toEqual(bitsOf(alone));
      return f(x, second);
    };
    expect(bitsOf(call(routine, valid(routine, { f: nesting })))).toEqual(bitsOf(alone));
  });
});

describe("a vector callback that leaves values unset", () => {
  const OUTPUT = { vector: 1, user: 2, vecfun: 2, components: 3 };
  const filling = (routine, fill) => {
    const { name, style } = parametersOf(routine).find((parameter) => parameter.style);
    return callWith(routine, name, (...args) => fill(args[OUTPUT[style]]));
  };

  test.each(withCallback(...Object.keys(OUTPUT)))("%s says that arrays start at 0", (routine) => {
    const outputs = filling(routine, (fv) => fv.fill(1, 1));
    expect([exitOf(outputs), outputs.result]).toEqual([faultCode(routine), NaN]);
    expect(messageOf(outputs)).toContain("arrays start at 0");
  });

  test.each(withCallback(...Object.keys(OUTPUT)))(
    "%s takes no value from an earlier call",
    (routine) => {
      let length;
      filling(routine, (fv) => ((length ??= fv.fill(1).length), fv.fill(1)));
      for (const skipped of new Set([1, length >> 1, length - 1])) {
        const outputs = filling(routine, (fv) => fv.fill(1, 0, skipped).fill(1, skipped + 1));
        expect(exitOf(outputs)).toBe(faultCode(routine));
      }
    },
  );
});

describe("iflag", () => {
  test.each(withCallback("user"))("%s hands its user data on, and stops when asked", (routine) => {
    const args = argumentsFor(
      routine,
      valid(routine, { ifail: -1, iuser: [1], ruser: {}, cpuser: null, comm: { p: 1 } }),
    );
    const data = ["iuser", "ruser", "cpuser", "comm"]
      .filter((name) => name in args)
      .map((name) => args[name]);
    let calls = 0;
    args.f = (x, nx, fv, iflag, ...received) => {
      expect([x.constructor, x.length, fv.length, iflag.value]).toEqual([Float64Array, nx, nx, 0]);
      expect(received.map((value, i) => value === data[i])).toEqual(data.map(() => true));
      calls++;
      iflag.value = -3;
    };
    const outputs = invokeQuietly(routine, args);
    expect([exitOf(outputs), calls, outputs.result]).toEqual([
      routine in C ? "NE_USER_STOP" : -1,
      1,
      0,
    ]);
    expect(messageOf(outputs)).toContain("iflag = -3");
  });
});

describe("edge cases of the range and the tolerance", () => {
  const finite = BISECTING.filter(
    (routine) => ![...EQUIVALENTS.infinite, ...EQUIVALENTS.endWeighted].includes(routine),
  );

  test.each(finite)("%s gives one empty sub-interval for a = b", (routine) => {
    const { result, abserr, evaluations, partition, code, ifail } = call(
      routine,
      valid(routine, { a: 0.9, b: 0.9 }),
    );
    expect([result, abserr, evaluations, partition]).toEqual([0, 0, 0, [[0.9, 0.9, 0, 0]]]);
    expect(code ?? ifail).toBe(code ? "NE_NOERROR" : 0);
  });

  test.each(["d01rgf", "d01raf"])(
    "%s takes no range for empty but one shorter than 10ε",
    (routine) => {
      for (const [a, b] of [
        [0, 10 * 2 ** -53],
        [1, -1],
      ]) {
        const { result } = call(routine, valid(routine, { f: () => 3, a, b }));
        expect(result / (b - a)).toBeCloseTo(3, 13);
      }
    },
  );

  test.each([
    ...[...EQUIVALENTS.smooth, ...EQUIVALENTS.gauss, "d01ahf", "d01arf"].map((routine) => [
      routine,
      { a: 1 },
    ]),
    ["d01rgf", { a: 1 }],
    ["d01rgf", { b: 9 * 2 ** -53 }],
    ["d01raf", { a: 1 }],
    ["d01raf", { a: 1, b: 1 + 8 * 2 ** -53 }],
    ["d01daf", { ya: 1 }],
    ["d01fcf", { a: [0, 1] }],
    ["d01eaf", { a: [1, 0] }],
    ["d01jaf", { radius: 0 }],
  ])("%s gives 0 for an empty range, with no callback", (routine, changes) => {
    const { result, evaluations, ifail = 0 } = call(routine, valid(routine, changes));
    expect([result, evaluations, ifail]).toEqual([0, 0, 0]);
  });

  test.each([
    ["d01ajf", { epsabs: 1e-4, epsrel: 0 }],
    ["d01asf", { epsabs: 1e-4 }],
    ["d01bdf", { epsabs: 1e-4, epsrel: 0 }],
    ["d01bdf", { epsabs: 0, epsrel: 1e-4 }],
    ["d01rgf", { epsabs: 1e-4, epsrel: 0 }],
    ["d01rgf", { epsabs: 0, epsrel: 1e-4 }],
    ["d01arf", { absacc: 1e-4, relacc: 0 }],
    ["d01arf", { absacc: 0, relacc: 1e-4 }],
    ["d01daf", { absacc: 1e-4 }],
  ])("%s ignores the signs of %j", (routine, tolerances) => {
    const negated = Object.entries(tolerances).map(([name, value]) => [name, -value]);
    const outputs = call(routine, valid(routine, Object.fromEntries(negated)));
    expect(outputs.ifail ?? 0).toBe(0);
    expect(bitsOf(outputs)).toEqual(bitsOf(call(routine, valid(routine, tolerances))));
  });

  test.each(BISECTING)("%s accepts two zero tolerances, and ignores signs", (routine) => {
    const usual = call(routine, valid(routine));
    const outputs = call(routine, valid(routine, { epsrel: 0 }));
    expect([1, 2, "NE_QUAD_MAX_SUBDIV", "NE_QUAD_ROUNDOFF_TOL"]).toContain(exitOf(outputs));
    expect(outputs.result).toBeCloseTo(usual.result, 9);
    expect(bitsOf(call(routine, valid(routine, { epsrel: -1e-9 })))).toEqual(bitsOf(usual));
  });

  test.each([
    ...EQUIVALENTS.general,
    ...EQUIVALENTS.oscillating,
    ...EQUIVALENTS.breaks,
    ...EQUIVALENTS.smooth,
    ...EQUIVALENTS.gauss,
    "d01ahf",
    "d01arf",
  ])("%s integrates 1e-300 over [-1e308, 1e308]", (routine) => {
    expect(
      call(routine, valid(routine, { f: () => 1e-300, a: -1e308, b: 1e308 })).result,
    ).toBeCloseTo(2e8, 5);
  });

  test.each(BISECTING.filter((routine) => routine in TOOLBOX || routine.startsWith("d01s")))(
    "%s gives the same bits however many sub-intervals it is offered",
    (routine) => {
      const limit = routine in TOOLBOX ? 1e6 : 2 ** 31 - 1;
      expect(bitsOf(call(routine, valid(routine, { limit })))).toEqual(
        bitsOf(call(routine, valid(routine))),
      );
    },
  );
});

test("a nested call may be given the outer call's workspace and ifail", () => {
  const [w, iw, ifail, result] = [new Float64Array(800), new Int32Array(200), ref(1), ref()];
  const integral = (f, lw) => {
    d01atf((x, fv) => fv.set(x.map(f)), 0, 1, 0, 1e-9, result, ref(), w, lw, iw, 200, ifail);
    return result.value;
  };
  // The inner calls leave ifail at 0, which must not turn the outer warning into an exception.
  expect(integral((x) => integral((y) => x * y, 800), 4)).toBeCloseTo(0.25, 14);
  expect([ifail.value, iw[0], w[0], w[1]]).toEqual([1, 1, 0, 1]);
});

test("a call touches only the elements of a workspace that it uses", () => {
  let touches = 0;
  const counting = (length) =>
    new Proxy(Array(length), {
      get: (target, key) => (touches++, target[key]),
      set: (target, key, value) => (touches++, Reflect.set(target, key, value)),
    });
  const touchesWith = (lw) => {
    touches = 0;
    d01atf(
      (x, fv) => fv.set(x.map(Math.log)),
      0,
      1,
      0,
      1e-9,
      ref(),
      ref(),
      counting(lw),
      lw,
      counting(lw / 4),
      lw / 4,
      ref(0),
    );
    return touches;
  };
  expect([touchesWith(4e6), touchesWith(800) < 50]).toEqual([touchesWith(800), true]);
});
