import { d01aj, d01at, d01gc, nag_issue_warnings, NagFailure } from "quadrature-d01/toolbox";
import * as toolbox from "quadrature-d01/toolbox";
import { afterEach, describe, expect, test } from "vitest";
import { argumentsFor, call, invoke, printedBy } from "../../../build/compat/tools/verify/call.js";
import { TOOLBOX } from "../../../build/compat/tools/verify/signatures.js";
import { valid } from "../../support/valid.js";
import { INPUT_ERRORS, WARNINGS } from "../exits.js";

const logs = (x) => x.map(Math.log);
const unit = () => [0, 1];
const failure = (routine, ifail, identifier) =>
  expect.objectContaining({ constructor: NagFailure, routine, ifail, identifier });

afterEach(() => nag_issue_warnings(false));

test("lw is 800 and liw a quarter of lw, unless a pair in any letter case says otherwise", () => {
  const lengths = (...options) =>
    d01at(logs, 0, 1, 0, 1e-8, ...options)
      .slice(2, 4)
      .map((array) => array.length);
  expect([lengths(), lengths("LW", 2002), lengths("Liw", 50, "lw", 400)]).toEqual([
    [800, 200],
    [2002, 500],
    [400, 50],
  ]);
});

test("a bad option gets a clear error", () => {
  expect(() => d01aj(Math.log, 0, 1, 0, 1e-8, "maxsub", 5)).toThrow(
    'd01aj: unknown option "maxsub". Use "lw" or "liw".',
  );
  expect(() => d01aj(Math.log, 0, 1, 0, 1e-8, "lw")).toThrow(
    "lw must be a 32-bit integer, but is missing",
  );
  expect(() => d01aj(Math.log, 0, 1, 0, 1e-8, 800)).toThrow(TypeError);
});

test("a callback that returns the wrong thing gets a clear error", () => {
  expect(() => d01at((x) => logs(x).slice(1), 0, 1, 0, 1e-8)).toThrow(
    "the length of what f returns must be 21, but is 20",
  );
  expect(() => d01at(Math.log, 0, 1, 0, 1e-8)).toThrow(
    "what f returns must be an array of 21 numbers",
  );
  expect(() =>
    d01gc(
      () => 1,
      () => [0],
      1,
      [0],
      1,
    ),
  ).toThrow("the length of what region returns must be 2");
});

test("a callback may overwrite and return its argument", () => {
  expect(d01at((x) => x.fill(3), 0, 1, 0, 1e-8)[0]).toBeCloseTo(3, 14);
});

test("a warning prints and returns", () => {
  const lines = printedBy(() => expect(d01at(logs, 0, 1, 0, 1e-8, "lw", 8)[4]).toBe(1));
  expect(lines[0]).toBe("Warning (NAG:warning): d01at: ifail = 1.");
});

test("an error throws with its identifier", () => {
  expect(nag_issue_warnings()).toBe(false);
  expect(() => d01at(logs, 0, 1, 0, 1e-8, "lw", 3)).toThrow(failure("d01at", 6, "NAG:error_p6"));
  expect(() => d01gc(() => 1, unit, 1, [], 1)).toThrow(failure("d01gc", 1, "NAG:error_p1"));
  expect(() => d01gc(() => NaN, unit, 1, [0], 1)).toThrow(failure("d01gc", -99, "NAG:error_n99"));
});

test("nag_issue_warnings(true) turns errors into warnings", () => {
  nag_issue_warnings(true);
  expect(nag_issue_warnings()).toBe(true);
  expect(
    printedBy(() => expect(d01gc(() => 1, unit, 1, [0], 0).slice(1)).toEqual([0, 0, 3])),
  ).toHaveLength(3);
  expect(() => nag_issue_warnings("on")).toThrow(TypeError);
});

test("d01gc leaves vk alone, takes ndim from it, and periodises by default", () => {
  const vk = Object.freeze([9, 9, 9]);
  const ndims = new Set();
  const solve = (...options) =>
    d01gc((ndim, x) => (ndims.add(ndim), x[0]), unit, 1, vk, 2, ...options);
  expect(solve()).toEqual(solve("itrans", 0));
  expect(solve()[1]).not.toBe(solve("itrans", 1)[1]);
  expect([...solve("ndim", 1)[0]]).toEqual([1, 9, 9]);
  expect([...ndims]).toEqual([3, 1]);
});

test.each(Object.keys(TOOLBOX))(
  "%s changes no input, and returns no array that it was given",
  (routine) => {
    const args = argumentsFor(routine, valid(routine));
    const arrays = Object.values(args).filter(ArrayBuffer.isView);
    const before = structuredClone(arrays);
    const outputs = invoke(routine, args);
    expect(arrays).toEqual(before);
    expect(TOOLBOX[routine].outputs.filter((name) => arrays.includes(outputs[name]))).toEqual([]);
    expect(outputs.ifail ?? 0).toBe(0);
  },
);

describe("an optional input that is left out has its documented default", () => {
  const DEFAULTS = { lw: 800, limlst: 50, key: 6, r0: 0.8, u: 1.5, method: 0, itrans: 0 };
  const HALF_AS_LONG = ["d01al", "d01an", "d01as"];

  test.each(Object.keys(TOOLBOX))("%s", (routine) => {
    const optional = TOOLBOX[routine].parameters.filter(({ isOptional }) => isOptional);
    const defaults = { ...DEFAULTS, liw: HALF_AS_LONG.includes(routine) ? 400 : 200 };
    const inputs = optional.flatMap(({ name }) =>
      name in defaults ? [[name, defaults[name]]] : [],
    );
    const args = argumentsFor(routine, valid(routine, Object.fromEntries(inputs)));
    const required = Object.values(args).slice(0, -optional.length || undefined);
    const named = Object.entries(args)
      .slice(required.length)
      .filter(([name]) => name !== "user");
    expect(toolbox[routine](...required)).toEqual(toolbox[routine](...required, ...named.flat()));
  });
});

test("exits with a usable result warn, and input errors throw", () => {
  const exitsOf = (table) =>
    table.flatMap(([changes, codes]) =>
      Object.keys(codes)
        .filter(
          (name) =>
            name in TOOLBOX && !/"(lenwrk|ldfm|licom|lcom|itype)"/.test(JSON.stringify(changes)),
        )
        .map((name) => {
          try {
            return [name, call(name, valid(name, changes)).printed.slice(0, 7)];
          } catch (error) {
            return [name, error.name];
          }
        }),
    );
  expect(exitsOf(WARNINGS).filter(([, how]) => how !== "Warning")).toEqual([]);
  // These two have one code for an order that is not stored and for n = 0.
  expect(exitsOf(INPUT_ERRORS).filter(([, how]) => how !== "NagFailure")).toEqual([
    ["d01ba", "Warning"],
    ["d01bb", "Warning"],
  ]);
});

test("d01es hands user from call to call, and returns the last", () => {
  const options = toolbox.d01zk("Initialize = d01es", new Int32Array(100), new Float64Array(100));
  let calls = 0;
  const f = (ni, ndim, nx, ...rest) => (calls++, [Array(nx).fill(3), rest.at(-2), rest.at(-1) + 1]);
  const [dinest, , , user] = toolbox.d01es(1, f, [0, 0], options[0], options[1], "user", 10);
  expect([dinest[0], user]).toEqual([expect.closeTo(3, 14), 10 + calls]);
});

test("d01gb and d01ea continue from the wrkstr that they return", () => {
  const [a, b] = [
    [0, 0],
    [1, 1],
  ];
  const f = (ndim, x) => Math.sqrt(x[0] * x[1]);
  printedBy(() => {
    const [, acc, wrkstr] = toolbox.d01gb(a, b, 0, 500, f, 1e-9, new Float64Array(200), 0);
    const [, better, , finest] = toolbox.d01gb(a, b, -1, 20000, f, 1e-9, wrkstr, 0);
    expect([better < acc / 3, finest]).toEqual([true, expect.closeTo(4 / 9, 3)]);

    const solve = (mincls, state) =>
      toolbox.d01ea(a, b, mincls, 300, 1, (n, z) => [f(n, z)], 0, 1e-9, state);
    const [, state, , [error]] = solve(0, new Float64Array(500));
    expect(solve(-1, state)[3][0]).toBeLessThan(error / 2);
  });
});

describe("arrays as MATLAB has them", () => {
  test("a scalar is an array of one element", () => {
    expect(toolbox.d01al((x) => Math.abs(x - 0.3), 0, 1, 0.3, 0, 1e-9)[0]).toBeCloseTo(0.29, 14);
    expect(toolbox.d01fb(1, 2, 0.5, (ndim, x) => x[0])[0]).toBe(1);
    const square = (ndim, z) => z[0] ** 2;
    expect(
      toolbox.d01ea(0, 3, 0, 1000, 1, square, 0, 1e-9, new Float64Array(500))[2][0],
    ).toBeCloseTo(9, 12);
    expect(d01gc(square, unit, 2, 0, 4)[1]).toBeCloseTo(1 / 3, 6);
  });

  test("a nested array is told how to write a matrix", () => {
    const rows = [
      [0, 0],
      [1, 0],
      [0, 1],
    ];
    expect(() => toolbox.d01pa(2, rows, () => 1, 0, [0, 0])).toThrow(
      /vert must be a flat.*column after column/,
    );
    expect(() => toolbox.d01ga(rows, rows)).toThrow(/x must be a flat/);
  });

  test("an integrand that counts from 1 is told that arrays start at 0", () => {
    expect(() => toolbox.d01fc([0, 0], [1, 1], 0, 1000, (ndim, x) => x[1] * x[2], 1e-3)).toThrow(
      /arrays start at 0/,
    );
  });
});
